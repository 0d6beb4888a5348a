package footprint.input.table;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.basics.unit.Units;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Value;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A sheet that was skipped beside known ones, though it has quantities and units. Whether it holds part of a product's
 * bill shows only once all files are read.
 *
 * @param shared the keys of its name and of the texts above its titles, any of which may be the parent of all its rows
 * @param rows the keys of the texts in each row
 * @param withBase the keys in the rows that give a base quantity other than 1
 */
public record SkippedSheet(
        Cell place, Set<String> shared, List<List<String>> rows, Set<String> withBase, String advice) {
    private static final int MOST_ROWS = 5000;

    static Optional<SkippedSheet> of(String file, Sheet sheet, boolean drafted) {
        Header header = Drafts.headerOf(file, sheet);
        int titles = header.row();
        List<Row> body = sheet.rows().stream()
                .filter(row -> row.number() > titles)
                .limit(MOST_ROWS)
                .toList();
        boolean hasUnits = sheet.rows().stream()
                .limit(2L * Headers.TITLE_ROWS)
                .anyMatch(row -> row.values().stream()
                        .anyMatch(cell -> row.number() == titles
                                ? !Title.of(cell.text(), "").unit().isEmpty()
                                : Units.isSpelling(cell.text())));
        Set<String> shared = Stream.concat(
                        Stream.of(Words.key(sheet.name())),
                        sheet.rows().stream()
                                .takeWhile(row -> row.number() <= titles)
                                .flatMap(row -> keysOf(row).stream()))
                .collect(Collectors.toUnmodifiableSet());
        int base = header.columns().getOrDefault(Bill.BASE_QUANTITY, -1);
        boolean isBase = TitleRow.of(sheet, titles).title(base).is(BillWord.BASE_QUANTITY);
        Set<String> withBase = body.stream()
                .filter(row -> isBase && !row.at(base).text().matches("(1([.,]0*)?)?"))
                .flatMap(row -> keysOf(row).stream())
                .collect(Collectors.toUnmodifiableSet());
        return hasUnits && drafted || !withBase.isEmpty()
                ? Optional.of(new SkippedSheet(
                        Cell.wholeSheet(file, sheet.name()),
                        shared,
                        drafted ? body.stream().map(SkippedSheet::keysOf).toList() : List.of(),
                        withBase,
                        LayoutDraft.advice(file, sheet.name())))
                : Optional.empty();
    }

    private static List<String> keysOf(Row row) {
        return row.values().stream()
                .filter(cell -> !cell.isBlank() && cell.kind() == Value.Kind.TEXT)
                .map(cell -> Words.key(cell.text()))
                .toList();
    }
}
