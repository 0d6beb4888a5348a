package footprint.input.table;

import footprint.basics.problem.Words;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One block of Brightway's layout. Properties and titles are squashed.
 *
 * @param database the name of the database that the file puts it in, or ""
 */
record BrightwayActivity(
        Sheet sheet, Row start, String database, Map<String, Row> properties, Section parameters, Section exchanges) {

    /** A row of titles, and the rows under it. */
    record Section(Map<String, Integer> titles, List<Row> rows) {
        Section() {
            this(new HashMap<>(), new ArrayList<>());
        }

        Value at(Row row, String title) {
            return row.at(titles.getOrDefault(title, -1));
        }

        void add(Row row) {
            if (titles.isEmpty()) {
                for (int i = 0; i < row.values().size(); i++) {
                    titles.putIfAbsent(Words.squash(row.at(i).text()), i);
                }
            } else if (Stream.of("name", "amount", "type")
                    .anyMatch(title -> !at(row, title).isBlank())) {
                rows.add(row);
            }
        }
    }

    static String idOf(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" | "));
    }

    String name() {
        return start.at(1).text();
    }

    String id() {
        return idOf(name(), property("referenceproduct"), property("location"));
    }

    String property(String name) {
        Row row = properties.get(name);
        return row == null ? "" : row.at(1).text();
    }

    String text(Row exchange, String title) {
        return exchanges.at(exchange, title).text();
    }

    String type(Row exchange) {
        String type = Words.key(text(exchange, "type"));
        return switch (type) {
            case "generic production" -> "production";
            case "generic consumption" -> "technosphere";
            default -> type;
        };
    }

    /** The production rows of its own product: those that name it, or else the first. */
    List<Row> production() {
        List<Row> all = exchanges.rows.stream()
                .filter(row -> type(row).equals("production"))
                .toList();
        List<Row> own = all.stream()
                .filter(row -> fits(row, "name", name())
                                && fits(row, "referenceproduct", property("referenceproduct"))
                                && fits(row, "location", property("location"))
                        || Words.key(text(row, "name")).equals(Words.key(property("referenceproduct"))))
                .toList();
        return own.isEmpty() ? all.stream().limit(1).toList() : own;
    }

    private boolean fits(Row exchange, String title, String own) {
        return text(exchange, title).isEmpty()
                || own.isEmpty()
                || Words.key(text(exchange, title)).equals(Words.key(own));
    }

    String unit() {
        return property("unit").isEmpty()
                ? production().stream()
                        .map(row -> text(row, "unit"))
                        .findFirst()
                        .orElse("")
                : property("unit");
    }

    boolean saysTheSameAs(BrightwayActivity other) {
        return exchanges.rows.stream()
                .map(Row::values)
                .toList()
                .equals(other.exchanges.rows.stream().map(Row::values).toList());
    }
}
