package footprint.output.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A table of texts for a page. A title that starts with # marks a column of figures.
 *
 * @param more how many rows were left out
 */
public record Grid(List<String> header, List<List<String>> rows, long more) {
    private static final int MOST_ROWS = 2000;

    public static Grid of(String titles, Stream<List<String>> rows) {
        return of(titles, rows, MOST_ROWS);
    }

    /** The titles are separated by bars, as in "Product|#Share". */
    static Grid of(String titles, Stream<List<String>> rows, int most) {
        List<List<String>> all = rows.toList();
        return new Grid(
                List.of(titles.split("\\|")),
                all.subList(0, Math.min(most, all.size())),
                Math.max(0, all.size() - most));
    }

    public boolean isFigure(int column) {
        return header.get(column).startsWith("#");
    }

    /** Three significant digits, or all whole ones from a thousand, and a dash for unknown. */
    public static String figure(double value) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        return value == 0 ? "0" : digits(value).replace('-', '−');
    }

    private static String digits(double value) {
        double size = Math.abs(value);
        if (size < 0.001 || size >= 1e9) {
            return String.format(Locale.ROOT, "%.2e", value);
        }

        return String.format(Locale.ROOT, size >= 999.5 ? "%,.0f" : "%.3g", value);
    }
}
