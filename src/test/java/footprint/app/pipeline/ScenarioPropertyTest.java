package footprint.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.MemoryInput;
import footprint.Workspace;
import footprint.app.settings.BuiltInStandards;
import footprint.basics.method.Indicator;
import footprint.impact.solve.Result;
import footprint.input.table.Table;
import footprint.output.history.Disk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.math.NumberUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Any scenario equals a run on input that was edited to match, and leaves the baseline's files as they were. The input is the sample with
 * rows in every table, so scenarios pass through all four standards, roles, allocation and sampling. A loop is added.
 */
class ScenarioPropertyTest {
    private static final int SCENARIOS = 30 * Integer.getInteger("footprint.rounds", 1);
    private static final List<String> SETTINGS =
            List.of("--set", "detail-limit=0", "--set", "shard-size=6", "--set", "report=false");

    /** Datasets in one unit, which can take each other's place. */
    private static final List<List<String>> ALIKE = List.of(
            List.of("electricity", "residual-power", "solar-power"),
            List.of("truck", "cooled-truck", "lorry", "train", "barge"),
            List.of("plastic", "recycled-plastic", "landfill", "biowaste", "incineration"));

    private static final Set<String> NAMING = Set.of(
            "item",
            "dataset",
            "from",
            "virgin",
            "recycled",
            "recycling",
            "substitutes",
            "incineration",
            "heat",
            "electricity",
            "disposal",
            "treatment",
            "on_site");

    private @TempDir Path folder;
    private final Map<String, List<List<String>>> tables = new TreeMap<>();

    /** One row of a scenario, and the same as an edit by hand. */
    private record Change(List<String> row, Consumer<Map<String, List<List<String>>>> byHand) {}

    @Test
    void anyScenarioEqualsEditedInputAndLeavesTheBaselineAlone() throws Exception {
        var work = new Workspace(folder);
        LargeSample.write(folder, work.input);
        work.file("inputs-loop.csv", "activity,item,amount,unit", "orchard,oil,10,kg", "mill,fruit,0.5,kg");
        Files.delete(work.place("cooperative/scenarios-what-if.csv"));
        try (Stream<Path> files = Files.walk(work.input)) {
            files.filter(file ->
                            file.toString().endsWith(".csv") && !file.toString().contains("background"))
                    .forEach(file -> tables.put(
                            work.input.relativize(file).toString(), Uncheck.apply(CopiedProducts::read, file)));
        }
        assertThat(work.run(SETTINGS.toArray(String[]::new))).as(work.err).isZero();
        String ofScenarios =
                "scenario.*|receipts/.*|files.csv|problems.csv|\\.?(run|problems).csv.*|.network|.checksums";
        Map<String, String> baselineFiles = work.published(ofScenarios);
        Map<String, CSVRecord> baseline =
                work.rows("results.csv").stream().collect(Collectors.toMap(row -> row.get("product"), row -> row));

        List<Change> changes = IntStream.range(0, SCENARIOS)
                .mapToObj(number -> change(number, new Random(31L * number + 7)))
                .toList();
        CopiedProducts.write(
                work.place("scenarios.csv"),
                Stream.concat(
                                Stream.of(List.of("scenario", "change", "target", "value", "activity")),
                                changes.stream().map(Change::row))
                        .toList());
        Disk.delete(work.output);
        work.run(SETTINGS.toArray(String[]::new));

        assertThat(Workspace.differing(baselineFiles, work.published(ofScenarios)))
                .isEmpty();
        Map<String, List<CSVRecord>> results =
                work.rows("scenarios.csv").stream().collect(Collectors.groupingBy(row -> row.get("scenario")));
        Map<List<String>, Double> causes = work.rows("scenario-causes.csv").stream()
                .collect(Collectors.toMap(
                        row -> List.of(row.get("scenario"), row.get("product")),
                        row -> Double.valueOf(row.get("climate_change")),
                        Double::sum));
        for (Change change : changes) {
            compare(change, results.getOrDefault(change.row.get(0), List.of()), edited(work, change), baseline, causes);
        }
        assertThat(results.values().stream()
                        .filter(rows -> !rows.get(0).get("status").equals("withheld")))
                .hasSizeGreaterThan(SCENARIOS / 2);
    }

    private static void compare(
            Change change,
            List<CSVRecord> rows,
            MemoryInput.Calculation edited,
            Map<String, CSVRecord> baseline,
            Map<List<String>, Double> causes) {
        List<Result> expected = baseline.keySet().stream().map(edited::result).toList();
        if (expected.stream().anyMatch(Result::isWithheld)
                || edited.diagnostics().errors() > 0
                        && !rows.isEmpty()
                        && rows.get(0).get("product").isEmpty()) {
            assertThat(rows)
                    .as("%s", change.row)
                    .extracting(row -> row.get("status"))
                    .containsExactly("withheld");
            return;
        }
        for (Result result : expected) {
            String id = result.product().id();
            CSVRecord row = rows.stream()
                    .filter(each -> each.get("product").equals(id))
                    .findFirst()
                    .orElse(baseline.get(id));
            for (Indicator indicator : Indicator.CATEGORIES) {
                assertThat(Double.parseDouble(row.get(indicator.column())))
                        .as("%s: %s of %s", change.row, indicator, id)
                        .isCloseTo(
                                result.total().get(indicator),
                                within(1e-9 * Math.abs(result.total().get(indicator))));
            }
            double before = Double.parseDouble(baseline.get(id).get("climate_change"));
            assertThat(before + causes.getOrDefault(List.of(change.row.get(0), id), 0.0))
                    .as("%s: causes of %s", change.row, id)
                    .isCloseTo(result.total().get(Indicator.CLIMATE_CHANGE), within(1e-9 * Math.abs(before)));
        }
    }

