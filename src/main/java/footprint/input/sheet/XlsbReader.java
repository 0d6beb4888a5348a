package footprint.input.sheet;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.usermodel.FormulaError;

/** Streams the sheets of an .xlsb workbook (MS-XLSB, 2.4). POI's reader would give only the text shown, and no fonts. */
final class XlsbReader {
    private static final int ROW = 0;
    private static final int BLANK = 1;
    private static final int SHORT_NUMBER = 2;
    private static final int ERROR = 3;
    private static final int TRUTH = 4;
    private static final int NUMBER = 5;
    private static final int TEXT = 6;
    private static final int SHARED_TEXT = 7;
    private static final int FORMULA_TEXT = 8;
    private static final int FORMULA_NUMBER = 9;
    private static final int FORMULA_TRUTH = 10;
    private static final int FORMULA_ERROR = 11;

    /** The types from BLANK to SHARED_TEXT again, for a cell that follows the one before it and so names no column. */
    private static final int FIRST_FOLLOWING = 12;

    private static final int LAST_FOLLOWING = 18;
    private static final int TEXT_IN_TABLE = 19;
    private static final int FONT = 43;
    private static final int FORMAT = 44;
    private static final int STYLE = 47;
    private static final int RICH_TEXT = 62;
    private static final int WORKBOOK_PROPERTIES = 153;
    private static final int SHEET = 156;
    private static final int CALCULATION = 157;
    private static final int MERGED = 176;
    private static final int CELL_STYLES_BEGIN = 617;
    private static final int ALIGNED_RIGHT = 3;

    private final Cells cells;
    private final SharedTexts texts = new SharedTexts();
    private final Map<Integer, String> codes = new HashMap<>();
    private final Map<Integer, NumberFormat> formats = new HashMap<>();
    private final List<Lettering> fonts = new ArrayList<>();
    private final List<CellStyle> styles = new ArrayList<>();
    private final List<Listed> listed = new ArrayList<>();
    private int column;

    private record Listed(boolean hidden, String link, String name) {}

    private XlsbReader(Cells cells) {
        this.cells = cells;
    }

    static List<Sheet> read(OfficePackage parts, String main, Cells cells) throws IOException, XMLStreamException {
        var reader = new XlsbReader(cells);
        for (String part : parts.partOf(main, "styles").stream().toList()) {
            XlsbRecords.walk(parts, part, reader::readStyles);
        }
        for (String part : parts.partOf(main, "sharedStrings").stream().toList()) {
            XlsbRecords.walk(parts, part, (type, fields) -> {
                if (type == TEXT_IN_TABLE) {
                    reader.texts.add(reader.richText(fields), cells);
                }
            });
        }
        XlsbRecords.walk(parts, main, reader::readWorkbook);
        Map<String, String> linked = parts.partsOf(main);
        var sheets = new ArrayList<Sheet>();
        for (Listed sheet : reader.listed) {
            if (!sheet.link.isEmpty()) {
                var grid = new Grid(cells.held);
                XlsbRecords.walk(
                        parts,
                        linked.getOrDefault(sheet.link, ""),
                        (type, fields) -> reader.readSheet(type, fields, grid));
                sheets.add(grid.toSheet(sheet.name, sheet.hidden));
            }
        }
        return sheets;
    }

    private void readWorkbook(int type, ByteBuffer fields) {
        if (type == WORKBOOK_PROPERTIES && (fields.get(0) & 1) != 0) {
            cells.countDaysFrom(Cells.SYSTEM_1904);
        } else if (type == SHEET) {
            listed.add(
                    new Listed(fields.getInt(0) != 0, XlsbRecords.text(fields.position(8)), XlsbRecords.text(fields)));
        } else if (type == CALCULATION) {
            int flags = fields.get(24);
            boolean asked = (flags & 0x01) != 0;
            boolean unfinished = (flags & 0x10) != 0;
            boolean onSave = (flags & 0x20) != 0;
            boolean manual = fields.getInt(4) == 0;
            cells.calculation(Cells.Calculation.of(fields.getInt(0) != 0 && !asked, manual && (unfinished || !onSave)));
        }
    }

