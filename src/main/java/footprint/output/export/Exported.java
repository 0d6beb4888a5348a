package footprint.output.export;

import footprint.basics.method.Impacts;
import footprint.impact.solve.Calculable;
import footprint.impact.solve.Result;
import footprint.input.rows.InputRow;
import footprint.input.rows.StudyRow;
import footprint.interpretation.Assessor;
import footprint.interpretation.Profile;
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
 */
public record Exported(Profile published, Profile profile, Dataset dataset, boolean atGate, Assessor assessor) {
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
                        upToGate == null ? published : profile, profile, dataset, upToGate != null, assessor));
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
                        StudyRow.isVerified(this::fact) ? "" : "It has not been verified.")
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** Its boundary, its method and those cautions. */
    String description() {
        return Stream.concat(
                        Stream.of(
                                about().boundary() + about().losses(),
                                assessor.label(product()),
                                "Factors: %s."
                                        .formatted(assessor.method().edition().name())),
                        cautions().stream())
                .collect(Collectors.joining(" "));
    }
}
