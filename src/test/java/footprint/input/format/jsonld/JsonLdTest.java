package footprint.input.format.jsonld;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import footprint.basics.process.DatasetExchange;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.Distribution;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.ReaderCase;
import footprint.input.sheet.Unreadable;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The texts have ' for ", and are in schema 2. */
class JsonLdTest extends ReaderCase {
    private static final String MASS = "93a60a56-a3c8-11da-a746-0800200b9a66";
    private static final String REFERENCE = ",'isQuantitativeReference':true";

    /** Diesel is counted in m3 of 800 kg, and a drum holds 0.2 m3. */
    private static final List<String> UNITS = Stream.of(
                    "{'@type':'UnitGroup','@id':'masses','units':[{'@id':'kg','name':'kg','conversionFactor':1,'isRefUnit':true},{'@id':'sack','name':'sack','conversionFactor':50}]}",
                    "{'@type':'UnitGroup','@id':'volumes','units':[{'@id':'m3','name':'m3','conversionFactor':1,'isRefUnit':true},{'@id':'drum','name':'drum','conversionFactor':0.2}]}",
                    "{'@type':'FlowProperty','@id':'" + MASS + "','unitGroup':{'@id':'masses'}}",
                    "{'@type':'FlowProperty','@id':'volume','unitGroup':{'@id':'volumes'}}",
                    "{'@type':'FlowProperty','@id':'dry mass','unitGroup':{'@id':'masses'}}",
                    "{'@type':'Flow','@id':'diesel','name':'diesel','flowType':'PRODUCT_FLOW','flowProperties':[{'flowProperty':{'@id':'"
                            + MASS
                            + "'},'conversionFactor':800},{'flowProperty':{'@id':'volume'},'conversionFactor':1,'isRefFlowProperty':true}]}")
            .map(JsonLdTest::json)
            .toList();

    private static String json(String text) {
        return text.replace('\'', '"');
    }

    private static String schema1(String text) {
        return text.replace("isInput", "input")
                .replace("isQ", "q")
                .replace("isAv", "av")
                .replace("isRefUnit", "referenceUnit")
                .replace("isRefFlow", "referenceFlow");
    }

    private static String process(String id, String more, String... exchanges) {
        return json("{'@type':'Process','@id':'%s','name':'The %1$s','location':{'name':'ES'}%s,'exchanges':[%s]}"
                .formatted(id, more, String.join(",", exchanges)));
    }

    private static String line(String flow, String type, boolean input, double kg, String more) {
        return "{'flow':{'@id':'%s','name':'%1$s','flowType':'%s_FLOW'},'isInput':%s,'amount':%s,'unit':{'@id':'kg','name':'kg'},'flowProperty':{'@id':'%s'}%s}"
                .formatted(flow, type, input, kg, MASS, more);
    }

    private static String makes(String flow, double kg) {
        return line(flow, "PRODUCT", false, kg, REFERENCE);
    }

    private static String takes(String flow, double kg, String provider) {
        return line(flow, "PRODUCT", true, kg, ",'defaultProvider':{'@id':'" + provider + "'}");
    }

    private static String emits(double kg, int number) {
        return line("CO2", "ELEMENTARY", false, kg, ",'internalId':" + number);
    }

    private static String factor(String method, String product, int exchange, double value) {
        return "{'allocationType':'%s_ALLOCATION','product':{'@id':'%s'},'exchange':{'internalId':%d},'value':%s}"
                .formatted(method, product, exchange, value);
    }

    private static String farm(String method) {
        return process(
                "farm",
                ",'defaultAllocationMethod':'%s_ALLOCATION','allocationFactors':[%s]"
                        .formatted(
                                method,
                                String.join(
                                        ",",
                                        factor("PHYSICAL", "milk", 0, 0.9),
                                        factor("PHYSICAL", "cow", 0, 0.1),
                                        factor("ECONOMIC", "milk", 0, 0.5),
                                        factor("ECONOMIC", "cow", 0, 0.3),
                                        factor("CAUSAL", "milk", 1, 1),
                                        factor("CAUSAL", "cow", 1, 0),
                                        factor("CAUSAL", "milk", 2, 0.25),
                                        factor("CAUSAL", "cow", 2, 0.75))),
                line("cow", "PRODUCT", false, 2, ""),
                makes("milk", 100),
                emits(10, 1),
                emits(40, 2));
    }

    private static String[] withUnits(String... processes) {
        return Stream.concat(Stream.of(processes), UNITS.stream()).toArray(String[]::new);
    }

    @org.junit.jupiter.params.ParameterizedTest
    @org.junit.jupiter.params.provider.ValueSource(ints = {1, 2})
    void bothSchemasLinkUnitsWasteAndAvoidedProducts(int schema) throws IOException {
        String[] files = withUnits(
                farm("PHYSICAL"),
                process(
                        "refinery",
                        "",
                        makes("diesel", 5).replace("'kg'", "'drum'").replace(MASS, "volume"),
                        emits(400, 1)),
                process("digester", "", line("whey", "WASTE", true, 2, REFERENCE), emits(6, 1)),
                process(
                        "dairy",
                        "",
                        makes("cheese", 2),
                        takes("cow", 1, "farm"),
                        takes("diesel", 2, "refinery").replace("'kg'", "'sack'"),
                        line("whey", "WASTE", false, 7, ""),
                        line("whey", "WASTE", false, 1, ",'isAvoidedProduct':true"),
                        line("milk", "PRODUCT", true, 10, ",'isAvoidedProduct':true")));
        for (int i = 0; i < files.length; i++) {
            work.file("background/db/" + i + ".json", schema == 1 ? schema1(files[i]) : files[i]);
        }
        expectCarbonDioxide(
                "dairy", (0.1 * 50 / 2 + 2 * 50 / 800.0 * 400 + (7 - 1) * 6.0 / 2 - 10 * 0.9 * 50 / 100) / 2);
    }

