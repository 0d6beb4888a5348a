package footprint.basics.problem;

import java.util.Comparator;

/**
 * Whether one requirement of a standard is met.
 *
 * @param rule its source and section, such as "PEF 4.4.6"
 * @param topic tells apart several remarks under one rule
 * @param figure what was judged, for a standard with another limit; NaN if there is none
 */
public record Remark(String rule, String topic, Verdict verdict, String message, double figure) {
    public static final Comparator<Remark> BY_SUBJECT =
            Comparator.comparing(Remark::rule).thenComparing(Remark::topic);
    public static final Comparator<Remark> WORST_FIRST = Comparator.comparing(Remark::verdict)
            .thenComparing(Remark::figure, Comparator.reverseOrder())
            .thenComparing(Remark::message);

    /** Starts the topic of a remark that names a way of allocating. */
    public static final String ALLOCATED_BY = "allocated by ";

    public enum Verdict {
        FAIL,
        NOT_CHECKED,
        PASS
    }

    public Remark(String rule, String topic, Verdict verdict, String message) {
        this(rule, topic, verdict, message, Double.NaN);
    }

    public Remark(String rule, Verdict verdict, String message) {
        this(rule, "", verdict, message);
    }

    public static Remark of(String rule, boolean passed, String ifPassed, String ifFailed) {
        return new Remark(rule, passed ? Verdict.PASS : Verdict.FAIL, passed ? ifPassed : ifFailed);
    }
}
