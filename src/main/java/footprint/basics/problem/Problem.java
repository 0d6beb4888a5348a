package footprint.basics.problem;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Something the user should know about the input. An error withholds the products it touches.
 *
 * @param forSender what the maker of the file may be told. It is "" unless the words come from that file alone.
 */
public record Problem(
        Severity severity, String code, Cell cell, String value, String message, String forSender, Repeats repeats) {
    public static final Comparator<Problem> ORDER = Comparator.comparing(Problem::severity)
            .thenComparing(Problem::cell)
            .thenComparing(Problem::code)
            .thenComparing(Problem::value)
            .thenComparing(Problem::message)
            .thenComparing(Problem::forSender);

    public enum Severity {
        ERROR,
        WARNING
    }

    public Problem(Severity severity, String code, Cell cell, String value, String message) {
        this(severity, code, cell, value, message, "", Repeats.NONE);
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
        return as(Severity.WARNING);
    }

    Problem as(Severity other) {
        return new Problem(other, code, cell, value, message, forSender, repeats);
    }

    Problem at(int row, Repeats further) {
        return new Problem(severity, code, cell.inRow(row), value, message, forSender, further);
    }

    public Problem withForSender(String words) {
        return new Problem(severity, code, cell, value, message, words, repeats);
    }

    /** Its own row, and those in which it repeats. */
    public IntStream rows() {
        return IntStream.concat(IntStream.of(cell.row()), repeats.rows());
    }

    /** One problem for each of its rows. */
    public Stream<Problem> unfolded() {
        return rows().mapToObj(row -> at(row, Repeats.NONE));
    }

    public Cell lastCell() {
        return repeats.size() == 0 ? cell : cell.inRow(repeats.last());
    }

    /** A sentence, after a space, that gives the range of a problem that repeats; else "". */
    public String range() {
        if (repeats.size() == 0) {
            return "";
        }
        boolean unbroken = repeats.last() - cell.row() == repeats.size();
        return " This holds for %s%s from %s to %s."
                .formatted(
                        unbroken ? "all " : "",
                        Words.count(repeats.size() + 1L, "cell") + (unbroken ? "" : " like it"),
                        cell.address(),
                        lastCell().address());
    }

    public String messageWithRange() {
        return message + range();
    }
}
