package footprint.output.files;

import footprint.basics.problem.Figures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads and writes the cells of our CSV files: UTF-8, commas, decimal points and full precision. */
public final class Csv {
    private static final CSVFormat FORMAT = CSVFormat.DEFAULT;
    private static final Pattern FORMULA = Pattern.compile("(?s)(?![+-]?[\\d.,]+([eE][+-]?\\d+)?%?$)[=+\\-@\\t\\r].+");

    private Csv() {}

    /** Quotes a text where needed. One that a spreadsheet would run as a formula, such as =A1, gets an apostrophe before it. */
    static void appendText(StringBuilder line, String text, boolean first) {
        if (isPlain(text) || text.isEmpty() && !first) {
            line.append(first ? "" : ",").append(text);
            return;
        }
        try {
            FORMAT.print(FORMULA.matcher(text).matches() ? "'" + text : text, line, first);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A short cut past the CSV library for texts that need no quotes, such as the millions of ids in a large run. */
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
    static String number(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        return value == 0 ? "0" : Figures.of(value);
    }

    public static void read(Path file, Consumer<CSVRecord> each) throws IOException {
        read(file, Long.MAX_VALUE, each);
    }

    /** Reads only the first rows. */
    public static void read(Path file, long most, Consumer<CSVRecord> each) throws IOException {
        try (CSVParser rows = FORMAT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
            rows.stream().limit(most).forEachOrdered(each);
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
