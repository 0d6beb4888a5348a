package footprint.app.settings;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.input.table.Bill;
import footprint.input.table.SheetLayout;
import footprint.input.table.Table;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and checks the layouts in YAML files: the user's in jobs/layouts, and the built-in ones. */
public record LayoutFile(String name, Map<?, ?> keys) {
    public static final String FOLDER = "jobs/layouts";
    private static final List<String> KEYS = List.of(
            "table",
            "files",
            "sheet",
            "header-rows",
            "needs",
            "columns",
            "figures",
            "optional",
            "values",
            "translate",
            "scale",
            "parts",
            "skip",
            "wide",
            "ignore",
            "above",
            "quantities");

    static List<Path> in(Path workspace) throws IOException {
        if (!Files.isDirectory(workspace.resolve(FOLDER))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(workspace.resolve(FOLDER))) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches("(?is)[^.].*\\.ya?ml"))
                    .sorted()
                    .toList();
        }
    }

    static List<SheetLayout> read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(String.valueOf(file.getFileName()), in);
        }
    }

    public static List<SheetLayout> builtIn() throws IOException {
        var all = new ArrayList<SheetLayout>();
        for (String name : List.of("agribalyse.yaml", "carbonfact.yaml")) {
            try (InputStream in = requireNonNull(LayoutFile.class.getResourceAsStream("/layouts/" + name))) {
                all.addAll(read(name, in));
            }
        }
        return all;
    }

    public static List<SheetLayout> read(String name, InputStream in) {
        Object content = YamlFiles.read(name, in);
        return (content instanceof List<?> several ? several.stream() : Stream.ofNullable(content))
                .map(one -> {
                    if (one instanceof Map<?, ?> keys) {
                        return new LayoutFile(name, keys).layout();
                    }
                    throw new WrongUsage("The layout %s needs keys such as 'table: inputs'.".formatted(name));
                })
                .toList();
    }

    private WrongUsage wrong(String message) {
        return new WrongUsage("The layout %s: %s".formatted(name, message));
    }

    private void among(Collection<String> words, Collection<String> accepted, String what) {
        words.stream().filter(word -> !accepted.contains(word)).findFirst().ifPresent(word -> {
            throw wrong("'%s' is no %s.%s Accepted: %s."
                    .formatted(word, what, Spelling.hint(word, accepted), String.join(", ", accepted)));
        });
    }

    private SheetLayout layout() {
        among(keys.keySet().stream().map(String::valueOf).toList(), KEYS, "key");
        Map<String, Table> tables = BuiltInStandards.ALL.schema().tables().stream()
                .collect(Collectors.toMap(Table::label, Function.identity(), (one, other) -> one, TreeMap::new));
        tables.put(SheetLayout.NONE.label(), SheetLayout.NONE);
        among(List.of(text("table")), tables.keySet(), "table");
        Table table = requireNonNull(tables.get(text("table")));
        Map<String, List<String>> figures = map(keys.get("figures"), LayoutFile::list);
        Map<String, List<String>> columns = map(keys.get("columns"), LayoutFile::list);
        columns.putAll(figures);
        Map<String, String> values = map(keys.get("values"), String::valueOf);
        Map<String, Map<String, String>> translate = map(
                keys.get("translate"),
                words -> this.<String>map(words, String::valueOf).entrySet().stream()
                        .collect(Collectors.toMap(
                                word -> Words.key(word.getKey()),
                                Map.Entry::getValue,
                                (one, other) -> one,
                                TreeMap::new)));
        Map<String, Double> scale = map(keys.get("scale"), this::number);
        var given = new TreeSet<>(columns.keySet());
        given.addAll(values.keySet());
        Map<String, String> above = above(table);
        given.addAll(above.keySet());
        given.addAll(text("wide").isEmpty() ? List.of() : List.of(text("wide"), "amount"));
        among(
                Stream.of(given, translate.keySet(), list(keys.get("optional")))
                        .flatMap(Collection::stream)
                        .toList(),
                Stream.concat(table.columns().stream(), Bill.mayBe(table) ? Bill.COLUMNS.stream() : Stream.empty())
                        .toList(),
                "column of " + table.label());
        among(scale.keySet(), columns.keySet(), "column of this layout");
        List<String> missing = table.required().stream()
                .filter(column -> !given.contains(column)
                        && !(column.equals("unit") && given.contains("amount"))
                        && !(column.equals("activity") && Bill.mayBe(table)))
                .toList();
        if (table.equals(SheetLayout.NONE)
                && text("files").isEmpty()
                && text("sheet").isEmpty()) {
            throw wrong("with 'table: none' it needs files or sheet, to say what is left out.");
        }
        if (!missing.isEmpty() || columns.isEmpty() && !table.equals(SheetLayout.NONE)) {
            throw wrong("it needs columns, and with its values must give: %s."
                    .formatted(String.join(", ", table.required())));
        }
        int headerRows = keys.containsKey("header-rows") ? (int) number(keys.get("header-rows")) : 1;
        if (headerRows < 1) {
            throw wrong("header-rows must be 1 or more.");
        }
        return new SheetLayout(
                name,
                table,
                new SheetLayout.Scope(
                        text("files"), text("sheet"), headerRows, list(keys.get("needs")), list(keys.get("ignore"))),
                columns,
                new TreeSet<>(figures.keySet()),
                new TreeSet<>(list(keys.get("optional"))),
                values,
                translate,
                scale,
                list(keys.get("parts")),
                map(
                        keys.get("skip"),
                        texts -> list(texts).stream().map(Words::key).toList()),
                text("wide"),
                above,
                quantities());
    }

    private Map<String, String> above(Table table) {
        Map<String, String> above = map(keys.get("above"), String::valueOf);
        among(
                above.keySet(),
                Bill.mayBe(table) ? List.of("activity", "base_quantity", "base_unit") : List.of(),
                "column that may stand above this table");
        above.values().stream()
                .filter(place -> !place.matches("sheet|file|[A-Z]{1,2}\\d{1,4}"))
                .findFirst()
                .ifPresent(place -> {
                    throw wrong("'%s' is no place above the table. Accepted: a cell such as B1, sheet, file."
                            .formatted(place));
                });
        return above;
    }

    private Bill.@Nullable Quantities quantities() {
        List<Bill.Quantities> all = List.of(Bill.Quantities.values());
        among(list(keys.get("quantities")), all.stream().map(Words::label).toList(), "kind of quantities");
        return all.stream()
                .filter(kind -> Words.label(kind).equals(text("quantities")))
                .findFirst()
                .orElse(null);
    }

    private String text(String key) {
        return Objects.toString(keys.get(key), "");
    }

    private double number(@Nullable Object value) {
        try {
            return Double.parseDouble(String.valueOf(value));
        } catch (NumberFormatException e) {
            throw wrong("'%s' is no number.".formatted(value));
        }
    }

    private static List<String> list(@Nullable Object value) {
        return (value instanceof List<?> several ? several.stream() : Stream.ofNullable(value))
                .map(String::valueOf)
                .toList();
    }

    private <T> Map<String, T> map(@Nullable Object value, Function<Object, T> each) {
        var map = new LinkedHashMap<String, T>();
        if (value instanceof Map<?, ?> pairs) {
            pairs.forEach((key, one) -> map.put(String.valueOf(key), each.apply(one == null ? "" : one)));
        } else if (value != null) {
            throw wrong("'%s' must be pairs such as 'item: Material'.".formatted(value));
        }
        return map;
    }
}
