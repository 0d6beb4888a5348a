package footprint.standards.pef;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.RulesCase;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mode's dataset is a power of ten apart, in kg CO2 eq per tkm. */
class TransportTest extends RulesCase {
    @BeforeEach
    void aTonneOfGoods() throws IOException {
        bind(
                List.of(
                        "truck,tkm,1",
                        "train,tkm,0.1",
                        "barge,tkm,0.01",
                        "ship,tkm,0.001",
                        "plane,tkm,10",
                        "lorry,tkm,3",
                        "car,km,0.2",
                        "truck-cooled,tkm,2"),
                "sand,kg,0",
                "box,kg,0",
                "glass,kg,1",
                "knob,piece,0");
        work.file("products.csv", "product,unit,group,volume_l", "goods,t,all-goods,50")
                .file("inputs.csv", "activity,item,amount,unit", "goods,sand,1,t");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "truck,100,,,,,,, | 100",
                "bulk-truck,100,,,,,,, | 128",
                "truck,100,0.8,,,,,, | 80",
                "truck,100,0.8,1,,,,, | 160",
                // 4.4.3.1: full out and half back is 75%, and full out and empty back 50%.
                "truck,75,,,22,22,11,, | 64",
                "truck,50,,,22,22,0,, | 64",
                // A truck that is full at 10 t runs at 10/22, so a tonne bears a tenth of it: 22 x 0.64 / 10 a km.
                "truck,1,,0,,22,,100,100 | 1.408",
                "truck,1,,0,0,22,,, | 14080",
                // No van is bound, so the lorry stands in at its own 20%.
                "van,10,,,,,,, | 30",
                "car,10,,,,,,, | 0.5",
                "to-methanisation,,,,,,,, | 100",
                "to-composting,,,,,,,, | 90",
                "to-sorting,,,,,,,, | 0.05"
            })
    void aLegIsSharedByMassAndLoad(String cells, double expected) throws IOException {
        work.file(
                "transport.csv",
                "activity,mode,km,utilisation,empty_return,load_t,payload_t,return_load_t,cargo_m3,density_kg_m3",
                "goods," + cells);
        runClean();
        work.expectClimate("goods", expected);
    }

    @Test
    void oneTonneOfAFullLoadBearsATwentySecondOfTheTruck() throws IOException {
        work.file("roles.csv", "role,dataset,utilisation", "truck,d-truck,100%")
                .file("transport.csv", "activity,mode,km,load_t,payload_t,empty_return", "goods,truck,1,22,22,0");
        runClean();
        work.expectClimate("goods", 22.0 / 22);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DE,,, | 156.7",
                "Europe,packaging,, | 261.6",
                "FR,empty-bottles,, | 354.77",
                ",,, | 1018",
                "CN,,yes, | 101000",
                "CN,,,5000 | 1005",
                "DE,none,, | 0"
            })
    void suppliersDeliverByTheDefaultScenario(String cells, double expected) throws IOException {
        work.file("inbound.csv", "activity,origin,goods,by_air,overseas_km", "all-goods," + cells);
        runClean();
        work.expectStages("goods", expected, 0, 0, 0, 0);
        assertThat(verdict("goods", "PEF 4.4.3.4")).isEqualTo("pass");
    }

    @Test
    void aDefaultYieldsToAnOwnLegAnOwnRowAndAnOwnFigureAndIsListed() throws IOException {
        work.file(
                        "inputs.csv",
                        "activity,item,amount,unit,fate",
                        "goods,sand,1,t,",
                        "goods,box,100,kg,packaging",
                        "goods,knob,10,piece,")
                .file("inbound.csv", "activity,item,origin,mass_kg", "*,,NL,", "goods,knob,CN,1")
                .file("transport.csv", "activity,mode,km,item", "goods,train,50,sand")
                .file("parameters.csv", "parameter,value", "inbound.packaging.truck,30");
        runClean();
        work.expectClimate("goods", 5 + 0.1 * (30 + 28 + 3.6) + 0.01 * 1018);
        assertThat(work.rows("defaults.csv"))
                .extracting(row -> row.get("parameter") + " " + row.get("section") + " " + row.get("cell"))
                .contains("inbound.packaging.train PEF 4.4.3.4 A2", "inbound.overseas.ship PEF 4.4.3.4 A3")
                .noneMatch(row -> row.startsWith("inbound.packaging.truck"));
    }

    @Test
    void deliveryFollowsTheChannelsAndRanges() throws IOException {
        work.file(
                "delivery.csv",
                "product,direct,centre,retail,local,intracontinental,international",
                "goods,10%,20%,70%,50%,30%,20%");
        runClean();
        work.expectStages(
                "goods",
                0,
                0,
                600 + 1050 + 0.2 * 1018 + 0.2 * 250 * 3 + 0.7 * (0.62 * 5 * 0.25 * 0.2 + 0.05 * 5 * 3),
                0,
                0);
    }

    @Test
    void aProductsOwnRowReplacesItsGroupsAndCooledGoodsTakeACooledTruck() throws IOException {
        work.file("products.csv", "product,unit,group", "goods,t,g", "ice,t,g")
                .file("inputs.csv", "activity,item,amount,unit", "goods,sand,1,t", "ice,sand,1,t")
                .file("delivery.csv", "product,direct,local,cooled", "g,1,1,", "ice,1,1,yes");
        runClean();
        work.expectClimate("goods", 1200);
        work.expectClimate("ice", 2400);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.8,,,,,, | 5",
                "90%,,,,,, | 10",
                ",600,40,,,, | 15",
                ",,,10,0.05,2, | 10",
                ",,,,,,beer-bottle | 30"
            })
    void reuseDividesTheBottleAndItsInboundButNotItsReturn(String cells, double uses) throws IOException {
        work.file("products.csv", "product,unit,mass_kg", "beer,l,1")
                .file("inputs.csv", "activity,item,amount,unit,fate", "beer,glass,600,g,packaging")
                .file(
                        "reuse.csv",
                        "activity,item,return_utilisation,rate,fillings,bottles,lifetime_years,loss,rotations,pool",
                        "beer,glass,0.32," + cells)
                .file("inbound.csv", "activity,origin,goods", "beer,DE,empty-bottles")
                .file("delivery.csv", "product,direct,local", "beer,1,1");
        runClean();
        work.expectStages("beer", 0.6 / uses * (1 + 0.35477), 0, 1.6 * 1.2 + 0.6 * 1.2 * 2, 0, 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "reuse | activity,item,rate;goods,sand,100% | out-of-range reuse.csv C2",
                        "reuse | activity,item,uses;goods,box,2 | not-an-input reuse.csv B2",
                "delivery | product,direct,retail,local;all-goods,50%,40%,1 | shares delivery.csv B2",
                        "delivery | product,direct,local;all-good,1,1 | unknown-activity delivery.csv A2",
                "markets | product,country,share;goods,DE,60%;goods,FR,30% | shares markets.csv C2",
                        "transport | activity,mode,km,empty_return;goods,truck,1,1 | contradiction transport.csv D2",
                "transport | activity,mode,km,cooled;goods,ship,1,yes | unbound-role transport.csv A2"
            })
    void badRowsWithholdTheirProducts(String table, String rows, String expected) throws IOException {
        work.file(table + ".csv", rows.split(";"));
        expectError(expected);
    }

    @Test
    void anUnboundRoleSaysWhichRowToAddAndNoneIsAGap() throws IOException {
        work.file("roles.csv", "role,dataset", "truck,none")
                .file("transport.csv", "activity,mode,km", "goods,truck,1", "goods,barge,1")
                .run();
        assertThat(work.err).contains("Add a row to the roles table with the role barge and a dataset per tkm");
        work.file("transport.csv", "activity,mode,km", "goods,truck,1").run();
        assertThat(work.withStatus("incomplete")).containsExactly("goods");
    }

    @Test
    void absentScenariosAreFindings() throws IOException {
        assertThat(work.run("--strict")).isOne();
        assertThat(Stream.of("PEF 4.4.3.4", "PEF 4.4.3.5", "PEF 4.4.5", "PEF 4.4.7", "PEF Annex F", "PEF 4.4.8"))
                .allSatisfy(rule -> assertThat(verdict("goods", rule)).isEqualTo("fail"));
    }

    @Test
    void aFileOfInputsMayBeNamedAfterARulesTable() throws IOException {
        work.file("transport.csv", "activity,item,amount,unit,fate", "goods,d-truck,7,tkm,");
        runClean();
        work.expectClimate("goods", 7);
    }
}
