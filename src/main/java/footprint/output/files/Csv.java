package footprint.output.files;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Figures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Our CSV: UTF-8, commas, decimal points and full precision. */
public final class Csv {
    private static final CSVFormat FORMAT = CSVFormat.DEFAULT;
    private static final Pattern FORMULA = Pattern.compile("(?s)(?![+-]?[\\d.,]+([eE][+-]?\\d+)?%?$)[=+\\-@\\t\\r].+");

    private Csv() {}

    /** A text that a spreadsheet would run as a formula gets an apostrophe before it. */
    public static StringBuilder texts(String... texts) {
        var line = new StringBuilder(texts.length == 1 ? 16 : 128);
        try {
            for (int i = 0; i < texts.length; i++) {
                if (isPlain(texts[i])) {
                    line.append(i == 0 ? "" : ",").append(texts[i]);
                } else {
                    FORMAT.print(FORMULA.matcher(texts[i]).matches() ? "'" + texts[i] : texts[i], line, i == 0);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line;
    }

    /** Ids and figures need no quotes, and there are millions of them. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < '-' || c == '=' || c == '@' || c == '-' && i == 0) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** Unknown is an empty cell. */
    public static String number(double value) {
        return !Double.isFinite(value) ? "" : value == 0 ? "0" : Figures.of(value);
    }

    static void write(Path file, String header, Stream<String[]> rows) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(header + "\n");
            for (String[] row : (Iterable<String[]>) rows::iterator) {
                out.append(texts(row)).append('\n');
            }
        }
    }

    static StringBuilder scores(StringBuilder row, Impacts scores, Method method) {
        row.append(',').append(number(method.singleScore(scores)));
        for (Indicator indicator : Indicator.ALL) {
            row.append(',').append(number(scores.get(indicator)));
        }
        return row;
    }

    /** Adds the last texts of a row, and ends it. */
    static StringBuilder end(StringBuilder row, String... texts) {
        for (String text : texts) {
            row.append(',').append(text.isEmpty() ? "" : texts(text));
        }
        return row.append('\n');
    }

    public static void read(Path file, Consumer<CSVRecord> each) throws IOException {
        try (CSVParser rows = FORMAT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
            rows.forEach(each);
        }
    }

    /** A text as the user wrote it, without the apostrophe that kept it from being a formula. */
    public static String text(CSVRecord row, String column) {
        String text = row.get(column);
        return text.startsWith("'") && FORMULA.matcher(text.substring(1)).matches() ? text.substring(1) : text;
    }

    /** NaN for an empty cell. */
    public static double number(CSVRecord row, String column) {
        return row.get(column).isEmpty() ? Double.NaN : Double.parseDouble(row.get(column));
    }
}
