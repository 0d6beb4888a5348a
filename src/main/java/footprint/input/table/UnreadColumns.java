package footprint.input.table;

import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Units;
import footprint.input.sheet.Row;
import footprint.input.sheet.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * Finds the columns that would change a result if they mean what they seem to: levels, parents, quantities, factors and
 * scrap. A sheet is not read while one of them goes unread. Prices, stocks and remarks are harmless.
 */
final class UnreadColumns {
    private static final Pattern PRICE = Pattern.compile(
            "(?s).*(price|cost|\\brate\\b|preis|kosten|prix|cout|prijs|precio|prezz|[€$£]|\\b(eur|usd|gbp|chf)\\b).*");
    private static final Pattern LOST = Pattern.compile(
            "(?s).*(scrap|wast|\\bloss|ausschuss|verschnitt|schwund|verlust|rebut|perte|uitval|verlies|merma|desperdicio|scarto|sfrido).*");
    private static final Pattern HARMLESS = Pattern.compile(
            "(?s).*(stock|bestand\\b|voorraad|on hand|inventory|available|\\bmin(imum)?\\b|mindest|moq|reorder|\\bpack|compan|supplier|vendor|lieferant|buyer|quality|confidence|risk|co2|emission|gwp|ghg|carbon|uncertain|returned|transferred|\\bvalue|\\bwert).*");
    private static final Pattern LEVEL =
            Pattern.compile("(?s).*(level|\\blvl|\\btier\\b|depth|indent|hierarch|stufe|ebene|niveau|nivel|livello).*");
    private static final Pattern PARENT = Pattern.compile(
            "(?s).*(parent|assembl|finished|belongs|part of|used in|baugruppe|ubergeordnet|endprodukt|\\bpere\\b|\\bouder|padre|assieme).*");
    private static final Pattern VARIANT = Pattern.compile(
            "(?s).*(alternat|variant|version|revision|\\bplant\\b|\\bwerk\\b|stlal|\\bbom( (id|no|number|usage))?$|valid from|gultig ab).*");
    private static final Pattern BASE = Pattern.compile(
            "(?s).*(\\bbas(e|is)|batch|\\blot\\b|\\bcharge|losgro|ansatz|bezug|\\boutput|produced|\\bmade\\b|per series).*");
    private static final Pattern AMOUNT = Pattern.compile(
            "(?s).*(qty|quantit|amount|\\bcount\\b|pieces|\\bpcs\\b|number of|\\bno of|\\bqte\\b|menge|anzahl|stuckzahl|aantal|hoeveelheid|cantidad|\\b(per|pro|je) \\d).*");
    private static final Pattern FACTOR =
            Pattern.compile("(?s).*(factor|faktor|facteur|fattore|multipl|coeffi|\\btimes\\b).*");
    private static final Pattern YIELD = Pattern.compile("(?s).*(yield|ausbeute|rendement|rendimiento|\\bresa\\b).*");

    private final Header header;
    private final TitleRow titles;
    private final List<Row> body;
    private final Numbers numbers;
    private final boolean chosen;
    private final boolean foreign;

    /**
     * A column that goes unread.
     *
     * @param guess the column of a bill that it probably is, or ""
     * @param seems what it looks like, as the end of a sentence
     */
    record Doubt(int index, String guess, String seems) {}

    /** @param chosen whether a layout chose the columns, in which case another column of amounts was left out on purpose */
    UnreadColumns(Header header, TitleRow titles, List<Row> body, Numbers numbers, boolean chosen) {
        this.header = header;
        this.titles = titles;
        this.body = body;
        this.numbers = numbers;
        this.chosen = chosen;
        foreign = !titles.title(at("activity")).isOurs("activity");
    }

    static boolean isPrice(String title) {
        return PRICE.matcher(plain(title)).matches()
                && !LOST.matcher(plain(title)).matches();
    }

