package footprint.standards.pef;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.MemoryInput;
import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Requirement;
import footprint.basics.method.BuiltInMethod;
import footprint.interpretation.Assessor;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each finding on the life cycle passes when all is covered, and not when nearly all is. In a table, ~ starts a new line. */
class CoverageFindingsTest {
    private final MemoryInput input = new MemoryInput()
            .climate(
                    "grain,kg,1",
                    "bag,kg,2",
                    "nut,piece,1",
                    "tap water,kg,0",
                    "power,kWh,1",
                    "road,tkm,1",
                    "none,tkm,0",
                    "drive,km,1",
                    "dump,kg,1",
                    "landfill,kg,0",
                    "tap water filter,kg,1")
            .file(
                    "roles.csv",
                    "role,dataset",
                    "truck,road",
                    "truck-cooled,road",
                    "train,none",
                    "barge,none",
                    "ship,none",
                    "lorry,none",
                    "lorry-cooled,none",
                    "car,drive",
                    "residual-mix,power",
                    "consumption-mix,power",
                    "gas-heat,power",
                    "food-waste,dump",
                    "composting,dump",
                    "methanisation,dump",
                    "product-recycling,dump")
            .file("materials.csv", "material,virgin,disposal", "steel,grain,dump", "film,bag,dump")
            .file("products.csv", "product,unit,mass_kg,volume_l", "box,piece,100,50");

    private MemoryInput.Calculation calculate(String inputs, String tables) throws Exception {
        input.file("inputs.csv", ("activity,item,amount,unit,fate,stage ~ " + inputs).split(" *~ *"));
        for (String table : tables == null ? new String[0] : tables.split(" *; *")) {
            input.file(
                    table.replaceFirst(":.*", ".csv"),
                    table.replaceFirst(".*?: *", "").split(" *~ *"));
        }
        return input.calculate();
    }