    private MemoryInput.Calculation edited(Workspace work, Change change) throws Exception {
        var copy = new TreeMap<String, List<List<String>>>();
        tables.forEach((file, rows) ->
                copy.put(file, rows.stream().<List<String>>map(ArrayList::new).collect(Collectors.toList())));
        change.byHand.accept(copy);
        var input = new MemoryInput();
        for (String file : InputFolder.scan(work.input).dataFiles()) {
            input.file(file, Files.readAllBytes(work.input.resolve(file)));
        }
        copy.forEach((file, rows) -> input.file(
                file,
                rows.stream()
                        .map(row -> CSVFormat.DEFAULT.format(row.toArray()))
                        .toArray(String[]::new)));
        return input.calculate();
    }

    private Change change(int number, Random random) {
        String name = "s" + number;
        return switch (number % 5) {
            case 0 -> replaceEverywhere(name, random);
            case 1 -> scaleOwnRows(name, random);
            case 2 -> setVariableOrParameter(name, random);
            default -> setColumn(name, random);
        };
    }

    private static Change replaceEverywhere(String name, Random random) {
        var alike = new ArrayList<>(ALIKE.get(random.nextInt(ALIKE.size())));
        Collections.shuffle(alike, random);
        return new Change(
                List.of(name, "replace", alike.get(0), alike.get(1), ""),
                files -> files.values()
                        .forEach(rows -> rows.stream()
                                .skip(1)
                                .forEach(row -> IntStream.range(1, row.size())
                                        .filter(i -> NAMING.contains(rows.get(0).get(i))
                                                && row.get(i).equals(alike.get(0)))
                                        .forEach(i -> row.set(i, alike.get(1))))));
    }

    private Change scaleOwnRows(String name, Random random) {
        List<List<String>> rows = tables.get(fileOf("inputs-", random));
        List<String> chosen = rows.get(1 + random.nextInt(rows.size() - 1));
        return new Change(
                List.of(name, "scale", chosen.get(1), "0.5", chosen.get(0)),
                files -> rowsOf(files, "inputs", chosen.get(0), (titles, row) -> {
                    String amount = row.get(titles.indexOf("amount"));
                    if (row.get(1).equals(chosen.get(1))) {
                        row.set(
                                titles.indexOf("amount"),
                                NumberUtils.isCreatable(amount)
                                        ? String.valueOf(0.5 * Double.parseDouble(amount))
                                        : "0.5 * " + amount);
                    }
                }));
    }

    private static Change setVariableOrParameter(String name, Random random) {
        String value = String.valueOf(9 + random.nextInt(1, 4) / 10.0);
        if (random.nextBoolean()) {
            return new Change(
                    List.of(name, "set", "cheese_milk", value, ""),
                    files -> rowsOf(files, "variables", "cheese_milk", (titles, row) -> row.set(1, value)));
        }
        String product = "butter no " + random.nextInt(1, 6);
        return new Change(
                List.of(name, "set", "delivery.local.truck", value, product),
                files -> files.put(
                        "parameters-by-hand.csv",
                        List.of(
                                List.of("parameter", "value", "activity"),
                                List.of("delivery.local.truck", value, product))));
    }

    /** Any figure of any table, but for the tables that say nothing of results. */
    private Change setColumn(String name, Random random) {
        while (true) {
            String file = fileOf("", random);
            List<List<String>> rows = tables.get(file);
            List<String> chosen = rows.get(1 + random.nextInt(rows.size() - 1));
            int at = random.nextInt(chosen.size());
            String column = rows.get(0).get(at);
            String table = BuiltInStandards.ALL.schema().tables().stream()
                    .map(Table::label)
                    .filter(label -> Path.of(file).getFileName().toString().startsWith(label + "-"))
                    .max(Comparator.comparingInt(String::length))
                    .orElseThrow();
            boolean isGroup = List.of("dairy", "soils", "spreads").contains(chosen.get(0));
            if (chosen.get(at).matches("\\d*\\.?\\d*[1-9]\\d*")
                    && !column.matches("year|ter|ger|tir|p|.*_(ter|ger)|min|max|gsd|sd")
                    && !table.matches("variables|study|organisation")
                    && !isGroup) {
                String value = String.valueOf(0.75 * Double.parseDouble(chosen.get(at)));
                return new Change(
                        List.of(name, "set", table + "." + column, value, chosen.get(0)),
                        files -> rowsOf(
                                files,
                                table,
                                chosen.get(0).equals("*") ? "" : chosen.get(0),
                                (titles, row) -> set(titles, row, column, value)));
            }
        }
    }

    private static void set(List<String> titles, List<String> row, String column, String value) {
        if (!titles.contains(column)) {
            titles.add(column);
        }
        while (row.size() < titles.size()) {
            row.add("");
        }
        row.set(titles.indexOf(column), value);
    }

    private String fileOf(String start, Random random) {
        List<String> files = tables.keySet().stream()
                .filter(file -> Path.of(file).getFileName().toString().startsWith(start))
                .toList();
        return files.get(random.nextInt(files.size()));
    }

    /** Passes on the titles and each row of a table that has this id, or any id for "". */
    private static void rowsOf(
            Map<String, List<List<String>>> files,
            String table,
            String id,
            BiConsumer<List<String>, List<String>> action) {
        files.forEach((file, rows) -> {
            if (Path.of(file).getFileName().toString().startsWith(table + "-")) {
                rows.stream()
                        .skip(1)
                        .filter(row -> id.isEmpty() || row.get(0).equals(id))
                        .forEach(row -> action.accept(rows.get(0), row));
            }
        });
    }
}
