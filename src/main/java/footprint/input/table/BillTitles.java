package footprint.input.table;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Words;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out which column of a bill of materials holds what, from the titles and, where those leave a choice, from the cells. */
final class BillTitles {
    private final List<Title> titles;
    private final List<Row> body;

    /** Our column for each of the sheet's that is read. */
    private final Map<String, Integer> columns;

    private final boolean parentAbove;

    private BillTitles(Header plain, Sheet sheet) {
        TitleRow row = TitleRow.of(sheet, plain.row());
        titles = IntStream.range(0, row.values().size()).mapToObj(row::title).toList();
        body = sheet.rows().stream()
                .filter(any -> any.number() > row.last() && !row.isRepeatedBy(any))
                .toList();
        columns = new HashMap<>(plain.columns());
        columns.keySet().removeAll(Table.INPUTS.required());
        parentAbove = !Captions.of(
                        new Header(plain.table(), plain.file(), plain.sheet(), plain.row(), columns), sheet, row, false)
                .at(0)
                .parent()
                .isBlank();
    }

    /** How many titles of a bill a row holds. */
    static int countIn(Row row) {
        return (int) row.values().stream()
                .filter(cell -> !cell.isBlank())
                .map(cell -> Title.of(cell.text(), ""))
                .filter(title ->
                        BillWord.anyIsMeantBy(title.word()) || title.word().isEmpty() && title.percent())
                .count();
    }

    /** The header has the columns that any table could have, such as stage and year. This adds those of a bill. */
    static Header complete(Header plain, Sheet sheet) {
        var bill = new BillTitles(plain, sheet);
        bill.findAmount();
        bill.findLevel();
        bill.findNames();
        bill.findUnit();
        bill.findFactors();
        return new Header(plain.table(), plain.file(), plain.sheet(), plain.row(), bill.columns);
    }

    /** The unread columns with these meanings, the best first. */
    private List<Integer> all(BillWord... meanings) {
        return Stream.of(meanings)
                .flatMap(meaning -> IntStream.range(0, titles.size())
                        .boxed()
                        .filter(i -> titles.get(i).is(meaning) && !columns.containsValue(i))
                        .sorted(Comparator.comparingInt(
                                i -> meaning.rank(titles.get(i).word()))))
                .distinct()
                .toList();
    }

    private List<Integer> where(Predicate<Title> test) {
        return IntStream.range(0, titles.size())
                .filter(i -> test.test(titles.get(i)) && !columns.containsValue(i))
                .boxed()
                .toList();
    }

    private List<Integer> ofLines(boolean wanted, BillWord... meanings) {
        return all(meanings).stream()
                .filter(i -> titles.get(i).ofLine() == wanted)
                .toList();
    }

    private void take(String column, List<Integer> candidates) {
        if (!columns.containsKey(column) && !candidates.isEmpty()) {
            columns.put(column, candidates.get(0));
        }
    }

    private boolean has(String column) {
        return columns.containsKey(column);
    }

    private int at(String column) {
        return columns.getOrDefault(column, -1);
    }

    private Stream<Value> cells(int column) {
        return body.stream().map(row -> row.at(column)).filter(cell -> !cell.isBlank());
    }

    private void findAmount() {
        List<Integer> plain = new ArrayList<>(all(BillWord.AMOUNT));
        plain.removeIf(
                i -> plain.size() > 1 && ColumnLooks.isPrice(titles.get(i).text()));
        // Beside a quantity and a price, Amount is money.
        if (plain.stream().anyMatch(i -> !titles.get(i).word().equals("amount"))
                && where(title -> title.isOurs("activity")).isEmpty()
                && !where(title -> ColumnLooks.isPrice(title.text())).isEmpty()) {
            plain.removeIf(i -> titles.get(i).word().equals("amount"));
        }
        List<Integer> ofLine = Stream.concat(
                        plain.stream().filter(i -> titles.get(i).ofLine()), all(BillWord.LINE_AMOUNT).stream())
                .toList();
        take(
                "amount",
                plain.stream().filter(i -> titles.get(i).isOurs("amount")).toList());
        take("amount", all(BillWord.PER_PARENT));
        if (!has("amount") && !ofLine.isEmpty()) {
            take("amount", ofLine);
            take(Bill.BASE_QUANTITY, all(BillWord.BASE_QUANTITY));
            take(
                    Bill.BASE_QUANTITY,
                    plain.stream()
                            .filter(i -> i < at("amount") && !titles.get(i).ofLine())
                            .toList());
        }
        take("amount", plain);
        take("amount", all(BillWord.GROSS, BillWord.COUNT));
        if (!all(BillWord.BASE_QUANTITY, BillWord.BATCH).isEmpty()) {
            take(
                    "amount",
                    where(title ->
                            title.word().matches("(qty|quantity|amount|menge)(per|pro|je)(batch|ansatz|charge)")));
        }
        take(
                "amount",
                where(title -> title.word().isEmpty()
                        && title.base() != null
                        && !title.unit().isEmpty()));
        boolean noUnits = all(BillWord.UNIT, BillWord.LINE_UNIT).isEmpty();
        // A list of products has a unit and a weight too.
        take(
                "amount",
                all(BillWord.TOTAL_MASS, BillWord.MASS).stream()
                        .filter(i -> !titles.get(i).percent() && (noUnits || at(i + 1, BillWord.UNIT)))
                        .toList());
        take("amount", all(BillWord.PERCENT, BillWord.MULTIPLIED_OUT));
        take("amount", where(title -> title.percent() && (title.word().isEmpty() || title.is(BillWord.MASS))));
    }

