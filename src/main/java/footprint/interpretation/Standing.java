package footprint.interpretation;

import footprint.basics.problem.Remark;
import footprint.impact.solve.Result;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A product's status and findings. Most products of a large portfolio share theirs, so it is quick to compare. */
public record Standing(int hash, Result.Status status, boolean illustrative, boolean detailed, List<Remark> findings) {
    public static Standing of(Result.Status status, boolean illustrative, boolean detailed, List<Remark> findings) {
        return new Standing(31 * findings.hashCode() + status.ordinal(), status, illustrative, detailed, findings);
    }

    public static Standing of(Profile profile) {
        return of(
                profile.result().status(),
                profile.result().caveat().illustrative(),
                profile.detailed(),
                profile.findings());
    }

    /** What findings.csv leaves out. */
    public List<Remark> unlisted() {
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
                || other instanceof Standing that
                        && hash == that.hash
                        && status == that.status
                        && illustrative == that.illustrative
                        && detailed == that.detailed
                        && findings.equals(that.findings);
    }
}
