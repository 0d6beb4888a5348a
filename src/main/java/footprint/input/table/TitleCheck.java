package footprint.input.table;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.input.sheet.Row;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reports the columns of one of our tables that are not read. */
record TitleCheck(Header header, TitleRow titles, List<Row> body, Problems problems) {
    boolean isRemarkOrRepeat(int index) {
        return index < titles.values().size()
                && (Headers.isRemark(titles.values().get(index)) || isRepeat(index));
    }

    private boolean isRepeat(int index) {
        String title = titles.text(index);
        Table table = header.table();
        // In an export, Item may be a position, Amount may be money, and Unit may be the parent's.
        boolean ofExport = table == Table.INPUTS
                && !titles.title(header.columns().getOrDefault("amount", -1)).isOurs("amount")
                && (titles.title(index).isOurs("amount")
                        || header.columns().containsKey(Bill.BASE_QUANTITY)
                        || !Headers.isPlainly(
                                table, "amount", titles.text(header.columns().getOrDefault("amount", -1))));
        boolean twice = header.columns().entrySet().stream()
                .anyMatch(column -> titles.title(index).isOurs(column.getKey())
                        && titles.title(column.getValue()).isOurs(column.getKey())
                        && table.columns().contains(column.getKey()));
        String meant = Headers.meantBy(table, title);
        return !title.isEmpty()
                && (twice
                        || !ofExport && Quantity.COLUMNS.contains(meant) && Headers.isPlainly(table, meant, title)
                        || table == Table.DATASETS
                                && IndicatorTitle.parse(title).isPresent()
                                && !meant.isEmpty());
    }

    /** Returns whether the table can be read. */
    boolean report(List<UnreadColumns.Doubt> doubts, int width) {
        doubts.forEach(doubt ->
                problems.add(errorOf(header, titles, doubt, LayoutDraft.advice(header.file(), header.sheet()))));
        Set<Integer> reported =
                doubts.stream().map(UnreadColumns.Doubt::index).collect(Collectors.toCollection(HashSet::new));
        boolean sound = doubts.isEmpty();
        for (int i = 0; i < titles.values().size(); i++) {
            if (!titles.text(i).isEmpty()
                    && !Headers.isRemark(titles.values().get(i))
                    && !header.columns().containsValue(i)
                    && !reported.contains(i)) {
                sound &= reportTitle(i);
            }
        }
        for (Row row : body) {
            for (int i = 0; i < Math.min(width, row.values().size()); i++) {
                if (titles.text(i).isEmpty() && !row.at(i).isBlank() && reported.add(i)) {
                    problems.warn(
                            "unknown-column",
                            new Cell(header.file(), header.sheet(), row.number(), i),
                            row.at(i).text(),
                            "This column has no title and was ignored.");
                }
            }
        }
        return sound;
    }

    static Problem errorOf(Header header, TitleRow titles, UnreadColumns.Doubt doubt, String advice) {
        return Problem.error(
                "unread-column",
                new Cell(header.file(), header.sheet(), header.row(), doubt.index()),
                titles.text(doubt.index()),
                "This column looks like %s. The sheet is not read until you say what it is, or remove it.%s"
                        .formatted(doubt.seems(), advice));
    }

    private boolean reportTitle(int index) {
        String title = titles.text(index);
        var cell = new Cell(header.file(), header.sheet(), header.row(), index);
        Optional<IndicatorTitle> category =
                header.table() == Table.DATASETS ? IndicatorTitle.parse(title) : Optional.empty();
        if (isRepeat(index)) {
            problems.add(
                    Problem.error("repeated-column", cell, title, "This column appears twice. Remove or rename one."));
            return false;
        }
        if (category.isPresent()) {
            problems.warn("other-method", cell, title, category.get().refusal());
        } else if (Table.SPREAD_COLUMNS.contains(Words.squash(title))
                && header.table().hasSpreads()) {
            problems.warn(
                    "unknown-column",
                    cell,
                    title,
                    "This column was ignored. If it states an uncertainty, each uncertain row needs lognormal, normal, triangular or uniform in a column titled distribution.");
        } else if (header.table() == Table.INPUTS && titles.title(index).is(BillWord.MASS)) {
            problems.warn(
                    "unknown-column",
                    cell,
                    title,
                    "This mass could be of one part or of the whole row, and was ignored. To use it, title it 'Unit mass (kg)' or 'Total mass (kg)'.");
        } else {
            problems.warn(
                    "unknown-column",
                    cell,
                    title,
                    "This column is not ours and was ignored.%s Accepted: %s, comment, source."
                            .formatted(
                                    Spelling.hint(title, header.table().columns()),
                                    String.join(", ", header.table().columns())));
        }
        return true;
    }
}
