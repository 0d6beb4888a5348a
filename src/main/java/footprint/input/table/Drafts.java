package footprint.input.table;

import footprint.basics.unit.Units;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Proposes layouts for sheets that were not read, guessing from the cells what the titles do not say. */
final class Drafts {
    private static final String GUESS = "a guess from its cells";
    private static final int SAMPLE = 200;

    private Drafts() {}

    /** For a table of ours with columns in doubt, or whose quantities may be multiplied out. */
    static LayoutDraft ofDoubts(
            Header header,
            TitleRow titles,
            List<Row> body,
            List<UnreadColumns.Doubt> doubts,
            boolean asks,
            Captions captions,
            List<LayoutDraft.Entry> guessed) {
        var entries = new ArrayList<>(guessed);
        var further = new ArrayList<String>();
        var open = new ArrayList<String>();
        for (UnreadColumns.Doubt doubt : doubts) {
            if (doubt.guess().equals(UnreadColumns.SKIP)) {
                open.addAll(questionOn(doubt, titles, body));
                continue;
            }
            boolean free = entries.stream().noneMatch(entry -> entry.column().equals(doubt.guess()));
            String guess = free ? doubt.guess() : "";
            entries.add(new LayoutDraft.Entry(
                    guess,
                    doubt.index(),
                    "It looks like %s. %s"
                            .formatted(
                                    doubt.seems(),
                                    guess.isEmpty()
                                            ? "Leave it here only if it changes no amount."
                                            : "If it is not, delete this line and list the title under ignore.")));
            if (guess.equals("activity") && header.columns().containsKey("activity")) {
                entries.add(new LayoutDraft.Entry(Bill.PRODUCT, header.columns().getOrDefault("activity", 0), ""));
            }
            if (guess.equals(Bill.SCRAP) || guess.equals(Bill.YIELD)) {
                boolean percent = titles.title(doubt.index()).percent()
                        || body.stream()
                                .map(row -> row.at(doubt.index()))
                                .anyMatch(cell ->
                                        !cell.isPercentage() && cell.text().matches("[2-9].*|1\\d.*"));
                if (further.isEmpty()) {
                    further.add("scale:");
                }
                further.add("  %s: %s  # 0.01 if 5 means 5%%; 1 if 0.05 does".formatted(guess, percent ? "0.01" : "1"));
            }
        }
        if (asks
                || entries.stream()
                        .anyMatch(entry -> entry.column().equals(Bill.LEVEL)
                                || entry.column().equals(Bill.PRODUCT))) {
            further.add(
                    "# With 4 wheels of 1 kg of steel each: per-parent if the steel's row says 1, multiplied-out if it says 4.");
            further.add("quantities: per-parent");
        }
        if (captions.at(0).guessed()) {
            further.add("values: {activity: %s}"
                    .formatted(LayoutDraft.quoted(captions.at(0).parent().text().replaceAll("[{}]", ""))));
        }
        for (Captions.Label label : captions.unread()) {
            further.add("# %s is not read. If the rows are for so much of the product, add a line such as"
                    .formatted(LayoutDraft.quoted(label.text())));
            further.add("# above: {base_quantity: B%d}, with the cell that holds the figure."
                    .formatted(label.cell().row()));
        }
        further.addAll(open);
        return LayoutDraft.of(header, titles, entries, further);
    }

    /** Which rows count cannot be guessed, so the sheet stays refused until one of these lines is taken in. */
    private static List<String> questionOn(UnreadColumns.Doubt doubt, TitleRow titles, List<Row> body) {
        String title = LayoutDraft.titleOf(titles, doubt.index());
        String texts = body.stream()
                .map(row -> row.at(doubt.index()).text())
                .filter(text -> !text.isEmpty())
                .distinct()
                .limit(10)
                .map(LayoutDraft::quoted)
                .collect(Collectors.joining(", "));
        return List.of(
                "# %s looks like %s.".formatted(title, doubt.seems()),
                "# Take the # off the next line, and keep only the texts of rows that do not count:",
                "# skip: {%s: [%s]}".formatted(title, texts),
                "# Or, if all rows count, list the title under ignore: ignore: [%s]".formatted(title));
    }

