package footprint.input.rows;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.process.ProcessDataset;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.table.BillTerms;
import footprint.input.table.Header;
import footprint.input.table.LayoutDraft;
import footprint.input.table.SkippedSheet;
import footprint.input.table.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Merges the rows of one file after another into the input data, and finds the ids that are defined twice. It builds once. */
public final class InputDataBuilder {
    private final Map<String, InputRow.Product> products = new LinkedHashMap<>();
    private final Map<String, InputRow.Activity> activities = new HashMap<>();
    private final Map<String, InputRow.Site> sites = new HashMap<>();
    private final Map<String, InputRow.Dataset> datasets = new TreeMap<>();
    private final Map<String, List<InputRow.Dataset>> datasetsWithoutScores = new TreeMap<>();
    private final Map<String, List<InputRow.Output>> outputs = new TreeMap<>();
    private final Map<String, List<InputRow.Supply>> supply = new TreeMap<>();
    private final Map<String, ExchangeRowList> exchangeRows = new LinkedHashMap<>();
    private final Map<String, List<PopulationSite>> population = new TreeMap<>();
    private final Map<String, List<Question>> questions = new HashMap<>();
    private final Map<String, List<InputRow.Unanswered>> unanswered = new TreeMap<>();
    private final Map<Table, List<InputRow.OfRuleTable>> ruleTables = new LinkedHashMap<>();
    private final List<ProcessDataset> processes = new ArrayList<>();
    private final Map<String, Cell> faultyDatasets = new HashMap<>();
    private final SortedSet<Cell> unknownLosses = new TreeSet<>();
    private final Map<String, List<String>> keysByFile = new HashMap<>();
    private final List<LostFile> lostFiles = new ArrayList<>();
    private final List<InputRow.Unused> lostOutputs = new ArrayList<>();
    private final Diagnostics.Builder diagnostics = Diagnostics.NONE.toBuilder();
    private final List<LayoutDraft> drafts = new ArrayList<>();
    private final List<SkippedSheet> skipped = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private final List<ScenarioRow> scenarios = new ArrayList<>();
    private final List<CalculatedFigure> figures = new ArrayList<>();

    /** The ids with rows from an export, whose bill may be listed more than once. */
    private final Set<String> listed = new TreeSet<>();

    private @Nullable InputRow previous;
    private String previousKey = "";
    private @Nullable ExchangeRowList previousList;
    private boolean built;

    private record LostFile(Problem reason, Optional<FileIds> lastFed, boolean layoutsChanged) {}

    public void add(FileRows file) {
        checkOpen();
        diagnostics.problems().addAll(file.problems());
        drafts.addAll(file.drafts());
        skipped.addAll(file.skipped());
        for (ProcessDataset process : file.processes()) {
            processes.add(process);
            keysOf(process.source().file()).add(Words.key(process.id()));
        }
        file.rows().forEach(this::add);
    }

    /**
     * Withholds the ids that the file had when it was last readable. If those are not known, or a layout may now
     * give it others, any product may lack its rows.
     */
    public void addUnreadable(
            Problem reason, Optional<FileIds> lastFed, boolean layoutsChanged, List<LayoutDraft> proposed) {
        checkOpen();
        drafts.addAll(proposed);
        lostFiles.add(new LostFile(reason, lastFed, layoutsChanged));
    }

    /** Adds what came of calculating formulas. The faults are by the keys of the ids that they withhold. */
    void addCalculated(
            Collection<CalculatedFigure> calculated, Collection<Problem> problems, Map<String, Cell> faults) {
        checkOpen();
        figures.addAll(calculated);
        diagnostics.problems().addAll(problems);
        faults.forEach(diagnostics::fault);
    }

    public InputData build() {
        checkOpen();
        built = true;
        var sampled = new SampledSites(population);
        lostOutputs.forEach(row -> diagnostics.fault(
                sampled.keyOfLoss(Words.key(row.id()), Words.key(row.touches().get(1))), row.idCell()));
        lostFiles.stream()
                .sorted(Comparator.comparing(lost -> lost.reason.cell()))
                .forEach(lost -> report(lost, sampled));
        datasetsWithoutScores.forEach((key, rows) -> {
            rows.sort(InputRow.BY_PLACE);
            datasets.putIfAbsent(key, rows.get(0));
        });
        var rowsById = new LinkedHashMap<String, List<ExchangeRow>>(exchangeRows);
        exchangeRows.clear();
        listed.forEach(key -> rowsById.computeIfPresent(key, (id, rows) -> Listings.once(id, rows, diagnostics)));
        checkSkipped(rowsById);
        // Sorted once here, since a tree would slow each of a million look-ups.
        var sorted = new LinkedHashMap<String, InputRow.Product>();
        products.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(product -> sorted.put(product.getKey(), product.getValue()));
        products.clear();
        return new InputData(
                Collections.unmodifiableMap(sorted),
                Collections.unmodifiableMap(activities),
                Collections.unmodifiableMap(sites),
                Collections.unmodifiableMap(datasets),
                freeze(datasetsWithoutScores),
                freeze(outputs),
                freeze(supply),
                Collections.unmodifiableMap(rowsById),
                freeze(population),
                freeze(questions),
                freeze(unanswered),
                freeze(ruleTables),
                List.copyOf(processes),
                Collections.unmodifiableMap(faultyDatasets),
                Collections.unmodifiableSortedSet(unknownLosses),
                freeze(keysByFile),
                List.copyOf(drafts),
                diagnostics.build(),
                new WhatIf(List.copyOf(variables), List.copyOf(scenarios), List.copyOf(figures)));
    }

