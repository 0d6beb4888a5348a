package footprint.input.sheet;

import footprint.basics.problem.Problems;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a text that holds a table from prose, for a file whose name does not say which it is. */
public final class TextTable {
    private static final Pattern GAP = Pattern.compile(" {2,}");
    private static final Pattern SPACES = Pattern.compile(" +");
    private static final int LINES_TO_JUDGE = 200;
    private static final int LONGEST_TITLE = 80;
    private static final int MOST_WORDS_IN_A_ROW = 6;

    private final String text;
    private final List<String> lines;

    private TextTable(String text) {
        this.text = text;
        lines = text.indexOf(0) >= 0
                ? List.of()
                : Separator.linesOf(text).limit(LINES_TO_JUDGE).toList();
    }

    /** The start of a file is enough. */
    public static TextTable of(byte[] start) {
        return new TextTable(CsvReader.decode("", start, new Problems()));
    }

    public String text() {
        return text;
    }

    /** The share of the lines that belong to a table with a separator; 0 for prose. */
    public double delimitedShare() {
        return Separator.CANDIDATES
                .chars()
                .mapToDouble(separator -> delimitedShare((char) separator))
                .max()
                .orElse(0);
    }

    /** The share of the lines that are rows with a figure, in columns that only spaces keep apart. */
    public double alignedShare() {
        long rows = lines.stream()
                .map(String::strip)
                .filter(TextTable::isAlignedRow)
                .count();
        return rows == 0 ? 0 : (rows + 1.0) / lines.size();
    }

    private static boolean isAlignedRow(String line) {
        List<String> words = List.of(SPACES.split(line));
        List<String> cells = List.of(GAP.split(line));
        boolean endsInAmount = words.size() > 2
                && words.size() <= MOST_WORDS_IN_A_ROW
                && !line.endsWith(".")
                && Separator.isFigure(words.get(words.size() - 2))
                && Separator.isUnit(words.get(words.size() - 1));
        return cells.size() > 2 && cells.stream().skip(1).anyMatch(Separator::isFigure)
                || endsInAmount && (cells.size() > 1 || words.size() <= 4);
    }

    private double delimitedShare(char separator) {
        for (int i = 0; i + 1 < lines.size(); i++) {
            if (startsTable(i, separator)) {
                return (double) lines.stream()
                                .skip(i)
                                .filter(line -> filled(line, separator).size() > 1)
                                .count()
                        / lines.size();
            }
        }
        return 0;
    }

    private boolean startsTable(int index, char separator) {
        String header = lines.get(index);
        List<String> titles = filled(header, separator);
        List<String> row = filled(lines.get(index + 1), separator);
        if (titles.size() < 2
                || row.size() < 2
                || titles.get(0).endsWith(":")
                || titles.stream().anyMatch(title -> title.length() > LONGEST_TITLE)) {
            return false;
        }
        boolean figure = row.stream().skip(1).anyMatch(Separator::isFigure);
        boolean unit = row.stream().skip(1).anyMatch(Separator::isUnit);
        if (separator != '\t' && separator != '|' && Separator.isPunctuation(header, separator)) {
            return titles.size() == row.size()
                    && unit
                    && (figure || titles.stream().anyMatch(Separator::isUnit));
        }
        // A sentence with 1,000 in it is cut into long pieces, and a numbered list starts with a figure.
        return figure || unit || titles.stream().allMatch(title -> title.matches("\\p{L}[\\p{L}_]*( \\p{L}+)?"));
    }

    private static List<String> filled(String line, char separator) {
        return Separator.cells(line, separator).stream()
                .map(String::strip)
                .filter(cell -> !cell.isEmpty())
                .toList();
    }
}
