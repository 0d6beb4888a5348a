package footprint.basics.finding;

import java.util.Comparator;

/**
 * Whether one requirement of a standard is met.
 *
 * @param rule its source and section, such as "PEF 4.4.6"
 * @param topic tells apart several remarks under one rule
 * @param figure what was judged, for a standard with another limit; NaN if there is none
 */
public record Finding(String rule, String topic, Verdict verdict, String message, double figure) {
    public static final Comparator<Finding> BY_SUBJECT =
            Comparator.comparing(Finding::rule).thenComparing(Finding::topic);
    public static final Comparator<Finding> WORST_FIRST = Comparator.comparing(Finding::verdict)
            .thenComparing(Finding::figure, Comparator.reverseOrder())
            .thenComparing(Finding::message);

    /** Starts the topic of a remark that names a way of allocating. */
    public static final String ALLOCATED_BY = "allocated by ";

    public enum Verdict {
        FAIL,
        NOT_CHECKED,
        PASS
    }

    public Finding(String rule, String topic, Verdict verdict, String message) {
        this(rule, topic, verdict, message, Double.NaN);
    }

    public Finding(String rule, Verdict verdict, String message) {
        this(rule, "", verdict, message);
    }

    public static Finding of(String rule, boolean passed, String ifPassed, String ifFailed) {
        return new Finding(rule, passed ? Verdict.PASS : Verdict.FAIL, passed ? ifPassed : ifFailed);
    }
}