    private void checkSkipped(Map<String, List<ExchangeRow>> rowsById) {
        if (!skipped.isEmpty()) {
            Set<String> items = Stream.concat(
                            datasets.keySet().stream(),
                            processes.stream()
                                    .flatMap(process -> Stream.of(process.id(), process.name()))
                                    .map(Words::key))
                    .collect(Collectors.toSet());
            var bills = new SkippedBills(products.keySet(), items::contains, rowsById);
            skipped.forEach(sheet -> bills.check(sheet, diagnostics));
        }
    }

    private void checkOpen() {
        if (built) {
            throw new IllegalStateException("The input data have been built");
        }
    }

    private static <K, V> Map<K, List<V>> freeze(Map<K, List<V>> table) {
        table.replaceAll((key, rows) -> List.copyOf(rows));
        return Collections.unmodifiableMap(table);
    }

    private void add(CheckedRow checked) {
        InputRow row = checked.row();
        if (row instanceof FormRow typed) {
            // The same row is counted as an output, input or emission.
            ruleTables
                    .computeIfAbsent(Table.QUESTIONNAIRE, table -> new ArrayList<>())
                    .add(typed);
            return;
        }
        diagnostics.count(RowCounts.Count.READ, 1);
        if (row.id().isEmpty()) {
            countUnused(checked);
            if (checked.refused()) {
                faultRowAbove(row);
            }
            return;
        }
        // A bill of materials lists a product's rows together, so most rows repeat the id above them.
        boolean repeats = previous != null
                && previous.header() == row.header()
                && previous.id().equals(row.id());
        if (repeats && row instanceof ExchangeRow exchangeRow && previous instanceof ExchangeRow) {
            requireNonNull(previousList).append(exchangeRow);
            noteListing(previousKey, exchangeRow);
            return;
        }
        previousKey = repeats ? previousKey : row.header().table().keyOf(row.id());
        previous = row;
        keysOf(row.header().file()).add(previousKey);
        if (checked.refused() && !(row instanceof ExchangeRow || row instanceof InputRow.OfWhatIf)) {
            fault(row);
        }
        file(previousKey, checked);
    }

    private void file(String key, CheckedRow checked) {
        InputRow row = checked.row();
        if (row instanceof ExchangeRow exchangeRow) {
            previousList = exchangeRows.computeIfAbsent(key, id -> new ExchangeRowList(exchangeRow));
            previousList.append(exchangeRow);
            noteListing(key, exchangeRow);
        } else if (row instanceof InputRow.Output output) {
            outputs.computeIfAbsent(key, id -> new ArrayList<>(1)).add(output);
            keysOf(row.header().file()).add(Words.key(output.item()));
        } else if (row instanceof InputRow.Supply source) {
            supply.computeIfAbsent(key, id -> new ArrayList<>()).add(source);
        } else if (row instanceof PopulationSite site) {
            population.computeIfAbsent(key, id -> new ArrayList<>()).add(site);
        } else if (row instanceof InputRow.Unanswered blank) {
            unanswered.computeIfAbsent(key, id -> new ArrayList<>()).add(blank);
        } else if (row instanceof Question question) {
            questions.computeIfAbsent(key, id -> new ArrayList<>()).add(question);
            diagnostics.count(RowCounts.Count.USED, 1);
        } else if (row instanceof InputRow.OfRuleTable ruleRow) {
            ruleTables
                    .computeIfAbsent(row.header().table(), table -> new ArrayList<>())
                    .add(ruleRow);
            diagnostics.count(RowCounts.Count.USED, 1);
        } else if (row instanceof InputRow.OfWhatIf) {
            if (row instanceof Variable variable) {
                variables.add(variable);
            } else {
                scenarios.add((ScenarioRow) row);
            }
            diagnostics.count(checked.refused() ? RowCounts.Count.REFUSED : RowCounts.Count.USED, 1);
        } else if (row instanceof InputRow.Definition definition) {
            RowCounts.Count verdict = define(key, definition);
            diagnostics.count(checked.refused() ? RowCounts.Count.REFUSED : verdict, 1);
        } else {
            countUnused(checked);
        }
    }

