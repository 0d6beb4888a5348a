package footprint;

import static footprint.OpenXmlBooks.each;
import static footprint.OpenXmlBooks.escape;

import footprint.Book.Font;
import footprint.Book.Formulas;
import footprint.Book.Rich;
import footprint.Book.Styled;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes .ods, XML Spreadsheet 2003 and a web page. */
final class MarkupBooks {
    private static final List<String> TAGS = List.of("Font", "S", "Sup", "Sub");
    private static final List<String> ODS_FONTS = List.of(
            "",
            "style:text-line-through-style='solid'",
            "style:text-position='super 58%'",
            "style:text-position='-33% 58%'");
    private static final String ODS_NAMES = Stream.of(
                    "office", "table", "text", "style", "meta", "manifest", "number=datastyle", "fo=xsl-fo-compatible")
            .map(name -> " xmlns:%s='urn:oasis:names:tc:opendocument:xmlns:%s:1.0'"
                    .formatted(name.replaceFirst("=.*", ""), name.replaceFirst(".*=", "")))
            .collect(Collectors.joining());

    /** A word, a colour, a date or a figure in one section of the simple number formats that the tests use. */
    private static final Pattern FORMAT_PART =
            Pattern.compile("\"([^\"]*)\"|(\\[Red])|(yyyy-mm-dd)|([#,]*)(0+(?:-0+)?)(\\.0+)?(,*)|(.)");

    private MarkupBooks() {}

    static byte[] ods(Book book) throws IOException {
        List<Styled> styles = book.styles();
        String automatic = each(
                        List.of(Font.values()),
                        font ->
                                "<style:style style:name='%s' style:family='text'><style:text-properties %s/></style:style>"
                                        .formatted(font, ODS_FONTS.get(font.ordinal())))
                + each(
                        styles,
                        style ->
                                "<style:style style:name='ce%d' style:family='table-cell' style:data-style-name='N%1$d'><style:paragraph-properties fo:margin-left='%scm'/><style:text-properties %s/></style:style>"
                                        .formatted(
                                                styles.indexOf(style),
                                                0.353 * style.indent(),
                                                ODS_FONTS.get(style.font().ordinal())));
        String rows = each(
                book.rows(),
                row -> "<table:table-row>" + each(row, cell -> odsCell(Styled.of(cell), styles))
                        + "</table:table-row>");
        var parts = new LinkedHashMap<String, String>();
        parts.put("mimetype", "application/vnd.oasis.opendocument.spreadsheet");
        parts.put(
                "META-INF/manifest.xml",
                "<manifest:manifest%s><manifest:file-entry manifest:full-path='/' manifest:media-type='%s'/>%s</manifest:manifest>"
                        .formatted(
                                ODS_NAMES,
                                parts.get("mimetype"),
                                each(
                                        List.of("meta", "styles", "content"),
                                        part ->
                                                "<manifest:file-entry manifest:full-path='%s.xml' manifest:media-type='text/xml'/>"
                                                        .formatted(part))));
        parts.put(
                "meta.xml",
                "<office:document-meta%s><office:meta><meta:generator>%s</meta:generator></office:meta></office:document-meta>"
                        .formatted(
                                ODS_NAMES, book.formulas() == Formulas.CALCULATED ? "LibreOffice/7.4" : "ODFPY/1.4"));
        parts.put(
                "styles.xml",
                "<office:document-styles%s><office:styles>%s</office:styles></office:document-styles>"
                        .formatted(
                                ODS_NAMES,
                                each(styles, style -> odsFormat("N" + styles.indexOf(style), style.format()))));
        parts.put(
                "content.xml",
                "<office:document-content%s xmlns:of='urn:oasis:names:tc:opendocument:xmlns:of:1.2'><office:automatic-styles>%s</office:automatic-styles><office:body><office:spreadsheet><table:calculation-settings><table:null-date table:date-value='%s'/></table:calculation-settings><table:table table:name='%s'>%s</table:table></office:spreadsheet></office:body></office:document-content>"
                        .formatted(
                                ODS_NAMES,
                                automatic,
                                book.from1904() ? "1904-01-01" : "1899-12-30",
                                escape(book.sheet()),
                                rows));
        return Containers.zip(parts);
    }

