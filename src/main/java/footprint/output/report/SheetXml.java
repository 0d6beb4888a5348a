package footprint.output.report;

import footprint.basics.problem.Figures;
import footprint.basics.problem.Words;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.SpreadsheetVersion;

/** The XML of a sheet's rows. They have no numbers, so they can stand anywhere in it. A text is never run as a formula, whatever it starts with. */
final class SheetXml {

    /** Excel would read _x0041_ as the letter A. */
    private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final StringBuilder xml = new StringBuilder(1 << 12);
    private int rows;

    void row(Runnable cells) {
        rows++;
        xml.append("<row>");
        cells.run();
        xml.append("</row>");
    }

    void header(List<String> titles, int points) {
        rows++;
        xml.append("<row customHeight=\"1\" ht=\"").append(points).append("\">");
        titles.forEach(title -> text(title, Style.HEADER.attribute()));
        xml.append("</row>");
    }

    void text(String text) {
        text(text, "");
    }

    /** On yellow, unless it is empty. */
    void marked(String text) {
        text(text, text.isEmpty() ? "" : Style.MARKED.attribute());
    }

    void wrapped(String text) {
        text(text, Style.WRAPPED.attribute());
    }

    private void text(String text, String style) {
        String cut = StringUtils.left(text, SpreadsheetVersion.EXCEL2007.getMaxTextLength());
        xml.append("<c")
                .append(style)
                .append(" t=\"inlineStr\"><is><t")
                .append(cut.equals(cut.strip()) ? ">" : " xml:space=\"preserve\">")
                .append(Words.forXml(
                        cut.contains("_x") ? LIKE_AN_ESCAPE.matcher(cut).replaceAll("_x005F_") : cut))
                .append("</t></is></c>");
    }

    /** It shows three or four digits, and keeps them all. */
    void number(double value) {
        number(value, Style.of(value));
    }

    void share(double value) {
        number(value, Style.PERCENT);
    }

    /** Unknown stays an empty cell. */
    private void number(double value, Style style) {
        if (Double.isFinite(value)) {
            xml.append("<c")
                    .append(style.attribute())
                    .append("><v>")
                    .append(Figures.of(value))
                    .append("</v></c>");
        } else {
            xml.append("<c/>");
        }
    }

    int rows() {
        return rows;
    }

    byte[] toBytes() {
        return xml.toString().getBytes(StandardCharsets.UTF_8);
    }
}