    private void noteListing(String key, ExchangeRow row) {
        BillTerms.Listing listing = row.attributes().terms().listing();
        if (listing.kind() != BillTerms.Kind.PLAIN || listing.export()) {
            listed.add(key);
        }
    }

    private void countUnused(CheckedRow checked) {
        diagnostics.count(checked.refused() ? RowCounts.Count.REFUSED : RowCounts.Count.SKIPPED, 1);
    }

    private List<String> keysOf(String file) {
        return keysByFile.computeIfAbsent(file, name -> new ArrayList<>());
    }

    private RowCounts.Count define(String key, InputRow.Definition row) {
        InputRow.Definition first;
        if (row instanceof InputRow.Product product) {
            first = products.putIfAbsent(key, product);
        } else if (row instanceof InputRow.Activity activity) {
            first = activities.putIfAbsent(key, activity);
        } else if (row instanceof InputRow.Site site) {
            first = sites.putIfAbsent(key, site);
        } else if (row instanceof InputRow.Dataset dataset && !dataset.hasScores()) {
            datasetsWithoutScores.computeIfAbsent(key, id -> new ArrayList<>(1)).add(dataset);
            return RowCounts.Count.USED;
        } else {
            first = datasets.putIfAbsent(key, (InputRow.Dataset) row);
        }
        if (first == null) {
            return RowCounts.Count.USED;
        }
        if (first.content().equals(row.content())) {
            return RowCounts.Count.SKIPPED;
        }
        var problem = Problem.error(
                "defined-twice",
                row.idCell(),
                row.id(),
                "This id has another definition in %s. Keep one.".formatted(first.idCell()));
        // A dataset's fault becomes an error only once a product uses it.
        diagnostics.problems().add(row instanceof InputRow.Dataset ? problem.asWarning() : problem);
        fault(row);
        return RowCounts.Count.REFUSED;
    }

    /** A blank id most often means "as above". With no row above, the row could belong to any product. */
    private void faultRowAbove(InputRow row) {
        if (row instanceof InputRow.Definition || row.header().table() == Table.QUESTIONS) {
            return;
        }
        if (previous != null
                && previous.header().file().equals(row.header().file())
                && previous.header().sheet().equals(row.header().sheet())) {
            diagnostics.fault(previousKey, row.idCell());
        } else if (!(row instanceof InputRow.OfWhatIf)) {
            unknownLosses.add(row.idCell());
        }
    }

    private void fault(InputRow row) {
        if (row.header().table() == Table.OUTPUTS
                && row instanceof InputRow.Unused output
                && output.touches().size() == 2) {
            diagnostics.fault(Words.key(row.id()), row.idCell());
            lostOutputs.add(output);
            return;
        }
        for (String id : row instanceof InputRow.Unused unused ? unused.touches() : List.of(row.id())) {
            String key = row.header().table().keyOf(id);
            if (row instanceof InputRow.Dataset) {
                faultyDatasets.putIfAbsent(key, row.idCell());
            } else {
                diagnostics.fault(key, row.idCell());
            }
        }
    }

    private void report(LostFile lost, SampledSites sampled) {
        Problem reason = lost.reason;
        Optional<String> site = sampled.askedBy(reason.cell().file());
        String effect = lost.lastFed.isPresent()
                ? " The products that it last fed are withheld."
                : " What it should hold is not known, so all products are incomplete.";
        if (site.isPresent()) {
            diagnostics.fault(site.get(), reason.cell());
            effect = " Until it can be read, its site counts as not having answered.";
        } else if (lost.lastFed.isEmpty() || lost.layoutsChanged) {
            unknownLosses.add(reason.cell());
            effect += lost.layoutsChanged ? " Its layouts have changed since, so all others are incomplete." : "";
        }
        lost.lastFed.ifPresent(ids -> withhold(
                reason.cell().file(),
                ids,
                key -> site.map(asked -> sampled.keyOfLoss(asked, key)).orElse(key)));
        diagnostics
                .problems()
                .add(Problem.error(reason.code(), reason.cell(), "", reason.message() + effect)
                        .withForSender(reason.forSender()));
    }

    /** The products that the file defined stay listed, so that they show as withheld rather than vanish. */
    private void withhold(String file, FileIds lastFed, UnaryOperator<String> keyOfLoss) {
        for (String key : lastFed.keys()) {
            diagnostics.fault(keyOfLoss.apply(key), Cell.wholeFile(file));
            faultyDatasets.putIfAbsent(key, Cell.wholeFile(file));
        }
        var lost = new Header(Table.PRODUCTS, file, "", 0, Map.of());
        for (String id : lastFed.products()) {
            products.putIfAbsent(
                    Words.key(id),
                    new InputRow.Product(
                            lost,
                            0,
                            id,
                            "",
                            new Measure(Unit.UNKNOWN, null),
                            InputRow.Kind.FINAL,
                            Double.NaN,
                            "",
                            StandardId.PEF,
                            InputRow.Details.NONE));
        }
    }
}
