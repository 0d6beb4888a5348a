package footprint.output.bundle;

import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.PopulationSite;
import footprint.input.rows.StudyRow;
import footprint.input.table.Table;
import footprint.inventory.system.Node;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The part of the input that some results draw on.
 *
 * @param keys those of the ids and names in their supply chains
 * @param files those that have rows for these, or rows that hold for all
 */
public record DrawnOn(Set<String> keys, Set<String> files) {
    public static DrawnOn of(List<Result> results, InputData input) {
        var keys = new HashSet<>(Set.of("*"));
        var files = new HashSet<String>();
        var nodes = new HashSet<Node>();
        var open = new ArrayDeque<Node>();
        for (Result result : results) {
            open.add(result.studied().node());
            result.stageImpacts()
                    .forEach(impact -> impact.links()
                            .forEach(link -> open.add(link.supplier().node())));
        }
        while (!open.isEmpty()) {
            Node node = open.remove();
            if (nodes.add(node)) {
                // A flow's place is that of the first row to name it, which may be anyone's.
                Stream.of(node.source())
                        .filter(any -> node.kind() == Node.Kind.DATASET)
                        .forEach(cell -> files.add(cell.file()));
                Stream.of(node.id(), node.name()).map(Words::key).forEach(keys::add);
                node.exchanges().forEach(exchange -> {
                    Optional.ofNullable(exchange.origin())
                            .ifPresent(row -> files.add(row.header().file()));
                    open.add(exchange.target());
                });
            }
        }
        keys.addAll(List.copyOf(keys).stream()
                .flatMap(key -> relatedTo(key, input))
                .map(Words::key)
                .toList());
        keys.remove("");
        boolean needsSales =
                nodes.stream().anyMatch(node -> node.kind() == Node.Kind.OVERHEADS || node.kind() == Node.Kind.BLEND);
        input.keysByFile().forEach((file, inFile) -> {
            if (inFile.stream().anyMatch(key -> isNeeded(key, keys, needsSales))) {
                files.add(file);
            }
        });
        return new DrawnOn(Set.copyOf(keys), Set.copyOf(files));
    }

    /** Its group and its site, the sites of its population, and what its rows name even where that is cut off or 0. */
    private static Stream<String> relatedTo(String key, InputData input) {
        return Stream.of(
                        Stream.ofNullable(input.products().get(key))
                                .flatMap(product -> Stream.of(product.details().group(), product.site())),
                        Stream.ofNullable(input.activities().get(key)).map(InputRow.Activity::site),
                        input.population().getOrDefault(key, List.of()).stream().map(PopulationSite::activity),
                        input.exchangeRows().getOrDefault(key, List.of()).stream()
                                .map(ExchangeRow::subject))
                .flatMap(Function.identity());
    }

    /** A table with ids of its own, such as the mappings or the variables, may bear on any product. */
    private static boolean isNeeded(String key, Set<String> keys, boolean needsSales) {
        String[] tableAndId = key.split("\n", 2);
        if (tableAndId.length == 1
                || tableAndId[0].equals(StudyRow.TABLE.table().label())) {
            return keys.contains(tableAndId[tableAndId.length - 1]);
        }
        return tableAndId[0].equals(Table.SALES.label()) ? needsSales : !tableAndId[0].equals(Table.SCENARIOS.label());
    }
}
