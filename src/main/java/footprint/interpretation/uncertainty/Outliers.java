package footprint.interpretation.uncertainty;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.inventory.system.Survey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Warns of respondents, and of single answers, that stand far from the others. They still count. */
public record Outliers(Survey survey, Problems problems) {
    /** Farms differ by a factor of two or three; a slip in the unit is a factor of 1,000. */
    private static final double FAR = 10;

    /** One input varies more between farms than their footprint does. */
    private static final double FAR_FOR_AN_ANSWER = 50;

    /**
     * Compares each respondent with the others of its stratum. With two or fewer there is no majority, so all the
     * item's respondents are used instead.
     */
    public void warn(Intervals scores) {
        List<Survey.Respondent> all = survey.parts().stream()
                .flatMap(part -> part.respondents().stream())
                .toList();
        for (Survey.Part part : survey.parts()) {
            List<Survey.Respondent> peers = part.respondents().size() > 2 ? part.respondents() : all;
            warnOfTotals(part.respondents(), peers, scores);
            warnOfAnswers(part.respondents(), peers);
        }
    }

    private void warnOfTotals(List<Survey.Respondent> judged, List<Survey.Respondent> peers, Intervals scores) {
        var warned = new HashSet<Cell>();
        for (int score : new int[] {Indicator.COUNT, Indicator.CLIMATE_CHANGE.ordinal()}) {
            double[] sorted = peers.stream()
                    .mapToDouble(peer -> scores.score(peer, score))
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            for (Survey.Respondent respondent : judged) {
                double times = timesTheOthers(sorted, scores.score(respondent, score));
                Cell place = requireNonNull(respondent.exchange().origin()).cell("amount");
                if ((times > FAR || times < 1 / FAR) && warned.add(place)) {
                    report(
                            place,
                            Words.figure(respondent.output()),
                            score == Indicator.COUNT ? "the single score" : "the climate change",
                            respondent,
                            times);
                }
            }
        }
    }

    private void warnOfAnswers(List<Survey.Respondent> judged, List<Survey.Respondent> peers) {
        var figures = new HashMap<String, List<Double>>();
        peers.forEach(peer -> perOutput(peer)
                .forEach((subject, figure) -> figures.computeIfAbsent(subject, key -> new ArrayList<>())
                        .add(figure)));
        var sorted = new HashMap<String, double[]>();
        figures.forEach((subject, list) -> sorted.put(
                subject, list.stream().mapToDouble(Double::doubleValue).sorted().toArray()));
        for (Survey.Respondent respondent : judged) {
            Map<String, Double> far = perOutput(respondent);
            int given = far.size();
            far.replaceAll((subject, figure) -> timesTheOthers(requireNonNull(sorted.get(subject)), figure));
            far.values().removeIf(times -> !(times > FAR_FOR_AN_ANSWER || times < 1 / FAR_FOR_AN_ANSWER));
            // If every answer is off, the mistake is in the output amount, which has already been warned of.
            if (far.size() < given) {
                far.forEach((subject, times) -> respondent.answers().stream()
                        .filter(answer -> answer.subject().equals(subject))
                        .max(Comparator.comparingDouble(Survey.Answer::amount))
                        .ifPresent(
                                answer -> report(answer.row().cell("amount"), "", "this answer", respondent, times)));
            }
        }
    }

    private static Map<String, Double> perOutput(Survey.Respondent respondent) {
        return respondent.answers().stream()
                .filter(answer -> answer.amount() > 0)
                .collect(Collectors.toMap(
                        Survey.Answer::subject,
                        answer -> answer.amount() / respondent.output(),
                        Double::sum,
                        HashMap::new));
    }

    private void report(Cell place, String value, String what, Survey.Respondent respondent, double times) {
        problems.warn(
                "outlier",
                place,
                value,
                "Per unit of '%s', %s of '%s' is %s. It still counts; check the amounts and units."
                        .formatted(
                                survey.item().id(),
                                what,
                                respondent.site().row().activity(),
                                Double.isInfinite(times)
                                        ? "not 0, as the others' are"
                                        : Words.figure(times) + " times the median of the others"));
    }

    private static double timesTheOthers(double[] sorted, double own) {
        int skipped = Arrays.binarySearch(sorted, own);
        int others = sorted.length - 1;
        if (skipped < 0 || others == 0) {
            return Double.NaN;
        }
        return own
                / IntStream.of((others - 1) / 2, others / 2)
                        .mapToDouble(i -> sorted[i < skipped ? i : i + 1])
                        .average()
                        .orElseThrow();
    }
}
