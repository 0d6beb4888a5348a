package footprint.input.sheet;

import java.util.List;

/**
 * The part of a cell's style that bears on its meaning.
 *
 * @param indent in steps from the left
 */
record CellStyle(NumberFormat format, Lettering lettering, int indent) {
    static final CellStyle PLAIN = new CellStyle(NumberFormat.GENERAL, Lettering.PLAIN, 0);

    /** A workbook may name a style that it lacks. */
    static CellStyle at(List<CellStyle> styles, int index) {
        return index >= 0 && index < styles.size() ? styles.get(index) : PLAIN;
    }

    CellStyle with(NumberFormat other) {
        return new CellStyle(other, lettering, indent);
    }
}