    private static Finding findingOn(MemoryInput.Calculation run, Requirement requirement) {
        assertThat(run.result("box").isWithheld())
                .as("%s", run.diagnostics().problems())
                .isFalse();
        return Assessor.of(run.model(), run.solutions(), BuiltInMethod.EF_3_1, List.of(), false)
                .profile(run.product("box"), true)
                .findings()
                .stream()
                .filter(finding -> finding.requirement() == requirement)
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        PASS        | All goods                            | box,grain,100,kg ~ box,bag,10,g                    | inbound: activity,origin ~ box,Europe
        FAIL        | 99.9% of the mass (grain, 100 kg)    | box,grain,100,kg ~ box,bag,10,g                    | transport: activity,mode,km,item ~ box,truck,5,bag
        FAIL        | under 0.1% of the mass (bag, 0.01 kg)| box,grain,100,kg ~ box,bag,10,g                    | transport: activity,mode,km,item ~ box,truck,5,grain
        FAIL        | nut, of unknown mass                 | box,grain,100,kg ~ box,nut,4,piece                 | transport: activity,mode,km,item ~ box,truck,5,grain
        FAIL        | 100.0% of the mass (grain, 100 kg)   | box,grain,100,kg                                   |
        PASS        | All goods                            | box,grain,100,kg ~ box,tap water,9,t ~ box,power,1,kWh | transport: activity,mode,km,item ~ box,truck,5,grain
        PASS        | All goods                            | box,grain,100,kg                                   | transport: activity,mode,km,mass_kg ~ box,truck,5,100
        FAIL        | 90.0% of the mass                    | box,grain,100,kg                                   | transport: activity,mode,km,mass_kg ~ box,truck,5,10
        NOT_CHECKED | with the goods none                  | box,grain,100,kg ~ box,road,5,tkm                  |
        PASS        | All goods                            | box,grain,100,kg ~ box,road,5,tkm                  | inbound: activity,goods ~ box,none
        PASS        | All goods                            | box,lid,2,piece ~ lid,grain,50,kg                  | inbound: activity,origin ~ box,Europe
        FAIL        | (bag, 2 kg)                          | box,lid,2,piece ~ lid,grain,49,kg ~ lid,bag,1,kg   | transport: activity,mode,km,item ~ box,truck,5,grain
        FAIL        | 40.0% of the mass (bag, 40 kg)       | box,fill,100,kg                                    | supply: item,from,share ~ fill,grain,60% ~ fill,bag,40%; transport: activity,mode,km,item ~ box,truck,5,grain
        FAIL        | (grain, 100 kg)                      | box,meal,100,kg ~ mill,grain,100,kg                | outputs: activity,item,amount,unit ~ mill,meal,100,kg; activities: activity,own ~ mill,yes; inbound: activity,origin ~ box,Europe
        NOT_CHECKED | No goods                             | box,power,1,kWh                                    |
        """)
    void transportToTheFactory(Finding.Verdict verdict, String says, String inputs, String tables) throws Exception {
        Finding finding = findingOn(calculate(inputs, tables), PefRequirement.INBOUND_TRANSPORT);

        assertThat(finding.verdict()).as(finding.message()).isEqualTo(verdict);
        assertThat(finding.message()).contains(says);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        END_OF_LIFE         | PASS        | All its materials    | box,steel,100,kg ~ box,film,1,kg,packaging ~ box,bag,5,kg,waste |
        END_OF_LIFE         | FAIL        | (bag, 1 kg)          | box,steel,100,kg ~ box,bag,1,kg,packaging |
        END_OF_LIFE         | FAIL        | (grain, 100 kg)      | box,steel,10,g ~ box,lid,2,piece ~ lid,grain,50,kg |
        END_OF_LIFE         | FAIL        | rest of box, 99.99 kg| box,steel,10,g |
        END_OF_LIFE         | NOT_CHECKED | do not follow        | box,grain,100,kg ~ box,dump,100,kg,,end-of-life |
        END_OF_LIFE         | PASS        | All its packaging    | box,grain,100,kg ~ box,film,1,kg,packaging | losses: product,category ~ box,grain
        END_OF_LIFE         | FAIL        | (bag, 1 kg)          | box,grain,100,kg ~ box,film,1,kg,packaging ~ box,bag,1,kg,packaging | losses: product,category ~ box,grain
        LOSSES              | PASS        | modelled             | box,steel,100,kg | losses: product,category ~ box,grain
        LOSSES              | FAIL        | No losses            | box,lid,1,piece ~ lid,steel,100,kg | products: product,unit,mass_kg ~ box,piece,100 ~ lid,piece,100; losses: product,category ~ lid,grain
        STORAGE             | PASS        | every                | box,steel,100,kg | delivery: product,centre,retail,local ~ box,0.4,0.6,1; storage: product,place,days,share ~ box,centre,3,0.4 ~ box,retail,3,0.6
        STORAGE             | FAIL        | 60.0% are sold in shops, and 50.0% | box,steel,100,kg | delivery: product,centre,retail,local ~ box,0.4,0.6,1; storage: product,place,days,share ~ box,centre,3,0.4 ~ box,retail,3,0.5
        STORAGE             | PASS        | every                | box,steel,100,kg | delivery: product,direct,local ~ box,1,1
        STORAGE             | NOT_CHECKED | not known where      | box,steel,100,kg | storage: product,place,days ~ box,retail,3
        TRANSPORT_TO_CLIENT | PASS        | delivery table       | box,steel,100,kg | delivery: product,direct,local ~ box,1,1
        TRANSPORT_TO_CLIENT | NOT_CHECKED | Check                | box,steel,100,kg | transport: activity,mode,km,mass_kg,stage ~ box,truck,5,1,distribution
        TRANSPORT_TO_CLIENT | PASS        | own legs             | box,steel,100,kg | transport: activity,mode,km ~ box,truck,5
        TRANSPORT_TO_CLIENT | NOT_CHECKED | takes it home        | box,steel,100,kg | transport: activity,mode,km ~ box,truck,5; storage: product,place,days ~ box,retail,3
        END_OF_LIFE         | FAIL        | rest of box, 4 kg    | box,steel,96,kg |
        END_OF_LIFE         | FAIL        | packaging_kg         | box,grain,100,kg ~ box,film,1,g,packaging | losses: product,category ~ box,grain; products: product,unit,mass_kg,packaging_kg ~ box,piece,100,1
        USE                 | PASS        | use table            | box,steel,100,kg | use: product,item,amount,unit ~ box,power,1,kWh
        USE                 | NOT_CHECKED | kept cold            | box,steel,100,kg | use: product,item,amount,unit ~ box,power,1,kWh; storage: product,place,temperature,days ~ box,retail,chilled,3
        USE_APPROACH        | PASS        | declared             | box,steel,100,kg | use: product,item,amount,unit,approach ~ box,power,1,kWh,main-function
        USE_APPROACH        | NOT_CHECKED | Declare              | box,steel,100,kg | use: product,item,amount,unit,approach ~ box,power,1,kWh,main-function ~ box,bag,1,kg,
        """)
    void afterTheGate(PefRequirement requirement, Finding.Verdict verdict, String says, String inputs, String tables)
            throws Exception {
        Finding finding = findingOn(calculate(inputs, tables), requirement);

        assertThat(finding.verdict()).as(finding.message()).isEqualTo(verdict);
        assertThat(finding.message()).contains(says);
    }

