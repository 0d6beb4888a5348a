package footprint.output.ilcd;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.input.rows.StandardId;
import footprint.input.rows.StudyRow.Field;
import footprint.interpretation.Profile;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What stands between a dataset and EF compliance. */
public enum Obstacle {
    NO_INVENTORY("it rests on data that give only results, so it has no inventory"),
    GAPS("its data have known gaps"),
    ILLUSTRATIVE("it rests on illustrative data"),
    OTHER_RULES("it follows other rules than the PEF method"),
    FAILED_FINDINGS("it fails findings"),
    NOT_RATED("its data quality is not rated"),
    BACKGROUND("its secondary data are not known to be EF-compliant"),
    /** Its words stand in datasets that have been sent, and other words would raise their versions. The summary names the very fields. */
    METADATA(
            "the study table lacks at least one of owner, licence, copyright, classification, location, reference-year, valid-until, published, application and commissioner"),
    NOT_REVIEWED("it is not reviewed");

    private static final List<Field> NEEDED = List.of(
            Field.OWNER,
            Field.LICENCE,
            Field.COPYRIGHT,
            Field.CLASSIFICATION,
            Field.LOCATION,
            Field.REFERENCE_YEAR,
            Field.VALID_UNTIL,
            Field.PUBLISHED,
            Field.APPLICATION,
            Field.COMMISSIONER);
    private final String text;

    Obstacle(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }

    /** The fields of the study table that a dataset needs and does not have. */
    static List<String> lackingIn(Function<Field, String> fact) {
        return NEEDED.stream()
                .filter(field -> fact.apply(field).isEmpty())
                .map(Words::label)
                .toList();
    }

    /** The same, but naming the fields that are lacking where those are known. */
    public String text(List<String> lacking) {
        return this == METADATA && !lacking.isEmpty() ? "the study table lacks " + String.join(", ", lacking) : text;
    }

    static List<Obstacle> of(Profile profile, boolean hasInventory, Function<Field, String> fact) {
        Result result = profile.result();
        return Stream.of(values())
                .filter(obstacle -> switch (obstacle) {
                    case NO_INVENTORY -> !hasInventory;
                    case GAPS -> result.status() != Result.Status.COMPLETE;
                    case ILLUSTRATIVE -> result.flags().illustrative();
                    case OTHER_RULES -> !result.product().standard().equals(StandardId.PEF);
                    case FAILED_FINDINGS ->
                        profile.findings().stream().anyMatch(finding -> finding.verdict() == Finding.Verdict.FAIL);
                    case NOT_RATED -> Double.isNaN(profile.quality().study().overall());
                    case BACKGROUND ->
                        profile.findings().stream()
                                .noneMatch(finding -> finding.requirement() == PefRequirement.SECONDARY_DATA
                                        && finding.verdict() == Finding.Verdict.PASS);
                    case METADATA -> !lackingIn(fact).isEmpty();
                    case NOT_REVIEWED ->
                        Stream.of(Field.REVIEW_TYPE, Field.REVIEWER, Field.REVIEW_REPORT)
                                .map(fact)
                                .anyMatch(String::isEmpty);
                })
                .toList();
    }
}
