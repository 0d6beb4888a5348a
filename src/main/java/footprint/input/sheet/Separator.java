package footprint.input.sheet;

import footprint.basics.unit.Units;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Works out what separates the cells of a text file. The table decides, whatever titles and footers surround it. */
final class Separator {
    /** Where two fit equally well, the first is taken, since prose has it less often. */
    static final String CANDIDATES = ";\t,|";

    private static final Pattern QUOTED =
            Pattern.compile("(?<![^,;\\t|\\r\\n]) *+=?\"[^\"]*+(?:\"\"[^\"]*+)*+\"(?= *+(?:[,;\\t|\\r\\n]|$))");
    private static final int CHARACTERS_TO_JUDGE = 20_000;
    private static final int LINES_TO_JUDGE = 40;
    private static final int LINES_OF_EVIDENCE = 3;

    /** A plain cell counts 1. One after a comma and a space may be part of a sentence, while titles seldom hold a unit. */
    private static final double PROSE = 0.1;

    private static final double UNIT = 5;
    private static final double NO_ROW_BELOW = 0.3;

    private Separator() {}

    static char of(String text) {
        String start = text.substring(0, Math.min(text.length(), CHARACTERS_TO_JUDGE));
        int[] present = CANDIDATES
                .chars()
                .filter(separator -> start.indexOf(separator) >= 0)
                .toArray();
        if (present.length == 1 && start.indexOf('"') < 0) {
            return (char) present[0];
        }
        List<String> lines = linesOf(start).limit(LINES_TO_JUDGE).toList();
        char best = ',';
        double bestScore = 0;
        for (char separator : CANDIDATES.toCharArray()) {
            long holding =
                    lines.stream().filter(line -> line.indexOf(separator) >= 0).count();
            // The number of lines only breaks ties, since a title may be longer than its table.
            double score = holding == 0 ? 0 : bestTable(lines, separator) + holding * 1e-3;
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    /** The lines that hold something, with a mere word in place of each quoted cell that has a separator or line break. */
    static Stream<String> linesOf(String text) {
        String masked = text.indexOf('"') < 0 ? text : QUOTED.matcher(text).replaceAll(cell -> mask(cell.group()));
        return masked.lines().filter(line -> !line.isBlank() && !TextCells.isRuling(line, 0, line.length()));
    }

    private static String mask(String quoted) {
        return StringUtils.containsAny(quoted, CANDIDATES + "\r\n$\\")
                ? "text"
                : quoted.replace("\"", "").strip();
    }

    static List<String> cells(String line, char separator) {
        return List.of(StringUtils.splitPreserveAllTokens(line, separator));
    }

    /** Whether the mark is followed by a space wherever it stands, as in a sentence. */
    static boolean isPunctuation(String line, char mark) {
        for (int at = line.indexOf(mark); at >= 0 && at + 1 < line.length(); at = line.indexOf(mark, at + 1)) {
            if (!Character.isWhitespace(line.charAt(at + 1))) {
                return false;
            }
        }
        return true;
    }

    static boolean isUnit(String cell) {
        return cell.length() < 20
                && !StringUtils.containsAny(cell, CANDIDATES + "01456789")
                && Units.isSpelling(cell.strip());
    }

    static boolean isFigure(String cell) {
        return StringUtils.containsOnly(cell, "0123456789.,+-Ee% ") && StringUtils.containsAny(cell, "0123456789");
    }

    /** How well the best line serves as a header. One that another separator also cuts is more likely a row of that one's. */
    private static double bestTable(List<String> lines, char separator) {
        String others = CANDIDATES.replace(String.valueOf(separator), "");
        long[] units = lines.stream()
                .mapToLong(line -> line.indexOf(separator) < 0
                        ? -1
                        : cells(line, separator).stream()
                                .filter(Separator::isUnit)
                                .limit(1)
                                .count())
                .toArray();
        double best = 0;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            long titles = cells(line, separator).stream()
                    .filter(cell -> !cell.isBlank() && StringUtils.containsNone(cell, others))
                    .count();
            if (titles < 2 || !others.chars().allMatch(other -> isPunctuation(line, (char) other))) {
                continue;
            }
            double score =
                    titles * (separator != '\t' && separator != '|' && isPunctuation(line, separator) ? PROSE : 1);
            int end = i;
            while (end < Math.min(lines.size(), i + LINES_OF_EVIDENCE) && units[end] >= 0) {
                score += UNIT * units[end++];
            }
            best = Math.max(best, end > i + 1 ? score : score * NO_ROW_BELOW);
        }
        return best;
    }
}
