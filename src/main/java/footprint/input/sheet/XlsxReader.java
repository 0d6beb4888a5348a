package footprint.input.sheet;

import footprint.input.xml.Element;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;

/** Streams the sheets of an .xlsx workbook. POI's own sheet handler would hide errors, round numbers for display and refuse Strict Open XML. */
final class XlsxReader {
    private final OfficePackage parts;
    private final Cells cells;
    private final SharedTexts texts = new SharedTexts();
    private final List<CellStyle> styles = new ArrayList<>();

    private XlsxReader(OfficePackage parts, Cells cells) {
        this.parts = parts;
        this.cells = cells;
    }

    static List<Sheet> read(OfficePackage parts, String main, Cells cells) throws IOException, XMLStreamException {
        var reader = new XlsxReader(parts, cells);
        for (String part : parts.partOf(main, "styles").stream().toList()) {
            reader.readStyles(parts.parse(part));
        }
        for (String part : parts.partOf(main, "sharedStrings").stream().toList()) {
            try (InputStream in = parts.open(part)) {
                Element.stream(in, "si", text -> reader.texts.add(textOf(text), cells));
            }
        }
        Element workbook = parts.parse(main);
        if (isOn(workbook.attribute("date1904", "workbookPr"))) {
            cells.countDaysFrom(Cells.SYSTEM_1904);
        }
        Map<String, String> linked = parts.partsOf(main);
        var sheets = new ArrayList<Sheet>();
        for (Element sheet : workbook.all("sheets", "sheet")) {
            // The sheets that hold an old workbook's macros have no part.
            if (!sheet.attribute("id").isEmpty()) {
                sheets.add(reader.gridOf(linked.getOrDefault(sheet.attribute("id"), ""), calculationOf(workbook))
                        .toSheet(
                                Escapes.decode(sheet.attribute("name")),
                                sheet.attribute("state").matches("hidden|veryHidden")));
            }
        }
        return sheets;
    }

    /** LibreOffice and Google Sheets write a calcPr with no calcId. An id of 0 is a way to ask for a calculation. */
    private static Cells.Calculation calculationOf(Element workbook) {
        return Cells.Calculation.of(
                !workbook.all("calcPr").isEmpty()
                        && !isOn(workbook.attribute("fullCalcOnLoad", "calcPr"))
                        && !workbook.attribute("calcId", "calcPr").equals("0"),
                workbook.attribute("calcMode", "calcPr").equals("manual")
                        && (isOff(workbook.attribute("calcOnSave", "calcPr"))
                                || isOff(workbook.attribute("calcCompleted", "calcPr"))));
    }

    private static boolean isOn(String flag) {
        return flag.equals("1") || flag.equals("true");
    }

    private static boolean isOff(String flag) {
        return flag.equals("0") || flag.equals("false");
    }

    private static int whole(String number) {
        return number.isEmpty() ? 0 : Integer.parseInt(number);
    }

    private void readStyles(Element part) {
        var codes = new HashMap<Integer, String>();
        part.all("numFmts", "numFmt")
                .forEach(format -> codes.put(
                        whole(format.attribute("numFmtId")), format.attributes().getOrDefault("formatCode", "")));
        var formats = new HashMap<Integer, NumberFormat>();
        List<Lettering> fonts =
                part.all("fonts", "font").stream().map(XlsxReader::letteringOf).toList();
        for (Element style : part.all("cellXfs", "xf")) {
            int font = whole(style.attribute("fontId"));
            styles.add(new CellStyle(
                    formats.computeIfAbsent(
                            whole(style.attribute("numFmtId")), id -> NumberFormat.of(id, codes.get(id))),
                    font >= 0 && font < fonts.size() ? fonts.get(font) : Lettering.PLAIN,
                    style.attribute("horizontal", "alignment").equals("right")
                            ? 0
                            : whole(style.attribute("indent", "alignment"))));
        }
    }

    private static Lettering letteringOf(Element font) {
        return new Lettering(
                !font.all("strike").isEmpty() && !isOff(font.attribute("val", "strike")),
                Lettering.Height.named(font.attribute("val", "vertAlign")));
    }

    /** A guide to pronunciation is no part of the text. */
    private static RichText textOf(Element stored) {
        var text = new RichText();
        stored.all("t").forEach(part -> text.add(Escapes.decode(part.content()), null));
        for (Element run : stored.all("r")) {
            List<Element> font = run.all("rPr");
            run.all("t")
                    .forEach(part ->
                            text.add(Escapes.decode(part.content()), font.isEmpty() ? null : letteringOf(font.get(0))));
        }
        return text;
    }

    private Grid gridOf(String part, Cells.Calculation calculation) throws IOException, XMLStreamException {
        cells.calculation(calculation);
        var grid = new Grid(cells.held);
        Element rest;
        try (InputStream in = parts.open(part)) {
            rest = Element.stream(in, "row", row -> readRow(row, grid));
        }
        // A sheet can ask for a calculation too, but says so only after its rows.
        if (calculation == Cells.Calculation.DONE && isOn(rest.attribute("fullCalcOnLoad", "sheetCalcPr"))) {
            return gridOf(part, Cells.Calculation.NOT_RECORDED);
        }
        rest.all("mergeCells", "mergeCell")
                .forEach(range -> grid.merge(CellRangeAddress.valueOf(range.attribute("ref"))));
        return grid;
    }

    private void readRow(Element row, Grid grid) {
        grid.startRow(
                row.attribute("r").isEmpty() ? grid.row() + 1 : whole(row.attribute("r")),
                isOn(row.attribute("hidden")));
        int column = -1;
        for (Element cell : row.all("c")) {
            String address = cell.attribute("r");
            column = address.isEmpty() ? column + 1 : new CellReference(address).getCol();
            grid.put(column, valueOf(cell, CellStyle.at(styles, whole(cell.attribute("s")))));
        }
    }

    private Value valueOf(Element cell, CellStyle style) {
        String type = cell.attribute("t");
        String stored = cell.text("v");
        Value value = storedIn(cell, type, stored, style);
        if (cell.all("f").isEmpty()) {
            return value;
        }
        boolean isText = type.equals("s") || type.equals("str") || type.equals("inlineStr");
        if (value.isBlank()
                && (!isText || cell.all("v").isEmpty() && cell.all("is").isEmpty())) {
            return cells.uncalculated(cell.text("f"), style);
        }
        return cells.formula(
                cell.text("f"),
                value,
                value.isBlank() || !type.equals("s") && stored.matches("-?0+(\\.0*)?([eE][+-]?0+)?"),
                style);
    }

    private Value storedIn(Element cell, String type, String stored, CellStyle style) {
        if (type.equals("inlineStr") && !cell.all("is").isEmpty()) {
            return cells.text(textOf(cell.all("is").get(0)), style);
        }
        if (stored.isEmpty()) {
            return Value.BLANK;
        }
        return switch (type) {
            case "s" -> texts.at(Integer.parseInt(stored), style, cells);
            case "str", "inlineStr" ->
                cells.text(RichText.of(Escapes.decode(cell.all("v").get(0).content())), style);
            case "b" -> cells.truth(isOn(stored), style);
            case "e" -> cells.error(stored, style);
            case "d" -> cells.date(stored, style);
            default -> cells.number(Double.parseDouble(stored), style);
        };
    }
}
