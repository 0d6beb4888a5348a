package footprint.input.rows;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.basics.process.ProcessDataset;
import footprint.input.table.LayoutDraft;
import footprint.input.table.Table;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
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
        Map<String, List<InputRow.PopulationSite>> population,
        Map<String, List<InputRow.Question>> questions,
        Map<String, List<InputRow.Unanswered>> unanswered,
        Map<Table, List<InputRow.OfRuleTable>> ruleTables,
        List<ProcessDataset> processes,
        Map<String, Cell> faultyDatasets,
        SortedSet<Cell> unknownLosses,
        Map<String, List<String>> keysByFile,
        List<LayoutDraft> drafts,
        Diagnostics diagnostics) {

    public static InputData of(List<FileRows> files) {
        var builder = new InputDataBuilder();
        files.forEach(builder::add);
        return builder.build();
    }

    /** The same input with each product replaced by what the function makes of it. */
    public InputData withProducts(UnaryOperator<InputRow.Product> change) {
        if (products.values().stream().allMatch(product -> change.apply(product) == product)) {
            return this;
        }
        var changed = new LinkedHashMap<>(products);
        changed.replaceAll((key, product) -> change.apply(product));
        return with(Collections.unmodifiableMap(changed), activities);
    }

    /** The same input, with these rows for the activities that have none. */
    public InputData withActivities(Map<String, InputRow.Activity> added) {
        var all = new HashMap<>(added);
        all.putAll(activities);
        return added.isEmpty() ? this : with(products, Collections.unmodifiableMap(all));
    }

    private InputData with(
            Map<String, InputRow.Product> otherProducts, Map<String, InputRow.Activity> otherActivities) {
        return new InputData(
                otherProducts,
                otherActivities,
                sites,
                datasets,
                datasetsWithoutScores,
                outputs,
                supply,
                exchangeRows,
                population,
                questions,
                unanswered,
                ruleTables,
                processes,
                faultyDatasets,
                unknownLosses,
                keysByFile,
                drafts,
                diagnostics);
    }

    /** The rows of one kind in the rule tables. */
    public <T> List<T> all(Class<T> kind) {
        return ruleTables.values().stream()
                .filter(rows -> kind.isInstance(rows.get(0)))
                .flatMap(List::stream)
                .map(kind::cast)
                .toList();
    }

    /** The files that hold rows of a rule table. */
    public SortedSet<String> filesOfRules() {
        return ruleTables.values().stream()
                .flatMap(List::stream)
                .map(row -> row.header().file())
                .collect(Collectors.toCollection(TreeSet::new));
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
}
