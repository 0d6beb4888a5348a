package footprint.input.format.results;

import static footprint.input.format.ReaderCase.codesWithFiles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import footprint.WorkspaceCase;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.Container;
import footprint.input.format.Databases;
import footprint.input.sheet.Unreadable;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsTest extends WorkspaceCase {
    private static final String CUMULATIVE = """
        ;;;;;Method;EF v3.0;EF v3.1;;EF v3.1;EF v3.1 no LT
        ;;;;;Category;climate change;climate change;ecotoxicity: freshwater, organics;ecotoxicity: freshwater;climate change
        ;;;;;Indicator;GWP100;GWP100;CTUe;CTUe;GWP100
        Activity UUID_Product UUID;Activity Name;Geography;Reference Product Name;Reference Product Unit;Reference Product Amount;kg CO2-Eq;kg CO2-Eq;CTUe;CTUe;kg CO2-Eq
        a_b;cheese production;ES;cheese;kg;1;70;10;1;4;9
        c_d;treatment of whey;ES;whey;kg;-1;14;2;1;3;1
        """;
    private static final String SIMAPRO = """
        SimaPro 9.5.0.0;Impact assessment;Date:;01/02/2026
        Calculation:;Analyze
        Results:;Impact assessment
        Product:;2 ton Steel {GLO}| market for (of project Frames)
        Method:;Environmental Footprint 3.1 (adapted) V1.00 / EF 3.1 normalization and weighting set
        Indicator:;Characterization
        Exclude long-term emissions:;No
        Impact category;Unit;Total;Iron ore;Coke
        Climate change;kg CO2 eq;4000;1000;3000
        Ecotoxicity, freshwater - part 1;CTUe;10,5;1;9,5
        Ecotoxicity, freshwater - part 2;CTUe;9,5;1;8,5
        Ecotoxicity, freshwater - inorganics;CTUe;7;1;6
        Ionising radiation;Bq U-235 eq;600;100;500
        Acidification;kg SO2 eq;3;1;2
        """;

    private final Problems problems = new Problems();

    /** Takes each sheet's name and then its rows. */
    private static byte[] workbook(String... sheets) throws IOException {
        try (var book = new XSSFWorkbook();
                var out = new ByteArrayOutputStream()) {
            for (int i = 0; i < sheets.length; i += 2) {
                var sheet = book.createSheet(sheets[i]);
                for (String line : sheets[i + 1].lines().toList()) {
                    var row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                    for (String text : line.split(";", -1)) {
                        var cell = row.createCell(row.getPhysicalNumberOfCells());
                        if (text.matches("-?[\\d.]+")) {
                            cell.setCellValue(Double.parseDouble(text));
                        } else {
                            cell.setCellValue(text);
                        }
                    }
                }
            }
            book.write(out);
            return out.toByteArray();
        }
    }

    private static byte[] zip(Map<String, byte[]> entries) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private List<ProcessDataset> read(String name, byte[] content) throws IOException, Unreadable {
        return new Databases(List.of(new ResultsReader()))
                .read(Container.ofFile(name, Files.write(folder.resolve(name), content)), problems)
                .orElse(List.of());
    }

    private List<ProcessDataset> read(String text) throws IOException, Unreadable {
        return read("results.csv", text.replace(" ~ ", "\n").getBytes(StandardCharsets.UTF_8));
    }

    private static double perUnit(ProcessDataset dataset, Indicator indicator) {
        return dataset.perUnit()
                * dataset.results().stream()
                        .filter(result -> result.method().equals(indicator.column()))
                        .findFirst()
                        .orElseThrow()
                        .amount();
    }

    @Test
    void aZippedCumulativeWorkbookGivesEf31AndCountsATreatmentPerUnitTreated() throws IOException {
        Files.write(
                work.place("background/ecoinvent.zip"),
                zip(Map.of("lcia/cumulative.xlsx", workbook("Read me", "Licence", "LCIA", CUMULATIVE))));
        work.file("products.csv", "product,unit", "toastie,piece")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "toastie,cheese,200,g",
                        "toastie,treatment of whey | whey | ES,3,kg")
                .run();

        work.expectClimate("toastie", 0.2 * 10 + 3 * 2);
        work.expect("toastie", "ecotoxicity_freshwater", 0.2 * 4 + 3 * 3);
    }

    @ParameterizedTest
    @CsvSource({"LCIA, no results for the method EF v3.1", "LCI, cumulative LCI workbook"})
    void aCumulativeWorkbookWithoutEf31IsNamed(String sheet, String reason) {
        assertThatThrownBy(() -> read("c.xlsx", workbook(sheet, CUMULATIVE.replace("v3.1", "v3.0"))))
                .hasMessageContaining(reason);
    }

    @Test
    void aBlankAmountIsNotOneAndSimaProsTonIsMetric() throws Exception {
        List<ProcessDataset> rows = read(
                "Name;Amount;Unit;Climate change (kg CO2 eq);Acidification (mol H+ eq);Land use (Pt) ~ Steel;1 000;kg;10;1;2 ~ Iron;;kg;10;1;2");
        assertThat(perUnit(rows.get(0), Indicator.CLIMATE_CHANGE)).isEqualTo(10 / 1000.0);
        assertThat(rows.get(1).defects()).extracting(Problem::code).containsExactly("bad-number");
        assertThat(read(SIMAPRO.replace(" (of project Frames)", ""))
                        .get(0)
                        .reference()
                        .flow()
                        .unit())
                .isEqualTo("t");
    }

    @Test
    void simaProsTotalIsTakenPerTheStatedAmount() throws IOException {
        work.file("background/steel.csv", SIMAPRO)
                .file("products.csv", "product,unit", "frame,piece")
                .file("inputs.csv", "activity,item,amount,unit", "frame,Steel {GLO}| market for,10,kg")
                .run();

        work.expectClimate("frame", 4000 * 10 / 2000.0);
        work.expect("frame", "ecotoxicity_freshwater", (10.5 + 9.5) * 10 / 2000);
        work.expect("frame", "ionising_radiation", 0.6 * 10 / 2000);
        assertThat(work.result("frame").get("acidification")).isEmpty();
        assertThat(work.problems("warning")).contains("other-method background/steel.csv C14");
    }

    @Test
    void aComparisonGivesEachProductItsOwnAmount() throws Exception {
        var datasets = read(
                "Product 1:;2 kg Brine, 50% (of project P) ~ Product 2:;4 kWh Power (of project P) ~ Method:;EF 3.1 ~ Impact category;Unit;Power;Brine, 50%;Heat ~ Climate change;kg CO2 eq;2;6;1");

        assertThat(datasets).extracting(ProcessDataset::id).containsExactly("Power", "Brine, 50%", "Heat");
        assertThat(perUnit(datasets.get(0), Indicator.CLIMATE_CHANGE)).isEqualTo(2 / 4.0);
        assertThat(perUnit(datasets.get(1), Indicator.CLIMATE_CHANGE)).isEqualTo(6 / 2.0);
        assertThat(datasets.get(2).reference()).isNull();
    }

    @Test
    void openLcasWorkbookIsReadFromItsSetupAndItsImpacts() throws Exception {
        String impacts =
                ";Impact category UUID;Impact category;Reference unit;Result;Normalized;Weighted\n;x;Climate change;kg CO2 eq;5;0.1;0.2\n;y;Resource use fossils;MJ;40;0.1;0.2";
        var datasets = read(
                "o.xlsx",
                workbook(
                        "Calculation setup",
                        ";Product system:;Bottle making\n;Product:;bottle\n;Amount:;10.0 Item(s)\n;Impact method:;EF 3.1 Method (adapted)",
                        "Impacts",
                        impacts,
                        "Direct impact contributions",
                        impacts));

        assertThat(datasets).extracting(ProcessDataset::id).containsExactly("Bottle making");
        assertThat(datasets.get(0).description().aliases()).containsExactly("bottle");
        assertThat(perUnit(datasets.get(0), Indicator.RESOURCE_USE_FOSSILS)).isEqualTo(40 / 10.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Product;Amount;Unit;Climate change [g CO2 eq];Land use [Pt];Water use [m3 depriv.] ~ Glue;2;kg;6000;1;ND",
                "Label;Climate change;Land use;Water use ~ Unit;kg CO2 eq;Pt;m3 depriv. ~ Glue (2 kg);6;1;1",
                "Impact category;Glue ~ Climate change (kg CO2 eq/kg);3 ~ Land use (Pt/kg);1 ~ Water use (m3 depriv./kg);1",
                "Impact category;Unit;Glue ~ Amount;kg;2 ~ Climate change;kg CO2 eq;6"
            })
    void theAmountMayStandInAColumnARowANameOrTheUnits(String table) throws Exception {
        ProcessDataset glue = read(table).get(0);

        assertThat(glue.id()).isEqualTo("Glue");
        assertThat(glue.reference())
                .extracting(reference -> reference.flow().unit())
                .isEqualTo("kg");
        assertThat(perUnit(glue, Indicator.CLIMATE_CHANGE)).isCloseTo(3, within(1e-12));
        assertThat(glue.defects()).isEmpty();
        assertThat(codesWithFiles(problems.list())).containsExactly("method-not-stated results.csv");
    }

    @Test
    void noAmountIsAssumedUntilARowDeclaresIt() throws IOException {
        work.file("background/glue.csv", "Impact category,Unit,Result", "Climate change,kg CO2 eq,3")
                .file("products.csv", "product,unit", "box,piece")
                .file("inputs.csv", "activity,item,amount,unit", "box,glue,2,kg")
                .run();
        assertThat(work.problems("error")).containsExactly("no-reference background/glue.csv C1");

        work.file("datasets.csv", "dataset,unit", "glue,kg").run();
        work.expectClimate("box", 2 * 3);
    }

    @ParameterizedTest
    @CsvSource({
        "EF 3.0 Method (adapted) V1.03, 0.3",
        "Environmental Footprint 2.0, 0.3",
        "ReCiPe 2016 Midpoint (H), NaN",
        "EN 15804 +A2 Method, NaN",
        "EF v3.1 no LT, NaN"
    })
    void anotherMethodKeepsOnlyWhatItSharesWithEf31(String method, Double radiation) throws Exception {
        ProcessDataset steel = read(SIMAPRO.replace("Environmental Footprint 3.1 (adapted) V1.00", method))
                .get(0);

        assertThat(perUnit(steel, Indicator.CLIMATE_CHANGE)).isNaN();
        assertThat(perUnit(steel, Indicator.IONISING_RADIATION)).isCloseTo(radiation, within(1e-12));
        assertThat(steel.defects()).anyMatch(defect -> defect.message().contains(method));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Indicator:;Normalization ~ Impact category;Unit;Total ~ Climate change;;0.1                               | normalised
        Impact category;Total ~ Climate change;0.1 ~ Land use;0.2 ~ Water use;0.1                                 | normalised
        Damage category;Unit;Total ~ Climate change;µPt;3 ~ Land use;µPt;2                                        | weighted
        Impact category;Unit;Total ~ Climate change;%;100                                                         | percentages
        Name;Unit;A;B ~ Climate change;kg CO2 eq;100;40 ~ Land use;Pt;7;100 ~ Water use;m3 depriv.;100;2          | percentages
        """)
    void resultsThatAreNotCharacterisedAreRefusedByName(String table, String reason) {
        assertThatThrownBy(() -> read(table)).isInstanceOf(Unreadable.class).hasMessageContaining(reason);
    }

    @Test
    void aNormalisedSheetBesideASoundOneIsOnlyAWarning() throws Exception {
        assertThat(read("s.xlsx", workbook("a", SIMAPRO, "b", SIMAPRO.replace("Characterization", "Normalization"))))
                .hasSize(1);
        assertThat(codesWithFiles(problems.list())).containsExactly("results-not-read s.xlsx");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ;4000;                | ;about 4;              | bad-number
        emissions:;No         | emissions:;Yes         | declared-gap
        kg CO2 eq             | kg CO2 eq/kg           | contradiction
        Acidification;kg SO2  | Climate change;kg CO2  | contradiction
        """)
    void aDoubtfulTableGivesItsDatasetADefect(String sound, String doubtful, String code) throws Exception {
        assertThat(read(SIMAPRO.replace(sound, doubtful)).get(0).defects())
                .extracting(Problem::code)
                .contains(code);
    }

    @Test
    void theUsersOwnLayoutComesFirst() throws Exception {
        Files.writeString(
                Files.createDirectories(folder.resolve("jobs/layouts")).resolve("mine.yaml"),
                "table: datasets\ncolumns: {dataset: Code}\nvalues: {unit: kg}\nfigures: {climate_change: Climate change (kg CO2 eq)}\n");
        work.file(
                        "background/mine.csv",
                        "Code,Climate change (kg CO2 eq),Land use (Pt),Water use (m3 deprived)",
                        "glue,3,1,1")
                .file("products.csv", "product,unit", "box,piece")
                .file("inputs.csv", "activity,item,amount,unit", "box,glue,2,kg");
        work.start(folder.resolve("log"), "run").waitFor();

        work.expectClimate("box", 2 * 3);
    }

    @Test
    void damageGivesOnlyDatasetsOrARefusal() throws IOException {
        var parts = new TreeMap<String, byte[]>();
        try (var in = new ZipInputStream(new ByteArrayInputStream(workbook("LCIA", CUMULATIVE)))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                parts.put(entry.getName(), in.readAllBytes());
            }
        }
        var random = new Random(1);
        int read = 0;
        for (int i = 0; i < 300; i++) {
            var changed = new TreeMap<>(parts);
            changed.computeIfPresent(
                    i % 4 == 0 ? "xl/sharedStrings.xml" : "xl/worksheets/sheet1.xml",
                    (name, content) -> damaged(content, random));
            try {
                read += (i % 2 == 0
                                ? read("f.xlsx", zip(changed))
                                : read("f.csv", damaged(SIMAPRO.getBytes(StandardCharsets.UTF_8), random)))
                        .size();
            } catch (Unreadable e) {
                assertThat(e.reason()).isNotBlank();
            }
        }
        assertThat(read).isPositive();
    }

    private static byte[] damaged(byte[] sound, Random random) {
        byte[] bytes = Arrays.copyOf(sound, random.nextInt(5) == 0 ? 1 + random.nextInt(sound.length) : sound.length);
        String marks = "09-;:\n\"(%eZ<";
        bytes[random.nextInt(bytes.length)] = (byte) marks.charAt(random.nextInt(marks.length()));
        return bytes;
    }
}
