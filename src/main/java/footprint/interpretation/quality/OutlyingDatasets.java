package footprint.interpretation.quality;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Unit;
import footprint.impact.solve.Solution;
import footprint.impact.solve.StageImpact;
import footprint.inventory.InventoryModel;
import footprint.inventory.background.BackgroundDataset;
import footprint.inventory.system.Node;
import footprint.inventory.system.UseMarks;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Warns of a used dataset whose result in a category is far above those of its peers: the others of its database with the same kind of unit. */
public record OutlyingDatasets(InventoryModel model, Solution solution, Method method) {
    private static final int FEWEST_PEERS = 10;
    private static final double TIMES_THE_MEDIAN = 100;
    private static final double TIMES_THE_HIGH_END = 10;

    /** The part of a dataset's single score from which a category matters. */
    private static final double LEAST_SHARE = 0.1;

    private record Kind(String database, Dimension dimension) {
        static Kind of(BackgroundDataset dataset) {
            return new Kind(dataset.database(), dataset.unit().dimension());
        }
    }

    /** The scores are per base unit, so that a dataset per tonne compares with one per kg. */
    private record Solved(BackgroundDataset dataset, boolean used, Impacts scores) {}

    /** Datasets per piece are left out, since a piece may be a screw or a factory. */
    public List<Problem> warnings() {
        UseMarks use = model.system().use();
        Map<Kind, List<Map.Entry<Node, BackgroundDataset>>> kinds = model.datasets().entrySet().stream()
                .filter(entry -> !entry.getValue().isUnusable()
                        && entry.getValue().unit().dimension() != Dimension.COUNT)
                .collect(Collectors.groupingBy(entry -> Kind.of(entry.getValue())));
        var warnings = new ArrayList<Problem>();
        for (var peers : kinds.values()) {
            if (peers.stream().map(Map.Entry::getKey).anyMatch(use::isUsed)) {
                List<Solved> solved = Stream.concat(
                                peers.stream()
                                        .map(peer -> new Solved(
                                                peer.getValue(),
                                                use.isUsed(peer.getKey()),
                                                scoresOf(peer.getKey())
                                                        .times(1
                                                                / peer.getValue()
                                                                        .unit()
                                                                        .size()))),
                                stillWithoutUnit(
                                        peers.stream().map(Map.Entry::getValue).toList()))
                        .toList();
                Indicator.CATEGORIES.forEach(category -> warnings.addAll(outliers(solved, category)));
            }
        }
        return warnings;
    }

    /** Where a database names no units, a user gives one only to the datasets in use. The others are still their peers, taken per base unit. */
    private Stream<Solved> stillWithoutUnit(List<BackgroundDataset> peers) {
        if (peers.stream().noneMatch(OutlyingDatasets::lacksReference)) {
            return Stream.empty();
        }
        return model.datasets().values().stream()
                .filter(other -> other.unit().equals(Unit.UNKNOWN)
                        && lacksReference(other)
                        && other.database().equals(peers.get(0).database()))
                .flatMap(other ->
                        Stream.ofNullable(other.content()).map(content -> new Solved(other, false, content.scores())));
    }

    private static boolean lacksReference(BackgroundDataset dataset) {
        return dataset.process() != null && dataset.reference() == null;
    }

    private Impacts scoresOf(Node dataset) {
        return solution.stageImpactsOf(dataset).stream()
                .map(StageImpact::scores)
                .reduce(Impacts.ZERO, Impacts::plus);
    }

    /** The high end leaves out the highest hundredth, and at least the highest two, so that a few outliers cannot hide each other. */
    private List<Problem> outliers(List<Solved> peers, Indicator category) {
        double[] sizes = peers.stream()
                .mapToDouble(peer -> Math.abs(peer.scores.get(category)))
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        if (sizes.length <= FEWEST_PEERS) {
            return List.of();
        }
        double median = sizes[sizes.length / 2];
        double highEnd = sizes[sizes.length - 1 - Math.max(2, sizes.length / 100)];
        double limit = Math.max(TIMES_THE_MEDIAN * median, TIMES_THE_HIGH_END * highEnd);
        return peers.stream()
                .filter(peer -> peer.used
                        && (Math.abs(peer.scores.get(category)) > limit && share(peer.scores, category) >= LEAST_SHARE
                                || category == Indicator.WATER_USE && makesWater(peer)))
                .map(peer -> warning(peer, category, median, sizes.length))
                .toList();
    }

    /** A release with a wrong unit or no intake gives a credit that outweighs all else. Only a treatment may release water that it did not take. */
    private boolean makesWater(Solved peer) {
        return peer.scores.get(Indicator.WATER_USE) < 0
                && share(peer.scores, Indicator.WATER_USE) > 0.5
                && !peer.dataset.treats();
    }

    /** Among the categories that are known. A credit counts by its size. */
    private double share(Impacts scores, Indicator category) {
        return Math.abs(method.weighted(scores, category))
                / Indicator.CATEGORIES.stream()
                        .mapToDouble(each -> Math.abs(method.weighted(scores, each)))
                        .filter(Double::isFinite)
                        .sum();
    }

    private Problem warning(Solved outlier, Indicator category, double median, int peers) {
        BackgroundDataset dataset = outlier.dataset;
        double result = outlier.scores.get(category);
        return Problem.warning(
                "outlying-dataset",
                dataset.source(),
                dataset.id(),
                "Dataset '%s': Its %s is %s %s per %s. That is %s times the median of %s like it in %s, and makes up %s of its single score. It is used as it stands. Ask its provider whether it is right, or use another dataset."
                        .formatted(
                                dataset.name(),
                                category.column(),
                                Words.rounded(result * dataset.unit().size()),
                                category.unit(),
                                dataset.unit(),
                                String.format(Locale.ROOT, "%,.0f", Math.abs(result) / median),
                                Words.count(peers, "dataset"),
                                dataset.database(),
                                Words.percent(share(outlier.scores, category))));
    }
}
