package footprint.interpretation.uncertainty;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.solve.Solution;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import footprint.inventory.system.Survey;
import footprint.standards.sampling.Estimate;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Confidence intervals of a sampled item. */
public final class Intervals {

    private final Survey survey;
    private final Map<Survey.Respondent, double[]> scores = new IdentityHashMap<>();

    /** The interval of one score, which is an indicator's index or {@link Indicator#COUNT} for the single score. */
    public record Interval(Node item, int score, Estimate estimate, String note) {
        public String category() {
            return Indicator.columnOf(score);
        }
    }

    /** Works out each respondent's indicators and single score per unit delivered to a buyer. */
    public Intervals(Survey survey, Solution solution, Method method) {
        this.survey = survey;
        survey.parts()
                .forEach(part -> part.respondents().forEach(respondent -> {
                    scores.put(respondent, method.withSingleScore(solution.broughtPerUnit(respondent.exchange())));
                }));
    }

    public List<Interval> all(DataFlags flags) {
        List<String> lone = survey.parts().stream()
                .filter(part -> !sample(part, 0).allowsInterval())
                .map(part -> part.stratum().name())
                .toList();
        String note = noteOn(flags, lone);
        return Indicator.scores()
                .mapToObj(i -> new Interval(
                        survey.item(),
                        i,
                        flags.error() != null
                                ? Estimate.UNKNOWN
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

    double score(Survey.Respondent respondent, int score) {
        return requireNonNull(scores.get(respondent))[score];
    }

    private static String noteOn(DataFlags flags, List<String> loneStrata) {
        if (flags.error() != null) {
            return "Withheld: see the error at %s.".formatted(flags.error());
        }
        String lone = loneStrata.isEmpty()
                ? ""
                : "No interval: only one site has answered in %s.".formatted(Words.some(loneStrata));
        return ((flags.illustrative() ? "Illustrative. " : "") + lone).strip();
    }
}
