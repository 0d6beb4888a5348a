package footprint.input.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import footprint.Unwatched;
import footprint.Workspace;
import footprint.WorkspaceCase;
import footprint.app.batch.Jobs;
import footprint.app.pipeline.InputFolder;
import footprint.app.settings.BuiltInStandards;
import footprint.app.settings.SettingsParser;
import footprint.app.store.Store;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.impact.solve.LifeCycleInventory;
import footprint.impact.solve.Solutions;
import footprint.inventory.InventoryModel;
import footprint.inventory.system.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds EcoSpold and JSON-LD files against inventories that were calculated separately and agree with openLCA's. */
class RecomputedInventoriesTest extends WorkspaceCase {
    private static final Path DATA = Path.of(System.getProperty("footprint.data", "../shared/data"));

    /** USLCI states some amounts of these in units that do not convert, so the table leaves them out. */
    private static final Pattern UNCONVERTIBLE = Pattern.compile("(Radium-226|Biomass|Hydrogen|Wood) \\|");

    @BeforeEach
    void needData() {
        assumeTrue(
                Files.isDirectory(DATA),
                "Skipped: the public reference data are not at " + DATA + " (see docs/testing.md)");
    }

    private InventoryModel modelOf(Path file) throws Exception {
        Files.copy(file, work.place("background/" + file.getFileName()));
        try (Store store = Store.temporary()) {
            return new Jobs(
                            BuiltInStandards.ALL,
                            SettingsParser.load(folder, "portfolio", Map.of()),
                            InputFolder.scan(work.input),
                            store,
                            new Unwatched())
                    .model();
        }
    }

    private List<CSVRecord> expected(Path table) throws IOException {
        if (!table.toString().endsWith(".gz")) {
            return Workspace.read(table);
        }
        try (var in = new GZIPInputStream(Files.newInputStream(table))) {
            return Workspace.read(Files.write(folder.resolve("expected.csv"), in.readAllBytes()));
        }
    }

    private static String key(String flow, String compartment, String unit) {
        return String.join(
                " | ",
                flow.strip(),
                compartment,
                Units.parse(unit).map(Unit::symbol).orElse(unit));
    }

    @ParameterizedTest
    @CsvSource({
        "ecospold1/inventories-recomputed.csv, conventions.zip, 4",
        "ecospold1/inventories-recomputed.csv, ../uslci/uslci-2021-q3-ecospold1.zip, 2",
        "ecospold2/inventories-recomputed.csv, conventions.zip, 4",
        "jsonld/inventories-recomputed.csv.gz, beef-cattle-finishing-schema1.zip, 3",
        "jsonld/inventories-recomputed.csv.gz, uslci-2024-schema2.zip, 4"
    })
    void everyAmountAgrees(String table, String file, int processes) throws Exception {
        InventoryModel model = modelOf(DATA.resolve(table).resolveSibling(file));
        Solutions solutions = Solutions.of(model.system());
        Map<String, List<CSVRecord>> rows = expected(DATA.resolve(table)).stream()
                .filter(row -> row.get("file").equals(file))
                .collect(Collectors.groupingBy(row -> row.get("process")));
        assertThat(rows).hasSize(processes);
        rows.forEach((name, flows) -> {
            List<Node> found = model.datasets().entrySet().stream()
                    .filter(dataset -> dataset.getValue().id().equals(name)
                            || dataset.getValue().names().contains(name))
                    .map(Map.Entry::getKey)
                    .toList();
            assertThat(found).as(name).hasSize(1);
            assertThat(flows.get(0).get("per"))
                    .satisfies(per -> assertThat(Units.of(per.split(" ", 0)[1]))
                            .isEqualTo(found.get(0).measure().unit()));
            var wanted = new TreeMap<String, Double>();
            flows.forEach(row -> wanted.merge(
                    key(row.get("flow"), row.get("compartment"), row.get("unit")),
                    (row.get("direction").equals("input") ? -1 : 1) * Double.parseDouble(row.get("amount")),
                    Double::sum));
            var ours = new TreeMap<String, Double>();
            LifeCycleInventory.of(solutions.leading().stageImpactsOf(found.get(0)), model)
                    .rows()
                    .forEach(row -> ours.merge(
                            key(row.flow(), row.compartment(), row.unit()),
                            row.input() ? -row.amount() : row.amount(),
                            Double::sum));
            assertThat(Stream.concat(wanted.keySet().stream(), ours.keySet().stream())
                            .distinct()
                            .filter(flow -> wanted.containsKey(flow)
                                    || !UNCONVERTIBLE.matcher(flow).lookingAt())
                            .filter(flow -> !(Math.abs(ours.getOrDefault(flow, 0.0) - wanted.getOrDefault(flow, 0.0))
                                    <= 1e-9 * Math.abs(wanted.getOrDefault(flow, 0.0))))
                            .map(flow -> flow + ": " + ours.get(flow) + " for " + wanted.get(flow)))
                    .as(name)
                    .isEmpty();
        });
    }
}
