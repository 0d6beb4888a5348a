package footprint.input.sheet;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What a cell shows besides its text. Nearly all cells share the plain one.
 *
 * @param indent in spaces
 * @param unit the unit that the number format gives the stored figure, or ""
 * @param label all the words that the number format puts after the figure, such as "kg per piece"
 * @param behind what the text alone does not tell: the stored figure of a code, or the marks or format of a cell in doubt
 */
public record Look(int indent, String unit, String label, String behind) {
    public static final Look PLAIN = new Look(0, "", "", "");
    static final int SPACES_IN_A_STEP = 2;
    private static final List<Look> INDENTED = IntStream.range(0, 64)
            .mapToObj(spaces -> spaces == 0 ? PLAIN : new Look(spaces, "", "", ""))
            .toList();

    static Look indented(int spaces) {
        return spaces < INDENTED.size() ? INDENTED.get(spaces) : new Look(spaces, "", "", "");
    }

    static Look before(String behind) {
        return new Look(0, "", "", behind);
    }

    Look indentedBy(int spaces) {
        return label.isEmpty() && behind.isEmpty()
                ? indented(indent + spaces)
                : new Look(indent + spaces, unit, label, behind);
    }
}
