package footprint.assess;

import static java.util.Objects.requireNonNull;

import footprint.link.Survey;
import footprint.method.Indicator;
import footprint.method.Method;
import footprint.network.Caveat;
import footprint.network.Node;
import footprint.problem.Cell;
import footprint.problem.Problems;
import footprint.problem.Words;
import footprint.sampling.Estimate;
import footprint.solve.Solution;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Confidence intervals of a sampled item, and warnings of answers that stand far from the others. */
public final class Intervals {
    /** Farms differ by a factor of two or three; a slip in the unit is a factor of 1,000. */
    private static final double FAR = 10;

    private final Survey survey;
    private final Map<Survey.Respondent, double[]> scores = new IdentityHashMap<>();

    public record Interval(Node item, String category, Estimate estimate, String note) {}

    /** A respondent's scores are its indicators and then its single score, as a buyer takes them. */
    public Intervals(Survey survey, Solution solution, Method method) {
        this.survey = survey;
        survey.parts()
                .forEach(part -> part.respondents().forEach(respondent -> {
                    double[] all = Arrays.copyOf(solution.broughtPerUnit(respondent.line()), Indicator.COUNT + 1);
                    all[Indicator.COUNT] = method.singleScore(all);
                    scores.put(respondent, all);
                }));
    }

    public List<Interval> all(Caveat caveat) {
        List<String> lone = survey.parts().stream()
                .filter(part -> !sample(part, 0).allowsInterval())
                .map(part -> part.stratum().name())
                .toList();
        String note = caveat.error() != null
                ? "Withheld: see the error at %s.".formatted(caveat.error())
                : ((caveat.illustrative() ? "Illustrative. " : "")
                                + (lone.isEmpty()
                                        ? ""
                                        : "No interval: only one site has answered in %s.".formatted(Words.some(lone))))
                        .strip();
        return IntStream.concat(IntStream.of(Indicator.COUNT), IntStream.range(0, Indicator.COUNT))
                .mapToObj(i -> new Interval(
                        survey.item(),
                        i == Indicator.COUNT
                                ? "single_score"
                                : Indicator.ALL.get(i).column(),
                        caveat.error() != null
                                ? new Estimate(Double.NaN, Double.NaN)
                                : Estimate.of(survey.parts().stream()
                                        .map(part -> sample(part, i))
                                        .toList()),
                        note))
                .toList();
    }

    private Estimate.Part sample(Survey.Part part, int score) {
        return new Estimate.Part(
                part.stratum().weight(),
                part.stratum().sites().size(),
                part.respondents().stream()
                        .map(respondent -> new Estimate.Answer(respondent.output(), score(respondent, score)))
                        .toList());
    }

    /** Two answers cannot outvote each other, so a small stratum is held against all of the item's respondents. */
    public void warnOfOutliers(Problems problems) {
        for (Survey.Part part : survey.parts()) {
            Collection<Survey.Respondent> peers = part.respondents().size() > 2 ? part.respondents() : scores.keySet();
            var warned = new HashSet<Cell>();
            for (int score : new int[] {Indicator.COUNT, Indicator.CLIMATE_CHANGE.ordinal()}) {
                double[] sorted = peers.stream()
                        .mapToDouble(peer -> score(peer, score))
                        .filter(Double::isFinite)
                        .sorted()
                        .toArray();
                for (Survey.Respondent respondent : part.respondents()) {
                    double times = score(respondent, score) / medianWithout(sorted, score(respondent, score));
                    Cell place = requireNonNull(respondent.line().origin()).cell("amount");
                    if ((times > FAR || times < 1 / FAR) && warned.add(place)) {
                        problems.warn(
                                "outlier",
                                place,
                                Words.figure(respondent.output()),
                                "Per unit of '%s', the %s of '%s' is %s times the median of the others. It still counts; check its amounts and units."
                                        .formatted(
                                                survey.item().id(),
                                                score == Indicator.COUNT ? "single score" : "climate change",
                                                respondent.site().row().activity(),
                                                Words.figure(times)));
                    }
                }
            }
        }
    }

    private static double medianWithout(double[] sorted, double own) {
        int skipped = Arrays.binarySearch(sorted, own);
        int others = sorted.length - 1;
        return skipped < 0 || others == 0
                ? Double.NaN
                : IntStream.of((others - 1) / 2, others / 2)
                        .mapToDouble(i -> sorted[i < skipped ? i : i + 1])
                        .average()
                        .orElseThrow();
    }

    private double score(Survey.Respondent respondent, int score) {
        return requireNonNull(scores.get(respondent))[score];
    }
}
