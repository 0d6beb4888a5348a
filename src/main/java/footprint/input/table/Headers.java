package footprint.input.table;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Value;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds which table a sheet is, and its header row below any title. */
final class Headers {
    static final int TITLE_ROWS = 20;

    private static final Pattern OF_CAPTION = Pattern.compile("(?s)[\\d.,]+|.*:");

    private Headers() {}

    /** The table that the sheet's name, or else the start of the file's, announces. */
    static Optional<Table> named(List<Table> known, String file, String sheet, boolean onlySheet) {
        String fileName = Words.key(file.substring(file.lastIndexOf('/') + 1));
        return Stream.of(Words.key(sheet), onlySheet ? fileName : "")
                .map(name -> name.replaceAll("[ _]", "-"))
                .flatMap(name -> known.stream()
                        .filter(table -> name.startsWith(table.label()))
                        .max(Comparator.comparingInt(table -> table.label().length()))
                        .stream())
                .findFirst();
    }

    /** The tables that the sheet could be: those that match most of its columns. A rule table must match them all. */
    static List<Header> byColumns(List<Table> known, String file, Sheet sheet, boolean onlySheet) {
        List<Header> fitting = known.stream()
                .map(table -> of(table, file, sheet))
                .filter(header -> missing(header, sheet, onlySheet).isEmpty()
                        && (header.table().required().size() > 1
                                        && (Table.CORE.contains(header.table())
                                                || header.table().required().size() > 4)
                                || header.columns().size() > 1 && explainsRow(header, sheet)))
                .toList();
        int most = fitting.stream().mapToInt(Headers::ownColumns).max().orElse(0);
        return fitting.stream().filter(header -> ownColumns(header) == most).toList();
    }

    /** Of a bill's further columns only the level counts, or a sheet that could be outputs would be taken for inputs. */
    static int ownColumns(Header header) {
        return header.table() != Table.INPUTS
                ? header.columns().size()
                : (int) Stream.concat(header.columns().keySet().stream(), Stream.of("activity"))
                        .distinct()
                        .filter(column -> !Bill.COLUMNS.contains(column) || column.equals(Bill.LEVEL))
                        .count();
    }

    private static boolean explainsRow(Header header, Sheet sheet) {
        return TitleRow.of(sheet, header.row()).values().stream()
                        .filter(title -> !title.isBlank() && !isRemark(title))
                        .count()
                == header.columns().size();
    }

    static Header of(Table table, String file, Sheet sheet) {
        var best = new Header(table, file, sheet.name(), sheet.rows().get(0).number(), Map.of());
        int most = 0;
        for (Row row : sheet.rows().subList(0, Math.min(TITLE_ROWS, sheet.rows().size()))) {
            Map<String, Integer> columns = columnsIn(table, row);
            // Of two rows with as many titles, one with a figure is a caption, such as "Product, cart, Quantity, 100".
            boolean caption = row.values().stream()
                    .anyMatch(cell -> OF_CAPTION.matcher(cell.text()).matches());
            int titles = table == Table.INPUTS && !caption
                    ? Math.max(columns.size(), BillTitles.countIn(row))
                    : columns.size();
            int score = titles == 0 ? 0 : 2 * titles + (caption ? 0 : 1);
            if (score > most) {
                best = new Header(table, file, sheet.name(), row.number(), columns);
                most = score;
            }
            if (table == Table.INPUTS && !caption && columns.keySet().containsAll(table.required())) {
                break;
            }
        }
        return SpreadColumns.onlyIfMeant(
                table == Table.INPUTS && most > 0 ? BillTitles.complete(best, sheet) : best, sheet);
    }

    /** Our own names come first, then synonyms by their rank. */
    static Map<String, Integer> columnsIn(Table table, Row row) {
        Map<String, String> ours =
                table.columns().stream().collect(Collectors.toMap(Words::squash, Function.identity()));
        var columns = new HashMap<String, Integer>();
        for (int i = 0; i < row.values().size(); i++) {
            String title = Words.squash(row.at(i).text());
            String column = table == Table.POPULATION && title.startsWith("stratum") ? title : ours.get(title);
            if (column != null) {
                columns.putIfAbsent(column, i);
            }
        }
        if (row.at(0).kind() == Value.Kind.TEXT || row.at(0).kind() == Value.Kind.RAISED) {
            IntStream.range(0, row.values().size())
                    .filter(i -> !columns.containsValue(i) && !row.at(i).isBlank())
                    .mapToObj(i -> Map.entry(i, synonymOf(table, row.at(i).text())))
                    .filter(found -> !found.getValue().ours().isEmpty())
                    .sorted(Comparator.comparingInt(found -> found.getValue().rank()))
                    .toList()
                    .forEach(found -> columns.putIfAbsent(found.getValue().ours(), found.getKey()));
        }
        return columns;
    }