    private void readStyles(int type, ByteBuffer fields) {
        switch (type) {
            case FORMAT -> codes.put((int) fields.getChar(), XlsbRecords.text(fields));
            case FONT ->
                fonts.add(new Lettering((fields.get(2) & 0x08) != 0, Lettering.Height.numbered(fields.getChar(6))));
            // Those before it are the named styles, which cells do not refer to.
            case CELL_STYLES_BEGIN -> styles.clear();
            case STYLE ->
                styles.add(new CellStyle(
                        formats.computeIfAbsent((int) fields.getChar(2), id -> NumberFormat.of(id, codes.get(id))),
                        fontAt(fields.getChar(4)),
                        (fields.get(12) & 7) == ALIGNED_RIGHT ? 0 : fields.get(11) & 0xFF));
            default -> {}
        }
    }

    private Lettering fontAt(int index) {
        return index < fonts.size() ? fonts.get(index) : Lettering.PLAIN;
    }

    private RichText richText(ByteBuffer fields) {
        boolean hasRuns = (fields.get() & 1) != 0;
        String all = XlsbRecords.text(fields);
        var text = new RichText();
        int from = 0;
        Lettering lettering = null;
        for (int runs = hasRuns ? fields.getInt() : 0; runs > 0; runs--) {
            int to = Math.max(from, Math.min(all.length(), fields.getChar()));
            text.add(all.substring(from, to), lettering);
            from = to;
            lettering = fontAt(fields.getChar());
        }
        return text.add(all.substring(from), lettering);
    }

    private void readSheet(int type, ByteBuffer fields, Grid grid) {
        if (type == ROW) {
            grid.startRow(fields.getInt(0) + 1, (fields.get(11) & 0x10) != 0);
            column = -1;
        } else if (type == MERGED) {
            grid.merge(fields.getInt(8), fields.getInt(0) + 1, fields.getInt(4) + 1);
        } else if (type <= LAST_FOLLOWING || type == RICH_TEXT) {
            boolean follows = type >= FIRST_FOLLOWING && type <= LAST_FOLLOWING;
            column = follows ? column + 1 : fields.getInt();
            CellStyle style = CellStyle.at(styles, fields.getInt() & 0xFFFFFF);
            grid.put(column, valueOf(follows ? type - FIRST_FOLLOWING + BLANK : type, fields, style));
        }
    }

    private Value valueOf(int type, ByteBuffer fields, CellStyle style) {
        return switch (type) {
            case SHORT_NUMBER -> cells.number(unpacked(fields.getInt()), style);
            case NUMBER -> cells.number(fields.getDouble(), style);
            case TEXT -> cells.text(RichText.of(XlsbRecords.text(fields)), style);
            case RICH_TEXT -> cells.text(richText(fields), style);
            case SHARED_TEXT -> texts.at(fields.getInt(), style, cells);
            case TRUTH -> cells.truth(fields.get() != 0, style);
            case ERROR, FORMULA_ERROR -> cells.error(errorOf(fields.get()), style);
            case FORMULA_NUMBER -> cells.formula("", valueOf(NUMBER, fields, style), fields.getDouble(8) == 0, style);
            case FORMULA_TRUTH -> cells.formula("", valueOf(TRUTH, fields, style), fields.get(8) == 0, style);
            case FORMULA_TEXT -> cells.formula("", valueOf(TEXT, fields, style), fields.getInt(8) == 0, style);
            default -> Value.BLANK;
        };
    }

    private static String errorOf(byte code) {
        return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#N/A";
    }

    /** A whole number or the top of a double in 30 bits, with a flag for which and a flag for hundredths. */
    private static double unpacked(int packed) {
        double number = (packed & 2) != 0 ? packed >> 2 : Double.longBitsToDouble((long) (packed & ~3) << 32);
        return (packed & 1) != 0 ? number / 100 : number;
    }
}
