package footprint.interpretation.montecarlo;

import static java.util.Objects.requireNonNull;

import footprint.impact.solve.LoopMatrix;
import footprint.input.rows.Draws;
import footprint.input.rows.Spread;
import footprint.input.rows.Variable;
import footprint.input.rows.VariableValues;
import footprint.input.rows.Variables;
import footprint.interpretation.uncertainty.Influence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Splits the variance of a result between the uncertain figures. A figure with a term counts by its first-order variance: the square
 * of its effect times its own variance. A variable or an output, whose effect need not be linear, counts by how well its draws
 * correlate with the result's. Any thread may use it.
 */
final class VarianceShares {
    /** A squared correlation below so many times that of pure chance is taken to be chance. */
    private static final double BEYOND_CHANCE = 10;

    /** Figures with less than this share in every score are left out, of which a database may have thousands. */
    private static final double LEAST = 1e-4;

    private final Simulation simulation;
    private final Relinker relinker;
    private final SharedEquations shared;
    private final SharedEquations.Solved stated;
    private final Map<int[], LoopMatrix> loops = new IdentityHashMap<>();
    private final List<List<Effect>> effects;
    private final Map<Spread, double[]> draws = new ConcurrentHashMap<>();
    private final List<Variable> variables;

    /**
     * What one standard deviation of a figure adds to the scores.
     *
     * @param key the same for one figure in several equations
     */
    private record Effect(Object key, Figure.Source source, double[] scores) {}

    VarianceShares(Simulation simulation, Relinker relinker, SharedEquations shared, SharedEquations.Solved stated) {
        this.simulation = simulation;
        this.relinker = relinker;
        this.shared = shared;
        this.stated = stated;
        effects = IntStream.range(0, shared.keys.length)
                .mapToObj(i -> effectsOf(shared.equations[i], stated.scores()[i]))
                .toList();
        shared.steps.stream()
                .filter(shared::isLoop)
                .forEach(members -> loops.put(
                        members,
                        shared.matrixOf(
                                members,
                                Arrays.stream(members)
                                        .mapToObj(member -> shared.equations[member]
                                                .stated()
                                                .amounts())
                                        .toArray(double[][]::new))));
        variables = relinker.version.variables().all().stream()
                .filter(row -> row.spread() != null)
                .toList();
    }

    /** The exchanges of one dataset are independent, and in no other equation, so they are summed up here. */
    private List<Effect> effectsOf(NumberedEquation equation, double[] whole) {
        var found = new ArrayList<Effect>();
        var ofDataset = new HashMap<Figure.Source, double[]>(1);
        equation.forEachEffect(stated.scores(), whole, (figure, effect) -> {
            double[] scores = Arrays.stream(effect)
                    .map(each -> each * Math.sqrt(figure.variance()))
                    .toArray();
            if (figure instanceof Figure.Drawn && figure != equation.equation.factor()) {
                ofDataset.merge(
                        figure.source(),
                        scores,
                        (one, other) -> IntStream.range(0, one.length)
                                .mapToDouble(k -> Math.hypot(one[k], other[k]))
                                .toArray());
            } else if (figure.variance() > 0) {
                found.add(new Effect(keyOf(figure), figure.source(), scores));
            }
        });
        // A row and its scrap are named by whichever comes first, which must be the row.
        found.sort(Comparator.comparingDouble(effect -> -Arrays.stream(effect.scores)
                .filter(Double::isFinite)
                .map(Math::abs)
                .sum()));
        ofDataset.forEach((source, scores) -> found.add(new Effect(equation, source, scores)));
        return found;
    }

    /** A row and its scrap have one draw. */
    private static Object keyOf(Figure figure) {
        return figure instanceof RowFigure row ? requireNonNull(row.spread()).id() : figure;
    }