    private boolean at(int column, BillWord meaning) {
        return column >= 0 && column < titles.size() && titles.get(column).is(meaning);
    }

    private void findLevel() {
        take(
                Bill.LEVEL,
                all(BillWord.LEVEL).stream()
                        .filter(i -> BillLevels.mayBeIn(cells(i).toList()))
                        .toList());
        take(
                Bill.LEVEL,
                Stream.concat(
                                all(BillWord.POSITION, BillWord.ARTICLE).stream(),
                                where(title -> title.text().equals("#")).stream())
                        .filter(i -> !titles.get(i).isOurs("item")
                                || !all(BillWord.COMPONENT, BillWord.PART).isEmpty())
                        .filter(i -> BillLevels.isOutline(cells(i).toList()))
                        .toList());
    }

    private void findNames() {
        take(
                "item",
                ofLines(
                        true,
                        BillWord.COMPONENT,
                        BillWord.PART,
                        BillWord.ARTICLE,
                        BillWord.PRODUCT,
                        BillWord.MATERIAL));
        take("activity", ofLines(false, BillWord.PRODUCT));
        List<Integer> parts = all(BillWord.COMPONENT, BillWord.PART);
        List<Integer> articles = all(BillWord.ARTICLE).stream()
                .filter(i -> parts.isEmpty() && all(BillWord.MATERIAL).isEmpty() || !numbersTheRows(i))
                .toList();
        if (!has("activity")
                && !parentAbove
                && all(BillWord.PARENT, BillWord.FINISHED_PRODUCT).isEmpty()
                && (!has(Bill.LEVEL)
                        || cells(at(Bill.LEVEL)).noneMatch(cell -> cell.text().equals("0")))) {
            // SAP calls the parent Material, and ERPNext calls it Item.
            int part = has("item")
                    ? at("item")
                    : Stream.of(parts, all(BillWord.MATERIAL))
                            .flatMap(List::stream)
                            .findFirst()
                            .orElse(-1);
            take(
                    "activity",
                    Stream.concat(articles.stream(), where(title -> title.word().equals("material")).stream())
                            .filter(i -> i < part && !titles.get(i).ofLine())
                            .toList());
        }
        findItem(articles.stream().filter(i -> !columns.containsValue(i)).toList(), parts);
        findParent();
    }

    /** Whether a column counts 1, 2, 3 or 10, 20, 30, as positions do. */
    private boolean numbersTheRows(int column) {
        return cells(column).limit(1).anyMatch(cell -> cell.text().matches("0*10?"))
                && cells(column).allMatch(cell -> cell.text().matches("\\d{1,4}"));
    }

    private void findItem(List<Integer> articles, List<Integer> parts) {
        boolean nested = has(Bill.LEVEL) || !all(BillWord.PARENT).isEmpty();
        take("item", articles.stream().filter(i -> titles.get(i).isOurs("item")).toList());
        if (nested) {
            take("item", parts);
        }
        take(
                "item",
                where(title -> title.is(BillWord.COMPONENT)
                        || title.word().equals("material") && !(nested && !articles.isEmpty())));
        take("item", all(BillWord.COMPONENT, BillWord.PART));
        take("item", articles);
        take("item", all(BillWord.MATERIAL));
        if (nested
                && !has("item")
                && has("activity")
                && (parentAbove
                        || all(BillWord.NAME).isEmpty()
                        || !all(BillWord.PARENT).isEmpty()
                        || cells(at("activity")).distinct().count() * 2 > body.size())) {
            columns.put("item", at("activity"));
            columns.remove("activity");
        }
        if (nested || parentAbove) {
            take("item", all(BillWord.NAME));
        }
        if (has("item")) {
            take(
                    at(at("item"), BillWord.MATERIAL) ? Bill.PART : Bill.MATERIAL,
                    at(at("item"), BillWord.MATERIAL)
                            ? all(BillWord.COMPONENT, BillWord.PART)
                            : all(BillWord.MATERIAL));
        }
    }

