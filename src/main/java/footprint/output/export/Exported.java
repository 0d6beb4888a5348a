package footprint.output.export;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import footprint.impact.solve.Calculable;
import footprint.impact.solve.Result;
import footprint.input.rows.InputRow;
import footprint.input.rows.StudyRow;
import footprint.interpretation.Assessor;
import footprint.interpretation.Profile;
import footprint.interpretation.contribution.BreakdownRow;
import footprint.interpretation.contribution.Contributor;
import footprint.interpretation.contribution.RecipeRisk;
import footprint.output.ilcd.Dataset;
import footprint.output.ilcd.Documentation;
import footprint.output.ilcd.Exporter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A product or a group, ready to be written in any format.
 *
 * @param published what a reader is shown. It is the run's own result, unless it stops at the gate
 * @param profile that of the dataset, in which an intermediate takes the default A
 * @param beside what its standard leaves out of the total, for the customer to add
 */
public record Exported(
        Profile published,
        Profile profile,
        Dataset dataset,
        boolean atGate,
        List<BreakdownRow> beside,
        Assessor assessor) {
    /** The two are the same subject, whole and up to the gate. Empty if it is withheld. */
    public static Optional<Exported> of(
            Calculable whole, @Nullable Calculable upToGate, Exporter exporter, Assessor assessor) {
        Profile published = assessor.profile(whole.in(assessor.solutions()), true);
        if (published.result().isWithheld()) {
            return Optional.empty();
        }
        // The findings judge the study, whichever part of it is sent.
        Profile profile = upToGate == null
                ? assessor.forDataset(whole)
                : assessor.forDataset(upToGate).with(published.findings());
        return exporter.datasetOf(upToGate == null ? whole : upToGate, profile, upToGate != null)
                .map(dataset -> new Exported(
                        upToGate == null ? published : profile,
                        profile,
                        dataset,
                        upToGate != null,
                        published.parts().stream()
                                .filter(part -> part.kind() == BreakdownRow.Kind.BESIDE
                                        && !part.scores().isZero())
                                .toList(),
                        assessor));
    }

    public Result result() {
        return profile.result();
    }

    public InputRow.Product product() {
        return result().product();
    }

    /** For one of the product's own units. */
    Impacts perUnit() {
        return result().total().times(1 / product().referenceAmount());
    }

    String fact(StudyRow.Field field) {
        return assessor.fact(result().studied(), field);
    }

    Documentation about() {
        return new Documentation(profile, assessor.datasetsUsedBy(result()), assessor.model(), this::fact);
    }

    /** What whoever gets the figures must know of them. */
    List<String> cautions() {
        Result result = result();
        return Stream.of(
                        result.flags().illustrative() ? "Illustrative: it rests on made-up data." : "",
                        result.status() == Result.Status.COMPLETE ? "" : "Incomplete: its data have known gaps.",
                        StudyRow.isVerified(this::fact) ? "" : "This footprint has not been verified.",
                        besideInWords())
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private String besideInWords() {
        return beside.isEmpty()
                ? ""
                : "Its standard leaves these for you to add, in kg CO2 eq per %s: %s."
                        .formatted(
                                product().per(),
                                beside.stream()
                                        .map(part -> part.name() + " "
                                                + Words.rounded(part.scores().get(Indicator.CLIMATE_CHANGE)))
                                        .collect(Collectors.joining(", ")));
    }

    /** Empty unless its results alone could give its recipe away. */
    public Optional<String> recipeRisk() {
        return RecipeRisk.of(Contributor.of(assessor.contributions().of(result())));
    }

    String description() {
        return description(about().losses());
    }

    /** Its boundary, a sentence on what it is for, its method and those cautions. */
    String description(String amount) {
        return Stream.concat(
                        Stream.of(
                                about().boundary() + amount,
                                assessor.label(product()),
                                "Factors: %s."
                                        .formatted(assessor.method().edition().name())),
                        cautions().stream())
                .collect(Collectors.joining(" "));
    }
}
