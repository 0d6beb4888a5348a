package footprint.input.table;

import footprint.input.sheet.Row;
import footprint.input.sheet.Value;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises the rows that only add up others, as a table's body is read from the top. */
final class TotalRows {
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)((grand|sub)[ -]?)?(totals?|sum|summe|zwischensumme|gesamtsumme|gesamt|totaal|totale|somme|sous-total|suma|somma)\\b.{0,60}");

    private final Header header;
    private final Set<Integer> figures;

    /** The rows that count so far. */
    private final List<Row> above;

    private int sinceTotal;

    TotalRows(Header header, Set<Integer> figures, List<Row> above) {
        this.header = header;
        this.figures = figures;
        this.above = above;
    }

    static boolean isTotal(String text) {
        return !text.isEmpty()
                && "tTsSgGzZ".indexOf(text.charAt(0)) >= 0
                && TOTAL.matcher(text).matches();
    }

    /**
     * If this is a row of totals, the column of its label; otherwise -1. A product may be called Total, so the row
     * must also lack a name, or hold the sum of those above it.
     */
    int labelOf(Row row) {
        // A question may well start with "Total", and its blank answer must not be lost.
        int labelled = header.columns().containsKey("question")
                ? 0
                : Math.max(3, 1 + header.columns().getOrDefault("item", 0));
        for (int i = 0; i < Math.min(labelled, row.values().size()); i++) {
            String text = row.at(i).text();
            if (isTotal(text)
                            && (lacksAName(row, i)
                                    || addsUp(row, sinceTotal)
                                    || addsUp(row, 0)
                                    || addsUp(row, startOfParent()))
                    || marksATotal(text)
                            && header.isBlank(row, header.table().columns().get(1))) {
                sinceTotal = above.size();
                return i;
            }
        }
        return -1;
    }

    /** A pivot table labels its totals "cake Total", and SAP marks them with stars. */
    private boolean marksATotal(String text) {
        return Bill.mayBe(header.table())
                && (text.regionMatches(true, text.length() - 6, " total", 0, 6)
                        || text.endsWith(" Ergebnis")
                        || text.startsWith("*") && text.matches("\\*+( .*)?"));
    }

    /** Where the rows of the latest parent start. */
    private int startOfParent() {
        int column = header.columns().getOrDefault("activity", -1);
        int start = above.size();
        String parent = "";
        while (start > 0
                && (parent.isEmpty() || above.get(start - 1).at(column).text().equals(parent))) {
            parent = above.get(--start).at(column).text();
        }
        return start;
    }

    /** "Total nitrogen" with no unit is a faulty row, not a total. */
    private boolean lacksAName(Row row, int label) {
        boolean bare = !row.at(label).text().matches("(?s).*\\p{L}\\W+\\p{L}.*")
                || row.at(label).text().matches("(?i)(grand|sub|sous)\\W\\p{L}+\\W*");
        boolean leads = label == 0 || label == header.columns().getOrDefault("activity", -1);
        return header.table().required().stream()
                .filter(column -> !Quantity.COLUMNS.contains(column) && (bare || leads && !column.equals("unit")))
                .anyMatch(column -> header.isBlank(row, column));
    }

    /** In a wide sheet, every column of amounts must add up. */
    private boolean addsUp(Row row, int from) {
        Stream<Integer> amounts = header.columns().containsKey("amount")
                ? Stream.of(header.columns().getOrDefault("amount", -1))
                : figures.stream();
        List<Integer> columns =
                amounts.filter(column -> !row.at(column).isBlank()).toList();
        return !columns.isEmpty()
                && above.size() - from > 1
                && row.values().stream()
                        .anyMatch(value ->
                                value.text().matches("(?i)((grand|sub|sous)[ -]?)?\\p{L}+:?") && isTotal(value.text()))
                && Stream.of(Numbers.Mark.POINT, Numbers.Mark.COMMA)
                        .map(mark -> new Numbers(mark, false))
                        .anyMatch(numbers -> columns.stream()
                                .allMatch(column -> isSum(
                                        row.at(column),
                                        above.subList(from, above.size()).stream()
                                                .map(other -> other.at(column)),
                                        numbers)));
    }

    private static boolean isSum(Value total, Stream<Value> parts, Numbers numbers) {
        double sum = parts.filter(part -> !part.isBlank())
                .mapToDouble(part -> numbers.parseIfAny(TitledFigures.withoutUnit(part)))
                .sum();
        return Math.abs(sum - numbers.parseIfAny(TitledFigures.withoutUnit(total))) <= 1e-9 * Math.abs(sum);
    }
}
