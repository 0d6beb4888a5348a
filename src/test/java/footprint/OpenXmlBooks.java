package footprint;

import footprint.Book.Piece;
import footprint.Book.Rich;
import footprint.Book.Styled;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.poi.ss.util.CellReference;

/** Writes .xlsx, and the package that .xlsb shares with it. */
final class OpenXmlBooks {
    static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final List<String> FONTS =
            List.of("", "<strike/>", "<vertAlign val='superscript'/>", "<vertAlign val='subscript'/>");

    private OpenXmlBooks() {}

    static byte[] xlsx(Book book, boolean strict) throws IOException {
        String main = strict
                ? "http://purl.oclc.org/ooxml/spreadsheetml/main"
                : "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        String links = strict ? "http://purl.oclc.org/ooxml/officeDocument/relationships" : LINKS;
        List<Styled> styles = book.styles();
        var texts = new ArrayList<String>();
        var rows = new StringBuilder();
        for (int r = 0; r < book.rows().size(); r++) {
            rows.append("<row r='%d'>".formatted(r + 1));
            for (int c = 0; c < book.rows().get(r).size(); c++) {
                Styled cell = Styled.of(book.rows().get(r).get(c));
                rows.append(
                        cell.isBlank()
                                ? ""
                                : "<c r='%s' s='%d'%s</c>"
                                        .formatted(
                                                new CellReference(r, c).formatAsString(),
                                                styles.indexOf(cell.style()),
                                                contentOf(cell, texts)));
            }
            rows.append("</row>");
        }
        String calculation =
                switch (book.formulas()) {
                    case CALCULATED -> "<calcPr calcId='191029'/>";
                    case NO_RECORD -> "";
                    case ON_OPENING -> "<calcPr calcId='124519' fullCalcOnLoad='1'/>";
                    case ON_REQUEST -> "<calcPr calcId='191029' calcMode='manual' calcOnSave='0'/>";
                };
        return pack(
                "xml",
                links,
                "<workbook xmlns='%s' xmlns:r='%s'%s><workbookPr date1904='%s'/><sheets><sheet name='%s' sheetId='1' r:id='rId1'/></sheets>%s</workbook>"
                        .formatted(
                                main,
                                links,
                                strict ? " conformance='strict'" : "",
                                book.from1904(),
                                escape(book.sheet()),
                                calculation),
                "<worksheet xmlns='%s'><sheetData>%s</sheetData></worksheet>".formatted(main, rows),
                "<styleSheet xmlns='%s'><numFmts>%s</numFmts><fonts>%s</fonts><cellXfs>%s</cellXfs></styleSheet>"
                        .formatted(
                                main,
                                each(
                                        styles,
                                        style -> "<numFmt numFmtId='%d' formatCode='%s'/>"
                                                .formatted(164 + styles.indexOf(style), escape(style.format()))),
                                each(FONTS, font -> "<font>" + font + "</font>"),
                                each(
                                        styles,
                                        style -> "<xf numFmtId='%d' fontId='%d'><alignment indent='%d'/></xf>"
                                                .formatted(
                                                        164 + styles.indexOf(style),
                                                        style.font().ordinal(),
                                                        style.indent()))),
                "<sst xmlns='%s'>%s</sst>".formatted(main, String.join("", texts)));
    }

    private static String contentOf(Styled cell, List<String> texts) {
        String formula = cell.formula().isEmpty() ? "" : "<f>" + escape(cell.formula()) + "</f>";
        if (cell.value() instanceof Double || !formula.isEmpty()) {
            return "%s>%s<v>%s</v>"
                    .formatted(
                            cell.value() instanceof Double ? "" : " t='str'",
                            formula,
                            escape(cell.value().toString()));
        }
        texts.add("<si>"
                + (cell.value() instanceof Rich rich
                        ? each(rich.pieces(), OpenXmlBooks::runOf)
                        : "<t xml:space='preserve'>" + escape(cell.value().toString()) + "</t>")
                + "</si>");
        return " t='s'><v>%d</v>".formatted(texts.size() - 1);
    }

    private static String runOf(Piece piece) {
        return "<r><rPr>%s</rPr><t xml:space='preserve'>%s</t></r>"
                .formatted(FONTS.get(piece.font().ordinal()), escape(piece.text()));
    }

    static byte[] pack(String ending, String links, Object workbook, Object sheet, Object styles, Object texts)
            throws IOException {
        String list =
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>%s</Relationships>";
        String link = "<Relationship Id='%s' Type='" + links + "/%s' Target='%s." + ending + "'/>";
        String type = ending.equals("bin")
                ? "ms-excel.sheet.binary.macroEnabled.main"
                : "openxmlformats-officedocument.spreadsheetml.sheet.main+xml";
        var parts = new LinkedHashMap<String, Object>();
        parts.put(
                "[Content_Types].xml",
                "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'><Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/><Override PartName='/xl/workbook.%s' ContentType='application/vnd.%s'/></Types>"
                        .formatted(ending, type));
        parts.put("_rels/.rels", list.formatted(link.formatted("rId1", "officeDocument", "xl/workbook")));
        parts.put(
                "xl/_rels/workbook." + ending + ".rels",
                list.formatted(link.formatted("rId1", "worksheet", "worksheets/sheet1")
                        + link.formatted("rId2", "styles", "styles")
                        + link.formatted("rId3", "sharedStrings", "sharedStrings")));
        parts.put("xl/workbook." + ending, workbook);
        parts.put("xl/worksheets/sheet1." + ending, sheet);
        parts.put("xl/styles." + ending, styles);
        parts.put("xl/sharedStrings." + ending, texts);
        return Containers.zip(parts);
    }

    static <T> String each(List<T> things, Function<T, String> text) {
        return things.stream().map(text).collect(Collectors.joining());
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("'", "&#39;");
    }
}