    private static String plain(String title) {
        return StringUtils.stripAccents(title.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "))
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}€$£]+", " ")
                .strip();
    }

    private int at(String column) {
        return header.columns().getOrDefault(column, -1);
    }

    List<Doubt> find(IntPredicate accounted) {
        var doubts = new ArrayList<Doubt>();
        int width = Math.max(
                titles.values().size(),
                body.stream()
                        .limit(Headers.TITLE_ROWS)
                        .mapToInt(row -> row.values().size())
                        .max()
                        .orElse(0));
        for (int i = 0; i < width; i++) {
            if (!header.columns().containsValue(i) && !accounted.test(i)) {
                doubtOf(i).ifPresent(doubts::add);
            }
        }
        if (header.table() == Table.INPUTS
                && foreign
                && !chosen
                && at(Bill.LEVEL) < 0
                && at(Bill.PRODUCT) < 0
                && isIndented()) {
            doubts.add(new Doubt(
                    at("item"),
                    Bill.LEVEL,
                    "an indented bill, since some of its names are set in further than others"));
        }
        return doubts;
    }

    /** A stray space before a name is no indentation. */
    private boolean isIndented() {
        int first = body.isEmpty() ? 0 : body.get(0).at(at("item")).indent();
        return body.stream().anyMatch(row -> row.at(at("item")).indent() >= first + 2);
    }

    private Optional<Doubt> doubtOf(int index) {
        String title = plain(titles.text(index));
        boolean harmless = isPrice(title) || HARMLESS.matcher(title).matches();
        List<Value> cells = harmless
                ? List.of()
                : body.stream()
                        .map(row -> row.at(index))
                        .filter(cell -> !cell.isBlank())
                        .toList();
        if (cells.isEmpty()) {
            return Optional.empty();
        }
        if (header.table() == Table.PRODUCTS || header.table() == Table.DATASETS) {
            return ofList(index, title);
        }
        Optional<Doubt> ofStructure = Bill.mayBe(header.table()) ? ofStructure(index, title, cells) : Optional.empty();
        return ofStructure.isPresent() || at("amount") < 0 && !chosen ? ofStructure : ofAmounts(index, title);
    }

    private Optional<Doubt> ofList(int index, String title) {
        if (!AMOUNT.matcher(title).matches() || figures(index).findAny().isEmpty()) {
            return Optional.empty();
        }
        if (header.table() == Table.DATASETS) {
            return Optional.of(new Doubt(
                            index, "", "the amount that each row's results are for. Results must be per one unit"))
                    .filter(doubt -> figures(index).anyMatch(figure -> figure != 1));
        }
        List<String> ids = body.stream()
                .map(row -> Words.key(row.at(at("product")).text()))
                .toList();
        boolean named = Headers.named(List.of(Table.PRODUCTS), header.file(), header.sheet(), true)
                .isPresent();
        boolean namesItems = IntStream.range(0, titles.values().size())
                .filter(i -> !header.columns().containsValue(i)
                        && !Headers.isRemark(titles.values().get(i)))
                .anyMatch(i -> named
                        ? titles.title(i).is(BillWord.COMPONENT)
                                || titles.title(i).is(BillWord.PART)
                        : figures(i).findAny().isEmpty()
                                && body.stream().noneMatch(row -> row.at(i).isBlank()));
        return Optional.of(new Doubt(
                        index,
                        "amount",
                        "the quantities of a bill of materials, which a list of products does not have"))
                .filter(doubt ->
                        !chosen && (namesItems || ids.stream().distinct().count() < ids.size()));
    }

    private Optional<Doubt> ofStructure(int index, String title, List<Value> cells) {
        boolean titledLevel = LEVEL.matcher(title).matches()
                && (BillLevels.mayBeIn(cells) && varies(index)
                        || cells.size() < body.size() && title.matches(".*\\d.*"));
        if (at(Bill.LEVEL) < 0
                && at(Bill.PRODUCT) < 0
                && (titledLevel
                        || BillLevels.areDotted(cells)
                        || cells.size() == body.size() && BillLevels.isOutline(cells))) {
            return Optional.of(new Doubt(index, Bill.LEVEL, "the levels of an indented bill"));
        }
        boolean titledParent = PARENT.matcher(title).matches()
                || titles.title(index).is(BillWord.PARENT)
                || titles.title(index).is(BillWord.FINISHED_PRODUCT);
        if (at(Bill.LEVEL) < 0
                && at(Bill.PRODUCT) < 0
                && (titledParent || foreign && !chosen)
                && pointsToOtherRows(index, titledParent)) {
            return Optional.of(new Doubt(index, "activity", "the parent of each row"));
        }
        boolean ofProducts = titledParent && title.matches(".*(finished|endprodukt).*")
                || titles.title(index).is(BillWord.FINISHED_PRODUCT);
        boolean ofVariants = VARIANT.matcher(title).matches() && (foreign || !title.matches(".*(plant|werk).*"));
        if ((ofProducts || ofVariants) && repeatsRows(index)) {
            return Optional.of(
                    new Doubt(index, "", "a label for several bills of one parent, which would be added up"));
        }
        return Optional.empty();
    }

    private boolean varies(int index) {
        return body.stream().map(row -> row.at(index).text()).distinct().count() > 1;
    }

    /** Whether its cells name the items of other rows, or under a parent's title any other column's cells. */
    private boolean pointsToOtherRows(int index, boolean titled) {
        int subject = at(header.table().columns().get(1));
        Set<String> parents = keysIn(at("activity"));
        return IntStream.range(0, titles.values().size())
                .filter(other -> other == subject
                        || titled
                                && other != index
                                && other != at("activity")
                                && !header.columns().containsValue(other))
                .anyMatch(other -> {
                    Set<String> named = keysIn(other);
                    List<Row> pointing = body.stream()
                            .filter(row -> !row.at(index).isBlank()
                                    && !key(row, index).equals(key(row, at("activity")))
                                    && !key(row, index).equals("0"))
                            .toList();
                    Predicate<Row> toAnother = row ->
                            named.contains(key(row, index)) && !key(row, index).equals(key(row, other));
                    return pointing.stream().anyMatch(toAnother)
                            && (titled && other == subject
                                    || pointing.stream()
                                            .allMatch(toAnother.or(row -> parents.contains(key(row, index)))));
                });
    }

    private static String key(Row row, int column) {
        return Words.key(row.at(column).text());
    }

    private Set<String> keysIn(int column) {
        return body.stream().map(row -> key(row, column)).collect(Collectors.toSet());
    }

    /** Whether one parent has the same item under two of its labels. */
    private boolean repeatsRows(int index) {
        var labels = new HashMap<List<String>, String>();
        String parent = "";
        String label = "";
        for (Row row : body) {
            label = row.at(index).isBlank() && row.at(at("activity")).isBlank() ? label : key(row, index);
            parent = row.at(at("activity")).isBlank() ? parent : key(row, at("activity"));
            String earlier = labels.putIfAbsent(
                    List.of(
                            parent,
                            key(row, at(header.table().columns().get(1))),
                            key(row, at("year")),
                            key(row, at("period")),
                            key(row, at(Bill.PRODUCT))),
                    label);
            if (earlier != null && !earlier.equals(label)) {
                return true;
            }
        }
        return false;
    }

    private Optional<Doubt> ofAmounts(int index, String title) {
        Title parsed = titles.title(index);
        if (LOST.matcher(title).matches() || parsed.is(BillWord.SCRAP)) {
            return unless(0, index, Bill.SCRAP, "scrap, but it is not plain whether it is a percentage to add");
        }
        if (YIELD.matcher(title).matches()) {
            return unless(1, index, Bill.YIELD, "a yield, but it is not plain whether it is a percentage")
                    .filter(doubt -> figures(index).anyMatch(figure -> figure != 100));
        }
        // ERPNext's conversion factor belongs to its stock unit, which is not read.
        if (FACTOR.matcher(title).matches()
                && titles.values().stream()
                        .noneMatch(other -> plain(other.text()).startsWith("stock uom"))) {
            return unless(1, index, Bill.FACTOR, "a factor on the quantities");
        }
        boolean amounts = AMOUNT.matcher(title).matches()
                || parsed.is(BillWord.AMOUNT)
                || parsed.is(BillWord.COUNT)
                || parsed.word().isEmpty() && parsed.base() != null;
        if (parsed.is(BillWord.BASE_QUANTITY)
                || BASE.matcher(title).matches()
                        && (amounts || title.matches(".*(size|gro).*") || title.equals("basis"))) {
            return unless(1, index, Bill.BASE_QUANTITY, "the base quantity that the rows are for")
                    .filter(doubt -> at(Bill.BASE_QUANTITY) < 0);
        }
        if (parsed.is(BillWord.MASS) || parsed.is(BillWord.PART_MASS)) {
            return Optional.of(new Doubt(index, Bill.PART_MASS, "a mass, which could be of one part or of all"))
                    .filter(doubt -> !chosen && massMatters(index));
        }
        boolean inProportion = parsed.is(BillWord.MULTIPLIED_OUT)
                || parsed.is(BillWord.PERCENT)
                || parsed.percent() && parsed.word().isEmpty()
                || title.matches(".*\\bper unit\\b.*");
        if (chosen
                || !amounts && !inProportion
                || figures(index).findAny().isEmpty()
                || followsAmounts(index, inProportion)
                || isMoney(index)) {
            return Optional.empty();
        }
        return Optional.of(new Doubt(
                index,
                parsed.is(BillWord.COUNT) ? Bill.FACTOR : "",
                "a second column of quantities, which differ from those in '%s'".formatted(titles.text(at("amount")))));
    }

    private Optional<Doubt> unless(double neutral, int index, String guess, String seems) {
        return Optional.of(new Doubt(index, Bill.mayBe(header.table()) ? guess : "", seems))
                .filter(doubt -> figures(index).anyMatch(figure -> figure != neutral));
    }

    private double figure(Row row, int index) {
        return numbers.parseIfAny(TitledFigures.withoutUnit(row.at(index)));
    }

    /** A figure with a mark that could be either is still a figure here. */
    private DoubleStream figures(int index) {
        var lenient = new Numbers(numbers.mark() == Numbers.Mark.AUTO ? Numbers.Mark.POINT : numbers.mark(), false);
        return body.stream()
                .mapToDouble(row -> lenient.parseIfAny(TitledFigures.withoutUnit(row.at(index))))
                .filter(figure -> !Double.isNaN(figure));
    }

    /** Beside pieces a mass is mere information. Beside kg it is in doubt, unless it is that of the row or of one unit. */
    private boolean massMatters(int index) {
        if (at("unit") < 0
                && titles.title(at("amount")).unit().isEmpty()
                && !titles.title(at("amount")).is(BillWord.COUNT)) {
            return figures(index).findAny().isPresent();
        }
        return body.stream()
                .anyMatch(row -> Units.parse(row.at(at("unit")).text())
                                .filter(unit -> unit.dimension() == Dimension.MASS)
                                .isPresent()
                        && figure(row, index) > 0
                        && !isPowerOfThousand(figure(row, index))
                        && !isPowerOfThousand(figure(row, index) / figure(row, at("amount"))));
    }

    private static boolean isPowerOfThousand(double ratio) {
        double power = Math.log10(ratio) / 3;
        return Math.abs(power - Math.rint(power)) < 1e-3;
    }

    /** Whether it says the same as the amounts: in another metric unit, or else in proportion for each parent. */
    private boolean followsAmounts(int index, boolean inProportion) {
        if (inProportion && (at(Bill.LEVEL) >= 0 || at(Bill.PRODUCT) >= 0)) {
            return true;
        }
        var ratios = new HashMap<List<String>, Double>();
        String parent = "";
        for (Row row : body) {
            parent = row.at(at("activity")).isBlank() ? parent : key(row, at("activity"));
            double ratio = figure(row, index) / figure(row, at("amount"));
            if (Double.isNaN(ratio) && (Double.isNaN(figure(row, index)) || figure(row, index) == 0)) {
                continue;
            }
            double usual = ratios.computeIfAbsent(List.of(parent, key(row, at("unit"))), key -> ratio);
            // A percentage is rounded to a point at most.
            double slack =
                    titles.title(index).percent() && figure(row, index) > 1 ? 1 / figure(row, index) + 0.02 : 0.02;
            if (inProportion
                    ? !(Math.abs(ratio / usual - 1) <= slack)
                    : !(Math.abs(ratio - 1) < 1e-6
                            || !titles.title(index).unit().isEmpty() && isPowerOfThousand(ratio))) {
                return false;
            }
        }
        return true;
    }

    /** Beside a quantity and a price, Amount is money. */
    private boolean isMoney(int index) {
        return titles.title(index).word().equals("amount")
                && titles.values().stream().anyMatch(title -> isPrice(title.text()));
    }
}
