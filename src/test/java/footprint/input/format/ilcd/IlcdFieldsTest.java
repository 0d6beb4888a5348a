package footprint.input.format.ilcd;

import static footprint.IlcdZip.CO2;
import static footprint.input.format.ReaderCase.codesWithFiles;
import static footprint.input.format.ilcd.IlcdFolder.MASS;
import static footprint.input.format.ilcd.IlcdFolder.VOLUME;
import static footprint.input.format.ilcd.IlcdFolder.exchange;
import static footprint.input.format.ilcd.IlcdFolder.flowXml;
import static footprint.input.format.ilcd.IlcdFolder.processXml;
import static footprint.input.format.ilcd.IlcdFolder.property;
import static footprint.input.format.ilcd.IlcdFolder.version;
import static footprint.input.format.ilcd.IlcdFolder.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.WorkspaceCase;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.Distribution;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IlcdFieldsTest extends WorkspaceCase {
    private static final String PART = exchange(0, "part", "Output", 1);
    private IlcdFolder db;

    @BeforeEach
    void writeFlows() throws IOException {
        db = new IlcdFolder(work).products("part", "meal", "ore");
    }

    /** The percentages for exchanges 0 and 1. A blank is left out. */
    private static String shares(String... percentages) {
        return IntStream.range(0, percentages.length)
                .filter(i -> !percentages[i].isEmpty())
                .mapToObj(i -> "<allocation internalReferenceToCoProduct='%d' allocatedFraction='%s'/>"
                        .formatted(i, percentages[i]))
                .collect(Collectors.joining("", "<allocations>", "</allocations>"));
    }

    private List<String> defects() throws Exception {
        return codesWithFiles(db.read().get(0).defects());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<meanValue>3</meanValue>|6",
                "<formula>BASE*2+1</formula><meanValue>0</meanValue>|18",
                "<formula>own(base)</formula><meanValue>5</meanValue>|10",
                "<formula>lost*2</formula>|NaN"
            })
    void anAmountIsItsMeanTimesItsVariable(String variable, double expected) throws Exception {
        db.file(
                "processes/a.xml",
                processXml(
                        "a",
                        "<mathematicalRelations><variableParameter name='load'>%s</variableParameter><variableParameter name='base'><meanValue>4</meanValue></variableParameter></mathematicalRelations>"
                                .formatted(variable),
                        PART + exchange(1, CO2, "Output", 2, "<referenceToVariable>load</referenceToVariable>"),
                        ""));
        assertThat(Double.valueOf(db.only().exchanges().get(0).amount())).isEqualTo(Double.valueOf(expected));
        assertThat(defects())
                .isEqualTo(
                        Double.isNaN(expected) ? List.of("faulty-variable background/db/processes/a.xml") : List.of());
    }

    @Test
    void aResultingAmountDecidesUnlessItIsAPlaceholder() throws Exception {
        db.process(
                "a",
                PART,
                exchange(1, CO2, "Output", 2, "<resultingAmount>5</resultingAmount>"),
                exchange(2, CO2, "Output", 3, "<resultingAmount>0</resultingAmount>"),
                exchange(3, CO2, "Output", 9, "<functionType>General reminder flow</functionType>"));
        assertThat(db.only().exchanges()).extracting(DatasetExchange::amount).containsExactly(5.0, 3.0);
        assertThat(defects()).containsExactly("conflicting-amounts background/db/processes/a.xml");
    }

    @Test
    void aMissingDirectionFollowsFromTheCompartmentOrIsNamed() throws Exception {
        db.flow(
                        "brook",
                        "Elementary",
                        "<classificationInformation><elementaryFlowCategorization><category level='0'>Resources</category><category level='1'>Resources from water</category></elementaryFlowCategorization></classificationInformation><CASNumber>007732-18-5</CASNumber>",
                        property(0, VOLUME, 1))
                .process("a", PART, exchange(1, CO2, "", 2), exchange(2, "brook", "", 3), exchange(3, "ore", "", 4));
        assertThat(db.only().exchanges()).extracting(DatasetExchange::netOutput).containsExactly(2.0, -3.0);
        assertThat(db.only().exchanges().get(1).flow())
                .isEqualTo(new DatasetFlow(
                        "brook",
                        "brook",
                        FlowType.ELEMENTARY,
                        "m3",
                        "Resources/Resources from water",
                        "",
                        "7732-18-5"));
        assertThat(defects()).containsExactly("missing-direction background/db/processes/a.xml");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "methane (fossil) [Emissions to air, unspecified]|methane (fossil)|Emissions to air, unspecified|''",
                "xylene (all isomers) (Emissions to air)|xylene (all isomers)|Emissions to air|''",
                "radon (Emissions to air, unspecified (long-term))|radon|Emissions to air, unspecified (long-term)|''",
                "crude oil (Net calorific value, MJ, Non-renewable energy resources from ground)|crude oil|Non-renewable energy resources from ground|MJ",
                "Waste for recovery (unspecific)|Waste for recovery (unspecific)|''|''"
            })
    void aShortDescriptionStandsInForTheFlow(String text, String name, String compartment, String unit)
            throws Exception {
        db.process(
                "a",
                PART,
                exchange(1, "old", "Output", 1)
                        .replace(
                                "'old'/>",
                                "'old'><shortDescription>" + text + "</shortDescription></referenceToFlowDataSet>"));
        assertThat(db.only().exchanges().get(0).flow())
                .isEqualTo(new DatasetFlow(
                        "old",
                        name,
                        compartment.isEmpty() ? FlowType.UNKNOWN : FlowType.ELEMENTARY,
                        unit,
                        compartment,
                        "",
                        ""));
    }

    @Test
    void factorsOnTheProductsAloneServeTheWholeProcess() throws IOException {
        db.process(
                        "mill",
                        exchange(0, "part", "Output", 1, shares("40")),
                        exchange(1, "meal", "Output", 3, shares("", "60")),
                        exchange(2, CO2, "Output", 10),
                        exchange(3, CO2, "Output", 3, shares("0", "100")))
                .process("mash", exchange(0, "meal", "Output", 1), exchange(1, CO2, "Output", 99))
                .process(
                        "farm",
                        exchange(0, "ore", "Output", 1),
                        with("olca:defaultProvider='MILL'", exchange(1, "meal", "Input", 2)));
        assertThat(db.run("mill", "mill_meal", "farm")).isZero();
        work.expectClimate("pmill", 0.4 * 10);
        work.expectClimate("pmill_meal", (0.6 * 10 + 3) / 3);
        work.expectClimate("pfarm", 2 * 3);
        assertThat(work.withStatus("complete")).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({
        "0.4,0.6,faulty-allocation background/db/processes/mill.xml",
        "70,60,faulty-allocation background/db/processes/mill.xml",
        "-10,110,faulty-allocation background/db/processes/mill.xml",
        "x,60,faulty-allocation background/db/processes/mill.xml",
        "100,100,partial-allocation background/db/processes/mill.xml"
    })
    void factorsThatShareNothingOutAreNamed(String first, String second, String code) throws Exception {
        db.process(
                "mill",
                exchange(0, "part", "Output", 1, shares(first)),
                exchange(1, "meal", "Output", 3, shares("", second)),
                exchange(2, CO2, "Output", 10));
        assertThat(defects()).containsExactly(code);
    }

    @Test
    void severalReferenceFlowsNeedFactorsAndFactorsNeedAReferenceFlow() throws Exception {
        db.file(
                "processes/a.xml",
                processXml(
                        "a",
                        "<quantitativeReference><referenceToReferenceFlow>1</referenceToReferenceFlow></quantitativeReference>",
                        PART + exchange(1, "meal", "Output", 1),
                        ""));
        assertThat(defects()).containsExactly("several-references background/db/processes/a.xml");
        db.process("a", exchange(1, "meal", "Output", 1), exchange(2, CO2, "Output", 10, shares("", "60")));
        assertThat(defects()).containsExactly("unused-allocation background/db/processes/a.xml");
    }

    @Test
    void avoidedProductsAreCreditsAndAWasteTypedAsAProductIsTreated() throws IOException {
        db.process(
                        "a",
                        PART,
                        exchange(1, CO2, "Output", 10),
                        with("olca:avoidedProduct='true'", exchange(2, "ore", "Output", 2)),
                        exchange(3, "meal", "Output", 4),
                        exchange(4, "part", "Output", 1))
                .process("mine", exchange(0, "ore", "Output", 1), exchange(1, CO2, "Output", 3))
                .process("tip", exchange(0, "meal", "Input", 1), exchange(1, CO2, "Output", 0.5));
        assertThat(db.run("a")).isZero();
        work.expectClimate("pa", (10 - 2 * 3 + 4 * 0.5) / (1 + 1));
    }

    @Test
    void aProviderThatMakesAnotherFlowIsAGap() throws IOException {
        db.process(
                        "a",
                        PART,
                        exchange(1, CO2, "Output", 1),
                        with("olca:defaultProvider='mine'", exchange(2, "meal", "Input", 2)))
                .process(
                        "mine",
                        exchange(0, "ore", "Output", 1),
                        exchange(1, CO2, "Output", 3),
                        exchange(2, "meal", "Output", 1));
        db.run("a");
        work.expectClimate("pa", 1);
        assertThat(work.withStatus("incomplete")).containsExactly("pa");
    }

    @Test
    void cargoIsNoLoopAndATripDoesNotMakeIt() throws IOException {
        db.process(
                        "van",
                        exchange(0, "meal", "Output", 1),
                        exchange(1, "meal", "Input", 1),
                        exchange(2, CO2, "Output", 0.05))
                .process(
                        "ship",
                        exchange(0, "ore", "Output", 1),
                        exchange(1, "ore", "Input", 1),
                        exchange(2, CO2, "Output", 0.2))
                .process("mine", exchange(0, "ore", "Output", 1), exchange(1, CO2, "Output", 3))
                .process(
                        "lorry",
                        PART,
                        exchange(1, "ore", "Input", 9),
                        exchange(2, "ore", "Output", 9),
                        exchange(3, CO2, "Output", 0.1))
                .process(
                        "farm",
                        exchange(0, "part", "Output", 1),
                        exchange(1, "meal", "Input", 1),
                        exchange(2, CO2, "Output", 1));
        db.run("van", "ship", "lorry", "farm");
        work.expectClimate("pvan", 0.05);
        work.expectClimate("pship", 0.2 + 3);
        work.expectClimate("plorry", 0.1);
        assertThat(work.withStatus("incomplete")).containsExactly("pfarm");
    }

    @Test
    void unitsConvertByTheDatabasesOwnTables() throws Exception {
        db.file(
                        "flowproperties/p.xml",
                        "<flowPropertyDataSet><flowPropertiesInformation><dataSetInformation><UUID>bulk</UUID></dataSetInformation><quantitativeReference><referenceToReferenceUnitGroup refObjectId='g'/></quantitativeReference></flowPropertiesInformation></flowPropertyDataSet>")
                .file("unitgroups/g.xml", """
                <unitGroupDataSet><unitGroupInformation><dataSetInformation><UUID>g</UUID></dataSetInformation><quantitativeReference><referenceToReferenceUnit>0</referenceToReferenceUnit></quantitativeReference></unitGroupInformation>
                <units><unit dataSetInternalID='0'><name>Fass</name><meanValue>1</meanValue></unit><unit dataSetInternalID='1' unitId='litre'><name>l</name><meanValue>0.005</meanValue></unit></units></unitGroupDataSet>""")
                .flow("beer", "Product", "", property(0, "bulk", 1) + property(1, MASS, 210))
                .flow("oil", "Product", "", property(0, MASS, 1) + property(1, "bulk", 0.00625))
                .flow(CO2, "Elementary", "", property(0, VOLUME, 1) + property(1, MASS, 1.98))
                .process(
                        "a",
                        exchange(0, "beer", "Output", 2),
                        with(
                                "olca:amount='10' olca:unitId='litre' olca:propertyId='bulk'",
                                exchange(1, "oil", "Input", 1, "<resultingAmount>0.0003125</resultingAmount>")),
                        exchange(2, CO2, "Output", 2));
        ProcessDataset dataset = db.only();
        // A Fass is 200 l. It holds 210 kg of beer or 160 kg of oil.
        assertThat(dataset.reference().flow().unit()).isEqualTo("l");
        assertThat(dataset.reference().amount()).isCloseTo(400, within(1e-9));
        assertThat(dataset.description().massKg()).isCloseTo(1.05, within(1e-9));
        assertThat(dataset.exchanges().get(0).amount()).isCloseTo(10 * 0.8, within(1e-9));
        assertThat(dataset.exchanges().get(1).amount()).isCloseTo(2 * 1.98, within(1e-9));
        assertThat(dataset.exchanges().get(1).flow().unit()).isEqualTo("kg");
    }

    @Test
    void anExchangeGetsTheVersionOfItsFlowAndTheNewestProcessCounts() throws Exception {
        String old = flowXml("gas", "Product", "", property(0, VOLUME, 1))
                .replace("</flowDataSet>", version("01.09.000") + "</flowDataSet>");
        db.file("flows/z.xml", old)
                .file(
                        "flows/y.xml",
                        flowXml("gas", "Product", "", property(0, MASS, 1))
                                .replace("</flowDataSet>", version("1.10") + "</flowDataSet>"))
                .file("processes/b.xml", processXml("a", "", PART, version("01.00.000")))
                .file(
                        "processes/a.xml",
                        processXml(
                                "a",
                                "<geography><locationOfOperationSupplyOrProduction location='DE'/></geography>",
                                PART
                                        + exchange(1, "gas", "Input", 1).replace("'gas'", "'gas' version='01.09'")
                                        + exchange(2, "gas", "Input", 1),
                                version("02.00.000")));
        assertThat(db.only().exchanges())
                .extracting(exchange -> exchange.flow().unit())
                .containsExactly("m3", "kg");
        assertThat(db.only().description())
                .isEqualTo(new ProcessDataset.Description("Name of a", List.of("Name of a | DE"), "DE", "db", null));
        assertThat(codesWithFiles(db.problems.list())).containsExactly("older-version background/db/processes/b.xml");
        db.file("flows/x.xml", old.replace(VOLUME, MASS));
        assertThat(defects()).containsExactly("disputed-flow background/db/processes/a.xml");
    }

    @Test
    void uncertaintiesAreKept() throws Exception {
        String deviation =
                "<uncertaintyDistributionType>%s</uncertaintyDistributionType><relativeStandardDeviation95In>%s</relativeStandardDeviation95In>";
        String range =
                "<uncertaintyDistributionType>%s</uncertaintyDistributionType><minimumAmount>8</minimumAmount><maximumAmount>14</maximumAmount>";
        db.process(
                "a",
                PART,
                exchange(1, CO2, "Output", 10, deviation.formatted("log-normal", 4)),
                exchange(2, CO2, "Output", 10, deviation.formatted("normal", 20)),
                exchange(3, CO2, "Output", 10, range.formatted("triangular")),
                exchange(4, CO2, "Output", 10, range.formatted("uniform")),
                exchange(5, CO2, "Output", 99, range.formatted("uniform")),
                with(
                        "olca:unitId='g' olca:amount='10000'",
                        exchange(6, CO2, "Output", 10, deviation.formatted("normal", 500))));
        assertThat(db.only().exchanges())
                .extracting(DatasetExchange::spread)
                .containsExactly(
                        Distribution.lognormal(2),
                        Distribution.normal(1),
                        Distribution.triangular(8, 14),
                        Distribution.uniform(8, 14),
                        null,
                        Distribution.normal(0.5));
    }

    @Test
    void partsThatAreLeftOutAreNamedInAFolder() throws Exception {
        db.process("a", PART)
                .file("processes/b.xml", "<processDataSet><exch")
                .file("processes/c.xml", "<html/>")
                .file("processes/m.xml", "<lifeCycleModelDataSet ></lifeCycleModelDataSet>")
                .only();
        assertThat(db.problems.list())
                .extracting(problem -> problem.code() + " " + problem.cell().sheet())
                .containsExactlyInAnyOrder(
                        "life-cycle-model processes/m.xml",
                        "unreadable-dataset processes/b.xml",
                        "unreadable-dataset processes/c.xml");
        assertThat(db.problems.list()).noneMatch(problem -> problem.message().contains("archive"));
    }

    @Test
    void aLooseFileThatCannotServeSaysWhy() throws IOException {
        work.file("background/cut.xml", "<processDataSet><exch")
                .file("background/flow.xml", flowXml("gas", "Product", "", ""));
        db.process("a", PART, exchange(1, CO2, "Output", 1)).run("a");
        assertThat(work.err).contains("not valid XML", "but no process").doesNotContain("archive");
    }
}