    List<Influence> of(NumberedEquation product, Sample sample) {
        double[] levels = levelsOf(product);
        var sums = new LinkedHashMap<Object, Effect>();
        var activities = new HashSet<>(List.of(product.equation.activity()));
        effectsOf(product, new double[Equation.WIDTH]).forEach(effect -> add(effect, 1, sums));
        for (int i = 0; i < levels.length; i++) {
            for (Effect effect : levels[i] == 0 ? List.<Effect>of() : effects.get(i)) {
                add(effect, levels[i], sums);
            }
            activities.add(levels[i] == 0 ? "" : shared.equations[i].equation.activity());
        }
        var variances = new LinkedHashMap<Figure.Source, double[]>();
        sums.values()
                .forEach(effect -> NumberedEquation.add(
                        variances.computeIfAbsent(effect.source, source -> new double[Equation.WIDTH]),
                        1,
                        Arrays.stream(effect.scores).map(each -> each * each).toArray()));
        activities.stream()
                .sorted()
                .flatMap(key -> relinker.rows.outputs().getOrDefault(key, List.of()).stream())
                .map(Figure.Drawn.class::cast)
                .forEach(output -> variances.put(output.source(), explained(output.spread(), sample, 1)));
        Set<Figure.Source> ofVariables = addVariables(activities, sample, variances);
        double[] total = new double[Equation.WIDTH];
        variances.values().forEach(variance -> NumberedEquation.add(total, 1, variance));
        return variances.entrySet().stream()
                .map(each -> Influence.ofVariance(
                        each.getKey().name(),
                        each.getKey().cell(),
                        ofVariables.contains(each.getKey()),
                        IntStream.range(0, total.length)
                                .mapToDouble(k -> each.getValue()[k] / total[k])
                                .toArray()))
                .filter(influence -> Arrays.stream(influence.varianceShares()).anyMatch(share -> share >= LEAST))
                .toList();
    }

    private Set<Figure.Source> addVariables(
            Set<String> activities, Sample sample, Map<Figure.Source, double[]> variances) {
        Variables all = relinker.version.variables();
        Set<String> scopes = activities.stream()
                .flatMap(key -> Stream.of(key, all.groupOf(key), ""))
                .collect(Collectors.toSet());
        var values = new VariableValues(all, null);
        var sources = new HashSet<Figure.Source>();
        for (Variable row : variables) {
            Spread spread = scopes.contains(row.scope()) && relinker.rows.mayUse(activities, row)
                    ? values.spreadOf(row, all.scopeOf(row.activity()))
                            .filter(own -> own.variance() > 0)
                            .orElse(null)
                    : null;
            if (spread != null) {
                var source = new Figure.Source(row.id(), row.figureCell());
                variances.put(source, explained(spread, sample, BEYOND_CHANCE));
                sources.add(source);
            }
        }
        return sources;
    }

    private static void add(Effect effect, double level, Map<Object, Effect> sums) {
        NumberedEquation.add(
                sums.computeIfAbsent(effect.key, key -> new Effect(key, effect.source, new double[Equation.WIDTH]))
                        .scores,
                level,
                effect.scores);
    }

    /** How much of each shared position the product needs in all. */
    private double[] levelsOf(NumberedEquation product) {
        double[] levels = new double[shared.keys.length];
        demand(product, 1, levels);
        for (int step = shared.steps.size() - 1; step >= 0; step--) {
            int[] members = shared.steps.get(step);
            double[] needed =
                    Arrays.stream(members).mapToDouble(member -> levels[member]).toArray();
            if (Arrays.stream(needed).anyMatch(level -> level != 0)) {
                double[] whole = loops.containsKey(members) ? loops.get(members).levels(needed) : needed;
                IntStream.range(0, members.length).forEach(i -> demand(shared.equations[members[i]], whole[i], levels));
                IntStream.range(0, members.length).forEach(i -> levels[members[i]] = whole[i]);
            }
        }
        return levels;
    }

    private static void demand(NumberedEquation consumer, double level, double[] levels) {
        double[] amounts = consumer.stated().amounts();
        for (int i = 0; i < amounts.length; i++) {
            levels[consumer.suppliers[i]] += level * amounts[i];
        }
    }

    /** The variance of each score that a straight line through the figure's draws explains, if that is so many times what chance would. */
    private double[] explained(Spread spread, Sample sample, double timesChance) {
        double[] drawn = draws.computeIfAbsent(
                spread,
                key -> IntStream.range(0, simulation.iterations)
                        .mapToDouble(i -> spread.drawn(Draws.of(simulation.seed, i)))
                        .toArray());
        double[] explained = new double[Equation.WIDTH];
        for (int k = 0; k < explained.length; k++) {
            var line = new Moments();
            for (int i = 0; i < drawn.length; i++) {
                line.add(drawn[i] - spread.stated(), sample.deviation(i, k));
            }
            explained[k] = line.explained(timesChance);
        }
        return explained;
    }

    /** The sums of a regression of y on x. */
    private static final class Moments {
        private double count;
        private double sumX;
        private double sumY;
        private double squaresX;
        private double squaresY;
        private double products;

        void add(double x, double y) {
            if (!Double.isNaN(y)) {
                count++;
                sumX += x;
                sumY += y;
                squaresX += x * x;
                squaresY += y * y;
                products += x * y;
            }
        }

        double explained(double timesChance) {
            double variance = (squaresY - sumY * sumY / count) / count;
            double explained = Math.pow(products - sumX * sumY / count, 2) / (squaresX - sumX * sumX / count) / count;
            return explained > timesChance * variance / count ? explained : 0;
        }
    }
}
