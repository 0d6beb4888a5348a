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
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds which table a sheet is, and its header row below any title. */
final class Headers {
    static final int TITLE_ROWS = 20;

    private Headers() {}

    /** The table that the sheet's name, or else the start of the file's, announces. */
    static Optional<Table> named(List<Table> known, String file, Sheet sheet, boolean onlySheet) {
        String fileName = Words.key(file.substring(file.lastIndexOf('/') + 1));
        return Stream.of(Words.key(sheet.name()), onlySheet ? fileName : "")
                .map(name -> name.replaceAll("[ _]", "-"))
                .flatMap(name -> known.stream()
                        .filter(table -> name.startsWith(table.label()))
                        .max(Comparator.comparingInt(table -> table.label().length()))
                        .stream())
                .findFirst();
    }

    /** The tables that the sheet could be: those that match most of its columns. A rule table must match them all. */
    static List<Header> byColumns(List<Table> known, String file, Sheet sheet) {
        List<Header> fitting = known.stream()
                .map(table -> of(table, file, sheet))
                .filter(header -> missing(header, sheet).isEmpty()
                        && (header.table().required().size() > 1
                                        && (Table.CORE.contains(header.table())
                                                || header.table().required().size() > 4)
                                || header.columns().size() > 1 && explainsRow(header, sheet)))
                .toList();
        int most = fitting.stream()
                .mapToInt(header -> header.columns().size())
                .max()
                .orElse(0);
        return fitting.stream()
                .filter(header -> header.columns().size() == most)
                .toList();
    }

    private static boolean explainsRow(Header header, Sheet sheet) {
        return titles(header, sheet).stream()
                        .filter(title -> !title.isBlank() && !isRemark(title))
                        .count()
                == header.columns().size();
    }

    static Header of(Table table, String file, Sheet sheet) {
        Map<String, String> ours =
                table.columns().stream().collect(Collectors.toMap(Words::squash, Function.identity()));
        var best = new Header(table, file, sheet.name(), sheet.rows().get(0).number(), Map.of());
        for (Row row : sheet.rows().subList(0, Math.min(TITLE_ROWS, sheet.rows().size()))) {
            var columns = new HashMap<String, Integer>();
            for (int i = 0; i < row.values().size(); i++) {
                String title = Words.squash(row.at(i).text());
                String column = table == Table.POPULATION && title.startsWith("stratum") ? title : ours.get(title);
                if (column != null) {
                    columns.putIfAbsent(column, i);
                }
            }
            for (int i = 0; i < row.values().size() && row.at(0).kind() == Value.Kind.TEXT; i++) {
                String column =
                        columns.containsValue(i) ? "" : meantBy(table, row.at(i).text());
                if (!column.isEmpty()) {
                    columns.putIfAbsent(column, i);
                }
            }
            if (columns.size() > best.columns().size()) {
                best = new Header(table, file, sheet.name(), row.number(), columns);
            }
        }
        return best;
    }

    /** The column that a title stands for by a synonym or with a unit, or "". */
    static String meantBy(Table table, String title) {
        Optional<IndicatorTitle> category = table == Table.DATASETS ? IndicatorTitle.parse(title) : Optional.empty();
        if (category.isPresent()) {
            return category.filter(
                            found -> found.unit().isEmpty() || found.factor().isPresent())
                    .map(found -> found.indicator().column())
                    .orElse("");
        }

        Quantity quantity = Quantity.inTitle(title);
        String word = Words.squash(quantity.rest());
        String column = table.columns().stream()
                .filter(ours -> Words.squash(ours).equals(word))
                .findFirst()
                .orElseGet(() -> Synonyms.column(table, word));
        return quantity.unit().isEmpty() || Quantity.COLUMNS.contains(column) ? column : "";
    }

    /** The unit may stand in the amounts' title, or in their cells. */
    static List<String> missing(Header header, Sheet sheet) {
        return header.table().required().stream()
                .filter(column -> !header.columns().containsKey(column))
                .filter(column -> !column.equals("unit") || !onlyAdds(header))
                .filter(column -> !column.equals("unit")
                        || Quantity.COLUMNS.stream()
                                .map(header.columns()::get)
                                .filter(Objects::nonNull)
                                .noneMatch(index -> sheet.rows().stream()
                                        .limit(2L * TITLE_ROWS)
                                        .anyMatch(row -> !(row.number() == header.row()
                                                        ? Quantity.inTitle(
                                                                row.at(index).text())
                                                        : Quantity.inCell(row.at(index)))
                                                .unit()
                                                .isEmpty())))
                .toList();
    }

    static List<Value> titles(Header header, Sheet sheet) {
        return sheet.rows().stream()
                .filter(row -> row.number() == header.row())
                .findFirst()
                .orElseThrow()
                .values();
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
                                "database")
                        .anyMatch(header.columns()::containsKey);
    }
}
