package footprint.input.format.simapro;

import static footprint.input.format.simapro.SimaProFile.HEADER;
import static footprint.input.format.simapro.SimaProFile.emitting;
import static footprint.input.format.simapro.SimaProFile.process;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import footprint.Workspace;
import footprint.WorkspaceCase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Exports as a user meets them: linked, solved and printed by the command inventory. */
class SimaProInventoryTest extends WorkspaceCase {
    private static final Path DATA = Path.of(System.getProperty("footprint.data", "../shared/data"), "simapro");
    private static final String CO2 = "Carbon dioxide|Emissions to air|output|kg";

    private static Map<String, Double> amounts(List<CSVRecord> rows) {
        return rows.stream()
                .collect(Collectors.toMap(
                        row -> String.join(
                                "|",
                                row.get("flow").strip(),
                                row.get("compartment"),
                                row.get("direction"),
                                row.get("unit")),
                        row -> Double.parseDouble(row.get("amount")),
                        Double::sum));
    }

    private Map<String, Double> inventory(String name) throws IOException {
        int status = work.command("inventory", name);
        // USLCI gives galvanised steel and its scrap 100% each, so their loop is reported. The amounts are printed all
        // the same.
        assertThat(status).as(work.err).isEqualTo(name.contains("PET pellet") ? 1 : 0);
        return amounts(Workspace.read(Files.writeString(folder.resolve("inventory.csv"), work.out)));
    }

    @Test
    void anExportLinksToALibraryInAnotherFile() throws IOException {
        work.file(
                        "background/library.csv",
                        HEADER
                                + emitting("Wheat", "0.5")
                                + emitting("Feed", "0.25")
                                + process("Waste treatment|Husks;ton;1", "Emissions to air|Carbon dioxide;;kg;100"))
                .file(
                        "background/mill.csv",
                        HEADER
                                + process(
                                        "Products|Flour;kg;8;90|Bran;kg;2;10",
                                        "Avoided products|Feed;kg;4",
                                        "Materials/fuels|WHEAT;kg;6|Wheat;g;6000",
                                        "Waste to treatment|Husks;kg;3|Husks;kg;-1"));

        assertThat(inventory("Flour").get(CO2)).isCloseTo((12 * 0.5 - 4 * 0.25 + 2 * 0.1) * 0.9 / 8, within(1e-12));
        assertThat(work.err).doesNotContain("No process");
    }

