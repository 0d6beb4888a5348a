package footprint.input.rows;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Unreadable;
import footprint.input.table.Numbers;
import footprint.input.table.Table;
import footprint.input.table.Tables;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All input files, with their formulas calculated. A file is first read alone, and again with the variables if it may hold
 * formulas. A scenario or an iteration has it read once more, so it gets just what a run on edited cells would. Any thread may use it.
 */
public final class InputFiles {
    private final List<Reading> readings;
    private final Function<String, FileRows.Cells> cells;
    private final Variables variables;
    private final VariableCheck.Findings findings;
    private final InputData data;

    /** What one file, or the reason why it cannot be read, adds to the input. */
    public record Entry(String file, FileRows rows, Consumer<InputDataBuilder> besides) {
        public Entry(String file, FileRows rows) {
            this(file, rows, data -> {});
        }

        public void addTo(InputDataBuilder data) {
            data.add(rows);
            besides.accept(data);
        }
    }

    /** The names are the words of its formulas, and the problems those of the variables behind them. */
    private record Reading(
            Entry entry,
            List<CalculatedFigure> figures,
            Set<String> names,
            Set<Problem> problems,
            List<FileFormulas.Edited> edited) {
        static Reading of(Entry entry) {
            return new Reading(entry, List.of(), Set.of(), Set.of(), List.of());
        }
    }

    /** The input with other variables or cells, and the cells that were changed. */
    public record Changed(InputData data, List<FileFormulas.Edited> edited) {}

    /**
     * @param plain what the entries give together
     * @param cells gives those of a file again, by its name
     */
    public InputFiles(List<Entry> entries, InputData plain, Function<String, FileRows.Cells> cells) {
        var held = new ConcurrentHashMap<String, FileRows.Cells>();
        this.cells = file -> held.computeIfAbsent(file, cells.andThen(FileRows.Cells::toReadOften));
        var twice = new Problems();
        variables = Variables.of(plain, twice);
        List<Reading> first = entries.parallelStream()
                .map(entry -> entry.rows.mayHaveFormulas() && !variables.isEmpty()
                        ? read(entry, variables, null, List.of())
                        : Reading.of(entry))
                .toList();
        var check = new VariableCheck(
                plain,
                variables,
                first.stream().flatMap(reading -> reading.names.stream()).collect(Collectors.toSet()));
        findings = check.findings(
                twice.list(),
                first.stream().flatMap(reading -> reading.figures.stream()).toList());
        readings = first.stream()
                .map(reading -> new Reading(
                        new Entry(
                                reading.entry.file,
                                reading.entry.rows.with(check.graded(reading.entry.rows.problems())),
                                reading.entry.besides),
                        reading.figures,
                        reading.names,
                        reading.problems,
                        List.of()))
                .toList();
        data = variables.isEmpty() ? plain : merge(readings);
    }

    public InputData data() {
        return data;
    }

    public Variables variables() {
        return variables;
    }

    /**
     * The input under other variables, other draws or a scenario's cells.
     *
     * @param changed the names of the variables that may have another value. Those that build on them are found here
     */
    public Changed with(Variables others, Set<String> changed, @Nullable Draws draws, List<CellEdit> edits) {
        Set<String> moving = others.buildingOn(changed);
        Predicate<Reading> isTouched = reading -> !Collections.disjoint(reading.names, moving)
                || edits.stream().anyMatch(edit -> hasRowsFor(reading, edit));
        List<Reading> all = readings.parallelStream()
                .map(reading -> isTouched.test(reading) ? read(reading.entry, others, draws, edits) : reading)
                .toList();
        boolean isSame = IntStream.range(0, all.size()).allMatch(i -> all.get(i) == readings.get(i));
        return new Changed(
                isSame ? data : merge(all),
                all.stream().flatMap(reading -> reading.edited.stream()).toList());
    }

    /** Rows of the scenarios table that stand in no file, under their titles. Their formulas may use the variables. */
    public InputData readAlone(String source, List<Row> rows, InputSchema schema, Numbers.Mark decimalMark)
            throws Unreadable {
        var alone = new InputDataBuilder();
        alone.add(FileRows.parse(
                new FileRows.Cells(
                        source,
                        List.of(new Sheet("", rows, true, Sheet.Marks.NONE)),
                        List.of(),
                        schema,
                        new Tables.Known(List.of(Table.SCENARIOS), List.of(), List.of()),
                        decimalMark),
                new FileFormulas(variables, new VariableValues(variables, null), List.of(), Map.of())));
        return alone.build();
    }

    public boolean hasRowsFor(CellEdit edit) {
        return readings.stream().anyMatch(reading -> hasRowsFor(reading, edit));
    }

    private boolean hasRowsFor(Reading reading, CellEdit edit) {
        return reading.entry.rows.rows().stream()
                .anyMatch(checked ->
                        edit.fit(checked.row().header(), checked.row().id(), variables) > 0);
    }

    private Reading read(Entry entry, Variables with, @Nullable Draws draws, List<CellEdit> edits) {
        try {
            var first = new FileFormulas(with, new VariableValues(with, draws), edits, Map.of());
            FileRows rows = FileRows.parse(cells.apply(entry.file), first);
            FileFormulas last = first.knowingParents().orElse(first);
            return new Reading(
                    new Entry(
                            entry.file,
                            last == first ? rows : FileRows.parse(cells.apply(entry.file), last),
                            entry.besides),
                    List.copyOf(last.figures.values()),
                    last.names,
                    last.problems(),
                    last.edited);
        } catch (Unreadable e) {
            throw new IllegalStateException("The same cells were read before", e);
        }
    }

    private InputData merge(List<Reading> all) {
        var merged = new InputDataBuilder();
        for (Reading reading : all) {
            reading.entry.addTo(merged);
            merged.addCalculated(reading.figures, reading.problems, Map.of());
        }
        merged.addCalculated(List.of(), findings.problems(), findings.faults());
        return merged.build();
    }
}
