package footprint.input.table;

import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Brightway's layout: blocks of an activity, its properties and its exchanges. An id is "name | reference product | location". */
final class Brightway implements Source {
    private final String file;
    private final Problems problems;
    private final List<Block> blocks = new ArrayList<>();

    private record Block(
            Sheet sheet, Row start, Map<String, Row> properties, Map<String, Integer> titles, List<Row> exchanges) {
        String property(String name) {
            Row row = properties.get(name);
            return row == null ? "" : row.at(1).text();
        }

        Value at(Row exchange, String title) {
            return exchange.at(titles.getOrDefault(title, -1));
        }

        String type(Row exchange) {
            return Words.key(at(exchange, "type").text());
        }

        String id() {
            return idOf(start.at(1).text(), property("referenceproduct"), property("location"));
        }

        List<Row> production() {
            return exchanges.stream()
                    .filter(row -> type(row).equals("production"))
                    .toList();
        }

        Value made() {
            return !production().isEmpty()
                    ? at(production().get(0), "amount")
                    : properties
                            .getOrDefault("productionamount", new Row(0, List.of(Value.BLANK, Value.ofText("1"))))
                            .at(1);
        }
    }

    Brightway(String file, List<Sheet> sheets, Problems problems) {
        this.file = file;
        this.problems = problems;
        sheets.forEach(this::read);
    }

    static boolean fits(Sheet sheet) {
        return !isSkipped(sheet)
                && sheet.rows().stream()
                        .limit(200)
                        .dropWhile(row -> !starts(row, "activity"))
                        .anyMatch(row -> starts(row, "exchanges") && row.at(1).isBlank());
    }

    /** Brightway itself leaves such a sheet alone. */
    static boolean isSkipped(Sheet sheet) {
        return starts(sheet.rows().get(0), "skip");
    }

    private static boolean starts(Row row, String word) {
        return row.at(0).text().equalsIgnoreCase(word);
    }

