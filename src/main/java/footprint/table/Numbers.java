package footprint.table;

import footprint.problem.Words;
import footprint.sheet.Row;
import footprint.sheet.Value;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads numbers that are stored as text, by the decimal mark of their file. */
public record Numbers(Mark mark, boolean pointByCustom) {
    private static final Pattern WITH_POINT =
            Pattern.compile("[+-]?((\\d+|[1-9]\\d{0,2}([, ']\\d{3})+)(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[+-]?((\\d+|[1-9]\\d{0,2}([. ']\\d{3})+)(,\\d*)?|,\\d+)([eE][+-]?\\d+)?");
    private static final Pattern TEXT_COLUMNS = Pattern.compile(
            "product|activity|item|flow|dataset|material|from|for|name|site|group|period|justification|treatment|subject|substitutes|question|comment|technology|stratum.*|cut_off|virgin|recycled|recycling|incineration|heat|electricity|disposal|ingredient|parameter|field|version|model|note|contract|supplier_mix|on_site|Code_AGB");

    public enum Mark {
        AUTO,
        POINT,
        COMMA
    }

    static Stream<String> figuresIn(Header header, Row row) {
        return header.columns().entrySet().stream()
                .filter(column -> {
                    Value value = row.at(column.getValue());
                    return value.kind() == Value.Kind.TEXT
                            && hasMark(value.text())
                            && !TEXT_COLUMNS.matcher(column.getKey()).matches();
                })
                .map(column -> plain(row.at(column.getValue()).text()));
    }

    /** Figures such as 1,5 and 0.25 show a file's mark. Where it shows both or neither, the declared one counts. */
    static Numbers of(Stream<String> figures, Mark declared, boolean commaSeparated) {
        Set<Mark> shown = figures.map(Numbers::onlyReading)
                .filter(found -> found != Mark.AUTO)
                .collect(Collectors.toSet());
        if (!shown.isEmpty()) {
            return new Numbers(shown.size() == 1 ? shown.iterator().next() : declared, false);
        }
        return new Numbers(declared, commaSeparated);
    }

    double parse(Value value) {
        if (value.kind() == Value.Kind.NUMBER) {
            return Double.parseDouble(value.text());
        }
        String text = plain(value.text());
        Mark reading = onlyReading(text);
        if (reading == Mark.AUTO) {
            if (!WITH_POINT.matcher(text).matches()) {
                throw new NumberFormatException(
                        "This is not a number. Accepted: figures such as 12.5 or 1.2e-3, with the unit in its own column.");
            }
            if (hasMark(text) && mark == Mark.AUTO && !(pointByCustom && text.contains("."))) {
                throw new NumberFormatException(
                        "The mark in this number could be a decimal mark or a thousands separator. Write it without thousands, or set decimal to point or comma in the job.");
            }
            reading = mark;
        }
        double number = Double.parseDouble(
                (reading == Mark.COMMA ? text.replace(".", "").replace(',', '.') : text.replace(",", ""))
                        .replace(" ", "")
                        .replace("'", ""));
        if (!Double.isFinite(number)) {
            throw new NumberFormatException("This number is too large.");
        }
        return value.text().endsWith("%") ? number / 100 : number;
    }

    private static boolean hasMark(String text) {
        return text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
    }

    private static Mark onlyReading(String text) {
        boolean point = WITH_POINT.matcher(text).matches();
        return point == WITH_COMMA.matcher(text).matches() ? Mark.AUTO : point ? Mark.POINT : Mark.COMMA;
    }

    private static String plain(String text) {
        return Words.trim(text.endsWith("%") ? text.substring(0, text.length() - 1) : text)
                .replace('−', '-')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('’', '\'');
    }
}
