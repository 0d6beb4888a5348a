package footprint.impact.organisation;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Requirement;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.input.rows.OrganisationRow;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An organisation's result for one year, frozen so that later years can be compared with it.
 *
 * @param method names the EF package
 * @param scores the indicators and then the single score
 */
public record FrozenYear(
        int year,
        int version,
        boolean verified,
        String method,
        String boundary,
        String sectorRules,
        double turnover,
        String currency,
        double[] scores) {
    private static final double CATEGORY_TRIGGER = 0.10;
    private static final double SCORE_TRIGGER = 0.05;
    private static final int VALID_YEARS = 3;

    public static FrozenYear of(Organisation organisation, Method method, String methodName) {
        double[] scores = method.withSingleScore(organisation.result().total());
        return new FrozenYear(
                organisation.details().year(),
                0,
                false,
                methodName,
                organisation.boundary(),
                organisation.details().text(OrganisationRow.Field.OEFSR),
                organisation.turnover(),
                Words.key(organisation.details().text(OrganisationRow.Field.CURRENCY)),
                scores);
    }

    /** Why this year cannot be compared with an earlier one, or "" if it can. */
    String obstacleTo(FrozenYear earlier) {
        if (!method.equals(earlier.method)) {
            return "The EF package differs. Calculate and freeze %d again with this one.".formatted(earlier.year);
        }
        if (!boundary.equals(earlier.boundary)) {
            return "The boundary differs: it was '%s'. Calculate and freeze %d again with this one."
                    .formatted(earlier.boundary, earlier.year);
        }
        return "";
    }

    /** The relative change of a score since an earlier year; NaN if the two cannot be compared. */
    public double change(FrozenYear earlier, int score) {
        return obstacleTo(earlier).isEmpty()
                ? (scores[score] - earlier.scores[score]) / Math.abs(earlier.scores[score])
                : Double.NaN;
    }

    public double intensityChange(FrozenYear earlier, int score) {
        return obstacleTo(earlier).isEmpty() && currency.equals(earlier.currency)
                ? (scores[score] / turnover - earlier.scores[score] / earlier.turnover)
                        / Math.abs(earlier.scores[score] / earlier.turnover)
                : Double.NaN;
    }

    public String note(FrozenYear earlier) {
        if (!obstacleTo(earlier).isEmpty()) {
            return obstacleTo(earlier);
        }
        return ((!sectorRules.isEmpty() && sectorRules.equals(earlier.sectorRules)
                                ? ""
                                : "Internal tracking, not a comparison.")
                        + (currency.equals(earlier.currency)
                                ? ""
                                : " The currency differs, so the intensities are not compared."))
                .strip();
    }

    /**
     * Whether the study must be updated: a communicated category is over 10% worse, or the single score over 5% (OEF
     * method, 8.5.3). If no category is named, all count as communicated.
     */
    public boolean callsForUpdate(FrozenYear earlier, int score, List<String> communicated) {
        return counts(score, communicated)
                && change(earlier, score) > (score == Indicator.COUNT ? SCORE_TRIGGER : CATEGORY_TRIGGER) + 1e-12;
    }

    private static boolean counts(int score, List<String> communicated) {
        return score == Indicator.COUNT
                || (communicated.isEmpty()
                        ? Indicator.CATEGORIES.contains(Indicator.ALL.get(score))
                        : communicated.stream()
                                .anyMatch(name -> Words.squash(name).equals(Words.squash(Indicator.columnOf(score)))));
    }

    Finding validity(List<FrozenYear> earlier, List<String> communicated) {
        Requirement requirement = OefRequirement.VALIDITY;
        FrozenYear base = earlier.stream()
                .max(Comparator.comparing(FrozenYear::verified).thenComparingInt(FrozenYear::year))
                .orElse(null);
        if (base == null || !obstacleTo(base).isEmpty()) {
            return new Finding(
                    requirement,
                    Finding.Verdict.NOT_CHECKED,
                    base == null
                            ? "No year is frozen, so the need for an update was not tested. 'footprint freeze' keeps one."
                            : obstacleTo(base));
        }
        List<String> worse = IntStream.rangeClosed(0, Indicator.COUNT)
                .filter(score -> callsForUpdate(base, score, communicated))
                .mapToObj(score -> Indicator.columnOf(score) + " +" + Words.percent(change(base, score)))
                .toList();
        if (worse.isEmpty() && year - base.year > VALID_YEARS) {
            return new Finding(
                    requirement,
                    Finding.Verdict.FAIL,
                    "The study of %d is over three years old. Have it updated.".formatted(base.year));
        }
        List<String> unknown = IntStream.rangeClosed(0, Indicator.COUNT)
                .filter(score -> counts(score, communicated) && Double.isNaN(scores[score] + base.scores[score]))
                .mapToObj(Indicator::columnOf)
                .toList();
        if (worse.isEmpty() && !unknown.isEmpty()) {
            return new Finding(
                    requirement,
                    Finding.Verdict.NOT_CHECKED,
                    "It cannot be held against %d while these are unknown in either year: %s."
                            .formatted(base.year, Words.some(unknown)));
        }
        return Finding.of(
                requirement,
                worse.isEmpty(),
                "Against %d, no category is over 10%% worse, and the single score not over 5%%.".formatted(base.year),
                "The study of %d must be updated: %s.".formatted(base.year, Words.some(worse)));
    }
}