    private static String idOf(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" | "));
    }

    private void read(Sheet sheet) {
        Block block = null;
        boolean inExchanges = false;
        for (Row row : sheet.rows()) {
            if (starts(row, "activity")) {
                block = new Block(sheet, row, new HashMap<>(), new HashMap<>(), new ArrayList<>());
                blocks.add(block);
                inExchanges = false;
            } else if (block == null) {
                continue;
            } else if (starts(row, "exchanges") || starts(row, "parameters")) {
                inExchanges = starts(row, "exchanges");
            } else if (!inExchanges) {
                block.properties.putIfAbsent(Words.squash(row.at(0).text()), row);
            } else if (block.titles.isEmpty()) {
                for (int i = 0; i < row.values().size(); i++) {
                    block.titles.putIfAbsent(Words.squash(row.at(i).text()), i);
                }
            } else if (Stream.of("name", "amount", "type")
                    .map(block.titles::get)
                    .filter(Objects::nonNull)
                    .anyMatch(index -> !row.at(index).isBlank())) {
                block.exchanges.add(row);
            }
        }
    }

    @Override
    public Stream<Value> figures() {
        return blocks.stream().flatMap(block -> block.exchanges.stream().map(row -> block.at(row, "amount")));
    }

    @Override
    public List<Fields> rows(Numbers numbers) {
        Map<String, List<Block>> byName = blocks.stream()
                .collect(Collectors.groupingBy(
                        block -> Words.key(idOf(block.start.at(1).text(), block.property("location")))));
        var rows = new ArrayList<Fields>();
        for (Block block : blocks) {
            if (!Words.key(file).startsWith("background/")) {
                rows.add(row(
                        block,
                        Table.PRODUCTS,
                        block.start,
                        Map.of("product", 1),
                        numbers,
                        Map.of(
                                "product",
                                block.id(),
                                "name",
                                block.start.at(1).text(),
                                "unit",
                                unit(block.property("unit")),
                                "kind",
                                "intermediate")));
            }
            Row made = block.production().isEmpty()
                    ? block.start
                    : block.production().get(0);
            Fields output = row(
                    block,
                    Table.OUTPUTS,
                    made,
                    Map.of("amount", block.production().isEmpty() ? 1 : block.titles.getOrDefault("amount", 0)),
                    numbers,
                    Map.of(
                            "activity",
                            block.id(),
                            "item",
                            block.id(),
                            "unit",
                            unit(
                                    block.production().isEmpty()
                                            ? block.property("unit")
                                            : block.at(made, "unit").text())));
            output.put("amount", signed(block.made(), treats(block, numbers), numbers));
            rows.add(output);
            block.exchanges.stream()
                    .filter(exchange -> exchange != made)
                    .forEach(exchange -> rows.add(exchange(block, exchange, byName, numbers)));
        }
        return rows;
    }

    /**
     * Whether the activity treats waste. Brightway gives it an output of -1 and its users a negative input, and we
     * reverse both signs.
     */
    private static boolean treats(Block block, Numbers numbers) {
        return numbers.parseIfAny(block.made()) < 0;
    }

    private static Value signed(Value amount, boolean turned, Numbers numbers) {
        double number = numbers.parseIfAny(amount);
        return turned && !Double.isNaN(number) ? Value.ofNumber(-number, Value.Kind.NUMBER) : amount;
    }

    private Fields exchange(Block block, Row exchange, Map<String, List<Block>> byName, Numbers numbers) {
        String type = block.type(exchange);
        String name = block.at(exchange, "name").text();
        var columns = new HashMap<String, Integer>();
        Map.of(
                        "item",
                        "name",
                        "flow",
                        "name",
                        "amount",
                        "amount",
                        "unit",
                        "unit",
                        "compartment",
                        "categories",
                        "type",
                        "type")
                .forEach((ours, title) -> columns.put(ours, block.titles.getOrDefault(title, 0)));
        var given = new HashMap<>(Map.of(
                "activity",
                block.id(),
                "per",
                "total",
                "unit",
                unit(block.at(exchange, "unit").text()),
                "compartment",
                type.equals("biosphere")
                        ? compartment(block.at(exchange, "categories").text())
                        : ""));
        String product = block.at(exchange, "referenceproduct").text();
        String location = block.at(exchange, "location").text();
        List<Block> own = type.equals("biosphere")
                ? List.of()
                : byName.getOrDefault(Words.key(idOf(name, location)), List.of()).stream()
                        .filter(other -> product.isEmpty()
                                || Words.key(product).equals(Words.key(other.property("referenceproduct"))))
                        .toList();
        if (own.size() == 1) {
            given.put("item", own.get(0).id());
        } else {
            given.put("item", name.isEmpty() ? "" : idOf(name, product, location));
        }
        Fields row = row(
                block, type.equals("biosphere") ? Table.EMISSIONS : Table.INPUTS, exchange, columns, numbers, given);
        row.put(
                "amount",
                signed(
                        block.at(exchange, "amount"),
                        (own.size() == 1 && treats(own.get(0), numbers)) != type.equals("substitution"),
                        numbers));
        if (!type.matches("technosphere|biosphere|substitution")) {
            row.refuse(
                    "unknown-choice",
                    "type",
                    "Accepted: technosphere, biosphere, substitution, and one production for each activity.");
        }
        return row;
    }

    private Fields row(
            Block block,
            Table table,
            Row row,
            Map<String, Integer> columns,
            Numbers numbers,
            Map<String, String> given) {
        var fields = new Fields(
                new Fields.Context(
                        new Header(table, file, block.sheet.name(), block.start.number(), columns),
                        Integer.MAX_VALUE,
                        true,
                        numbers,
                        problems,
                        new HashMap<>()),
                row);
        given.forEach((column, text) -> fields.put(column, Value.ofText(text)));
        return fields;
    }

    /** Brightway's ton is metric. */
    private static String unit(String theirs) {
        return theirs.equalsIgnoreCase("ton kilometer") ? "tkm" : theirs;
    }

    private static String compartment(String categories) {
        String[] levels = Words.key(categories).split("::", -1);
        if (levels[0].equals("natural resource")) {
            return levels[levels.length - 1].equals("land") ? "land" : "resource";
        }
        return levels.length == 1 || levels[1].equals("unspecified") ? levels[0] : levels[1];
    }
}