    /** The column that a title stands for by a synonym or with a unit, or "". */
    static String meantBy(Table table, String title) {
        return synonymOf(table, title).ours();
    }

    /** Whether a title is this column's own name or one of its first synonyms. */
    static boolean isPlainly(Table table, String column, String title) {
        return synonymOf(table, title).equals(new Synonyms.Synonym(column, 0));
    }

    private static Synonyms.Synonym synonymOf(Table table, String title) {
        Optional<IndicatorTitle> category = table == Table.DATASETS ? IndicatorTitle.parse(title) : Optional.empty();
        if (category.isPresent()) {
            return new Synonyms.Synonym(
                    category.filter(found ->
                                    found.unit().isEmpty() || found.factor().isPresent())
                            .map(found -> found.indicator().column())
                            .orElse(""),
                    0);
        }
        Quantity quantity = Quantity.inTitle(title);
        String word = Words.squash(quantity.rest());
        Synonyms.Synonym found = table.columns().stream()
                .filter(ours -> Words.squash(ours).equals(word))
                .findFirst()
                .map(ours -> new Synonyms.Synonym(ours, 0))
                .orElseGet(() -> Synonyms.column(table, word));
        return quantity.unit().isEmpty() || Quantity.COLUMNS.contains(found.ours())
                ? found
                : new Synonyms.Synonym("", 0);
    }

    /** Whether a title names a column of ids in some table. */
    static boolean isId(String title) {
        String word = Words.squash(title);
        return !Numbers.mayBeIn(word)
                || Stream.of(
                                BillWord.PRODUCT,
                                BillWord.PARENT,
                                BillWord.ARTICLE,
                                BillWord.COMPONENT,
                                BillWord.MATERIAL,
                                BillWord.PART)
                        .anyMatch(meaning -> meaning.isMeantBy(word));
    }

    /**
     * The required columns that the sheet lacks and does not make up for.
     *
     * @param mayGuess whether the only text above the titles may be taken for a bill's parent
     */
    static List<String> missing(Header header, Sheet sheet, boolean mayGuess) {
        return header.table().required().stream()
                .filter(column -> !header.columns().containsKey(column))
                .filter(column -> !column.equals("unit") || !onlyAdds(header) && !showsUnits(header, sheet))
                .filter(column -> !column.equals("activity") || !showsParents(header, sheet, mayGuess))
                .toList();
    }

    /** The unit may stand in or under the amounts' title, or in their cells. Percentages and counts of parts need none. */
    private static boolean showsUnits(Header header, Sheet sheet) {
        List<Integer> amounts = Quantity.COLUMNS.stream()
                .filter(header.columns()::containsKey)
                .map(column -> header.columns().getOrDefault(column, -1))
                .toList();
        if (amounts.isEmpty()) {
            return false;
        }
        TitleRow titles = TitleRow.of(sheet, header.row());
        boolean bill = header.table() == Table.INPUTS;
        Title amount = titles.title(amounts.get(0));
        return bill
                        && (amount.percent()
                                || amount.is(BillWord.PERCENT)
                                || amount.is(BillWord.COUNT)
                                || header.columns().containsKey(Bill.PART_MASS)
                                || header.columns().containsKey(Bill.TOTAL_MASS))
                || amounts.stream()
                        .anyMatch(index -> !titles.title(index).unit().isEmpty()
                                || sheet.rows().stream()
                                        .limit(2L * TITLE_ROWS)
                                        .map(row -> row.at(index))
                                        .anyMatch(cell ->
                                                !Quantity.inCell(cell).unit().isEmpty()
                                                        || bill && cell.isPercentage()));
    }

    private static boolean showsParents(Header header, Sheet sheet, boolean mayGuess) {
        return header.columns().containsKey(Bill.LEVEL)
                || Bill.mayBe(header.table())
                        && header.columns().containsKey("amount")
                        && !Captions.of(header, sheet, TitleRow.of(sheet, header.row()), mayGuess)
                                .at(0)
                                .parent()
                                .isBlank();
    }

    static boolean isRemark(Value title) {
        return Words.squash(title.text()).matches("comments?|source");
    }

    /** Whether it is a datasets table that only describes datasets from other files, which have their own units. */
    private static boolean onlyAdds(Header header) {
        return header.table() == Table.DATASETS
                && Indicator.ALL.stream().map(Indicator::column).noneMatch(header.columns()::containsKey)
                && Stream.of(
                                "ter",
                                "ger",
                                "tir",
                                "p",
                                "valid_until",
                                "compliance",
                                "boundary",
                                "adapted",
                                "own",
                                "node",
                                "illustrative",
                                "alias",
                                "database",
                                "distribution",
                                "mass_kg",
                                "gaps")
                        .anyMatch(header.columns()::containsKey);
    }
}