    @Test
    void loneProcessesLinkToTheRightProductOrToNone() throws IOException {
        work.file("background/farm.json", farm("CAUSAL"))
                .file(
                        "background/shop.json",
                        process(
                                "shop",
                                "",
                                makes("box", 1),
                                takes("cow", 2, "farm"),
                                takes("milk", 100, "farm"),
                                takes("wool", 1, "farm"),
                                takes("milk", 5, "library")));
        expectCarbonDioxide("The shop", 0.75 * 40 + 10 + 0.25 * 40);
        assertThat(work.err).contains("No process makes these inputs: milk (5.00 kg); wool (1.00 kg)");
    }

    @Test
    void onlyTheDefaultMethodAllocates() throws Exception {
        var causal = read(farm("CAUSAL"));
        assertThat(causal).extracting(ProcessDataset::id).containsExactly("farm", "farm_cow");
        assertThat(causal.get(1).exchanges())
                .extracting(DatasetExchange::allocated)
                .containsExactly(0.0, 0.75);
        assertThat(causal.get(1).description())
                .isEqualTo(new ProcessDataset.Description("The farm | cow", List.of("cow"), "ES", "dairy", null));
        assertThat(read(farm("NO")).get(0).exchanges())
                .extracting(exchange -> exchange.flow().name() + exchange.allocated())
                .containsExactly("CO21.0", "CO21.0", "cow1.0");
        assertThat(codes(read(farm("ECONOMIC")).get(0).defects())).containsExactly("faulty-allocation");
    }

    @Test
    void anLciResultHidesNoCoProduct() throws Exception {
        UnaryOperator<String> terminated = text -> text.replaceFirst("\\{", json("{'processType':'LCI_RESULT',"));
        assertThat(read(terminated.apply(farm("PHYSICAL"))).get(0).type()).isEqualTo(ProcessDataset.Type.LCI_RESULT);
        assertThat(read(terminated.apply(farm("NO"))).get(0).type()).isEqualTo(ProcessDataset.Type.UNIT_PROCESS);
    }

    @Test
    void uncertaintyAndMassFollowTheUnit() throws Exception {
        String uncertain = line(
                "diesel",
                "PRODUCT",
                true,
                400,
                ",'uncertainty':{'distributionType':'UNIFORM_DISTRIBUTION','minimum':200,'maximum':800}");
        var dataset = read(withUnits(process("pump", "", makes("diesel", 800), uncertain)))
                .get(0);
        assertThat(dataset.description().massKg()).isEqualTo(800);
        assertThat(dataset.exchanges().get(0).amount()).isEqualTo(0.5);
        assertThat(dataset.exchanges().get(0).spread()).isEqualTo(Distribution.uniform(0.25, 1));
    }

    @Test
    void aPropertyThatTheFlowLacksIsNamed() throws Exception {
        assertThat(codesWithFiles(readWithEnding(
                                ".json",
                                withUnits(process(
                                        "truck",
                                        "",
                                        makes("trip", 1),
                                        takes("diesel", 1, "").replace(MASS, "dry mass"))))
                        .get(0)
                        .defects()))
                .containsExactly("unconverted-unit background/dairy/part0.json");
    }

    @Test
    void schema1ChainsItsCategoriesEvenInALoop() throws Exception {
        var datasets = read(
                process("fire", "", makes("heat", 1), emits(1, 1)),
                json("{'@type':'Flow','@id':'co2','name':'CO2 ','flowType':'ELEMENTARY_FLOW','category':{'@id':'b'}}"),
                json("{'@type':'Category','@id':'b','name':'urban','category':{'@id':'a'}}"),
                json("{'@type':'Category','@id':'a','name':'air','category':{'@id':'b'}}"));
        assertThat(datasets.get(0).exchanges().get(0).flow())
                .isEqualTo(new DatasetFlow("co2", "CO2", FlowType.ELEMENTARY, "kg", "air/urban", "", ""));
    }

    @Test
    void whatCannotBeUsedIsRefusedByName() throws Exception {
        String sound = farm("NO");
        assertThatThrownBy(() -> read(json("{'@type':'ImpactMethod','@id':'m'}")))
                .isInstanceOf(Unreadable.class)
                .hasMessageContaining("holds no process");
        assertThatThrownBy(() -> read(process("p", "", line("milk", "PRODUCT", false, 1, ",'input':true"))))
                .hasMessageContaining("contradicts itself");
        assertThatThrownBy(() -> read(process("p", "", "[".repeat(100_000)))).isInstanceOf(Unreadable.class);
        assertThat(read(sound, sound.substring(0, 90))).hasSize(2);
        assertThat(codes(problems.list())).containsExactly("unreadable-dataset");
    }

    @Test
    void damageNeverCrashes() throws IOException {
        fuzz(withUnits(
                farm("CAUSAL"),
                process(
                        "pump",
                        "",
                        makes("diesel", 800),
                        takes("diesel", 1, "pump"),
                        line("whey", "WASTE", true, 2, ""))));
    }
}