    /** Of two columns that name parents, the one that names sub-assemblies is the parent, and the other the finished product. */
    private void findParent() {
        take("activity", all(BillWord.FINISHED_PRODUCT, BillWord.PARENT));
        List<Integer> others = all(BillWord.PARENT, BillWord.FINISHED_PRODUCT);
        if (!has("activity") || !has("item") || others.isEmpty()) {
            return;
        }
        Set<String> items = Stream.of(at("item"), at(Bill.PART))
                .flatMap(this::cells)
                .map(cell -> Words.key(cell.text()))
                .collect(Collectors.toSet());
        int first = at("activity");
        for (int other : others) {
            if (namesAssemblies(other, first, items)) {
                columns.put("activity", other);
                columns.put(Bill.PRODUCT, first);
            } else if (namesAssemblies(first, other, items)
                    && body.stream()
                            .anyMatch(row -> !row.at(first).isBlank()
                                    && Words.key(row.at(first).text())
                                            .equals(Words.key(row.at(other).text())))) {
                columns.put(Bill.PRODUCT, other);
            }
            if (has(Bill.PRODUCT)) {
                return;
            }
        }
    }

    private boolean namesAssemblies(int column, int beside, Set<String> items) {
        return body.stream().anyMatch(row -> {
            String key = Words.key(row.at(column).text());
            return items.contains(key)
                    && !key.equals(Words.key(row.at(beside).text()))
                    && !key.equals(Words.key(row.at(at("item")).text()));
        });
    }

    private void findUnit() {
        take(Bill.BASE_QUANTITY, all(BillWord.BASE_QUANTITY, BillWord.BATCH));
        take(
                "unit",
                where(title -> title.isOurs("unit")
                        && titles.get(Math.max(0, at("amount"))).isOurs("amount")
                        && !has(Bill.BASE_QUANTITY)));
        take("unit", ofLines(true, BillWord.UNIT));
        take("unit", all(BillWord.LINE_UNIT));
        if (has(Bill.BASE_QUANTITY)) {
            boolean spare = all(BillWord.UNIT).size() > (has("unit") ? 0 : 1);
            take(
                    Bill.BASE_UNIT,
                    all(BillWord.BASE_UNIT).stream()
                            .filter(i -> has("unit") || !all(BillWord.UNIT).isEmpty() || i < at("item"))
                            .toList());
            take(
                    Bill.BASE_UNIT,
                    all(BillWord.UNIT).stream()
                            .filter(i -> spare && i < at("item") || spare && i == at(Bill.BASE_QUANTITY) + 1)
                            .toList());
        }
        take(
                "unit",
                all(BillWord.UNIT).stream()
                        .filter(i -> i > at("item")
                                && all(BillWord.UNIT).stream().anyMatch(other -> other < at("item"))
                                && !titles.get(at("amount") < 0 ? 0 : at("amount"))
                                        .isOurs("amount")
                                && at("amount") > at("item"))
                        .toList());
        take("unit", all(BillWord.UNIT, BillWord.BASE_UNIT));
    }

    private void findFactors() {
        if (!at(at("amount"), BillWord.GROSS)) {
            take(
                    Bill.SCRAP,
                    all(BillWord.SCRAP).stream().filter(this::isInPercent).toList());
            take(
                    Bill.YIELD,
                    all(BillWord.YIELD).stream().filter(this::isInPercent).toList());
        }
        if (has(Bill.LEVEL) || has(Bill.PRODUCT)) {
            take(Bill.TOTAL_QUANTITY, all(BillWord.MULTIPLIED_OUT));
        }
        take(Bill.PART_MASS, all(BillWord.PART_MASS));
        take(Bill.PART_MASS, where(title -> title.text().equalsIgnoreCase("mass_kg")));
        if (!all(BillWord.TOTAL_MASS).isEmpty()) {
            take(Bill.PART_MASS, all(BillWord.MASS));
        }
        take(
                has(Bill.PART_MASS) ? Bill.MASS_UNIT : Bill.TOTAL_MASS,
                all(has(Bill.PART_MASS) ? BillWord.MASS_UNIT : BillWord.TOTAL_MASS));
        if (has(Bill.TOTAL_MASS)) {
            take(Bill.MASS_UNIT, all(BillWord.MASS_UNIT));
        }
        // Our column per takes words. With figures it is a base quantity, unless it belongs to a price.
        if (has("per")
                && cells(at("per")).findAny().isPresent()
                && cells(at("per"))
                        .allMatch(cell -> Character.isDigit(cell.text().charAt(0)))) {
            int per = requireNonNull(columns.remove("per"));
            take(
                    Bill.BASE_QUANTITY,
                    per > 0 && ColumnLooks.isPrice(titles.get(per - 1).text()) ? List.of() : List.of(per));
        }
    }

    /** Without a % sign, a scrap of 5 could be 5% or 5 kg. */
    private boolean isInPercent(int column) {
        return titles.get(column).percent()
                || cells(column).findAny().isPresent()
                        && cells(column)
                                .allMatch(cell ->
                                        cell.isPercentage() || cell.text().equals("0"));
    }
}
