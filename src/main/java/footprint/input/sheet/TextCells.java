package footprint.input.sheet;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problems;
import java.util.List;

/**
 * Cuts delimited text into cells. Quotation marks are read as Excel reads them, except that they never swallow a row:
 * where they would, each line is read by itself.
 */
final class TextCells {
    private final String text;
    private final char separator;
    private final String file;
    private final Problems problems;
    private final TextRows rows;
    private final Next lineFeeds;
    private final Next returns;
    private final Next quotes;
    private final Next separators;
    private int lineStart;
    private int lineEnd;

    /** The last line above that had several cells, as a sample of what a row looks like. */
    private int sampleStart;

    private int sampleEnd;

    /** Whether a line of dashes has come. */
    private boolean ruled;

    /** Whether the table has a frame of dashes and | round it, as SAP's lists have. */
    private boolean framed;

    private TextCells(String text, char separator, String file, Problems problems, HeldCells held) {
        rows = new TextRows(held);
        this.text = text;
        this.separator = separator;
        this.file = file;
        this.problems = problems;
        lineFeeds = new Next(text, '\n');
        returns = new Next(text, '\r');
        quotes = new Next(text, '"');
        separators = new Next(text, separator);
    }

    /** Finds a character's next place, or the end of the text. It only moves on, so no stretch is searched twice. */
    private static final class Next {
        private final String text;
        private final char wanted;
        private int found = -1;

        Next(String text, char wanted) {
            this.text = text;
            this.wanted = wanted;
        }

        int from(int start) {
            if (found < start) {
                int at = text.indexOf(wanted, start);
                found = at < 0 ? text.length() : at;
            }
            return found;
        }
    }

    static List<Row> rowsOf(String text, char separator, String file, Problems problems, HeldCells held)
            throws Unreadable {
        var cells = new TextCells(text, separator, file, problems, held);
        while (cells.lineStart < text.length()) {
            cells.readRow();
        }
        return cells.rows.all;
    }

    /** Whether it is a line of dashes, such as a printed list has above and below its header. */
    static boolean isRuling(String text, int from, int to) {
        for (int i = from; i < to; i++) {
            if ("-=+|:;, \t".indexOf(text.charAt(i)) < 0) {
                return false;
            }
        }
        return text.substring(from, to).contains("---") || text.startsWith("===", from);
    }

    private void readRow() throws Unreadable {
        lineEnd = Math.min(lineFeeds.from(lineStart), returns.from(lineStart));
        if (isRuling(text, lineStart, lineEnd)) {
            ruled = true;
        } else if (!isOutsideFrame()) {
            boolean isPlain = quotes.from(lineStart) >= lineEnd;
            int at = lineStart;
            while (at <= lineEnd) {
                at = 1 + (isPlain ? readPlainCell(at) : readCell(at));
            }
        }
        if (rows.width() > 1) {
            sampleStart = lineStart;
            sampleEnd = lineEnd;
        }
        rows.end();
        lineStart = lineEnd + (text.startsWith("\r\n", lineEnd) ? 2 : 1);
    }

    /** A framed list repeats its heading on each page, between the rows. */
    private boolean isOutsideFrame() {
        if (separator != '|') {
            return false;
        }
        String line = text.substring(lineStart, lineEnd).strip();
        framed |= ruled && line.startsWith("|") && line.endsWith("|");
        return framed && line.indexOf('|') < 0;
    }

    /** A large bill has few quotation marks, and is read faster without a look at each character. */
    private int readPlainCell(int from) {
        int end = Math.min(separators.from(from), lineEnd);
        rows.cell(text, from, end);
        return end;
    }

    /** Returns where the cell ends. */
    private int readCell(int from) throws Unreadable {
        int open = skipSpaces(from, lineEnd);
        if (open < lineEnd && text.charAt(open) == '"' && !framed) {
            return readQuoted(open);
        }
        // A formula such as ="1,5" may hold the separator.
        int close = text.startsWith("=\"", open) ? closingMark(open + 1) : lineEnd;
        int end = endOfCell(close < lineEnd && endsCell(close + 1) ? close : open);
        rows.cell(text, from, end);
        return end;
    }

    private int readQuoted(int open) throws Unreadable {
        int close = closingMark(open);
        if (close == text.length()) {
            return readUnclosed(open);
        }
        if (close > lineEnd) {
            int lastEnd = endOfLine(close);
            if (SwallowedRows.areIn(
                    text.substring(lineStart, lastEnd), text.substring(sampleStart, sampleEnd), separator)) {
                return endsCell(close + 1) ? readInDoubt(open) : readUnclosed(open);
            }
            lineEnd = lastEnd;
        }
        int end = endOfCell(close + 1);
        String cell = text.substring(open + 1, close).replace("\"\"", "\"");
        if (end > close + 1) {
            cell += text.substring(close + 1, end);
        }
        rows.cell(cell, 0, cell.length());
        return end;
    }

    /** The lines could be rows or one long cell, so the cell is marked as an error, which refuses its row. */
    private int readInDoubt(int open) {
        int end = endOfUnclosed(open);
        rows.add(new Value(Value.Kind.ERROR, text.substring(open, end).strip()));
        return end;
    }

    private int readUnclosed(int open) throws Unreadable {
        int end = endOfUnclosed(open);
        // A ditto mark stays, since a blank would stand for the column's default.
        boolean isDitto = endsCell(open + 1);
        if (lineEnd == text.length() && !isDitto) {
            throw new Unreadable(
                    "The file ends within quotation marks, in row %d, so it may be cut short. Copy it again, or close the quotation."
                            .formatted(rows.number()));
        }
        problems.warn(
                "stray-quote",
                new Cell(file, "", rows.number(), rows.width()),
                text.substring(open, end),
                "This quotation mark is not closed. Each line below it was read as a row, though Excel may show them in this cell. Remove or close it.");
        rows.cell(text, isDitto ? open : open + 1, end);
        return end;
    }

    private int endOfUnclosed(int open) {
        return rows.isAtLastColumn() && !endsCell(open + 1) ? lineEnd : endOfCell(open);
    }

    /** The next quotation mark that is not doubled, or the end of the text. */
    private int closingMark(int open) {
        int close = text.indexOf('"', open + 1);
        while (close >= 0 && text.startsWith("\"", close + 1)) {
            close = text.indexOf('"', close + 2);
        }
        return close < 0 ? text.length() : close;
    }

    private boolean endsCell(int from) {
        int at = skipSpaces(from, text.length());
        return at == text.length() || text.charAt(at) == separator || isLineBreak(text.charAt(at));
    }

    private int skipSpaces(int from, int limit) {
        int at = from;
        while (at < limit && text.charAt(at) != separator && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
            at++;
        }
        return at;
    }

    private int endOfCell(int from) {
        int at = from;
        while (at < lineEnd && text.charAt(at) != separator) {
            at++;
        }
        return at;
    }

    private int endOfLine(int from) {
        int at = from;
        while (at < text.length() && !isLineBreak(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isLineBreak(char c) {
        return c == '\n' || c == '\r';
    }
}
