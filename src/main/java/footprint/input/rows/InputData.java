package footprint.input.rows;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.basics.process.ProcessDataset;
import footprint.basics.value.Overlay;
import footprint.input.table.LayoutDraft;
import footprint.input.table.Table;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The rows of all input files, merged. The maps are by the key of a row's id, and none can be changed.
 *
 * @param products in the order of their keys
 * @param datasets the row that gives a dataset's indicators, or else the first with its id
 * @param datasetsWithoutScores rows that add to a dataset, or define one by its emissions
 * @param ruleTables the rows of the tables that have a parser of their own
 * @param faultyDatasets the place of the first error that touches each dataset
 * @param unknownLosses files and rows that could not be read, and that may belong to any product
 * @param keysByFile the keys of all ids that each file's rows are about
 * @param drafts the layouts that we propose for sheets that were not read
 * @param diagnostics definitions are counted as used here, and other rows when they are linked
 */
public record InputData(
        Map<String, InputRow.Product> products,
        Map<String, InputRow.Activity> activities,
        Map<String, InputRow.Site> sites,
        Map<String, InputRow.Dataset> datasets,
        Map<String, List<InputRow.Dataset>> datasetsWithoutScores,
        Map<String, List<InputRow.Output>> outputs,
        Map<String, List<InputRow.Supply>> supply,
        Map<String, List<ExchangeRow>> exchangeRows,
        Map<String, List<PopulationSite>> population,
        Map<String, List<Question>> questions,
        Map<String, List<InputRow.Unanswered>> unanswered,
        Map<Table, List<InputRow.OfRuleTable>> ruleTables,
        List<ProcessDataset> processes,
        Map<String, Cell> faultyDatasets,
        SortedSet<Cell> unknownLosses,
        Map<String, List<String>> keysByFile,
        List<LayoutDraft> drafts,
        Diagnostics diagnostics,
        WhatIf whatIf) {

    /** The same input with each product replaced by what the function makes of it. */
    public InputData withProducts(UnaryOperator<InputRow.Product> change) {
        if (products.values().stream().allMatch(product -> change.apply(product) == product)) {
            return this;
        }
        var changed = new LinkedHashMap<>(products);
        changed.replaceAll((key, product) -> change.apply(product));
        return with(Collections.unmodifiableMap(changed), activities, exchangeRows, ruleTables);
    }

    /** The same input, with these rows for the activities that have none. */
    public InputData withActivities(Map<String, InputRow.Activity> added) {
        var all = new HashMap<>(added);
        all.putAll(activities);
        return added.isEmpty() ? this : with(products, Collections.unmodifiableMap(all), exchangeRows, ruleTables);
    }

    private InputData with(
            Map<String, InputRow.Product> otherProducts,
            Map<String, InputRow.Activity> otherActivities,
            Map<String, List<ExchangeRow>> otherRows,
            Map<Table, List<InputRow.OfRuleTable>> otherTables) {
        return with(otherProducts, otherActivities, outputs, otherRows, otherTables, diagnostics);
    }

    private InputData with(
            Map<String, InputRow.Product> otherProducts,
            Map<String, InputRow.Activity> otherActivities,
            Map<String, List<InputRow.Output>> otherOutputs,
            Map<String, List<ExchangeRow>> otherRows,
            Map<Table, List<InputRow.OfRuleTable>> otherTables,
            Diagnostics otherDiagnostics) {
        return new InputData(
                otherProducts,
                otherActivities,
                sites,
                datasets,
                datasetsWithoutScores,
                otherOutputs,
                supply,
                otherRows,
                population,
                questions,
                unanswered,
                otherTables,
                processes,
                faultyDatasets,
                unknownLosses,
                keysByFile,
                drafts,
                otherDiagnostics,
                whatIf);
    }

    /** The same input, with these rows in place of those of the same ids. */
    public InputData withRows(
            Map<String, List<ExchangeRow>> otherRows, Map<String, List<InputRow.Output>> otherOutputs) {
        var allRows = new LinkedHashMap<>(exchangeRows);
        allRows.putAll(otherRows);
        var allOutputs = new TreeMap<>(outputs);
        allOutputs.putAll(otherOutputs);
        return with(
                products,
                activities,
                Collections.unmodifiableMap(allOutputs),
                Collections.unmodifiableMap(allRows),
                ruleTables,
                diagnostics);
    }

    /** The same input, with these rows for one of the rules' tables. There must be some. */
    public InputData withTable(List<InputRow.OfRuleTable> rows) {
        var tables = new LinkedHashMap<>(ruleTables);
        tables.put(rows.get(0).header().table(), List.copyOf(rows));
        return with(products, activities, exchangeRows, Collections.unmodifiableMap(tables));
    }

    /** The rows of one kind in the rule tables. */
    public <T> List<T> all(Class<T> kind) {
        return ruleTables.values().stream()
                .filter(rows -> kind.isInstance(rows.get(0)))
                .flatMap(List::stream)
                .map(kind::cast)
                .toList();
    }

    /** The keys of all groups, and of all that a row of a table is about. */
    public Set<String> ids() {
        return Stream.concat(
                        keysByFile.values().stream().flatMap(List::stream).filter(key -> key.indexOf('\n') < 0),
                        products.values().stream()
                                .map(product -> Words.key(product.details().group())))
                .filter(key -> !key.isEmpty())
                .collect(Collectors.toSet());
    }

    /** The ids in a file, to be remembered in case it becomes unreadable. */
    public FileIds idsOf(String file) {
        Set<String> keys = new HashSet<>(keysByFile.getOrDefault(file, List.of()));
        return new FileIds(
                List.copyOf(keys),
                keys.stream()
                        .map(products::get)
                        .filter(product ->
                                product != null && product.header().file().equals(file))
                        .map(product -> requireNonNull(product).id())
                        .toList());
    }

    /** The ids, and the names, units and amounts of inputs, emissions and outputs, that stand in a file. */
    public Stream<String> textsOf(String file) {
        return keysByFile.getOrDefault(file, List.of()).stream()
                .distinct()
                .flatMap(key -> Stream.of(
                                Stream.of(key),
                                exchangeRows.getOrDefault(key, List.of()).stream()
                                        .filter(row -> row.header().file().equals(file))
                                        .flatMap(row -> Stream.of(
                                                row.subject(),
                                                row.attributes().unit().symbol(),
                                                row.attributes().compartment(),
                                                Words.figure(row.amount()))),
                                outputs.getOrDefault(key, List.of()).stream()
                                        .filter(row -> row.header().file().equals(file))
                                        .flatMap(row ->
                                                Stream.of(row.measure().unit().symbol(), Words.figure(row.amount()))))
                        .flatMap(Function.identity()));
    }

    /** What these products' rows can see: their own, and by key all others. It copies none of the others. */
    public InputData seenFrom(List<ProductRows> some) {
        var ownProducts = new HashMap<String, InputRow.Product>();
        var ownActivities = new HashMap<String, InputRow.Activity>();
        var ownRows = new HashMap<String, List<ExchangeRow>>();
        for (ProductRows rows : some) {
            String key = rows.key();
            ownProducts.put(key, rows.product());
            Optional.ofNullable(rows.activity()).ifPresent(row -> ownActivities.put(key, row));
            ownRows.put(key, rows.exchangeRows());
        }
        return with(
                new Overlay<>(ownProducts, products),
                new Overlay<>(ownActivities, activities),
                new Overlay<>(ownRows, exchangeRows),
                Map.of());
    }
    /** The input without these products and their rows, and without what only problems and receipts need. */
    public InputData without(Set<String> keys, Predicate<InputRow.OfRuleTable> isTheirs) {
        var tables = new LinkedHashMap<Table, List<InputRow.OfRuleTable>>(ruleTables);
        tables.replaceAll(
                (table, rows) -> rows.stream().filter(isTheirs.negate()).toList());
        tables.values().removeIf(List::isEmpty);
        return new InputData(
                without(products, keys),
                without(activities, keys),
                sites,
                datasets,
                datasetsWithoutScores,
                outputs,
                supply,
                without(exchangeRows, keys),
                population,
                questions,
                unanswered,
                tables,
                processes,
                faultyDatasets,
                unknownLosses,
                Map.of(),
                List.of(),
                new Diagnostics(List.of(), diagnostics.faults(), RowCounts.NONE),
                WhatIf.NONE);
    }

    public InputData withProblemsOf(InputData other) {
        return with(products, activities, outputs, exchangeRows, ruleTables, other.diagnostics);
    }

    private static <V> Map<String, V> without(Map<String, V> all, Set<String> keys) {
        var rest = new LinkedHashMap<String, V>();
        all.forEach((key, value) -> {
            if (!keys.contains(key)) {
                rest.put(key, value);
            }
        });
        return rest;
    }
}
