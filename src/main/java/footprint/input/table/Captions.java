package footprint.input.table;

import footprint.basics.problem.Cell;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Value;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the lines above a bill's titles say: its parent ("Product: cart") and its base quantity ("per 100 pieces"). A
 * sheet may hold several bills, each under lines of its own.
 */
final class Captions {
    static final Captions NONE = new Captions();

    /** How far above a repeated row of titles a line may stand. */
    private static final int NEAR = 8;

    private static final Caption SILENT = new Caption(Value.BLANK, false, null, Cell.wholeFile(""), false);

    private final NavigableMap<Integer, Caption> byFirstRow = new TreeMap<>();
    private final Set<Integer> rows = new HashSet<>();
    private final Set<Label> unread = new LinkedHashSet<>();

    /**
     * @param guessed whether the parent is merely the only text above the titles
     * @param baseCell where the base quantity stands
     * @param ofBatch whether that is called the size of a batch
     */
    record Caption(Value parent, boolean guessed, @Nullable BaseQuantity base, Cell baseCell, boolean ofBatch) {
        Caption of(Value other, boolean isGuess) {
            return new Caption(other, isGuess, base, baseCell, ofBatch);
        }
    }

    /** A label with a figure that may change the rows' amounts. */
    record Label(Cell cell, String text) {}

    private Captions() {}

    /** Finds captions by their labels. With no column for the parent, those between the rows count too. */
    static Captions of(Header header, Sheet sheet, TitleRow titles, boolean mayGuess) {
        var captions = new Captions();
        boolean needsParent = !header.columns().containsKey("activity");
        List<Row> above = sheet.rows().stream()
                .takeWhile(row -> row.number() < header.row())
                .toList();
        var top = new CaptionLines(header, above, needsParent);
        Caption first = top.caption();
        captions.unread.addAll(top.unread());
        List<Value> texts = above.stream()
                .flatMap(row -> row.values().stream())
                .filter(cell ->
                        !cell.isBlank() && CaptionLines.baseIn(cell.text()).isEmpty())
                .toList();
        boolean guess = mayGuess && needsParent && first.parent.isBlank() && texts.size() == 1;
        captions.byFirstRow.put(0, guess ? first.of(texts.get(0), true) : first);
        if (needsParent && !first.parent.isBlank() || guess) {
            captions.findFurther(
                    header,
                    sheet.rows().stream()
                            .filter(row -> row.number() > titles.last())
                            .toList(),
                    titles,
                    guess);
        }
        return captions;
    }

    /** For a layout that says where the parent or the base quantity stands. */
    Captions with(Optional<Value> parent, Optional<BaseQuantity> base, Cell baseCell) {
        var captions = new Captions();
        Caption first = at(0);
        captions.rows.addAll(rows);
        captions.byFirstRow.putAll(byFirstRow);
        captions.byFirstRow.put(
                0,
                base.map(stated -> new Caption(first.parent, false, stated, baseCell, false))
                        .orElse(first)
                        .of(parent.orElse(first.parent), false));
        return captions;
    }

    private void findFurther(Header header, List<Row> body, TitleRow titles, boolean guess) {
        int amount = header.columns().getOrDefault("amount", -1);
        for (int i = 0; i < body.size(); i++) {
            int end = i;
            while (end < Math.min(i + NEAR, body.size())
                    && !titles.isRepeatedBy(body.get(end))
                    && mayBeCaption(body.get(end), amount)) {
                end++;
            }
            boolean aboveTitles = end < body.size() && titles.isRepeatedBy(body.get(end));
            List<Row> lines = body.subList(i, end);
            if (!aboveTitles) {
                lines = lines.stream()
                        .takeWhile(row -> filled(row).get(0).text().contains(":"))
                        .toList();
            }
            var found = new CaptionLines(header, lines, true);
            Caption caption = found.caption();
            if (guess
                    && aboveTitles
                    && caption.parent.isBlank()
                    && lines.size() == 1
                    && filled(lines.get(0)).size() == 1) {
                caption = caption.of(filled(lines.get(0)).get(0), true);
            }
            // A row of a bill may well start with a word such as Material, but then no caption follows it.
            if (!caption.parent.isBlank() && (caption.guessed || isLabelled(lines.get(0)))) {
                byFirstRow.put(lines.get(0).number(), caption);
                lines.forEach(row -> rows.add(row.number()));
                unread.addAll(found.unread());
                i += lines.size() - 1;
            }
        }
    }

    private static boolean mayBeCaption(Row row, int amount) {
        return isLabelled(row) || row.at(amount).isBlank() && filled(row).size() == 1;
    }

    private static boolean isLabelled(Row row) {
        return CaptionLines.isLabel(filled(row).get(0).text(), filled(row).size() == 1);
    }

    private static List<Value> filled(Row row) {
        return row.values().stream().filter(cell -> !cell.isBlank()).toList();
    }

    /** The caption that a row stands under. */
    Caption at(int row) {
        Map.Entry<Integer, Caption> entry = byFirstRow.floorEntry(row);
        return entry == null ? SILENT : entry.getValue();
    }

    /** Whether a row below the first titles belongs to a caption. */
    boolean hold(Row row) {
        return !rows.isEmpty() && rows.contains(row.number());
    }

    /** Tells the bills of a sheet apart, even two of one parent. */
    int firstRowAt(int row) {
        return Objects.requireNonNullElse(byFirstRow.floorKey(row), 0);
    }

    List<Label> unread() {
        return List.copyOf(unread);
    }
}