    /** A tkm by road is 1, and the default for Europe has 130 km of it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        113   | box,grain,100,kg ~ box,tap water,9,t         | inbound: activity,origin ~ *,Europe
        113   | box,lid,2,piece ~ lid,grain,50,kg            | inbound: activity,origin ~ box,Europe
        101   | box,lid,2,piece ~ lid,grain,50,kg            | inbound: activity,origin ~ box,Europe; transport: activity,mode,km,item ~ lid,truck,10,grain
        113   | box,power,0,kWh                              | inbound: activity,origin ~ box,Europe; fertilisers: activity,type,n_kg,mass_kg,item ~ box,synthetic,0,100,grain
        113   | box,grain,100,kg ~ box,landfill,20,kg        | inbound: activity,origin ~ box,Europe
        113   | box,tap water filter,100,kg                  | inbound: activity,origin ~ box,Europe
        101   | box,bulk,100,kg ~ bulk,grain,1,kg            | inbound: activity,origin ~ box,Europe; transport: activity,mode,km,item ~ box,truck,10,bulk
        114   | box,meal,100,kg ~ mill,grain,100,kg ~ mill,power,1,kWh,,distribution | inbound: activity,origin ~ box,Europe; outputs: activity,item,amount,unit ~ mill,meal,100,kg
        102   | box,meal,100,kg ~ mill,grain,100,kg ~ mill,road,2,tkm,,distribution  | inbound: activity,origin ~ box,Europe; outputs: activity,item,amount,unit ~ mill,meal,100,kg
        102   | box,meal,100,kg ~ mill,grain,100,kg ~ mill,trip,1,piece,,distribution ~ trip,road,2,tkm | inbound: activity,origin ~ box,Europe; outputs: activity,item,amount,unit ~ mill,meal,100,kg
        145.8 | box,fill,100,kg                              | inbound: activity,origin ~ box,Europe; supply: item,from,share ~ fill,grain,60% ~ fill,bag,40%; transport: activity,mode,km,item ~ box,truck,10,grain
        """)
    void aPurchaseIsCarriedOnceHoweverItIsBought(double expected, String inputs, String tables) throws Exception {
        calculate(inputs, tables).expectClimate("box", expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        transport.csv B2 | box,steel,1,kg                                | delivery: product,direct,local ~ box,1,1; transport: activity,mode,km ~ box,truck,50
        inputs.csv C3    | box,steel,1,kg ~ box,road,5,tkm               | inbound: activity,origin ~ box,Europe
        electricity.csv B2 | box,power,2,kWh                             | electricity: activity,amount,unit ~ box,7.2,MJ
        use.csv B2       | box,steel,1,kg ~ box,power,2,kWh,,use         | use: product,item,amount,unit ~ box,power,2,kWh
        emissions.csv B2 | field,power,1,kWh                             | outputs: activity,item,amount,unit ~ field,box,1,piece; fertilisers: activity,type,n_kg ~ field,synthetic,1; emissions: activity,flow,compartment,amount,unit ~ box,nitrous oxide,air,1,g
        delivery.csv A2  | box,steel,1,kg ~ box,road,5,tkm,,distribution | delivery: product,direct,local ~ box,1,1
        transport.csv D2 | box,steel,1,kg                                | inbound: activity,origin ~ box,Europe; transport: activity,mode,km,mass_kg ~ box,truck,50,1
        """)
    void anAmountThatMayCountTwiceIsNamed(String cell, String inputs, String tables) throws Exception {
        assertThat(calculate(inputs, tables).problems()).contains("warning counted-twice " + cell);
    }

    /**
     * A kg of steel is 1 to make and 1 to dump. The body of 100 kg gives 200, and 10 kg of packaging over 10 uses give 2.
     * They go 1,200 km out, and the packaging comes back: 120 kg in all, or 144 tkm.
     */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "box,steel,10,kg,packaging",
                "box,crate,10,kg,packaging ~ crate,steel,1,kg",
                "box,steel,5,kg,packaging ~ box,crate,5,kg,packaging ~ crate,steel,1,kg",
                "box,crate,1,piece,packaging ~ crate,steel,10,kg ~ crate,tap water,200,kg,waste"
            })
    void onlyThePackagingIsReusedHoweverItIsBought(String packaging) throws Exception {
        calculate(
                        "box,steel,100,kg ~ " + packaging,
                        "reuse: activity,item,uses,return_utilisation ~ box,steel,10,0.64; delivery: product,direct,local ~ box,1,1")
                .expectClimate("box", 200 + 2 + 144);
    }

    /** The crate takes 15 kg of grain, of which 10 stay in it and travel 1,200 km with the 100 kg of the product. */
    @Test
    void aComponentWeighsWhatStaysInIt() throws Exception {
        calculate(
                        "box,crate,1,piece,packaging ~ crate,grain,10,kg ~ crate,grain,5,kg,waste",
                        "delivery: product,direct,local ~ box,1,1")
                .expectClimate("box", 15 + 132);
    }

    /** A kg of steel is 2 with its end of life. The crate's 10 kg serve 10 times, and the strap's 1 kg twice. */
    @Test
    void aComponentWithItsOwnUsesKeepsThem() throws Exception {
        String reuse = "reuse: activity,item,uses ~ box,crate,10 ~ box,steel,2";
        String crate = "box,crate,1,piece,packaging ~ crate,steel,10,kg";

        calculate(crate + " ~ box,steel,1,kg,packaging", reuse).expectClimate("box", 2 + 1);
        assertThat(calculate(crate, reuse).problems()).contains("error defined-twice reuse.csv B3");
    }
}
