package footprint.interpretation.quality;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Method;
import footprint.basics.method.Ratings;
import footprint.impact.solve.ProcessContributions;
import footprint.impact.solve.Result;
import footprint.interpretation.contribution.Contributor;
import footprint.interpretation.contribution.Hotspots;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The data quality of a study, from its most relevant processes (PEF method, 4.6.5.3 to 4.6.5.8). */
public record DataQuality(Ratings study, List<Rated> processes, DataNeeds needs) {
    public static final DataQuality UNKNOWN = new DataQuality(Ratings.UNKNOWN, List.of(), DataNeeds.UNKNOWN);
    private static final double LOWERED_GEOGRAPHY = 0.7;

    /**
     * A most relevant process.
     *
     * @param weight its share of the single score of all most relevant processes
     * @param rerated whether the user has judged how well a dataset fits
     */
    public record Rated(Contributor process, double weight, Ratings ratings, boolean rerated) {

        private String whatIsUnrated() {
            boolean lacksRatings = DoubleStream.of(ratings.technology(), ratings.geography(), ratings.precision())
                    .anyMatch(Double::isNaN);
            return ((lacksRatings ? "Rate this dataset in the datasets table. " : "")
                            + (Double.isNaN(ratings.time()) ? "Its age needs published in the study table." : ""))
                    .strip();
        }

        public String advice() {
            List<String> criteria = List.of("technology", "geography", "age", "precision");
            double[] all = ratings.all();
            int worst = IntStream.range(0, all.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> all[i]))
                    .orElseThrow();
            if (Double.isNaN(all[worst])) {
                return process.isDataset() ? whatIsUnrated() : "Rate this activity's rows.";
            }
            if (all[worst] <= 1) {
                return "";
            }
            return (process.isDataset()
                            ? "Get the supplier's own data, or a dataset that is better in %s."
                            : "Collect data that are better in %s.")
                    .formatted(criteria.get(worst));
        }

        /**
         * The room for improvement: how far the study's DQR would fall if this process were rated 1. An unknown rating
         * is taken as 5.
         */
        public double room() {
            return weight
                    * (Arrays.stream(ratings.all())
                                    .map(rating -> Double.isNaN(rating) ? 5 : rating)
                                    .average()
                                    .orElseThrow()
                            - 1);
        }
    }

    /**
     * Averages the most relevant processes' ratings, weighted by single score. The year is that of publication, or 0.
     */
    public static DataQuality of(
            Result result,
            List<Hotspots.Hotspot> hotspots,
            Method method,
            int year,
            boolean underCategoryRules,
            Function<Node, Ratings> ofCompany) {
        List<Contributor> relevant = hotspots.stream()
                .filter(hotspot -> hotspot.level() == Hotspots.Level.PROCESS)
                .map(hotspot -> requireNonNull(hotspot.process()))
                .distinct()
                .toList();
        double total = relevant.stream()
                .mapToDouble(process -> Math.abs(method.singleScore(process.scores())))
                .sum();
        var rated = new ArrayList<Rated>();
        Ratings study = total > 0 ? Ratings.ZERO : Ratings.UNKNOWN;
        for (Contributor process : relevant) {
            double all = process.parts().stream()
                    .mapToDouble(part -> points(part, method))
                    .sum();
            Ratings ratings = Ratings.ZERO;
            for (ProcessContributions.Part part : process.parts().stream()
                    .filter(part -> points(part, method) > 0)
                    .toList()) {
                ratings = ratings.plus(
                        points(part, method) / all,
                        process.isDataset()
                                ? inContext(
                                        process.node().quality(), part.leaf().fit(), year)
                                : ofCompany.apply(requireNonNull(part.leaf().emitter())));
            }
            boolean rerated = !process.isDataset()
                    || year != 0
                            && process.parts().stream()
                                    .map(part -> part.leaf().fit())
                                    .allMatch(fit -> !Double.isNaN(fit.technology())
                                            && (process.node().quality().adapted() || !Double.isNaN(fit.geography())));
            rated.add(new Rated(
                    process,
                    Math.abs(method.singleScore(process.scores())) / total,
                    all > 0 ? ratings : Ratings.UNKNOWN,
                    rerated));
            study = all > 0 ? study.plus(rated.get(rated.size() - 1).weight, ratings) : study;
        }
        rated.sort(Comparator.comparingDouble(Rated::room).reversed());
        return new DataQuality(
                study,
                rated,
                relevant.isEmpty()
                        ? DataNeeds.UNKNOWN
                        : new DataNeeds(
                                OwnProcessProxy.behind(result, hotspots, method),
                                relevant.stream().map(Contributor::node).collect(Collectors.toSet()),
                                underCategoryRules,
                                year));
    }

    private static double points(ProcessContributions.Part part, Method method) {
        return Math.abs(
                part.amount() * method.singleScore(requireNonNull(part.leaf().scores())));
    }

    /**
     * Re-rates a dataset for this study (Table 24). Technology and geography keep the dataset's own ratings unless the
     * user has judged them.
     */
    static Ratings inContext(DatasetQuality dataset, Ratings fit, int year) {
        double time = timeRating(dataset.validUntil(), year);
        Ratings judged = fit.orElse(dataset.ratings());
        return new Ratings(
                judged.technology(),
                dataset.adapted()
                        ? Math.max(1, LOWERED_GEOGRAPHY * dataset.ratings().geography())
                        : judged.geography(),
                time,
                dataset.ratings().precision());
    }

    /** Rates a dataset's age: 1 while it is valid, and one worse for every two years after that. A year of 0 is not stated. */
    private static double timeRating(int validUntil, int published) {
        if (validUntil == 0) {
            return 5;
        }
        if (published == 0) {
            return Double.NaN;
        }
        int late = published - validUntil;
        return late <= 0 ? 1 : Math.min(5, 1 + (late + 1) / 2);
    }
}