    private static String odsCell(Styled cell, List<Styled> styles) {
        if (cell.isBlank()) {
            return "<table:table-cell/>";
        }
        String text = each(
                cell.pieces(),
                piece -> (piece.font() == Font.PLAIN ? "%2$s" : "<text:span text:style-name='%s'>%s</text:span>")
                        .formatted(piece.font(), escape(piece.text()).replace(" ", "<text:s/>")));
        return "<table:table-cell table:style-name='ce%d'%s office:value-type='%s'><text:p>%s</text:p></table:table-cell>"
                .formatted(
                        styles.indexOf(cell.style()),
                        cell.formula().isEmpty() ? "" : " table:formula='of:=" + escape(cell.formula()) + "'",
                        cell.value() instanceof Double number ? "float' office:value='" + number : "string",
                        text);
    }

    /** As LibreOffice writes it: the last section is the style itself, and names the others with their conditions. */
    private static String odsFormat(String name, String format) {
        if (format.equals("General")) {
            return "";
        }
        String[] sections = format.split(";", -1);
        List<String> conditions = sections.length == 2 ? List.of("&gt;=0") : List.of("&gt;0", "&lt;0", "=0");
        var others = new StringBuilder();
        var maps = new StringBuilder();
        for (int i = 0; i < sections.length - 1; i++) {
            others.append(odsSection(name + "P" + i, sections[i], ""));
            maps.append("<style:map style:condition='value()%s' style:apply-style-name='%sP%d'/>"
                    .formatted(conditions.get(i), name, i));
        }
        return others + odsSection(name, sections[sections.length - 1], maps.toString());
    }

    private static String odsSection(String name, String section, String maps) {
        String kind = section.endsWith("0%") ? "percentage" : "number";
        String parts = each(FORMAT_PART.matcher(section).results().toList(), part -> {
            if (part.group(2) != null || part.group(3) != null) {
                return part.group(2) != null ? "<style:text-properties fo:color='#ff0000'/>" : "<number:year/>";
            }
            String zeros = part.group(5);
            if (zeros == null) {
                return "<number:text>%s</number:text>".formatted(escape(Objects.toString(part.group(1), part.group())));
            }
            return "<number:number number:min-integer-digits='%d' number:decimal-places='%d' number:grouping='%s' number:display-factor='1%s'>%s</number:number>"
                    .formatted(
                            zeros.replace("-", "").length(),
                            Objects.toString(part.group(6), ".").length() - 1,
                            part.group(4).contains(","),
                            "000".repeat(part.group(7).length()),
                            zeros.contains("-")
                                    ? "<number:embedded-text number:position='%d'>-</number:embedded-text>"
                                            .formatted(zeros.length() - zeros.indexOf('-') - 1)
                                    : "");
        });
        return "<number:%s-style style:name='%s'>%s%s</number:%1$s-style>"
                .formatted(section.startsWith("yyyy") ? "date" : kind, name, parts, maps);
    }

