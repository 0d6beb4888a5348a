package footprint.output.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The cell styles of our workbooks, in the order in which a workbook lists them. */
public enum Style {
    PLAIN("General"),
    HEADER("General"),
    MARKED("General"),
    WRAPPED("General"),
    WHOLE("#,##0"),
    ONE_DECIMAL("0.0"),
    TWO_DECIMALS("0.00"),
    THREE_DECIMALS("0.000"),
    FOUR_DECIMALS("0.0000"),
    SCIENTIFIC("0.00E+00"),
    PERCENT("0.0%");

    /** A workbook's own number formats are numbered from here. */
    private static final int FIRST_FORMAT = 164;

    private final String format;
    private final String attribute = " s=\"" + ordinal() + "\"";

    Style(String format) {
        this.format = format;
    }

    /** The one that shows about three digits of a figure. */
    public static Style of(double value) {
        double size = Math.abs(value);
        if (size >= 100 || size == Math.rint(size)) {
            return size < 1e12 ? WHOLE : SCIENTIFIC;
        }
        if (size >= 1) {
            return size >= 10 ? ONE_DECIMAL : TWO_DECIMALS;
        }
        if (size >= 0.01) {
            return size >= 0.1 ? THREE_DECIMALS : FOUR_DECIMALS;
        }
        return SCIENTIFIC;
    }

    public String format() {
        return format;
    }

    String attribute() {
        return attribute;
    }

    private boolean hasFormat() {
        return compareTo(WHOLE) >= 0;
    }

    private String xml() {
        return "<xf numFmtId=\"%s\" fontId=\"%s\" fillId=\"%s\" borderId=\"0\" xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\" applyAlignment=\"1\"><alignment vertical=\"top\" wrapText=\"%s\"/></xf>"
                .formatted(
                        hasFormat() ? FIRST_FORMAT + ordinal() : 0,
                        this == HEADER ? 1 : 0,
                        Map.of(HEADER, 2, MARKED, 3).getOrDefault(this, 0),
                        this == HEADER || this == WRAPPED ? 1 : 0);
    }

    /** The content of a workbook's style sheet. */
    static String sheet() {
        List<String> formats = Stream.of(values())
                .filter(Style::hasFormat)
                .map(style -> "<numFmt numFmtId=\"%s\" formatCode=\"%s\"/>"
                        .formatted(FIRST_FORMAT + style.ordinal(), style.format))
                .toList();
        return """
                <numFmts count="%s">%s</numFmts>
                <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
                <fills count="4"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
                <fill><patternFill patternType="solid"><fgColor rgb="FFE8EDF0"/></patternFill></fill>
                <fill><patternFill patternType="solid"><fgColor rgb="FFFDF0C8"/></patternFill></fill></fills>
                <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
                <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
                <cellXfs count="%s">%s</cellXfs>
                <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>""".formatted(
                        formats.size(),
                        String.join("", formats),
                        values().length,
                        Stream.of(values()).map(Style::xml).collect(Collectors.joining()));
    }
}
