package footprint.input.format.ilcd;

import static footprint.input.format.ReaderCase.codesWithFiles;
import static footprint.input.format.ilcd.IlcdFolder.AREA;
import static footprint.input.format.ilcd.IlcdFolder.MASS;
import static footprint.input.format.ilcd.IlcdFolder.exchange;
import static footprint.input.format.ilcd.IlcdFolder.processXml;
import static footprint.input.format.ilcd.IlcdFolder.property;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import footprint.IlcdZip;
import footprint.WorkspaceCase;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Problems;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.Container;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EpdTest extends WorkspaceCase {
    private static final String ACID = "b5c611c6-def3-11e6-bf01-fe55135034f3";
    private static final String JSON = """
        {"processInformation": {"dataSetInformation": {"UUID": "tile", "name": {"baseName": [{"value": "Fliese", "lang": "de"}, {"value": "tile", "lang": "en"}]},
          "other": {"anies": [{"scenario": [{"name": "S1", "default": true}]}]}}, "quantitativeReference": {"referenceToReferenceFlow": [0]}},
         "exchanges": {"exchange": [{"dataSetInternalID": 0, "meanAmount": 1.0, "referenceToFlowDataSet": {"refObjectId": "f"},
          "flowProperties": [{"uuid": "x", "referenceFlowProperty": true, "meanValue": 2, "referenceUnit": "qm"}],
          "materialProperties": [{"name": "grammage", "value": "20", "unit": "kg/m^2"}]}]},
         "LCIAResults": {"LCIAResult": [{"referenceToLCIAMethodDataSet": {"refObjectId": "%s"}, "meanAmount": 0,
          "other": {"anies": [{"module": "A1-A3", "scenario": "S1", "value": "8"}, {"module": "A1-A3", "scenario": "S2", "value": "9"}]}}]}}""".formatted(ACID);

    private IlcdFolder db;

    @BeforeEach
    void writeFlow() throws IOException {
        db = new IlcdFolder(work).flow("rod", "Product", "", property(0, MASS, 1000));
    }

    /** The modules are written "A1=2 A2/scenario=3". */
    private static String result(String method, String unit, String modules) {
        return "<LCIAResult><referenceToLCIAMethodDataSet refObjectId='%s'/><meanAmount>0</meanAmount><other><referenceToUnitGroupDataSet><shortDescription>%s</shortDescription></referenceToUnitGroupDataSet>%s</other></LCIAResult>"
                .formatted(
                        method,
                        unit,
                        modules.replaceAll(
                                "([\\w-]+)/?(\\w*)=(\\S*)", "<amount module='$1' scenario='$2'>$3</amount>"));
    }

    private static String xml(String... results) {
        return processXml(
                "epd",
                "<dataSetInformation><other><scenarios><scenario name='usual' default='true'/></scenarios></other></dataSetInformation>",
                exchange(0, "rod", "Output", 1),
                "<LCIAResults>" + String.join("", results) + "</LCIAResults>");
    }

    private ProcessDataset epd(String... results) throws Exception {
        return db.file("processes/epd.xml", xml(results)).only();
    }

    private static double figure(ProcessDataset dataset, Indicator indicator) {
        return dataset.results().stream()
                .filter(result -> result.name().equals(indicator.title()))
                .findFirst()
                .orElseThrow()
                .amount();
    }

    @ParameterizedTest
    @CsvSource({
        "A1=2 A2=0.5 A3=0.5 C3=7 D=-1",
        "A1-A3=3 A4=1",
        "A1=2 A2=0.5 A3=0.51 A1-A3=3",
        "A1=2 A2=ND A1-A3=3",
        "A1/rare=9 A1/usual=2 A2=1 A3=0"
    })
    void anInputCarriesTheProductStagePerDeclaredUnit(String modules) throws Exception {
        ProcessDataset epd = epd(result(ACID, "mol H^(+)-Äq.", modules));
        assertThat(figure(epd, Indicator.ACIDIFICATION) * epd.perUnit()).isCloseTo(3.0 / 1000, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({
        "'',A1=2 A3=1,not declared",
        "'',A1=2 A2=ND A3=1,not declared",
        "'',A1-A3=,not declared",
        "'',C3=1 D=2,not declared",
        "'',A1-A3=0 D=0,0 in every",
        "'',A1-A3/a=1 A1-A3/b=2,several scenarios",
        "'',A1=1 A2=1 A3=1 A1-A3=5,'A1, A2 and A3 do not sum'",
        "kg SO2 eq,A1-A3=3,given in kg SO2"
    })
    void whatIsUnknownIsNamedWithItsReason(String unit, String modules, String reason) throws Exception {
        ProcessDataset epd = epd(result(ACID, unit, modules));
        assertThat(figure(epd, Indicator.ACIDIFICATION)).isNaN();
        assertThat(codesWithFiles(epd.defects())).containsExactly("epd-indicators background/db/processes/epd.xml");
        assertThat(epd.defects().get(0).message()).contains("acidification (" + reason);
    }

    /** 3 kg of carbon in the product and 0.3 in its packaging took up 12.1 kg of CO2. */
    @ParameterizedTest
    @CsvSource({"-12,3,20.6", "-12,1,NaN", "-13,3,NaN", "-12,-1,NaN", "0.4,-1,NaN", "0,-1,20.5"})
    void biogenicCo2IsTakenOutOrClimateChangeIsUnknown(double biogenic, double carbon, double expected)
            throws Exception {
        db.flow(
                "rod",
                "Product",
                "",
                property(0, MASS, 1000)
                        + (carbon < 0
                                ? ""
                                : property(1, "62e503ce-544a-4599-b2ad-bcea15a7bf20", carbon)
                                        + property(2, "262a541b-209e-44cc-a426-33bce30de7b1", 0.3)));
        ProcessDataset epd = epd(
                result("a7ea142a-9749-11ed-a8fc-0242ac120002", "", "A1-A3=" + (20.5 + biogenic)),
                result("a7ea19c0-9749-11ed-a8fc-0242ac120002", "", "A1-A3=20"),
                result("a7ea186c-9749-11ed-a8fc-0242ac120002", "", "A1-A3=" + biogenic),
                result("a7ea1ae2-9749-11ed-a8fc-0242ac120002", "", "A1-A3=0.5"));
        assertThat(figure(epd, Indicator.CLIMATE_CHANGE)).isCloseTo(expected, within(1e-9));
        assertThat(figure(epd, Indicator.CLIMATE_CHANGE_FOSSIL)).isEqualTo(20);
    }

    @ParameterizedTest
    @CsvSource({"0,0,0 in every module", "2000,0,do not add up", "2000,200,do not add up"})
    void climateChangeIsUnknownWhereItsPartsContradictItsTotal(int total, int fossil, String reason) throws Exception {
        ProcessDataset epd = epd(
                result("a7ea142a-9749-11ed-a8fc-0242ac120002", "", "A1-A3=" + total),
                result("a7ea19c0-9749-11ed-a8fc-0242ac120002", "", "A1-A3=" + fossil),
                result("a7ea186c-9749-11ed-a8fc-0242ac120002", "", "A1-A3=0"),
                result("a7ea1ae2-9749-11ed-a8fc-0242ac120002", "", "A1-A3=0"));
        assertThat(figure(epd, Indicator.CLIMATE_CHANGE)).isNaN();
        assertThat(epd.defects().get(0).message()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource({"77e416eb-a363-4258-a04e-171d843a6460,EN 15804+A1", "6a37f984-a4b3-458a-a20a-64418c145fa2,EF 3.0"})
    void olderIndicatorsAreNotTaken(String method, String reason) throws Exception {
        ProcessDataset epd = epd(result(method, "", "A1-A3=5"));
        assertThat(epd.results()).isNotEmpty().allMatch(result -> Double.isNaN(result.amount()));
        assertThat(epd.defects().get(0).message()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "Grammage,kg/m^2,0,7.7",
        "Grammage,kg/m^2,7.8,7.8",
        "Grammage,kg/m^2,20,",
        "Grammage,g/m^2,0,",
        "conversion factor to 1 kg,-,0,"
    })
    void theMassOfAUnitIsTakenWhereItIsBeyondDoubt(String name, String unit, double mass, Double expected)
            throws Exception {
        db.flow(
                "rod",
                "Product",
                "<other><MatML_Doc><Material><BulkDetails><PropertyData property='p'><Data>7.7</Data></PropertyData></BulkDetails></Material><Metadata><PropertyDetails id='p'><Name>%s</Name><Units name='%s'/></PropertyDetails></Metadata></MatML_Doc></other>"
                        .formatted(name, unit),
                property(0, AREA, 1) + property(1, MASS, mass));
        assertThat(epd(result(ACID, "", "A1-A3=1")).description().massKg()).isEqualTo(expected);
    }

    @Test
    void aLooseJsonFileServesAnInputInKilograms() throws Exception {
        epd(result(ACID, "", "A1-A3=1"));
        work.file("background/tile.json", JSON);
        assertThat(db.run("tile")).isZero();
        work.expect("ptile", "acidification", 8.0 / 2 / 20);
        assertThat(work.result("ptile").get("climate_change")).isEmpty();
        assertThat(work.withStatus("incomplete")).containsExactly("ptile");
    }

    /** The expected figures are read off the published files. */
    @Test
    void publishedEpdsAreRead() throws Exception {
        Path samples = Path.of(System.getProperty("footprint.data", "../shared/data"), "ilcd-samples");
        assumeTrue(Files.isDirectory(samples), "Skipped: the public reference data are not at " + samples);
        ProcessDataset parquet =
                IlcdZip.read(samples.resolve("ibu-parquet-epd.zip")).get(0);
        assertThat(figure(parquet, Indicator.ACIDIFICATION)).isEqualTo(0.08339);
        assertThat(parquet.description().massKg()).isEqualTo(7.7);
        assertThat(parquet.results())
                .filteredOn(result -> !Double.isNaN(result.amount()))
                .hasSize(8);
        List<ProcessDataset> others = IlcdZip.read(samples.resolve("epd-json.zip"));
        assertThat(others)
                .extracting(epd -> epd.description().massKg())
                .containsExactly(2265.0, 76.02, 40.57, 15.02, 179.0, 52.95, null);
        assertThat(figure(others.get(0), Indicator.ACIDIFICATION))
                .isCloseTo(0.699686092992 + 0.145133422335 + 0.015879723457, within(1e-12));
        assertThat(others.get(6).perUnit()).isEqualTo(0.001);
    }

    @Test
    void aDamagedFileGivesDatasetsOrProblems() throws Exception {
        var random = new Random(19);
        String process = processXml(
                "a",
                "<mathematicalRelations><variableParameter name='v'><formula>2*3</formula></variableParameter></mathematicalRelations>",
                exchange(0, "rod", "Output", 1)
                        + exchange(
                                1,
                                "rod",
                                "Input",
                                1,
                                "<referenceToVariable>v</referenceToVariable><allocations><allocation internalReferenceToCoProduct='0' allocatedFraction='40'/></allocations>"),
                "");
        List<String> sound = List.of(JSON, process, xml(result(ACID, "mol H+", "A1=1 A2=2 A3=3")));
        String marks = "<>/'\"{}[]:,-0e9 ";
        for (int i = 0; i < 900; i++) {
            var text = new StringBuilder(sound.get(i % 3));
            text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
            int cut = random.nextInt(text.length());
            text.delete(cut, cut + (i % 5 == 0 ? random.nextInt(400) : 0));
            db.file("processes/a.xml", text.toString());
            var problems = new Problems();
            List<ProcessDataset> read = new IlcdReader()
                    .read(
                            Container.ofFolder(
                                    "db/",
                                    work.input.resolve("background/db"),
                                    List.of("flows/rod.xml", "processes/a.xml")),
                            problems);
            assertThat(read.size() + problems.list().size()).as(text.toString()).isPositive();
        }
    }
}