    /** For a sheet whose titles are not known. Empty unless it has a column of figures beside one of names. */
    static Optional<LayoutDraft> ofUnknown(String file, Sheet sheet) {
        Header found = headerOf(file, sheet);
        TitleRow titles = TitleRow.of(sheet, found.row());
        List<Row> body = sheet.rows().stream()
                .filter(row -> row.number() > titles.last())
                .limit(SAMPLE)
                .toList();
        var columns = new HashMap<>(found.columns());
        var entries = new ArrayList<LayoutDraft.Entry>();
        BiConsumer<String, Predicate<Value>> guess =
                (column, test) -> IntStream.range(0, titles.values().size())
                        .filter(i -> !columns.containsKey(column)
                                && !columns.containsValue(i)
                                && !ColumnLooks.isPrice(titles.text(i))
                                && !titles.title(i).is(BillWord.POSITION)
                                && mostly(body, i, test))
                        .findFirst()
                        .ifPresent(i -> {
                            columns.put(column, i);
                            entries.add(new LayoutDraft.Entry(column, i, GUESS));
                        });
        Predicate<Value> isFigure =
                cell -> TitledFigures.withoutUnit(cell).text().matches("[-+]?[\\d.,' ]+%?");
        guess.accept("unit", cell -> Units.isSpelling(cell.text()));
        guess.accept("amount", isFigure);
        if (columns.containsKey("item")
                || IntStream.range(0, titles.values().size())
                                .filter(i -> !columns.containsValue(i) && mostly(body, i, isFigure.negate()))
                                .count()
                        > 1) {
            guess.accept("activity", isFigure.negate());
        }
        guess.accept("item", isFigure.negate());
        if (!columns.containsKey("item") || !columns.containsKey("amount")) {
            return Optional.empty();
        }
        var header = new Header(Table.INPUTS, file, sheet.name(), found.row(), columns);
        List<UnreadColumns.Doubt> doubts = new UnreadColumns(
                        new SheetColumns(header, titles, body, new Numbers(Numbers.Mark.POINT, false)), false)
                .find(index -> false);
        List<String> missing = Headers.missing(header, sheet, false);
        var further = new ArrayList<String>();
        if (missing.contains("activity")) {
            further.add("above: {activity: %s}  # Where the parent is named: sheet, file, or a cell such as B1"
                    .formatted(sheet.name().isEmpty() ? "file" : "sheet"));
        }
        if (missing.contains("unit")) {
            further.add(
                    doubts.stream().anyMatch(doubt -> doubt.guess().equals(Bill.PART_MASS))
                            ? "values: {unit: piece}"
                            : "values: {unit: ''}  # The sheet shows no unit. Write it between the quotes, such as kg");
        }
        LayoutDraft draft =
                ofDoubts(header, titles, body, doubts, columns.containsKey(Bill.LEVEL), Captions.NONE, entries);
        return Optional.of(new LayoutDraft(
                draft.name(),
                draft.text() + further.stream().map(line -> line + "\n").collect(Collectors.joining())));
    }

    /** The row with the most titles that we know, or else the first of those with the most texts. */
    static Header headerOf(String file, Sheet sheet) {
        Header known = Headers.of(Table.INPUTS, file, sheet);
        if (known.columns().size() > 1) {
            return known;
        }
        Row widest = sheet.rows().stream()
                .limit(Headers.TITLE_ROWS)
                .max(Comparator.comparingLong((Row row) -> row.values().stream()
                                .filter(cell -> !cell.isBlank())
                                .count())
                        .thenComparingInt(row -> -row.number()))
                .orElseThrow();
        return BillTitles.complete(
                new Header(Table.INPUTS, file, sheet.name(), widest.number(), Headers.columnsIn(Table.INPUTS, widest)),
                sheet);
    }

    private static boolean mostly(List<Row> body, int column, Predicate<Value> test) {
        List<Value> cells = body.stream()
                .map(row -> row.at(column))
                .filter(cell -> !cell.isBlank())
                .toList();
        return 2 * cells.stream().filter(test).count() > cells.size();
    }
}