    @ParameterizedTest
    @CsvSource({"Materials/fuels,2,11", "Avoided products,2,9", "Waste to treatment,2,11", "Waste to treatment,-2,9"})
    void aTreatmentThatTheUserNamesKeepsTheSignOfItsExchange(String section, int kg, double expected)
            throws IOException {
        work.file(
                "background/works.csv",
                HEADER
                        + process("Waste treatment|Landfill;kg;1", "Emissions to air|Carbon dioxide;;kg;0.5")
                        + process(
                                "Products|Part;kg;1;100",
                                section + "|Gone;kg;" + kg,
                                "Emissions to air|Carbon dioxide;;kg;10"));
        work.file("named.csv", "name,kind,to", "Gone,item,Landfill");
        assertThat(inventory("Part").get(CO2)).as("by mappings").isCloseTo(expected, within(1e-12));
        work.file("named.csv", "item,from,share", "Gone,Landfill,1");
        assertThat(inventory("Part").get(CO2)).as("by supply").isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"sack", "''"})
    void anInputInAnUnknownUnitIsAGap(String unit) throws IOException {
        work.file(
                "background/works.csv",
                HEADER
                        + emitting("Feed", "2")
                        + process(
                                "Products|Part;kg;1;100",
                                "Materials/fuels|Feed;" + unit + ";4",
                                "Emissions to air|Carbon dioxide;;kg;1"));
        assertThat(inventory("Part").get(CO2)).isOne();
        assertThat(work.err).contains("do not convert to their provider's");
    }

    @Test
    void gapsAreAskedAboutLargestFirstWithWhatTheProductsLack() throws IOException {
        work.file(
                        "background/works.csv",
                        HEADER
                                + process(
                                        "Products|Steel;kg;1;100",
                                        "Materials/fuels|Alloy;kg;0.01|Ore;kg;2",
                                        "Emissions to air|Carbon dioxide;;kg;1")
                                + process(
                                        "Products|Paint;kg;1;100",
                                        "Materials/fuels|Binder;kg;5|Steel;kg;1",
                                        "Emissions to air|Carbon dioxide;;kg;none"))
                .file("products.csv", "product,unit", "gate,piece")
                .file("inputs.csv", "activity,item,amount,unit", "gate,Steel,10,kg", "gate,Paint,1,g")
                .run();
        List<CSVRecord> rows = Workspace.read(work.output.resolve("portfolio/mappings-to-confirm.csv"));
        assertThat(rows).extracting(row -> row.get("name")).containsExactly("Ore", "Alloy", "Binder");
        assertThat(rows.get(0).get("comment")).contains("lacks 20.0 kg");
        assertThat(rows.get(2).get("comment")).contains("lacks 0.00500 kg");
        assertThat(work.err).contains("until their main flows are given amounts in the file");
    }

    @Test
    void twoLibrariesWithTheSameNamesEachKeepTheirOwn() throws IOException {
        String steel = process("Products|Steel;kg;1;100", "Materials/fuels|Power;kg;2");
        work.file(
                        "background/old.csv",
                        HEADER
                                + emitting("Power", "3")
                                + steel
                                + process("Products|Nail;kg;1;100", "Materials/fuels|Steel;kg;1"))
                .file(
                        "background/new.csv",
                        HEADER
                                + emitting("Power", "1")
                                + steel
                                + process("Products|Screw;kg;1;100", "Materials/fuels|Steel;kg;1"));
        assertThat(inventory("Nail").get(CO2)).isEqualTo(2 * 3);
        assertThat(inventory("Screw").get(CO2)).isEqualTo(2 * 1);
        assertThat(inventory("Steel [old.csv]").get(CO2)).isEqualTo(2 * 3);
        assertThat(work.command("inventory", "Steel")).isNotZero();
        assertThat(work.err).contains("Steel [new.csv]", "Steel [old.csv]");
    }

    @Test
    void aLibraryThatIsCutShortWithholdsItsIndirectUsers() throws IOException {
        String library = HEADER + emitting("Aluminium", "10");
        work.file("background/library.csv", library)
                .file(
                        "background/project.csv",
                        HEADER
                                + emitting("Glue", "1")
                                + process(
                                        "Products|Frame;kg;1;100",
                                        "Materials/fuels|Aluminium;kg;2",
                                        "Emissions to air|Carbon dioxide;;kg;1"))
                .file("products.csv", "product,unit", "window,piece", "tube,piece")
                .file("inputs.csv", "activity,item,amount,unit", "window,Frame,1,kg", "tube,Glue,1,kg")
                .run();
        work.expectClimate("window", 1 + 2 * 10);
        work.file("background/library.csv", library.substring(0, library.length() - 20))
                .run();
        assertThat(work.withStatus("withheld")).containsExactly("window");
    }

    @Test
    void theSupplyTableChoosesAmongNamesakes() throws IOException {
        work.file(
                "background/mill.csv",
                HEADER
                        + process(
                                "Process identifier|A1",
                                "Products|Salt;kg;1;100",
                                "Emissions to air|Carbon dioxide;;kg;1")
                        + process(
                                "Process identifier|B2",
                                "Products|Salt;kg;1;100",
                                "Emissions to air|Carbon dioxide;;kg;2")
                        + process("Products|Brine;kg;1;100", "Materials/fuels|Salt;kg;0.25"));

        assertThat(inventory("Brine")).isEmpty();
        assertThat(work.err).contains("Several processes");
        work.file("supply.csv", "item,from,share", "Salt,Salt [B2],1");
        assertThat(inventory("Brine").get(CO2)).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aTreatmentKeepsItsSignInAnySection() throws IOException {
        work.file(
                "background/mill.csv",
                HEADER
                        + process("Waste treatment|Husks;kg;1", "Emissions to air|Carbon dioxide;;kg;1")
                        + process(
                                "Products|Flour;kg;1;100",
                                "Avoided products|Husks;kg;1",
                                "Materials/fuels|Husks;kg;100|Husks;kg;-10"));

        assertThat(inventory("Flour").get(CO2)).isCloseTo(100 - 10 - 1, within(1e-12));
    }

    @Test
    void anEmptySupplierIsAGapUnlessItIsMeantToBeFreeOfBurdens() throws IOException {
        work.file(
                "background/mill.csv",
                HEADER
                        + process("Products|Stand-in;kg;1;100")
                        + process("Products|Scrap, Recycled Content cut-off;kg;1;100")
                        + emitting("Wheat", "2")
                        + process(
                                "Products|Flour;kg;1;100",
                                "Materials/fuels|Wheat;kg;1|Stand-in;kg;1|Scrap, Recycled Content cut-off;kg;1"));

        assertThat(inventory("Flour").get(CO2)).isCloseTo(2, within(1e-12));
        assertThat(work.err).contains("Stand-in").doesNotContain("Scrap");
        work.file("products.csv", "product,unit", "loaf,piece")
                .file("inputs.csv", "activity,item,amount,unit", "loaf,Flour,1,kg")
                .run();
        assertThat(work.withStatus("incomplete")).containsExactly("loaf");
        assertThat(work.problems("warning")).anyMatch(problem -> problem.startsWith("empty-provider"));
    }

    @Test
    void anExportOutsideTheBackgroundIsSentThere() throws IOException {
        work.file("mill.csv", HEADER + emitting("Wheat", "2")).command("find", "Wheat");

        assertThat(work.err).contains("SimaPro export", "input/background/");
    }

    @ParameterizedTest
    @CsvSource({
        "conventions.csv,conventions.csv,4",
        "conventions-tab-comma.csv,conventions.csv,4",
        "uslci-2017-by-openlca.zip,uslci-2017-by-openlca.zip,3"
    })
    void equalsTheInventoriesOfASeparateCalculation(String file, String listedAs, int processes) throws IOException {
        assumeTrue(
                Files.isDirectory(DATA),
                "Skipped: the public reference data are not at " + DATA + " (see docs/testing.md)");
        Files.copy(DATA.resolve(file), work.place("background/" + file));
        Map<String, List<CSVRecord>> expected = Workspace.read(DATA.resolve("inventories-recomputed.csv")).stream()
                .filter(row -> row.get("file").equals(listedAs))
                .collect(Collectors.groupingBy(row -> row.get("process")));

        assertThat(expected).hasSize(processes);
        for (Map.Entry<String, List<CSVRecord>> process : expected.entrySet()) {
            Map<String, Double> found = inventory(process.getKey());
            Map<String, Double> wanted = amounts(process.getValue());
            assertThat(found).containsOnlyKeys(wanted.keySet());
            wanted.forEach((flow, amount) -> assertThat(found.get(flow))
                    .as(process.getKey() + " " + flow)
                    .isCloseTo(amount, within(1e-9 * Math.abs(amount))));
        }
    }

    @Test
    void aTreatmentFromAnotherFileKeepsItsSignToo() throws IOException {
        work.file(
                        "background/library.csv",
                        HEADER + process("Waste treatment|Husks;kg;1", "Emissions to air|Carbon dioxide;;kg;1"))
                .file(
                        "background/mill.csv",
                        HEADER
                                + process(
                                        "Products|Flour;kg;1;100",
                                        "Avoided products|Husks;kg;1",
                                        "Materials/fuels|Husks;kg;100|Husks;kg;-10"));

        assertThat(inventory("Flour").get(CO2)).isCloseTo(100 - 10 - 1, within(1e-12));
    }
}
