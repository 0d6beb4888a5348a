package footprint.input.format.ecospold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import footprint.basics.method.Indicator;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.Distribution;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.ReaderCase;
import footprint.input.xml.Limit;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class EcoSpold2Test extends ReaderCase {
    private static String activity(String id, String... flows) {
        return """
        <ecoSpold xmlns="http://www.EcoInvent.org/EcoSpold02"><childActivityDataset><activityDescription>
        <activity id="%s" type="1"><activityName>%1$s</activityName></activity><geography><shortname>ES</shortname></geography>
        </activityDescription><flowData>%s</flowData></childActivityDataset></ecoSpold>""".formatted(id, String.join("", flows));
    }

    private static String exchange(String product, double amount, String unit, String link, String inside) {
        return """
        <intermediateExchange intermediateExchangeId="%s" amount="%s" activityLinkId="%s"><name>%1$s</name><unitName>%s</unitName>
        <property propertyId="p" amount="999"><name>dry mass</name><unitName>t</unitName></property>%s</intermediateExchange>""".formatted(product, amount, link, unit, inside);
    }

    private static String makes(String product, double kg) {
        return exchange(product, kg, "kg", "", "<outputGroup>0</outputGroup>");
    }

    private static String takes(String product, double kg, String link) {
        return exchange(product, kg, "kg", link, "<inputGroup>5</inputGroup>");
    }

    private static String emits(double kg, String uncertainty) {
        return """
        <elementaryExchange elementaryExchangeId="C" amount="%s" casNumber="000124-38-9"><name>CO2</name><unitName>kg</unitName><uncertainty>%s</uncertainty>
        <compartment><compartment>air</compartment><subcompartment>urban</subcompartment></compartment><outputGroup>4</outputGroup></elementaryExchange>""".formatted(kg, uncertainty);
    }

    private static String result(String method, String category, double amount) {
        return "<impactIndicator amount=\"%s\"><impactMethodName>%s</impactMethodName><impactCategoryName>%s</impactCategoryName></impactIndicator>"
                .formatted(amount, method, category);
    }

    @Test
    void linksFollowActivityAndProductWithNegativeWaste() throws IOException {
        work.file("background/db/datasets/1.spold", activity("farm", makes("cow", 0), makes("milk", 10), emits(5, "")))
                .file(
                        "background/db/datasets/2.spold",
                        activity("farm", makes("cow", 1), makes("milk", 0), emits(70, "")))
                .file("background/db/datasets/3.spold", activity("digester", makes("whey", -2), emits(6, "")))
                .file(
                        "background/db/datasets/4.spold",
                        activity(
                                "roads",
                                exchange("road", 1, "m*year", "", "<outputGroup>0</outputGroup>"),
                                emits(100, "")))
                .file(
                        "background/db/datasets/5.spold",
                        activity(
                                "dairy",
                                makes("cheese", 1),
                                takes("milk", 8, "farm"),
                                takes("whey", -7, "digester"),
                                exchange("road", 0.01, "m*year", "roads", "<inputGroup>5</inputGroup>")))
                .file(
                        "background/db/MasterData/Units.xml",
                        "<validUnits xmlns=\"http://www.EcoInvent.org/EcoSpold02\"/>");
        expectCarbonDioxide("dairy | cheese | ES", 8 * 5.0 / 10 + 7 * 6.0 / 2 + 0.01 * 100);
        assertThat(work.err).doesNotContain("unlinked", "No process");
        expectCarbonDioxide("digester_whey", 6.0 / 2);
    }

    @Test
    void wasteStaysABurdenWhenTheUserNamesItsTreatment() throws IOException {
        work.file(
                        "background/1.spold",
                        activity(
                                "dairy",
                                makes("cheese", 1),
                                exchange(
                                        "whey",
                                        -7,
                                        "kg",
                                        "absent",
                                        "<classification><classificationValue>Waste</classificationValue></classification><inputGroup>5</inputGroup>")))
                .file("background/2.spold", activity("digester", makes("slurry", -1), emits(3, "")))
                .file("supply.csv", "item,from,share", "whey,digester_slurry,1");
        expectCarbonDioxide("cheese", 7 * 3);
    }

    @Test
    void aNegativeInputWithNoClassIsAWasteWhoeverTreatsIt() throws IOException {
        work.file("background/1.spold", activity("dairy", makes("cheese", 1), takes("whey", -7, "absent")))
                .file("background/2.spold", activity("disposal", makes("service", 1), emits(3, "")))
                .file("mappings.csv", "name,kind,to", "whey,item,service");
        expectCarbonDioxide("cheese", 7 * 3);
    }

    @Test
    void recycledContentIsEmptyOnPurpose() throws IOException {
        String scrap = "scrap, Recycled Content cut-off";
        work.file("background/1.spold", activity(scrap, makes("scrap", 1)))
                .file(
                        "background/2.spold",
                        activity("melting", makes("steel", 1), takes("scrap", 1, scrap), emits(2, "")));
        expectCarbonDioxide("steel", 2);
        assertThat(work.err).doesNotContain("empty");
    }

    @Test
    void unlinkedDataAndMissingCompartmentsAreNamed() throws Exception {
        var dataset = readFile(
                        "dairy.spold",
                        activity(
                                "dairy",
                                makes("cheese", 1),
                                takes("milk", 8, ""),
                                emits(1, "").replaceAll("<compartment>.*</compartment>", "")))
                .get(0);
        assertThat(codesWithFiles(dataset.defects())).containsExactly("unlinked-data dairy.spold");
        assertThat(codesWithFiles(problems.list())).containsExactly("no-compartment dairy.spold");
    }

    @Test
    void twoReferenceProductsStayEachOthersOutputs() throws Exception {
        var datasets = read(activity("farm", makes("milk", 10), makes("cow", 1)));
        assertThat(datasets).extracting(ProcessDataset::id).containsExactly("farm_milk", "farm_cow");
        assertThat(datasets.get(0).exchanges())
                .extracting(exchange -> exchange.flow().name())
                .containsExactly("cow");
    }

    @Test
    void soundUncertaintiesAreKept() throws Exception {
        List<DatasetExchange> lines = read(activity(
                        "farm",
                        makes("milk", 1),
                        emits(1, "<lognormal variance=\"0.01\" varianceWithPedigreeUncertainty=\"0.25\"/>"),
                        emits(1, "<normal variance=\"4\"/>"),
                        emits(1, "<triangular minValue=\"0\" maxValue=\"3\"/>"),
                        emits(9, "<uniform minValue=\"0\" maxValue=\"3\"/>"),
                        emits(1, "<lognormal variance=\"Infinity\"/>")))
                .get(0)
                .exchanges();
        assertThat(lines)
                .extracting(DatasetExchange::spread)
                .containsExactly(
                        Distribution.lognormal(Math.exp(0.5)),
                        Distribution.normal(2),
                        Distribution.triangular(0, 3),
                        null,
                        null);
        assertThat(lines.get(0).flow())
                .isEqualTo(new DatasetFlow("c", "CO2", FlowType.ELEMENTARY, "kg", "air/urban", "", "124-38-9"));
    }

    @Test
    void anAmountWithoutNumberOrDirectionIsUnknown() throws Exception {
        assertThat(read(activity(
                                "farm",
                                makes("milk", 1),
                                emits(Double.POSITIVE_INFINITY, ""),
                                emits(2, "").replace("2.0", "2d"),
                                emits(1, "").replace("outputGroup", "group")))
                        .get(0)
                        .exchanges())
                .hasSize(3)
                .allSatisfy(exchange -> assertThat(exchange.amount()).isNaN());
    }

    @Test
    void resultsAreTakenForExactlyOurMethod() throws Exception {
        String others = result("EF v3.0", "climate change", 7) + result("EF v3.1 no LT", "climate change", 9);
        var dataset = read(activity(
                                "farm",
                                makes("milk", 1),
                                others,
                                result("EF v3.1", "climate change", 2),
                                result("EF v3.1", "ecotoxicity: freshwater, organics", 5))
                        .replace("type=\"1\"", "type=\"2\""))
                .get(0);
        assertThat(dataset.results()).containsExactly(ProcessDataset.Result.of(Indicator.CLIMATE_CHANGE, 2));
        assertThat(dataset.type()).isEqualTo(ProcessDataset.Type.LCI_RESULT);
        assertThat(codes(read(activity("farm", makes("milk", 1), others)).get(0).defects()))
                .containsExactly("other-method");
    }

    @Test
    void theWetMassOfAProductIsItsMass() throws Exception {
        String mass =
                "<property propertyId=\"67f102e2-9cb6-4d20-aa16-bf74d8a03326\" amount=\"2400\"><unitName>kg</unitName></property>";
        assertThat(read(activity("mixing", exchange("concrete", 1, "m3", "", mass + "<outputGroup>0</outputGroup>")))
                        .get(0)
                        .description())
                .isEqualTo(new ProcessDataset.Description(
                        "mixing | concrete | ES", List.of("concrete", "mixing | concrete"), "ES", "dairy", 2400.0));
    }

    @Test
    void masterDataAloneAndEndlessDepthAreRefused() {
        assertThatThrownBy(() -> read("<validUnits xmlns=\"http://www.EcoInvent.org/EcoSpold02\"/>"))
                .hasMessageContaining("only EcoSpold's master data");
        assertThatThrownBy(() -> read(activity("farm", "<comment>".repeat(300))))
                .isInstanceOf(Limit.Exceeded.class);
    }

    @Test
    void damageNeverCrashes() throws IOException {
        fuzz(activity(
                "dairy",
                makes("cheese", 1),
                makes("whey", 1),
                takes("milk", 8, "farm"),
                emits(1, "<normal variance=\"4\"/>"),
                result("EF v3.1", "land use", 1)));
    }
}
