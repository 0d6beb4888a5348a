package footprint.input.table;

import footprint.basics.problem.Words;
import footprint.input.sheet.Row;
import footprint.input.sheet.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Judges whether an unread column of a bill says what its rows belong to, or that some of them do not count. */
record UnreadStructure(SheetColumns sheet, boolean byLayout) {
    private static final Pattern NO_INPUT =
            Pattern.compile("(by|co)product|kuppelprodukt|nebenprodukt|dn[pf]|deleted|obsolete");

    Optional<UnreadColumns.Doubt> of(int index) {
        String text = sheet.titles().text(index);
        Title title = sheet.titles().title(index);
        boolean foreign = !sheet.hasOwnTitles();
        if (!sheet.isNested()
                && holdsLevels(
                        index,
                        ColumnLooks.LEVEL.fits(text) || foreign && title.word().matches("tier|depth"))) {
            return Optional.of(new UnreadColumns.Doubt(index, Bill.LEVEL, "the levels of an indented bill"));
        }
        boolean titledParent =
                ColumnLooks.PARENT.fits(text) || title.is(BillWord.PARENT) || title.is(BillWord.FINISHED_PRODUCT);
        if (!sheet.isNested() && (titledParent || foreign && !byLayout) && pointsToOtherRows(index, titledParent)) {
            return Optional.of(new UnreadColumns.Doubt(index, "activity", "the parent of each row"));
        }
        boolean ofVersions = title.is(BillWord.FINISHED_PRODUCT)
                || ColumnLooks.VERSION.fits(text)
                || foreign && ColumnLooks.PLANT.fits(text);
        boolean ofAlternatives = ColumnLooks.ALTERNATIVE.fits(text)
                && sheet.filled(index).stream().allMatch(cell -> cell.text().length() <= 2);
        if (ofAlternatives && hasTwoLabels(index, -1) || ofVersions && hasTwoLabels(index, sheet.subject())) {
            return Optional.of(new UnreadColumns.Doubt(
                    index, UnreadColumns.SKIP, "a label for several bills of one parent, which would be added up"));
        }
        return Optional.of(new UnreadColumns.Doubt(
                        index, UnreadColumns.SKIP, "a mark on rows that do not count, or not always"))
                .filter(doubt -> marksExceptions(index));
    }

    private boolean holdsLevels(int index, boolean titled) {
        List<Value> cells = sheet.filled(index);
        boolean inSteps =
                cells.size() < sheet.body().size() && sheet.titles().text(index).matches(".*\\d.*");
        return titled
                        && (BillLevels.mayBeIn(cells)
                                        && sheet.varies(index)
                                        && cells.get(0).text().matches("\\D*[01]\\D*")
                                || inSteps)
                || BillLevels.areDotted(cells)
                || cells.size() == sheet.body().size() && BillLevels.isOutline(cells);
    }

    private boolean marksExceptions(int index) {
        String title = sheet.titles().text(index);
        List<Value> cells = sheet.filled(index);
        // An end date on some rows only, or on all but those that end in 9999.
        boolean someEnd = ColumnLooks.END_DATE.fits(title)
                && !sheet.hasOwnTitles()
                && (cells.size() < sheet.body().size()
                        || cells.stream().anyMatch(cell -> cell.text().contains("9999")));
        return (ColumnLooks.EXCEPTION.fits(title) || someEnd) && sheet.varies(index)
                || !sheet.hasOwnTitles()
                        && cells.stream()
                                .anyMatch(cell -> NO_INPUT.matcher(Words.squash(cell.text()))
                                        .matches());
    }

    /** Whether its cells name the items of other rows, or under a parent's title any other column's cells. */
    private boolean pointsToOtherRows(int index, boolean titled) {
        int activity = sheet.at("activity");
        Set<String> parents = keysIn(activity);
        List<Row> pointing = sheet.body().stream()
                .filter(row -> !row.at(index).isBlank()
                        && !key(row, index).equals(key(row, activity))
                        && !key(row, index).equals("0"))
                .toList();
        return IntStream.range(0, sheet.titles().values().size())
                .filter(other -> other == sheet.subject()
                        || titled && other != index && !sheet.header().columns().containsValue(other))
                .anyMatch(other -> {
                    Set<String> named = keysIn(other);
                    Predicate<Row> toAnother = row ->
                            named.contains(key(row, index)) && !key(row, index).equals(key(row, other));
                    return pointing.stream().anyMatch(toAnother)
                            && (titled && other == sheet.subject()
                                    || pointing.stream()
                                            .allMatch(toAnother.or(row -> parents.contains(key(row, index)))));
                });
    }

    private static String key(Row row, int index) {
        return SheetColumns.key(row, index);
    }

    private Set<String> keysIn(int index) {
        return sheet.body().stream().map(row -> key(row, index)).collect(Collectors.toSet());
    }

    /** Whether one parent has two of its labels, for rows that agree in this other column too. */
    private boolean hasTwoLabels(int index, int other) {
        var labels = new HashMap<List<String>, String>();
        List<String> parents = sheet.parents();
        String label = "";
        for (int i = 0; i < parents.size(); i++) {
            Row row = sheet.body().get(i);
            label = row.at(index).isBlank() && row.at(sheet.at("activity")).isBlank() ? label : key(row, index);
            String earlier = labels.putIfAbsent(
                    List.of(
                            parents.get(i),
                            key(row, other),
                            key(row, sheet.at("year")),
                            key(row, sheet.at("period")),
                            key(row, sheet.at(Bill.PRODUCT))),
                    label);
            if (earlier != null && !earlier.equals(label)) {
                return true;
            }
        }
        return false;
    }
}
