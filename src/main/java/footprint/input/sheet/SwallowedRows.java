package footprint.input.sheet;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Tells rows that two stray quotation marks have joined from a cell of several lines, such as a comment. */
final class SwallowedRows {
    private SwallowedRows() {}

    /**
     * @param joined the whole lines over which the quoted cell runs
     * @param above an earlier row, or ""
     */
    static boolean areIn(String joined, String above, char separator) {
        List<String> lines = joined.lines().filter(line -> !line.isBlank()).toList();
        List<String> sample = cells(above, separator);
        List<String> first = cells(lines.get(0), separator);
        int width = Math.max(2, sample.size());
        return lines.stream().skip(1).anyMatch(line -> isLike(first, line, width, separator))
                || lines.stream()
                                .filter(line -> isLike(sample, line, width, separator))
                                .count()
                        > 1;
    }

    /** Prose may have as many commas as a row, but not its figures and units in the same places. */
    private static boolean isLike(List<String> row, String line, int width, char separator) {
        List<String> cells = cells(line, separator);
        if (cells.size() < 2) {
            return false;
        }
        boolean figure = share(row, cells, Separator::isFigure);
        boolean unit = share(row, cells, Separator::isUnit);
        if (cells.size() != row.size() || cells.size() < width) {
            return figure && unit;
        }
        boolean endsInDitto = line.strip().endsWith(separator + "\"");
        return figure
                || unit
                || endsInDitto
                || width > 2
                        && row.stream().noneMatch(Separator::isFigure)
                        && !Separator.isPunctuation(line, separator);
    }

    private static boolean share(List<String> one, List<String> other, Predicate<String> kind) {
        return IntStream.range(0, Math.min(one.size(), other.size()))
                .anyMatch(i -> kind.test(one.get(i)) && kind.test(other.get(i)));
    }

    private static List<String> cells(String line, char separator) {
        return Separator.cells(Separator.linesOf(line).findFirst().orElse("").replace("\"", ""), separator);
    }
}
