package footprint.input.sheet;

import footprint.input.xml.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Collects the cells of a text file. Blank rows are only counted. */
final class TextRows {
    /** How Excel stores a line break or a tab, which some exports pass on. */
    private static final Pattern ESCAPED_BREAK = Pattern.compile("(?i)_x000[9AD]_");

    /** How an export keeps Excel from dropping leading zeros: ="00123". */
    private static final Pattern TEXT_FORMULA = Pattern.compile("\\s*=\"([^\"]*+(?:\"\"[^\"]*+)*+)\"\\s*");

    final List<Row> all = new ArrayList<>();
    private final HeldCells held;
    private Value[] values = new Value[8];

    /** What each column last held, as it was written. */
    private @Nullable String[] written = new String[8];

    private int width;
    private int widest;
    private long cells;
    private int ended;

    TextRows(HeldCells held) {
        this.held = held;
    }

    /** The number of the row being filled. */
    int number() {
        return ended + 1;
    }

    void cell(String line, int from, int to) {
        makeRoom();
        String above = written[width];
        if (above == null || above.length() != to - from || !line.startsWith(above, from)) {
            String text = line.substring(from, to);
            written[width] = text;
            values[width] = held.value(valueOf(text));
        }
        width++;
    }

    void add(Value value) {
        makeRoom();
        written[width] = null;
        values[width++] = value;
    }

    /** The number of cells in this row so far. */
    int width() {
        return width;
    }

    boolean isAtLastColumn() {
        return widest > 1 && width + 1 >= widest;
    }

    void end() {
        Limit.ROWS.check(++ended);
        var row = new Row(ended, Arrays.asList(Arrays.copyOf(values, width)));
        if (!row.isBlank()) {
            held.row();
            held.places(width);
            all.add(row);
        }
        widest = Math.max(widest, width);
        width = 0;
    }

    private void makeRoom() {
        Limit.CELLS.check(++cells);
        if (width == values.length) {
            values = Arrays.copyOf(values, 2 * width);
            written = Arrays.copyOf(written, 2 * width);
        }
    }

    private static Value valueOf(String written) {
        String text = written.indexOf('_') < 0
                ? written
                : ESCAPED_BREAK.matcher(written).replaceAll("\n");
        if (text.indexOf('=') >= 0) {
            Matcher formula = TEXT_FORMULA.matcher(text);
            text = formula.matches()
                    ? text.substring(formula.start(1), formula.end(1)).replace("\"\"", "\"")
                    : text;
        }
        return Value.ofText(text);
    }
}
