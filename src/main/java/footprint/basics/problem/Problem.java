package footprint.basics.problem;

import java.util.Comparator;

/** Something the user should know about the input. An error withholds the products it touches. */
public record Problem(Severity severity, String code, Cell cell, String value, String message) {
    public static final Comparator<Problem> ORDER = Comparator.comparing(Problem::severity)
            .thenComparing(Problem::cell)
            .thenComparing(Problem::code)
            .thenComparing(Problem::value)
            .thenComparing(Problem::message);

    public enum Severity {
        ERROR,
        WARNING
    }

    public static Problem error(String code, Cell cell, String value, String message) {
        return new Problem(Severity.ERROR, code, cell, value, message);
    }

    public static Problem warning(String code, Cell cell, String value, String message) {
        return new Problem(Severity.WARNING, code, cell, value, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public Problem asWarning() {
        return warning(code, cell, value, message);
    }
}
