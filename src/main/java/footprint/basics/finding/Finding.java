package footprint.basics.finding;

import java.util.Comparator;

/**
 * Whether one requirement of a standard is met.
 *
 * @param figure what was judged, for a standard with another limit; NaN if there is none
 */
public record Finding(Requirement requirement, Topic topic, Verdict verdict, String message, double figure) {
    public static final Comparator<Finding> BY_SUBJECT =
            Comparator.comparing(Finding::citation).thenComparing(finding -> finding.topic.toString());
    public static final Comparator<Finding> WORST_FIRST = Comparator.comparing(Finding::verdict)
            .thenComparing(Finding::figure, Comparator.reverseOrder())
            .thenComparing(Finding::message);

    public enum Verdict {
        FAIL,
        NOT_CHECKED,
        PASS
    }

    public Finding(Requirement requirement, Topic topic, Verdict verdict, String message) {
        this(requirement, topic, verdict, message, Double.NaN);
    }

    public Finding(Requirement requirement, Verdict verdict, String message) {
        this(requirement, Topic.NONE, verdict, message);
    }

    public static Finding of(Requirement requirement, boolean passed, String ifPassed, String ifFailed) {
        return new Finding(requirement, passed ? Verdict.PASS : Verdict.FAIL, passed ? ifPassed : ifFailed);
    }

    public String citation() {
        return requirement.citation();
    }

    /** The citation with the title, such as "PEF 4.4.6 Sampling". */
    public String heading() {
        return (citation() + " " + requirement.title()).strip();
    }
}
