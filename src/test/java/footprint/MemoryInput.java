package footprint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.app.pipeline.InputFolder;
import footprint.app.pipeline.Pipeline;
import footprint.app.settings.BuiltInStandards;
import footprint.app.settings.LayoutFile;
import footprint.app.settings.ReadSettings;
import footprint.app.settings.SettingsParser;
import footprint.basics.method.BuiltInMethod;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.input.rows.Diagnostics;
import footprint.input.rows.FileRows;
import footprint.input.rows.InputData;
import footprint.input.rows.InputDataBuilder;
import footprint.input.rows.InputFiles;
import footprint.input.rows.InputSchema;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Spreadsheets;
import footprint.input.sheet.Unreadable;
import footprint.input.table.SheetLayout;
import footprint.input.table.Tables;
import footprint.inventory.InventoryModel;
import footprint.inventory.system.Node;
import footprint.inventory.system.StudiedProduct;
import footprint.standards.api.Standards;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Input files held in memory, and run through the pipeline with no Spring, folder or store. */
public final class MemoryInput {
    private final Map<String, byte[]> files = new TreeMap<>();
    private final List<FileRows> parsed = new ArrayList<>();
    private final Map<String, String> settings = new HashMap<>();
    private final List<SheetLayout> layouts = new ArrayList<>();
    private Standards standards = BuiltInStandards.ALL;

    /** What the phases made of one input. */
    public record Calculation(InventoryModel model, Solutions solutions, Diagnostics diagnostics) {
        public static Calculation of(Pipeline pipeline, InventoryModel model) {
            Solutions solutions = pipeline.solve(model);
            return new Calculation(
                    model,
                    solutions,
                    pipeline.assess(pipeline.calculate(model, solutions)).diagnostics());
        }

        public StudiedProduct product(String id) {
            return model.system().products().stream()
                    .filter(studied -> studied.product().id().equals(id))
                    .findFirst()
                    .orElseThrow();
        }

        public Node node(Node.Kind kind, String id) {
            return model.system()
                    .nodes()
                    .filter(node -> node.kind() == kind && node.id().equals(id))
                    .findFirst()
                    .orElseThrow();
        }

        public Result result(String product) {
            return solutions.calculate(product(product));
        }

        public void expectClimate(String product, double expected) {
            assertThat(result(product).total().get(Indicator.CLIMATE_CHANGE))
                    .as("%s %s", product, diagnostics.problems())
                    .isCloseTo(expected, within(1e-9));
        }

        public List<String> problems() {
            return describe(diagnostics.problems());
        }
    }

    /** Each as "severity code file cell". */
    public static List<String> describe(List<Problem> problems) {
        return problems.stream()
                .map(problem -> String.join(
                                " ",
                                Words.label(problem.severity()),
                                problem.code(),
                                problem.cell().toString())
                        .strip())
                .toList();
    }

    /** The sample that comes with the program. */
    public static MemoryInput sample() throws IOException {
        var sample = new MemoryInput();
        InputFolder folder = InputFolder.scan(Path.of("input"));
        for (String name : folder.dataFiles()) {
            if (name.matches("(cooperative|suppliers)/.*|background/.*-illustrative.csv")) {
                sample.file(name, Files.readAllBytes(folder.root().resolve(name)));
            }
        }
        return sample;
    }

    public MemoryInput file(String name, String... lines) {
        return file(name, (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    public MemoryInput file(String name, byte[] content) {
        files.put(name, content);
        return this;
    }

    /** Adds what a reader of another format has made of a file. */
    public MemoryInput rows(FileRows rows) {
        parsed.add(rows);
        return this;
    }

    /** Datasets given as "id,unit,kg CO2 eq", with 0 in the other categories. */
    public MemoryInput climate(String... datasets) {
        return file("background/datasets.csv", Workspace.climateTable(datasets));
    }

    /** Adds the layouts of a YAML file. */
    public MemoryInput layout(String yaml) {
        layouts.addAll(LayoutFile.read("layout.yaml", new ByteArrayInputStream(yaml.getBytes(StandardCharsets.UTF_8))));
        return this;
    }

    public MemoryInput withoutLayouts() {
        layouts.clear();
        return this;
    }

    public MemoryInput set(String setting, String value) {
        settings.put(setting, value);
        return this;
    }

    public MemoryInput under(Standards others) {
        standards = others;
        return this;
    }

    public Pipeline pipeline() throws IOException {
        return new Pipeline(standards, BuiltInMethod.EF_3_1, SettingsParser.of(settings));
    }

    public InputData data() throws IOException, Unreadable {
        return files().data();
    }

    public InputFiles files() throws IOException, Unreadable {
        ReadSettings reading = SettingsParser.of(settings).reading();
        InputSchema schema = standards.schema();
        var known = new Tables.Known(schema.tables(), layouts, LayoutFile.builtIn());
        var all = new ArrayList<InputFiles.Entry>();
        parsed.forEach(rows -> all.add(new InputFiles.Entry("", rows)));
        var cells = new HashMap<String, FileRows.Cells>();
        for (var file : files.entrySet()) {
            var warnings = new Problems();
            List<Sheet> sheets = Spreadsheets.read(file.getKey(), file.getValue(), warnings);
            cells.put(
                    file.getKey(),
                    new FileRows.Cells(file.getKey(), sheets, warnings.list(), schema, known, reading.decimalMark()));
            all.add(new InputFiles.Entry(file.getKey(), FileRows.parse(cells.get(file.getKey()))));
        }
        var plain = new InputDataBuilder();
        all.forEach(entry -> entry.addTo(plain));
        return new InputFiles(all, plain.build(), cells::get);
    }

    public Calculation calculate() throws IOException, Unreadable {
        Pipeline pipeline = pipeline();
        return Calculation.of(pipeline, pipeline.model(data()));
    }
}