    static byte[] xml2003(Book book) {
        List<Styled> styles = book.styles();
        String settings =
                switch (book.formulas()) {
                    case CALCULATED -> "<WindowHeight>9000</WindowHeight>";
                    case NO_RECORD -> "";
                    case ON_OPENING -> "<WindowHeight>9000</WindowHeight><Uncalced/>";
                    case ON_REQUEST ->
                        "<WindowHeight>9000</WindowHeight><Calculation>ManualCalculation</Calculation><DoNotCalculateBeforeSave/>";
                };
        return """
                <?xml version="1.0"?>
                <?mso-application progid="Excel.Sheet"?>
                <Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet' xmlns:ss='urn:schemas-microsoft-com:office:spreadsheet'>
                <ExcelWorkbook xmlns='urn:schemas-microsoft-com:office:excel'>%s%s</ExcelWorkbook>
                <Styles>%s</Styles><Worksheet ss:Name='%s'><Table>%s</Table></Worksheet></Workbook>
                """.formatted(
                        settings,
                        book.from1904() ? "<Date1904/>" : "",
                        each(
                                styles,
                                style ->
                                        "<Style ss:ID='s%d'><Alignment ss:Indent='%d'/><Font ss:StrikeThrough='%d'/><NumberFormat ss:Format='%s'/></Style>"
                                                .formatted(
                                                        styles.indexOf(style),
                                                        style.indent(),
                                                        style.font() == Font.STRUCK ? 1 : 0,
                                                        escape(style.format()))),
                        escape(book.sheet()),
                        each(
                                book.rows(),
                                row -> "<Row>" + each(row, cell -> xmlCell(Styled.of(cell), styles)) + "</Row>\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String xmlCell(Styled cell, List<Styled> styles) {
        return cell.isBlank()
                ? "<Cell/>"
                : "<Cell ss:StyleID='s%d'%s><ss:Data ss:Type='%s' xmlns='http://www.w3.org/TR/REC-html40'>%s</ss:Data></Cell>"
                        .formatted(
                                styles.indexOf(cell.style()),
                                cell.formula().isEmpty() ? "" : " ss:Formula='=" + escape(cell.formula()) + "'",
                                cell.value() instanceof Double ? "Number" : "String",
                                tagged(cell));
    }

    private static String tagged(Styled cell) {
        return each(
                cell.pieces(),
                piece -> (cell.value() instanceof Rich ? "<%s>%s</%1$s>" : "%2$s")
                        .formatted(TAGS.get(piece.font().ordinal()), escape(piece.text())));
    }

    static byte[] html(Book book) {
        List<Styled> styles = book.styles();
        return """
                <html xmlns:x='urn:schemas-microsoft-com:office:excel'><head><meta charset='utf-8'>%s<style><!-- %s --></style>
                <!--[if gte mso 9]><xml><x:ExcelWorkbook><x:ExcelWorksheets><x:ExcelWorksheet><x:Name>%s</x:Name></x:ExcelWorksheet></x:ExcelWorksheets>%s</x:ExcelWorkbook></xml><![endif]-->
                </head><body><table>%s</table></body></html>
                """.formatted(
                        book.formulas() == Formulas.CALCULATED
                                ? "<meta name=Generator content=\"Microsoft Excel 11\">"
                                : "",
                        each(
                                styles,
                                style ->
                                        ".xl%d {mso-number-format:\"%s\"; mso-char-indent-count:%d; text-decoration:%s;}\n"
                                                .formatted(
                                                        styles.indexOf(style),
                                                        style.format()
                                                                .replaceAll("[#,.;%()\\[\\]-]", "\\\\$0")
                                                                .replace("\"", "\\0022"),
                                                        style.indent(),
                                                        style.font() == Font.STRUCK ? "line-through" : "none")),
                        escape(book.sheet()),
                        book.from1904() ? "<x:Date1904/>" : "",
                        each(
                                book.rows(),
                                row -> "<tr>" + each(row, cell -> htmlCell(Styled.of(cell), styles)) + "</tr>\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    /** A browser drops spaces at the start of a cell, so they are written as no-break ones. */
    private static String htmlCell(Styled cell, List<Styled> styles) {
        return "<td class=xl%d%s%s>%s</td>"
                .formatted(
                        styles.indexOf(cell.style()),
                        cell.value() instanceof Double number ? " x:num='" + number + "'" : "",
                        cell.formula().isEmpty() ? "" : " x:fmla='=" + escape(cell.formula()) + "'",
                        tagged(cell).replaceAll("\\G ", "&nbsp;"));
    }
}
