package footprint.inventory.background;

import footprint.basics.method.Impacts;
import footprint.basics.method.Inventory;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.inventory.system.DataFlags;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one unit of a dataset causes of itself, and what it still takes from others.
 *
 * @param inventory null for a dataset that gives only its results
 * @param open the exchanges that are no known elementary flow, and so need a provider
 * @param hasFlows whether it has results or an elementary flow whose compartment is known
 */
public record Characterisation(
        Impacts scores,
        @Nullable Inventory inventory,
        List<Problem> defects,
        List<Gap> gaps,
        List<Open> open,
        boolean hasFlows) {

    /** The amount is per unit of the dataset, after allocation. */
    public record Open(DatasetExchange exchange, double amount) {}

    /** For a dataset whose supply chain has been solved, with the flags that it has from that. */
    public static Characterisation ofSupplyChain(Impacts scores, DataFlags flags) {
        List<Problem> defects = Stream.concat(
                        Stream.ofNullable(flags.error())
                                .map(cell -> Problem.error(
                                        "faulty-dataset",
                                        cell,
                                        "",
                                        "This dataset cannot be used. 'footprint inventory' with its name says why.")),
                        Stream.ofNullable(flags.gap())
                                .map(cell -> Problem.warning(
                                        "data-gap",
                                        cell,
                                        "",
                                        "This dataset has a gap. 'footprint inventory' with its name says which.")))
                .toList();
        return new Characterisation(scores, null, defects, List.of(), List.of(), true);
    }

    /** With no score for the indicators in these columns. */
    Characterisation lacking(List<String> columns) {
        return columns.isEmpty()
                ? this
                : new Characterisation(
                        Impacts.of(
                                indicator -> columns.contains(indicator.column()) ? Double.NaN : scores.get(indicator)),
                        inventory,
                        defects,
                        gaps,
                        open,
                        hasFlows);
    }

    /** For a dataset that gives only its results. */
    static Characterisation ofResults(Impacts scores, Cell source, String id) {
        List<String> unknown = scores.unknownCategories();
        List<Problem> defects = unknown.isEmpty()
                ? List.of()
                : List.of(Problem.warning(
                        "missing-category",
                        source,
                        id,
                        "It lacks %s. These and the single score stay empty in every result that uses it."
                                .formatted(Words.some(unknown))));
        return new Characterisation(scores, null, defects, List.of(), List.of(), true);
    }
}
