package footprint.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import footprint.IlcdZip;
import footprint.Workspace;
import footprint.WorkspaceCase;
import footprint.basics.method.BuiltInMethod;
import footprint.basics.method.Flow;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.ilcd.MethodPackage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the results against public data, which are not part of the project. */
class PublishedDataTest extends WorkspaceCase {
    private static final Path DATA = Path.of(System.getProperty("footprint.data", "../shared/data"));
    private static final String TABLES = "characterisation-factors.csv.gz elementary-flows.csv.gz";

    @BeforeEach
    void needData() {
        assumeTrue(
                Files.isDirectory(DATA),
                "Skipped: the public reference data are not at " + DATA + " (see docs/testing.md)");
    }

    private void method(String files) throws IOException {
        for (String file : files.split(" ")) {
            Files.copy(DATA.resolve("ef-3.1").resolve(file), work.place("method/" + file));
        }
    }

    private void background(String file) throws IOException {
        Files.copy(DATA.resolve(file), work.place("background/" + Path.of(file).getFileName()));
    }

    /** One product for each dataset, taking one of the given unit. */
    private void productsOf(List<String> datasets, Function<String, String> unit) throws IOException {
        work.file(
                        "products.csv",
                        "product,unit",
                        datasets.stream().map(id -> "p" + id + ",piece").collect(Collectors.joining("\n")))
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        datasets.stream()
                                .map(id -> "p%s,%1$s,1,%s".formatted(id, unit.apply(id)))
                                .collect(Collectors.joining("\n")));
    }

    private static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                TABLES + " normalisation-weighting.csv",
                "reference-ilcd.zip lciamethods-rebuilt.zip flows-ilcd.tar.xz Normalisation_Weighting_Factors_EF_3.1.xlsx",
                "reference-ilcd.zip lciamethods-rebuilt.zip"
            })
    void theWorldInventoryGivesTheJrcSums(String files) throws IOException {
        method(files);
        var inventory = Workspace.read(DATA.resolve("ef-3.1/global-inventory-2010.csv"));
        // The JRC takes two manganese-54 rows that say kg as the flow's kBq.
        work.file("products.csv", "product,unit", "world,piece")
                .file(
                        "emissions.csv",
                        "activity,flow,amount,unit",
                        inventory.stream()
                                .map(row -> String.join(
                                        ",",
                                        "world",
                                        row.get("flow_uuid"),
                                        row.get("amount"),
                                        row.get("flow_name").equalsIgnoreCase("manganese-54")
                                                ? "kBq"
                                                : row.get("unit")))
                                .collect(Collectors.joining("\n")));

        assertThat(work.run()).as(work.err).isZero();

        var sums = Workspace.read(DATA.resolve("ef-3.1/global-inventory-2010-expected.csv"));
        assertThat(sums).hasSize(14);
        for (CSVRecord sum : sums) {
            Indicator category = Indicator.named(sum.get("method_name")).orElseThrow();
            // The JRC's workbook has three climate factors that differ from its own package, worth 0.048%.
            assertThat(number(work.result("world"), category.column()))
                    .as(category.column())
                    .isCloseTo(
                            number(sum, "jrc_sum_over_these_rows"),
                            withinPercentage(category == Indicator.CLIMATE_CHANGE ? 0.05 : 1e-10));
        }
    }

    @Test
    void theBuiltInFactorsEqualThePackage() {
        Method full = MethodPackage.read(Stream.of((TABLES + " Normalisation_Weighting_Factors_EF_3.1.xlsx").split(" "))
                .map(DATA.resolve("ef-3.1")::resolve)
                .toList());
        Method builtIn = BuiltInMethod.EF_3_1;

        assertThat(builtIn.edition().points()).containsExactly(full.edition().points(), within(1e-11));
        assertThat(builtIn.edition().indicators()).isEqualTo(full.edition().indicators());
        assertThat(builtIn.flows()).isNotEmpty().allSatisfy(flow -> {
            Flow original = full.flow(flow.uuid()).orElseThrow();
            assertThat(flow)
                    .usingRecursiveComparison()
                    .comparingOnlyFields("name", "group", "compartment", "unit")
                    .isEqualTo(original);
            Stream.concat(original.factors().keySet().stream(), flow.factors().keySet().stream())
                    .filter(place -> !flow.notBuiltIn().contains(place))
                    .forEach(place -> assertThat(builtIn.locate(flow, place).scores())
                            .as(flow.name() + " " + place)
                            .isEqualTo(full.locate(original, place).scores()));
            assertThat(original.factors().keySet()).containsAll(flow.notBuiltIn());
            assertThat(flow.input()).as(flow.name()).isEqualTo(original.input());
        });
    }

    @Test
    void agribalysesSingleScoresAreReproduced() throws IOException {
        background("agribalyse/synthese.csv");
        var published = Workspace.read(DATA.resolve("agribalyse/synthese.csv")).stream()
                .collect(Collectors.toMap(row -> row.get("Code AGB"), row -> number(row, "Score unique EF") / 1000));
        productsOf(List.copyOf(published.keySet()), id -> "kg");

        assertThat(work.run()).isOne();

        assertThat(work.withStatus("withheld")).containsExactly("p25998", "p26232");
        double[] deviations = work.rows("results.csv").stream()
                .filter(row -> row.get("status").equals("complete"))
                .mapToDouble(row -> Math.abs(number(row, "single_score")
                                / published.get(row.get("product").substring(1))
                        - 1))
                .sorted()
                .toArray();
        assertThat(Arrays.stream(deviations)
                        .filter(deviation -> deviation < 0.01)
                        .count())
                .isEqualTo(2446);
        assertThat(deviations[deviations.length / 2]).isCloseTo(0.0008, within(0.00005));
    }

    @ParameterizedTest
    @CsvSource({
        "plasticseurope/ecoprofiles-ilcd.zip,plasticseurope/recomputed-ef31.csv",
        "tiangong/metal-chains-ilcd.zip,tiangong/metal-chains-recomputed-ef31.csv"
    })
    void ilcdInventoriesMatchASecondCalculation(String zip, String expected) throws Exception {
        method(TABLES);
        background(zip);
        var rows = Workspace.read(DATA.resolve(expected));
        // Of the processes with no unit, the plastics are for 1 kg and the one caustic soda for 1,000 kg.
        var units = new HashMap<String, String>();
        IlcdZip.read(DATA.resolve(zip))
                .forEach(p -> units.put(
                        p.id(),
                        p.reference() == null ? "" : p.reference().flow().unit()));
        work.file(
                "background/datasets.csv",
                "dataset,unit",
                units.keySet().stream()
                        .filter(id -> units.get(id).isEmpty())
                        .map(id -> id + (zip.startsWith("tiangong") ? ",t" : ",kg"))
                        .collect(Collectors.joining("\n")));
        productsOf(
                rows.stream().map(row -> row.get("process_uuid")).toList(),
                id -> units.get(id).isEmpty() ? "kg" : units.get(id));

        assertThat(work.run()).as(work.err).isZero();

        for (CSVRecord row : rows) {
            for (String title : row.getParser().getHeaderNames()) {
                String column = Indicator.named(title).map(Indicator::column).orElse("");
                String product = "p" + row.get("process_uuid");
                // The second calculation matches by UUID alone, and so loses the plastics' water and a few toxic
                // emissions.
                // It gives 0 throughout for the one process with no burden at all, which is unknown.
                if (zip.startsWith("plastics") && column.equals("water_use")
                        || !column.isEmpty() && row.get("process_uuid").startsWith("45252178")) {
                    assertThat(work.result(product).get(column)).isEmpty();
                } else if (zip.startsWith("plastics") && column.matches(".*toxicity.*|photochemical.*")) {
                    assertThat(number(work.result(product), column))
                            .isGreaterThanOrEqualTo(number(row, title) * (1 - 1e-6));
                } else if (!column.isEmpty()) {
                    work.expect(product, column, number(row, title));
                }
            }
        }
    }

    @Test
    void aLargeDatabasesDefectsAreCountedAndListedApart() throws IOException {
        method(TABLES);
        background("tiangong/processes-ilcd.zip");
        work.climate("co2,kg,1");
        productsOf(List.of("co2"), id -> "kg");

        assertThat(work.run()).isZero();

        assertThat(work.err.lines().count()).isBetween(3L, 20L);
        assertThat(work.rows("dataset-defects.csv")).hasSizeGreaterThan(1000);
        assertThat(work.command("find", "-")).isZero();
        assertThat(work.out).contains("3,189 datasets");
    }

    @Test
    void aDatabaseThatConsumesMoreThanItMakesIsRefused() throws Exception {
        String zip = "tiangong/ceeio-inconsistent-ilcd.zip";
        background(zip);
        productsOf(
                IlcdZip.read(DATA.resolve(zip)).stream().map(ProcessDataset::id).toList(), id -> "EUR");

        assertThat(work.run()).isOne();

        assertThat(work.withStatus("withheld")).hasSize(153);
        assertThat(work.problems("error")).isNotEmpty().allMatch(problem -> problem.startsWith("impossible-loop"));
    }

    /** The expected figures are read off the published files. */
    @Test
    void theOtherPublishedLayoutsAreRead() throws IOException {
        for (String file : List.of(
                "agribalyse/detail-par-etape.csv",
                "agribalyse/detail-ingredient.csv",
                "agribalyse/farm-gate.csv",
                "carbonfact-textile/use-phase.csv",
                "carbonfact-textile/natural-rubber.csv")) {
            background(file);
        }
        work.file("products.csv", "product,unit", "stock,kg", "carrot,kg", "rubber,kg", "wash,kg")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "stock,11172-gate,1,kg",
                        "carrot,11172 Carotte,1,kg",
                        "rubber,STR production [TH],1,kg",
                        "wash,Hand wash (liquid),1,kg");
        assertThat(work.run()).as(work.err).isZero();
        Map.of("stock", 0.415 + 6.17, "carrot", 0.16988868, "rubber", 2.986460751367609, "wash", 0.08503260233365242)
                .forEach((product, climate) ->
                        org.apache.commons.io.function.Uncheck.run(() -> work.expectClimate(product, climate)));
        assertThat(work.command("find", "apricot", "orchard")).isZero();
        assertThat(work.out).contains("at orchard {FR} U", "Agribalyse");
    }

    @Test
    void everyExchangeOfTheBrightwayWorkbooksIsLinkedOrListed() throws IOException {
        method(TABLES);
        try (var files = Files.newDirectoryStream(DATA.resolve("spreadsheets"), "*.xlsx")) {
            for (Path file : files) {
                Files.copy(file, work.place(file.getFileName().toString()));
            }
        }
        assertThat(work.run()).isOne();
        assertThat(work.rows("results.csv")).hasSize(5 + 43 + 10 + 25 + 16);
        var listed = work.rows("mappings-to-confirm.csv").stream()
                .map(row -> row.get("name"))
                .collect(Collectors.toSet());
        assertThat(work.rows("problems.csv"))
                .filteredOn(row -> !listed.contains(row.get("value"))
                        && row.get("severity").equals("error"))
                .singleElement()
                .satisfies(
                        row -> assertThat(row.get("file") + row.get("message")).contains("IEA-15", "jobs/layouts"));
        assertThat(listed).doesNotContain("Carbon dioxide, fossil");
    }

    /** The dataset takes 0.05493346 of river water, whose factor is 42.95 per m3. The test reads that as kg, and its other water as sea water. */
    @Test
    void aMappingGivesAPlasticsEuropeDatasetItsWaterUse() throws IOException {
        method(TABLES);
        background("plasticseurope/ecoprofiles-ilcd.zip");
        String id = "0a149b76-27a3-4209-9b00-0207ca1a44a2";
        productsOf(List.of(id), any -> "kg");
        work.file("background/datasets.csv", "dataset,unit", id + ",kg")
                .file("mappings.csv", "name,to,factor", "1729ef88-6556-11dd-ad8b-0800200c9a66,river water,0.001")
                .run();
        assertThat(work.result("p" + id).get("water_use")).isEmpty();

        work.file(
                        "mappings-more.csv",
                        Stream.concat(
                                        Stream.of("name,to,to_compartment"),
                                        work.rows("mappings-to-confirm.csv").stream()
                                                .filter(row -> row.get("comment")
                                                        .matches("(?is)[\\w ]*water( from cooling)?;.*"))
                                                .map(row -> row.get("name") + ",sea water,resource"))
                                .toArray(String[]::new))
                .run();
        work.expect("p" + id, "water_use", 0.05493346 * 0.001 * 42.95);
    }
}
