package footprint.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the columns that would change a result if they mean what they seem to: levels, parents, quantities, factors and
 * scrap. A sheet is not read while one of them goes unread. Prices, stocks and remarks are harmless.
 *
 * @param byLayout whether a layout chose the columns, in which case another column of amounts was left out on purpose
 */
record UnreadColumns(SheetColumns sheet, boolean byLayout) {
    /** The guess for a column whose rows may have to be left out. */
    static final String SKIP = "skip";

    /**
     * A column that goes unread.
     *
     * @param guess the column of a bill that it probably is, or ""
     * @param seems what it looks like, as the end of a sentence
     */
    record Doubt(int index, String guess, String seems) {}

    List<Doubt> find(IntPredicate accounted) {
        var doubts = new ArrayList<Doubt>();
        int width = Math.max(
                sheet.titles().values().size(),
                sheet.body().stream()
                        .limit(Headers.TITLE_ROWS)
                        .mapToInt(row -> row.values().size())
                        .max()
                        .orElse(0));
        for (int i = 0; i < width; i++) {
            if (!sheet.header().columns().containsValue(i)
                    && !accounted.test(i)
                    && !ColumnLooks.isHarmless(sheet.titles().text(i))
                    && !sheet.filled(i).isEmpty()) {
                doubtOf(i).ifPresent(doubts::add);
            }
        }
        if (sheet.header().table() == Table.INPUTS
                && !sheet.hasOwnTitles()
                && !byLayout
                && !sheet.isNested()
                && isIndented()) {
            doubts.add(new Doubt(
                    sheet.subject(),
                    Bill.LEVEL,
                    "an indented bill, since some of its names are set in further than others"));
        }
        return doubts;
    }

    /** A stray space before a name is no indentation. */
    private boolean isIndented() {
        int first = sheet.body().isEmpty()
                ? 0
                : sheet.body().get(0).at(sheet.subject()).indent();
        return sheet.body().stream().anyMatch(row -> row.at(sheet.subject()).indent() >= first + 2);
    }

    private Optional<Doubt> doubtOf(int index) {
        Table table = sheet.header().table();
        if (table == Table.PRODUCTS) {
            return ofProducts(index);
        }
        if (table == Table.DATASETS) {
            boolean ofReference = sheet.titles().title(index).is(BillWord.AMOUNT)
                    || sheet.titles()
                            .title(index)
                            .word()
                            .matches("(reference|ref|declared|base|functional|per)(amount|quantity|qty)?");
            return Optional.of(new Doubt(
                            index, "", "the amount that each row's results are for. Results must be per one unit"))
                    .filter(doubt -> ofReference && sheet.figures(index).anyMatch(figure -> figure != 1));
        }
        Optional<Doubt> ofStructure =
                Bill.mayBe(table) ? new UnreadStructure(sheet, byLayout).of(index) : Optional.empty();
        return ofStructure.isPresent() || sheet.at("amount") < 0 && !byLayout
                ? ofStructure
                : new UnreadAmounts(sheet, byLayout).of(index);
    }

    private Optional<Doubt> ofProducts(int index) {
        TitleRow titles = sheet.titles();
        if (titles.title(index).is(BillWord.BASE_QUANTITY)
                && sheet.figures(index).anyMatch(figure -> figure != 1)) {
            return Optional.of(new Doubt(
                    index,
                    "",
                    "the base quantity of each product's bill, which is read only from that bill's own sheet"));
        }
        if (!ColumnLooks.AMOUNT.fits(titles.text(index))
                || sheet.figures(index).findAny().isEmpty()) {
            return Optional.empty();
        }
        Header header = sheet.header();
        boolean named = Headers.named(List.of(Table.PRODUCTS), header.file(), header.sheet(), true)
                .isPresent();
        boolean namesItems = IntStream.range(0, titles.values().size())
                .filter(i -> !header.columns().containsValue(i)
                        && !Headers.isRemark(titles.values().get(i)))
                .anyMatch(i -> named
                        ? titles.title(i).is(BillWord.COMPONENT)
                                || titles.title(i).is(BillWord.PART)
                        : sheet.figures(i).findAny().isEmpty()
                                && sheet.filled(i).size() == sheet.body().size());
        boolean repeats = sheet.body().stream()
                        .map(row -> SheetColumns.key(row, sheet.at("product")))
                        .distinct()
                        .count()
                < sheet.body().size();
        return Optional.of(new Doubt(
                        index,
                        "amount",
                        "the quantities of a bill of materials, which a list of products does not have"))
                .filter(doubt -> namesItems || repeats);
    }
}
