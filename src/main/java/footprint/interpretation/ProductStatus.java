package footprint.interpretation;

import footprint.basics.finding.Finding;
import footprint.impact.solve.Result;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A product's status and findings. Most products of a large portfolio have equal ones, so the hash is kept to group
 * them quickly.
 */
public record ProductStatus(
        int hash, Result.Status status, boolean illustrative, boolean detailed, List<Finding> findings) {
    public static ProductStatus of(
            Result.Status status, boolean illustrative, boolean detailed, List<Finding> findings) {
        return new ProductStatus(31 * findings.hashCode() + status.ordinal(), status, illustrative, detailed, findings);
    }

    /** A finding that has a row of its own is only counted here. Its message has figures, and would tell all products apart. */
    public static ProductStatus of(Profile profile) {
        return of(
                profile.result().status(),
                profile.result().flags().illustrative(),
                profile.detailed(),
                profile.findings().stream()
                        .map(finding -> profile.lists(finding)
                                ? new Finding(finding.requirement(), finding.verdict(), "")
                                : finding)
                        .toList());
    }

    /** What findings.csv leaves out. */
    public List<Finding> unlisted() {
        return findings.stream()
                .filter(finding -> !Profile.lists(detailed, finding))
                .toList();
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || other instanceof ProductStatus that
                        && hash == that.hash
                        && status == that.status
                        && illustrative == that.illustrative
                        && detailed == that.detailed
                        && findings.equals(that.findings);
    }
}
