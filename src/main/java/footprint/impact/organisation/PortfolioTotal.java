package footprint.impact.organisation;

import footprint.basics.method.Impacts;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.impact.solve.FinalDemand;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.impact.solve.StageImpact;
import footprint.impact.solve.Trace;
import footprint.input.rows.InputRow;
import footprint.input.rows.StandardId;
import footprint.input.table.Header;
import footprint.input.table.Table;
import footprint.inventory.InventoryModel;
import footprint.inventory.sites.Sales;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import footprint.inventory.system.StudiedProduct;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A year's sales of all products that have a result, with the purchases and the suppliers that weigh most in it. With no sales table, it is
 * one reference amount of each. It holds no stock and nothing corporate, so it is the organisation's line "sold".
 */
public record PortfolioTotal(
        boolean bySales, Result result, Map<String, Impacts> purchases, Map<String, Impacts> suppliers) {
    private static final InputRow.Product NAME = new InputRow.Product(
            new Header(Table.SALES, "", "", 0, Map.of()),
            0,
            "portfolio",
            "",
            new Measure(Unit.UNKNOWN, null),
            InputRow.Kind.FINAL,
            1,
            "",
            StandardId.PEF,
            InputRow.Details.NONE);

    /** How many units of a product's node count, given the quantity sold. */
    public static double unitsOf(StudiedProduct product, double sold, boolean bySales) {
        return bySales ? sold * product.yield() : product.product().referenceAmount();
    }

    /** The products that the model lacks must be in the leaves' demand. */
    public static PortfolioTotal of(InventoryModel model, Solutions solutions, LeafDemand leaves) {
        Sales sales = model.operations().sales();
        Stream<FinalDemand.Term> linked = model.system().products().parallelStream()
                .filter(product -> !leaves.standsFor(product))
                .map(product -> Map.entry(
                        product, unitsOf(product, sales.sum(product.key(), Sales.Quantities::sold), !sales.isEmpty())))
                .filter(units -> units.getValue() > 0
                        && !solutions.calculate(units.getKey()).isWithheld())
                .map(units -> FinalDemand.whole(units.getKey(), units.getValue(), null));
        Result result = new FinalDemand(
                        NAME,
                        Stream.concat(
                                        linked,
                                        leaves
                                                .termsOf(
                                                        SummedDemand.SALES,
                                                        1,
                                                        model.system().byKey())
                                                .stream())
                                .toList(),
                        DataFlags.NONE,
                        sales.year())
                .in(solutions);
        var strata = new HashMap<Node, String>();
        model.surveys()
                .forEach(survey -> survey.parts()
                        .forEach(part -> part.respondents()
                                .forEach(site -> strata.put(
                                        site.exchange().target(),
                                        "%s from %s%s"
                                                .formatted(
                                                        survey.item().id(),
                                                        Words.count(
                                                                part.stratum()
                                                                        .sites()
                                                                        .size(),
                                                                "site"),
                                                        survey.parts().size() == 1
                                                                ? ""
                                                                : ", "
                                                                        + part.stratum()
                                                                                .name())))));
        var isOurs = new ConcurrentHashMap<Node, Boolean>();
        return new PortfolioTotal(
                !sales.isEmpty(),
                result,
                sumAt(
                        result,
                        node -> isOurs.computeIfAbsent(node, PortfolioTotal::isMadeByUs),
                        node -> node.kind() == Node.Kind.FLOW ? "" : node.name()),
                sumAt(
                        result,
                        node -> !isSupplier(node) && node.kind() != Node.Kind.DATASET,
                        node -> isSupplier(node) ? strata.getOrDefault(node, node.name()) : ""));
    }

    private static boolean isMadeByUs(Node node) {
        return switch (node.kind()) {
            case DELIVERED, OVERHEADS, BLEND -> true;
            case ITEM ->
                node.isOwn()
                        || node.exchanges().stream()
                                .anyMatch(exchange -> exchange.target().isOwn());
            default -> node.isOwn();
        };
    }

    private static boolean isSupplier(Node node) {
        return !node.isOwn() && (node.kind() == Node.Kind.OUTPUT || node.kind() == Node.Kind.RECIPE);
    }

    /** Follows the supply chain through the nodes that pass the test, and adds up the others by their names. One named "" is left out. */
    private static Map<String, Impacts> sumAt(Result result, Predicate<Node> opens, Function<Node, String> name) {
        var levels = new LinkedHashMap<StageImpact, Double>();
        var trace = new Trace(opens, step -> {
            if (!step.opened()) {
                levels.merge(step.supplier(), step.amount(), Double::sum);
            }
        });
        result.stageImpacts().forEach(impact -> trace.demand(impact, 1));
        trace.run();
        var sums = new TreeMap<String, Impacts>();
        levels.forEach((impact, amount) ->
                sums.merge(name.apply(impact.node()), impact.scores().times(amount), Impacts::plus));
        sums.remove("");
        sums.values().removeIf(Impacts::isZero);
        return Collections.unmodifiableMap(sums);
    }
}
