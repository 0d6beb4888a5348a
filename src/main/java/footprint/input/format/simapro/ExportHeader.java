package footprint.input.format.simapro;

import footprint.basics.problem.Words;
import footprint.input.formula.DecimalSign;
import footprint.input.sheet.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the lines in braces at the top of an export say. They may be quoted, padded with separators or partly translated. */
record ExportHeader(char separator, DecimalSign sign, String project) {
    private static final Pattern LINE = Pattern.compile("\"?\\{(.*)}\"?[;,\\s]*", Pattern.DOTALL);
    private static final Pattern OWN_LINE = Pattern.compile("(?is)(SimaPro|CSV separator|CSV format version)\\b.*");

    static boolean begins(String head) {
        return linesOf(head).stream().anyMatch(OWN_LINE.asMatchPredicate());
    }

    static ExportHeader of(String head) throws Unreadable {
        List<String> lines = linesOf(head);
        String separator = value(lines, "csvseparator").orElse(";");
        String sign = value(lines, "decimalseparator").orElse(".");
        if (!sign.matches("[.,]")) {
            throw new Unreadable(
                    "Its header gives '%s' as the decimal separator. Export it again with a point or a comma."
                            .formatted(sign));
        }
        return new ExportHeader(
                separatorOf(separator),
                sign.equals(",") ? DecimalSign.COMMA : DecimalSign.POINT,
                value(lines, "project|projet|projekt|proyecto|progetto|projeto").orElse(""));
    }

    private static char separatorOf(String word) throws Unreadable {
        if (word.matches("[;,|]")) {
            return word.charAt(0);
        }
        return switch (Words.squash(word)) {
            case "semicolon", "pointvirgule", "semikolon", "puntkomma", "puntoycoma" -> ';';
            case "comma", "virgule", "komma", "coma" -> ',';
            case "tab", "tabulation", "tabulator", "" -> '\t';
            default ->
                throw new Unreadable(
                        "Its header gives '%s' as the CSV separator. Export it again with semicolons, commas or tabs."
                                .formatted(word));
        };
    }

    private static List<String> linesOf(String head) {
        var lines = new ArrayList<String>();
        for (String line : head.lines().filter(text -> !text.isBlank()).toList()) {
            Matcher braces = LINE.matcher(line.strip());
            if (!braces.matches()) {
                break;
            }
            lines.add(braces.group(1));
        }
        return lines;
    }

    private static Optional<String> value(List<String> lines, String labels) {
        return lines.stream()
                .map(line -> line.split(":", 2))
                .filter(parts -> parts.length == 2 && Words.squash(parts[0]).matches(labels))
                .map(parts -> parts[1].strip())
                .findFirst();
    }
}
