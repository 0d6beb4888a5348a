package footprint.input.format.simapro;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.process.Distribution;
import footprint.input.formula.DecimalSign;
import footprint.input.formula.ParameterScope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes the rows of one process. A section starts with its heading and ends with an empty row, but scripts are careless of both. */
final class ProcessParser {
    /** Fields of free text, whose first row is their value even if it reads like a heading. */
    private static final Set<String> FIELDS = Arrays.stream(
                    ("PlatformId,Category type,Process identifier,Type,Process name,Status,Time period,Geography,Technology,Representativeness,"
                                    + "Multiple output allocation,Substitution allocation,Waste treatment allocation,Cut off rules,Capital goods,Boundary with nature,"
                                    + "Infrastructure,Date,Record,Generator,External documents,Literature references,Collection method,Data treatment,Verification,"
                                    + "Comment,Allocation rules,System description")
                            .split(",", 0))
            .map(Words::squash)
            .collect(Collectors.toUnmodifiableSet());

    private static final Set<String> DISTRIBUTIONS = Set.of("undefined", "lognormal", "normal", "triangle", "uniform");

    private final ExportRows rows;
    private final ExportHeader header;
    private final Shared shared;
    private final Cell place;
    private final Map<String, String> fields = new HashMap<>();
    private final List<ProcessBlock.Output> outputs = new ArrayList<>();
    private final List<ProcessBlock.Line> lines = new ArrayList<>();
    private final List<ParameterScope.Definition> parameters = new ArrayList<>();
    private final List<Problem> defects = new ArrayList<>();
    private @Nullable Section section;
    private String heading = "";
    private boolean awaitsValue;
    private boolean afterBlank = true;
    private boolean reported;

    /** One copy of what the processes of a file repeat. */
    record Shared(Map<ProcessBlock.Item, ProcessBlock.Item> items, Map<Distribution, Distribution> spreads) {}

    ProcessParser(ExportRows rows, ExportHeader header, Shared shared, Cell place) {
        this.rows = rows;
        this.header = header;
        this.shared = shared;
        this.place = place;
    }

    /** Whether the next row is a field's text, as in a process that is named "End". */
    boolean awaitsValue() {
        return awaitsValue;
    }

    /** The word is the row's only cell, squashed, or else "". */
    void take(String word) {
        boolean isValue = awaitsValue;
        boolean startsSection = afterBlank;
        awaitsValue = false;
        afterBlank = rows.width() == 0;
        if (afterBlank) {
            return;
        }
        if (isValue) {
            fields.put(Words.squash(heading), rows.word(0));
        }
        // A value that reads like a section's heading is harmless, since an empty row and another heading follow it.
        Section headed = Section.headed(word);
        if (headed != null || rows.width() == 1 && (startsSection || !isValue && FIELDS.contains(word))) {
            section = headed;
            heading = rows.word(0);
            awaitsValue = FIELDS.contains(word);
            reported = false;
        } else if (section != null) {
            takeRow(section);
        } else if (!reported && looksLikeExchange()) {
            reported = true;
            defects.add(Problem.warning(
                    "unknown-section",
                    cell(0),
                    heading,
                    "The rows under '%s' were left out, since that is no heading of exchanges. Give them SimaPro's English heading, such as 'Emissions to air'."
                            .formatted(heading)));
        }
    }

    private boolean looksLikeExchange() {
        boolean hasDistribution = DISTRIBUTIONS.contains(Words.squash(rows.word(3)))
                || DISTRIBUTIONS.contains(Words.squash(rows.word(4)));
        return hasDistribution
                || !FIELDS.contains(Words.squash(heading)) && !(Double.isNaN(number(2)) && Double.isNaN(number(3)));
    }

    private void takeRow(Section current) {
        switch (current) {
            case ISSUES -> {}
            case INPUT_PARAMETERS, CALCULATED_PARAMETERS -> parameters.add(parameterOf(rows, header));
            case PRODUCTS ->
                outputs.add(new ProcessBlock.Output(
                        item(current),
                        rows.number(),
                        isSplit(rows, header, 3) ? amountOf(rows, header, 2) : rows.cell(2),
                        amountOf(rows, header, 3)));
            case WASTE_TREATMENT, WASTE_SCENARIO ->
                outputs.add(new ProcessBlock.Output(item(current), rows.number(), amountOf(rows, header, 2), ""));
            default -> {
                String text = amountOf(rows, header, current.amountColumn());
                double amount = header.sign().numberOf(text);
                Distribution spread = spread(current.amountColumn() + 1);
                lines.add(new ProcessBlock.Line(
                        item(current),
                        rows.number(),
                        amount,
                        Double.isNaN(amount) ? text : null,
                        spread == null ? null : shared.spreads.computeIfAbsent(spread, Function.identity())));
            }
        }
    }

    static ParameterScope.Definition parameterOf(ExportRows rows, ExportHeader header) {
        return new ParameterScope.Definition(rows.cell(0), amountOf(rows, header, 1));
    }

    /** An amount that was cut in two is given with a space between its parts, so that it fails and is reported. */
    static String amountOf(ExportRows rows, ExportHeader header, int column) {
        return isSplit(rows, header, column) ? rows.cell(column) + ", " + rows.cell(column + 1) : rows.cell(column);
    }

    /** Between commas, an unquoted 1,5 becomes two cells. A word belongs after an amount, never a number. */
    private static boolean isSplit(ExportRows rows, ExportHeader header, int column) {
        return header.separator() == ',' && !Double.isNaN(DecimalSign.POINT.numberOf(rows.word(column + 1)));
    }

    private ProcessBlock.Item item(Section current) {
        return shared.items.computeIfAbsent(
                new ProcessBlock.Item(
                        current,
                        rows.cell(0),
                        current.isElementary() ? rows.cell(1) : "",
                        rows.cell(current.amountColumn() - 1)),
                Function.identity());
    }

    /** The figure after the kind is a lognormal's squared geometric standard deviation, or twice a normal's standard deviation. */
    private @Nullable Distribution spread(int column) {
        return switch (rows.word(column).toLowerCase(Locale.ROOT)) {
            case "lognormal" -> number(column + 1) >= 1 ? Distribution.lognormal(Math.sqrt(number(column + 1))) : null;
            case "normal" -> number(column + 1) > 0 ? Distribution.normal(number(column + 1) / 2) : null;
            case "triangle" ->
                hasRange(column) ? Distribution.triangular(number(column + 2), number(column + 3)) : null;
            case "uniform" -> hasRange(column) ? Distribution.uniform(number(column + 2), number(column + 3)) : null;
            default -> null;
        };
    }

    private boolean hasRange(int column) {
        return number(column + 2) < number(column + 3);
    }

    private double number(int column) {
        return header.sign().numberOf(rows.word(column));
    }

    private Cell cell(int column) {
        return new Cell(place.file(), place.sheet(), rows.number(), column);
    }

    /** The next process has begun, so the rest of this one may be lost. */
    void noteMissingEnd() {
        defects.add(
                Problem.error(
                        "unfinished-process",
                        cell(0),
                        "",
                        "The next process begins before its row 'End', so rows may be missing. Export the file again, or add that row."));
    }

    ProcessBlock finish() {
        return new ProcessBlock(
                place,
                fields.getOrDefault("processidentifier", ""),
                Words.squash(fields.getOrDefault("type", "")).startsWith("system"),
                List.copyOf(outputs),
                List.copyOf(lines),
                List.copyOf(parameters),
                List.copyOf(defects));
    }
}
