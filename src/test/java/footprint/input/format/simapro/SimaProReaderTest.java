package footprint.input.format.simapro;

import static footprint.input.format.simapro.SimaProFile.HEADER;
import static footprint.input.format.simapro.SimaProFile.block;
import static footprint.input.format.simapro.SimaProFile.emitting;
import static footprint.input.format.simapro.SimaProFile.header;
import static footprint.input.format.simapro.SimaProFile.process;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.Distribution;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.Container;
import footprint.input.format.Databases;
import footprint.input.sheet.Unreadable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimaProReaderTest {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final Problems problems = new Problems();

    @TempDir
    Path folder;

    private Optional<List<ProcessDataset>> tryToRead(byte[] content) throws IOException, Unreadable {
        Path file = Files.write(folder.resolve("export.csv"), content);
        return new Databases(List.of(new SimaProReader())).read(Container.ofFile("export.csv", file), problems);
    }

    private List<ProcessDataset> read(String text) throws IOException, Unreadable {
        return tryToRead(text.getBytes(WINDOWS)).orElseThrow();
    }

    private static List<Double> amounts(ProcessDataset dataset) {
        return dataset.exchanges().stream().map(DatasetExchange::amount).toList();
    }

    private static List<String> defects(ProcessDataset dataset) {
        return dataset.defects().stream()
                .map(defect -> defect.severity() + " " + defect.code() + " "
                        + defect.cell().file())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Semicolon#.#;#iff(1>0,2.5,0)", "Semicolon#,#;#'\"iff(1>0;2,5;0)\"'", "Tab#,#'\t'#iff(1>0;2,5;0)",
                "Comma#.#,#'\"iff(1>0,2.5,0)\"'", "Comma#,#,#'\"2,5\"'", "Point-virgule#,#;#25E-1"
            })
    void readsEverySeparatorAndDecimalSign(String name, String sign, String separator, String amount) throws Exception {
        String text = header(name, sign)
                + emitting("Flour", "X").replace(";", separator).replace("X", amount);

        assertThat(amounts(read(text).get(0))).containsExactly(2.5);
    }

    @ParameterizedTest
    @CsvSource({"windows-1252,false", "UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true"})
    void readsNamesInAnyEncoding(String encoding, boolean marked) throws Exception {
        String text = (marked ? "\uFEFF" : "") + HEADER + emitting(" Crème\u007Fbrûlée € {FR} ", "1");

        ProcessDataset dataset =
                tryToRead(text.getBytes(encoding)).orElseThrow().get(0);

        assertThat(dataset.id()).isEqualTo("Crème brûlée € {FR}");
        assertThat(dataset.description().location()).isEqualTo("FR");
        assertThat(dataset.description().database()).isEqualTo("Bakery (SimaPro)");
    }

    @Test
    void readsPaddedAndCarelessFiles() throws Exception {
        String text =
                "\"{CSV separator: Semicolon}\";;\n;;\nProcess;;\n\nProcess name\nEnd\n\nCategory type\nwaste treatment\n\nComment\n"
                        + "Products;;\n\"Flour\";\"kg\";\"1\";\"100%\"\nemissions to AIR\n\nDust;;kg;2\n\nDust;;kg;3\nEnd;;\n";

        ProcessDataset flour = read(text).get(0);

        assertThat(amounts(flour)).containsExactly(2.0, 3.0);
        assertThat(flour.defects()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dataset,unit,name\na,kg,{SimaPro 9}\n",
                "{SimaPro 9},dataset,unit\n",
                "name\n{CSV separator: Comma}\n",
                "{\"SimaPro\": 9}",
                "Process\n\nEnd\n"
            })
    void takesNoOtherFileForAnExport(String text) throws Exception {
        assertThat(tryToRead(text.getBytes(WINDOWS))).isEmpty();
    }

    @Test
    void aParameterHidesThoseOfWiderLevels() throws Exception {
        List<ProcessDataset> datasets = read(HEADER
                + process("Products|Own;kg;1;100", "Emissions to air|Dust;;kg;A+b+C+twice", "Input parameters|a;1")
                + emitting("Other", "a")
                + block("Database Input parameters|a;100|b;200|c;300")
                + block("Project Calculated parameters|twice;2*a")
                + block("Project Input parameters|a;10|B;20"));

        assertThat(amounts(datasets.get(0))).containsExactly(1.0 + 20 + 300 + 2 * 10);
        assertThat(amounts(datasets.get(1))).containsExactly(10.0);
    }

    @Test
    void aFailedAmountIsAGapAndAFailedReferenceAnError() throws Exception {
        List<ProcessDataset> datasets =
                read(HEADER + emitting("Flour", "2*lost") + process("Products|Bran;kg;1/0;100"));

        assertThat(amounts(datasets.get(0))).containsExactly(Double.NaN);
        assertThat(defects(datasets.get(0))).containsExactly("WARNING faulty-formula export.csv");
        assertThat(datasets.get(0).defects().get(0).cell().address()).isEqualTo("D13");
        assertThat(datasets.get(0).defects().get(0).message()).contains("no parameter is named 'lost'");
        assertThat(defects(datasets.get(1))).containsExactly("ERROR faulty-formula export.csv");
    }

    @Test
    void aNumberCutInTwoByCommasIsNotTakenForItsFirstPart() throws Exception {
        List<ProcessDataset> datasets = read(header("Comma", ",")
                + emitting("Flour", "2,5").replace(';', ',')
                + process("Products|Bran,kg,1,100,100,not defined"));

        assertThat(amounts(datasets.get(0))).containsExactly(Double.NaN);
        assertThat(defects(datasets.get(1))).contains("ERROR faulty-formula export.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "80,20,0.8,''",
        "80,100-80,0.8,''",
        "0,100,0,''",
        "66.6,33.3,0.666,''",
        "100,100,1,WARNING allocation-sum export.csv",
        "80,,0.8,WARNING allocation-sum export.csv",
        "0,0,0,ERROR allocation-sum export.csv",
        "120,-20,1.2,ERROR allocation-percent export.csv"
    })
    void eachProductGetsItsPercentage(String flour, String bran, double share, String defect) throws Exception {
        ProcessDataset first = read(HEADER
                        + process(
                                "Products|Flour;kg;8;%s|Bran;kg;2;%s"
                                        .formatted(flour, java.util.Objects.toString(bran, "")),
                                "Emissions to air|Dust;;kg;5"))
                .get(0);

        assertThat(amounts(first)).containsExactly(5.0);
        assertThat(first.exchanges().get(0).allocated()).isCloseTo(share, within(1e-12));
        assertThat(String.join("", defects(first))).isEqualTo(defect);
    }

    @Test
    void productsWithoutPercentagesStayAsOutputs() throws Exception {
        ProcessDataset flour = read(HEADER + process("Type|System", "Products|Flour;kg;8|Bran;kg;2"))
                .get(0);

        assertThat(flour.type()).isEqualTo(ProcessDataset.Type.UNIT_PROCESS);
        assertThat(flour.exchanges())
                .extracting(exchange -> exchange.flow().id(), DatasetExchange::netOutput)
                .containsExactly(tuple("bran", 2.0));
    }

    @Test
    void aSystemProcessIsAResultUnlessItStillHasLinks() throws Exception {
        assertThat(read(HEADER
                        + process("Type|System", "Products|A;kg;1;100", "Emissions to air|Dust;;kg;5")
                        + process("Type|System", "Products|B;kg;1;100", "Waste to treatment|Ash;kg;5")))
                .extracting(ProcessDataset::type)
                .containsExactly(ProcessDataset.Type.LCI_RESULT, ProcessDataset.Type.PARTLY_TERMINATED);
    }

    @Test
    void theFilesOwnUnitsRule() throws Exception {
        ProcessDataset dataset = read(HEADER
                        + process(
                                "Products|Flour;ton;1;100",
                                "Materials/fuels|Wheat;sack;2|Salt;Mg;3|Yeast;cube;4",
                                "Emissions to air|Dust;;g;5|Soot;;bad;1")
                        + block("Units|ton;Mass;1000;kg|sack;Mass;25;kg|Mg;Mass;1000;kg|g;Mass;1;kg|bad;Mass;0;kg"))
                .get(0);

        assertThat(dataset.reference())
                .extracting(reference -> reference.flow().unit())
                .isEqualTo("t");
        assertThat(amounts(dataset)).containsExactly(50.0, 3000.0, 4.0, 5.0, Double.NaN);
        assertThat(dataset.exchanges())
                .extracting(exchange -> exchange.flow().unit())
                .startsWith("kg", "kg", "cube", "kg");
        assertThat(defects(dataset)).containsExactly("WARNING faulty-unit export.csv");
        assertThat(problems.list())
                .extracting(problem -> problem.code() + " " + problem.cell().file(), Problem::value)
                .containsExactly(tuple("unusual-unit export.csv", "g"));
    }

    @Test
    void keepsUncertaintiesCompartmentsAndCasNumbers() throws Exception {
        List<DatasetExchange> exchanges = read(HEADER
                        + process(
                                "Products|Flour;kg;1;100",
                                "Avoided products|Feed;kg;2;Triangle;0;1;4",
                                "Resources|Water;in water;m3;1;Uniform;0;0.5;2",
                                "Emissions to air|Methane;low. pop.;ton;1;Lognormal;4;0;0|Dust;;ton;1;Normal;0.5;0;0|Soot;;kg;1;Lognormal;x;0;0",
                                "Economic issues|Value added;;EUR;7")
                        + block("Units|ton;Mass;1000;kg")
                        + block("Airborne emissions|Methane;kg;000074-82-8;"))
                .get(0)
                .exchanges();

        assertThat(exchanges)
                .extracting(DatasetExchange::spread)
                .containsExactly(
                        Distribution.triangular(-4, -1),
                        Distribution.uniform(0.5, 2),
                        Distribution.lognormal(2),
                        Distribution.normal(250),
                        null);
        assertThat(exchanges.get(1).input()).isTrue();
        assertThat(exchanges.get(2).flow())
                .extracting("compartment", "cas", "type")
                .containsExactly("Emissions to air/low. pop.", "74-82-8", FlowType.ELEMENTARY);
    }

    @Test
    void namesakesGetTheSameIdsInAnyOrder() throws Exception {
        String one = emitting("Flour", "1");
        String two = emitting("flour", "2");
        List<String> ids =
                read(HEADER + one + two).stream().map(ProcessDataset::id).toList();

        assertThat(read(HEADER + one + one)).extracting(ProcessDataset::id).containsExactly("Flour");
        assertThat(read(HEADER + two + one))
                .extracting(ProcessDataset::id)
                .doesNotHaveDuplicates()
                .containsExactlyElementsOf(ids);
        assertThat(read(HEADER
                        + process("Process identifier|A1", "Products|Salt;kg;1;100")
                        + process("Process identifier|B2", "Products|Salt;m3;1;100")))
                .extracting(ProcessDataset::id)
                .containsExactlyInAnyOrder("Salt [A1]", "Salt [B2]");
    }

    @Test
    void namesWhatItLeavesOut() throws Exception {
        List<ProcessDataset> datasets = read(HEADER
                + process("Products|Flour;kg;1;100", "Emissions dans l'air|Dust;;kg;5")
                + "Process\r\n\r\nProducts\r\nBran;kg;1;100\r\n\r\n"
                + process("Emissions to air|Dust;;kg;5")
                + process("Waste scenario|Household waste;kg;1", "Remaining waste|Landfill;;100")
                + block("Product stage", "Products|Loaf;p;1", "Processes|Flour;kg;1"));

        assertThat(datasets)
                .map(SimaProReaderTest::defects)
                .containsExactly(
                        List.of("WARNING unknown-section export.csv"), List.of("ERROR unfinished-process export.csv"));
        assertThat(problems.list())
                .extracting(problem -> problem.code() + " " + problem.cell().file(), Problem::value)
                .containsExactly(
                        tuple("unusable-format export.csv", "Household waste"),
                        tuple("unusable-format export.csv", "Loaf"),
                        tuple("process-without-product export.csv", ""));
    }

    @Test
    void refusesAFileWhoseRowsMayBeLost() {
        String sound = HEADER + emitting("Flour", "1");

        assertThatThrownBy(() -> read(sound + "Units\r\nton;Mass;10")).hasMessageContaining("cut short", "row 17");
        assertThatThrownBy(() -> read(sound + sound)).hasMessageContaining("second export");
        assertThatThrownBy(() -> read(sound + block("Resources|Sand;;kg;1")))
                .hasMessageContaining("outside any process");
        assertThatThrownBy(() -> read(sound + block("Proces", "Products|Bran;kg;1;100")))
                .hasMessageContaining("outside any process");
        assertThatThrownBy(() -> read(HEADER
                        + process(
                                "Products|A;kg;1;100",
                                "Resources|Sand;;kg;1;Undefined;0;0;0;\"fine|Clay;;kg;1;Undefined;0;0;0;2\" lumps")))
                .hasMessageContaining("quotation mark in row 13");
        assertThatThrownBy(() -> read(sound + "\"" + "x".repeat(3_000_000) + "\""))
                .hasMessageContaining("has no end");
        assertThatThrownBy(() -> read(header("Space", "."))).hasMessageContaining("'Space'");
    }

    @Test
    void aDamagedFileGivesDatasetsOrARefusal() throws Exception {
        byte[] sound = (HEADER
                        + process(
                                "Type|System",
                                "Comment|\"a;b\"",
                                "Products|Flour {FR};ton;2;share|Bran;kg;1;100-share",
                                "Avoided products|Feed;g;2;Triangle;0;1;4",
                                "Emissions to air|Dust;;g;iff(x>1,x^2,1e3);Lognormal;2;0;0",
                                "Calculated parameters|share;round(40*x)")
                        + process("Waste treatment|Ash;kg;1", "Materials/fuels|Bran;kg;1")
                        + block("Units|ton;Mass;1000;kg|g;Mass;0.001;kg")
                        + block("Project Input parameters|x;2"))
                .getBytes(WINDOWS);
        byte[] marks = "\";,\n\t{}()-^0e. ".getBytes(WINDOWS);
        var random = new Random(1);
        int readable = 0;
        for (int round = 0; round < 1500; round++) {
            byte[] damaged = Arrays.copyOf(sound, round % 5 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
            for (int i = random.nextInt(5); i >= 0; i--) {
                damaged[random.nextInt(damaged.length)] =
                        random.nextBoolean() ? marks[random.nextInt(marks.length)] : (byte) random.nextInt(256);
            }
            try {
                assertThat(tryToRead(damaged).orElse(List.of()))
                        .extracting(ProcessDataset::id)
                        .doesNotHaveDuplicates()
                        .doesNotContain("");
                readable++;
            } catch (Unreadable refusal) {
                assertThat(refusal.reason()).endsWith(".");
            }
        }
        assertThat(readable).isBetween(300, 1400);
    }
}
