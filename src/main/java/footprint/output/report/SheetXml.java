package footprint.output.report;

import footprint.basics.problem.Figures;
import footprint.basics.problem.Words;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.CellReference;

/** The XML of a sheet's rows. A text is never run as a formula, whatever it starts with. */
final class SheetXml {
    private static final String[] COLUMNS = IntStream.range(0, 64)
            .mapToObj(column -> "<c r=\"" + CellReference.convertNumToColString(column))
            .toArray(String[]::new);

    /** Excel would read _x0041_ as the letter A. */
    private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final StringBuilder xml = new StringBuilder(1 << 12);
    private String row = "";
    private int column;

    /** Rows count from 1. */
    void row(int number, Runnable cells) {
        row = String.valueOf(number);
        column = 0;
        xml.append("<row r=\"").append(row).append("\">");
        cells.run();
        xml.append("</row>");
    }

    /** In the workbook's second style, which is bold and wraps. */
    void header(List<String> titles, int points) {
        row = "1";
        xml.append("<row r=\"1\" customHeight=\"1\" ht=\"").append(points).append("\">");
        titles.forEach(title -> text(title, " s=\"1\""));
        xml.append("</row>");
    }

    void text(String text) {
        text(text, "");
    }

    private void text(String text, String style) {
        String cut = StringUtils.left(text, SpreadsheetVersion.EXCEL2007.getMaxTextLength());
        xml.append(COLUMNS[column++])
                .append(row)
                .append('"')
                .append(style)
                .append(" t=\"inlineStr\"><is><t")
                .append(cut.equals(cut.strip()) ? ">" : " xml:space=\"preserve\">")
                .append(Words.forXml(
                        cut.contains("_x") ? LIKE_AN_ESCAPE.matcher(cut).replaceAll("_x005F_") : cut))
                .append("</t></is></c>");
    }

    /** Unknown stays an empty cell. */
    void number(double value) {
        if (Double.isFinite(value)) {
            xml.append(COLUMNS[column])
                    .append(row)
                    .append("\"><v>")
                    .append(Figures.of(value))
                    .append("</v></c>");
        }
        column++;
    }

    byte[] toBytes() {
        return xml.toString().getBytes(StandardCharsets.UTF_8);
    }
}
