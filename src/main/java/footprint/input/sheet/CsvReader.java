package footprint.input.sheet;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problems;
import footprint.input.xml.Limit;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Reads delimited text, working out its encoding and its separator. */
final class CsvReader {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("\"?sep=(.)\"?[,;\\t]*(\\r\\n|\\r|\\n)");

    /** Exports of fixed-width fields may leave a NUL after a text. A long run of them is damage. */
    private static final Pattern PADDING =
            Pattern.compile("(?<=[^\\x00\\d\\r\\n]|\\p{L}\\d{1,20})\\x00{1,8}(?=[,;\\t|\"\\r\\n \\p{L}])");

    private static final Charset WESTERN = Charset.forName("windows-1252");

    private CsvReader() {}

    static Sheet read(String file, byte[] content, Problems problems, HeldCells held) throws Unreadable {
        String text = decode(file, content, problems);
        if (text.indexOf(0) >= 0) {
            throw new Unreadable("The file is not text. Save it as CSV UTF-8 or .xlsx.");
        }
        if (text.indexOf('"') < 0) {
            // With no quotation marks each line is a row, so the rows can be counted before any is held.
            Limit.ROWS.check(StringUtils.countMatches(text, '\n'));
        }
        Matcher declared = SEPARATOR_LINE.matcher(text);
        boolean isDeclared = declared.lookingAt();
        char separator = isDeclared ? declared.group(1).charAt(0) : Separator.of(text);
        String body = isDeclared ? text.substring(declared.end()) : text;
        return new Sheet(
                "", TextCells.rowsOf(body, separator, file, problems, held), separator == ',', Sheet.Marks.NONE);
    }

    static String decode(String file, byte[] content, Problems problems) {
        String text = inItsEncoding(file, content, problems);
        return text.indexOf(0) < 0 ? text : PADDING.matcher(text).replaceAll("");
    }

    private static String inItsEncoding(String file, byte[] content, Problems problems) {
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
            return asWestern(content);
        }
    }

    /** A file pasted together from several sources may be partly UTF-8, so each cell is judged by itself. */
    private static String asWestern(byte[] content) {
        var text = new StringBuilder(content.length);
        int from = 0;
        for (int to = 0; to < content.length; to++) {
            if (to == content.length - 1 || ",;\t|\r\n".indexOf(content[to]) >= 0) {
                String cell = new String(content, from, to + 1 - from, StandardCharsets.UTF_8);
                text.append(cell.indexOf(0xFFFD) < 0 ? cell : new String(content, from, to + 1 - from, WESTERN));
                from = to + 1;
            }
        }
        return StringUtils.stripStart(text.toString(), "\uFEFF");
    }
}
