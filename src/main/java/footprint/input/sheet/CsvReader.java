package footprint.input.sheet;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problems;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads delimited text, working out its encoding and its separator. */
final class CsvReader {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("\"?sep=(.)\"?[,;\\t]*(\\r\\n|\\r|\\n)");
    private static final int LINES_TO_SNIFF = 30;

    private CsvReader() {}

    static Sheet read(String file, byte[] content, Problems problems) throws Unreadable {
        String text = decode(file, content, problems);
        if (text.indexOf(0) >= 0) {
            throw new Unreadable("The file is not text. Save it as CSV UTF-8 or .xlsx.");
        }
        Matcher declared = SEPARATOR_LINE.matcher(text);
        boolean isDeclared = declared.lookingAt();
        char separator = isDeclared ? declared.group(1).charAt(0) : separatorOf(text);
        var rows = new TextRows();
        String body = isDeclared ? text.substring(declared.end()) : text;
        if (body.indexOf('"') < 0) {
            split(body, separator, rows);
        } else {
            parse(body, separator, rows);
        }
        return new Sheet("", rows.all, separator == ',', Sheet.Marks.NONE);
    }

    /** Text with no quotation mark needs no parser, and a large bill is read several times faster without one. */
    private static void split(String text, char separator, TextRows rows) {
        text.lines().forEach(line -> {
            int from = 0;
            for (int to = line.indexOf(separator); to >= 0; to = line.indexOf(separator, from)) {
                rows.cell(line, from, to);
                from = to + 1;
            }
            rows.cell(line, from, line.length());
            rows.end();
        });
    }

    private static void parse(String text, char separator, TextRows rows) throws Unreadable {
        try (CSVParser parser = parser(text, separator)) {
            for (CSVRecord record : parser) {
                record.forEach(cell -> rows.cell(cell, 0, cell.length()));
                rows.end();
            }
        } catch (IOException | UncheckedIOException e) {
            throw new Unreadable(
                    "A quotation mark in row %d is not closed, or has text after it. Correct it and save the file again."
                            .formatted(rows.all.size() + 1),
                    e);
        }
    }

    private static CSVParser parser(String text, char separator) throws IOException {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get()
                .parse(new StringReader(text));
    }

    /** The separator that cuts the first lines into most cells. Marks inside quotes or between digits say little. */
    private static char separatorOf(String text) {
        String start = text.substring(0, Math.min(text.length(), 20_000)).replaceAll("\"[^\"]*\"", "q");
        List<String> lines = start.lines()
                .filter(line -> !line.isBlank())
                .limit(LINES_TO_SNIFF)
                .toList();
        char best = ',';
        long bestScore = 0;
        for (char separator : new char[] {';', '\t', ',', '|'}) {
            long[] counts = lines.stream()
                    .mapToLong(line -> line.chars().filter(c -> c == separator).count())
                    .filter(n -> n > 0)
                    .toArray();
            long score = counts.length * 10_000L + Arrays.stream(counts).sum();
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    private static String decode(String file, byte[] content, Problems problems) {
        if (content.length >= 2 && (content[0] == -1 && content[1] == -2 || content[0] == -2 && content[1] == -1)) {
            return new String(content, StandardCharsets.UTF_16);
        }
        if (content.length >= 4 && (content[0] == 0 && content[2] == 0 || content[1] == 0 && content[3] == 0)) {
            return new String(content, content[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        try {
            String text = new String(content, StandardCharsets.UTF_8);
            if (text.indexOf(0xFFFD) >= 0) {
                StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(content));
            }
            return !text.isEmpty() && text.charAt(0) == 0xFEFF ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            problems.warn(
                    "encoding",
                    Cell.wholeFile(file),
                    "",
                    "The file is not UTF-8 and was read as Western European (Windows-1252). If names look wrong, save it as CSV UTF-8.");
            return new String(content, Charset.forName("windows-1252"));
        }
    }
}
