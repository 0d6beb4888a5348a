package footprint.interpretation.uncertainty;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Cell;
import footprint.impact.solve.Result;
import footprint.impact.solve.Trace;
import footprint.input.rows.ExchangeRow;
import footprint.inventory.system.Node;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What one variable or cell does to one product's scores, which are the indicators and then the single score. Unknown figures are NaN.
 *
 * @param elasticities by how many percent each score moves when it rises by 1%
 * @param varianceShares the share of each score's variance that it accounts for
 */
public record Influence(String name, Cell cell, boolean isVariable, double[] elasticities, double[] varianceShares) {
    /** Of the cells, so many are listed for each score by their elasticity, and twice as many by their share of the variance. */
    private static final int MOST_CELLS = 5;

    public static Influence ofElasticities(String name, Cell cell, boolean isVariable, double[] elasticities) {
        return new Influence(name, cell, isVariable, elasticities, unknown());
    }

    public static Influence ofVariance(String name, Cell cell, boolean isVariable, double[] shares) {
        return new Influence(name, cell, isVariable, unknown(), shares);
    }

    private static double[] unknown() {
        return DoubleStream.generate(() -> Double.NaN)
                .limit(Indicator.COUNT + 1)
                .toArray();
    }

    /** Gives those of the first list the variance shares of the second, and adds the rest of that. */
    public static List<Influence> joined(List<Influence> moving, List<Influence> varying) {
        var all = new LinkedHashMap<List<Object>, Influence>();
        Stream.concat(moving.stream(), varying.stream())
                .forEach(each -> all.merge(
                        List.of(each.name, each.cell),
                        each,
                        (one, other) -> new Influence(
                                one.name, one.cell, one.isVariable, one.elasticities, other.varianceShares)));
        return List.copyOf(all.values());
    }

    /** Every variable that moves the score and the leading cells: first by their share of its variance, then by their elasticity. */
    public static List<Influence> leading(List<Influence> all, int score) {
        Comparator<Influence> byName = Comparator.comparing(Influence::name).thenComparing(Influence::cell);
        Comparator<Influence> byElasticity = Comparator.comparingDouble(
                        (Influence each) -> -size(each.elasticities[score]))
                .thenComparing(byName);
        Comparator<Influence> byVariance = Comparator.comparingDouble(
                        (Influence each) -> -size(each.varianceShares[score]))
                .thenComparing(byElasticity);
        List<Influence> counting = all.stream()
                .filter(each -> size(each.elasticities[score]) + size(each.varianceShares[score]) > 0)
                .toList();
        return Stream.of(
                        counting.stream().filter(Influence::isVariable),
                        counting.stream()
                                .filter(each -> !each.isVariable && size(each.elasticities[score]) > 0)
                                .sorted(byElasticity)
                                .limit(MOST_CELLS),
                        counting.stream()
                                .filter(each -> !each.isVariable && each.varianceShares[score] > 0)
                                .sorted(byVariance)
                                .limit(2 * MOST_CELLS))
                .flatMap(Function.identity())
                .distinct()
                .sorted(byVariance)
                .toList();
    }

    private static double size(double figure) {
        return Double.isFinite(figure) ? Math.abs(figure) : 0;
    }

    /** That of each row of inputs and emissions behind a result: the share of the result that the row brings, with its whole supply chain. */
    public static List<Influence> ofRows(Result result, Method method) {
        var brought = new LinkedHashMap<ExchangeRow, Impacts.Sum>();
        var trace = new Trace(node -> node.kind() != Node.Kind.DATASET, step -> {
            if (step.exchange().origin() instanceof ExchangeRow row) {
                brought.computeIfAbsent(row, key -> new Impacts.Sum())
                        .add(step.amount(), step.supplier().scores());
            }
        });
        result.stageImpacts()
                .forEach(impact -> trace.demand(impact, result.product().referenceAmount()));
        trace.run();
        double[] total = method.withSingleScore(result.total());
        return brought.entrySet().stream()
                .map(row -> {
                    double[] part = method.withSingleScore(row.getValue().total());
                    Arrays.setAll(part, k -> part[k] / total[k]);
                    return ofElasticities(nameOf(row.getKey()), row.getKey().figureCell(), false, part);
                })
                .toList();
    }

    public static String nameOf(ExchangeRow row) {
        return row.subject() + " in " + row.id();
    }
}
