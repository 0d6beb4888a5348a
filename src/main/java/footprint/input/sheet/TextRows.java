package footprint.input.sheet;

import footprint.input.xml.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects the cells of a text file. Repeated texts share one value, which keeps a large portfolio small. */
final class TextRows {
    final List<Row> all = new ArrayList<>();
    private final Map<String, Value> seen = new HashMap<>();
    private Value[] values = new Value[8];
    private int width;
    private int widthAbove;
    private long cells;

    void cell(String line, int from, int to) {
        Limit.CELLS.check(++cells);
        if (width == values.length) {
            values = Arrays.copyOf(values, 2 * width);
        }
        String above = width < widthAbove ? values[width].text() : null;
        if (above == null || above.length() != to - from || !line.startsWith(above, from)) {
            String text = line.substring(from, to);
            values[width] =
                    Value.isSeldomRepeated(text) ? Value.ofText(text) : seen.computeIfAbsent(text, Value::ofText);
        }
        width++;
    }

    void end() {
        Limit.ROWS.check(all.size() + 1);
        all.add(new Row(all.size() + 1, Arrays.asList(Arrays.copyOf(values, width))));
        widthAbove = width;
        width = 0;
    }
}
