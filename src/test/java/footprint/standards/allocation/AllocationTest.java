package footprint.standards.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.IlcdZip;
import footprint.WorkspaceCase;
import footprint.basics.method.Indicator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The worked examples are those of the PEF method, 4.5.1. */
class AllocationTest extends WorkspaceCase {
    private static final String OUTPUTS = "activity,item,amount,unit,role,fat,protein,price";

    /** The activity emits 1,000 kg CO2 eq, and its first output is a product. */
    private int run(String activity, String... outputs) throws IOException {
        return work.climate("co2,kg,1")
                .file(
                        "products.csv",
                        "product,unit",
                        outputs[0].split(",")[0] + "," + outputs[0].split(",")[2])
                .file(
                        "activities.csv",
                        "activity,allocation,live_weight_kg,animals,milking_days,weaning_kg,final_kg,males,castrates,females",
                        "farm," + activity)
                .file(
                        "outputs.csv",
                        OUTPUTS,
                        Stream.of(outputs).map(row -> "farm," + row).collect(Collectors.joining("\n")))
                .file("inputs.csv", "activity,item,amount,unit", "farm,co2,1000,kg")
                .run();
    }

    private double share(String item) throws IOException {
        return Double.parseDouble(work.rows("allocation.csv").stream()
                .filter(row -> row.get("item").equals(item))
                .findFirst()
                .orElseThrow()
                .get("share"));
    }

    @Test
    void milkIsCorrectedForFatAndProtein() throws IOException {
        assertThat(run(
                        "dairy",
                        "milk,100,t,milk,4%,3.3",
                        "calves,500,kg,live-weight",
                        "cows,1500,kg,live-weight",
                        "dung,900,t,manure"))
                .isZero();

        double animals = 6.04 * 0.02 / 0.99988;
        assertThat(share("milk")).isCloseTo(1 - animals, within(1e-12)).isCloseTo(0.8792, within(5e-5));
        assertThat(share("calves")).isCloseTo(animals / 4, within(1e-12));
        assertThat(share("dung")).isZero();
    }

    @Test
    void soldManureTakesItsValueFirst() throws IOException {
        assertThat(run(
                        "dairy-default",
                        "milk,100,t,milk,,,400",
                        "cows,2,t,live-weight,,,2500",
                        "dung,1000,t,manure,,,5"))
                .isZero();

        work.expectClimate("milk", 1000 * (1 - 5000.0 / 50000) * 0.88 / 100);
    }

    @Test
    void sheepShareByNetEnergy() throws IOException {
        // Tables 11 to 14, for 100 ewes: 2.08 kg of milk on each of 120 days.
        assertThat(run(
                        "sheep,,100,120,15,26.2",
                        "milk,24960,kg,milk",
                        "wool,712.1,kg,wool",
                        "lambs,2620,kg,live-weight"))
                .isZero();
        assertThat(new double[] {share("wool"), share("milk"), share("lambs")})
                .containsExactly(new double[] {0.2364, 0.7384, 0.0252}, within(5e-5));

        assertThat(run("goat,,100,120,15,26.2,0,0,40", "milk,24960,kg,milk", "kids,2620,kg,live-weight"))
                .isZero();
        double growth = 11.2 * (2.1 + 0.5 * 0.45 * 41.2) / 365;
        assertThat(share("kids")).isCloseTo(growth / (growth + 9.568), within(1e-12));

        assertThat(run("goat-default", "milk,1,kg,milk", "wool,1,kg,wool", "kids,1,kg,live-weight"))
                .isZero();
        assertThat(share("milk")).isEqualTo(0.7385);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pigs", "pigs-default"})
    void pigletsTakeTheirValue(String rule) throws IOException {
        // Table 16 prints the two prices the wrong way round.
        assertThat(run(rule, "piglets,24.8,piece,piglets,,,40.80", "sow,84.8,kg,sow,,,0.95"))
                .isZero();

        assertThat(share("piglets")).isCloseTo(0.9263, within(5e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "cattle,49,8,7,7,7,1.90,1.0015",
        "pigs,67,11,3,19,0,1.47,0.9978",
        "sheep,44,4,6,13,14,2.22,0.9990",
        "goat,44,4,6,13,14,2.22,0.9990"
    })
    void slaughterUsesTheFixedRatiosUnscaled(
            String animal, int meat, int bones, int fat, int rest, int hides, double ratio, double closure)
            throws IOException {
        assertThat(run(
                        "slaughter-" + animal + ",100",
                        "meat," + meat + ",kg,meat",
                        "bones," + bones + ",kg,bones",
                        "fat," + fat + ",kg,fat",
                        "rest," + rest + ",kg,by-products",
                        "hides," + hides + ",kg,hides"))
                .isZero();

        work.expectClimate("meat", 1000.0 / 100 * ratio);
        assertThat(work.rows("allocation.csv").stream()
                        .mapToDouble(row -> Double.parseDouble(row.get("share")))
                        .sum())
                .isCloseTo(closure, within(5e-5));
    }

    @Test
    void theMisprintedRatioOfPigMeatCanBeChosen() throws IOException {
        run("slaughter-pigs,100", "meat,67,kg,meat", "bones,11,kg,bones", "fat,3,kg,fat", "rest,19,kg,by-products");

        assertThat(work.run("--set", "pig-meat-ratio=1.54")).isZero();

        work.expectClimate("meat", 15.4);
        assertThat(work.err).contains("104.47%", "The ratio 1.54 was used");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ''            | a,1,kg ~ b,1,kg                        | no-allocation activities.csv B2
        economic      | a,1,kg,,,,2 ~ b,1,kg                   | missing-value outputs.csv H3
        economic      | a,1,kg,,,,0 ~ b,1,kg,,,,0              | bad-allocation outputs.csv H2
        mass          | a,1,kg ~ b,1,piece                     | missing-value outputs.csv A3
        dairy         | a,1,kg,milk,4,3 ~ b,1,kg               | unknown-role outputs.csv E3
        dairy         | a,1,kg,milk,4,3 ~ b,1,kg,live-weight   | bad-allocation outputs.csv C2
        dairy-default | a,1,kg,milk                            | bad-allocation outputs.csv E2
        slauhgter     | a,1,kg,meat                            | no-allocation activities.csv B2
        sheep-default | a,1,kg,milk ~ b,1,kg,wool              | bad-allocation outputs.csv E2
        """)
    void missingDataAreAnErrorAtTheirCell(String rule, String outputs, String error) throws IOException {
        assertThat(run(rule, outputs.split(" ~ "))).isOne();

        assertThat(work.problems("error")).containsExactly(error);
        assertThat(work.withStatus("withheld")).containsExactly("a");
    }

    @Test
    void aSubstitutedCoProductIsCreditedAndCarriesItsDataset() throws IOException {
        work.climate("co2,kg,1", "grid,kWh,0.4")
                .file("products.csv", "product,unit", "sugar,kg", "power,kWh")
                .file("inputs.csv", "activity,item,amount,unit", "mill,co2,100,kg")
                .file(
                        "outputs.csv",
                        "activity,item,amount,unit,substitutes",
                        "mill,sugar,10,kg,",
                        "mill,power,180,MJ,grid");

        assertThat(work.run()).isZero();

        work.expectClimate("sugar", (100 - 50 * 0.4) / 10);
        work.expectClimate("power", 0.4);
    }

    @Test
    void otherKeysAreTriedThroughToTheFinalProduct() throws IOException {
        run("economic", "oil,60,kg,,,,0", "meal,40,kg,,,,1");
        work.file("products-b.csv", "product,unit", "soap,kg")
                .file("inputs-b.csv", "activity,item,amount,unit", "soap,oil,2,kg", "soap,co2,5,kg");

        assertThat(work.run()).isZero();

        assertThat(work.rows("allocation-sensitivity.csv"))
                .extracting(row -> row.get("product") + " " + row.get("method") + " " + row.get("climate_change"))
                .containsExactly("oil mass 10.0", "soap mass 25.0");
        assertThat(work.rows("allocation-sensitivity.csv").get(1).get("climate_change_change"))
                .isEqualTo("4.0");
    }

    @Test
    void biogenicCarbonDioxideFollowsMassWhateverTheKey() throws IOException {
        // EF 3.1 gives it the factor 0, so a package that counts it has to show where it goes.
        work.file(
                        "method/flows.csv",
                        "FLOW_uuid,FLOW_name,FLOW_class0,FLOW_class1,FLOW_class2,FLOW_propertyUnit",
                        "f,carbon dioxide (biogenic),Emissions,Emissions to air,,kg")
                .file(
                        "method/factors.csv",
                        "method_uuid,method_name,flow_uuid,location,direction,factor",
                        IlcdZip.CLIMATE + ",Climate change,f,,Output,1")
                .file("emissions.csv", "activity,flow,amount,unit", "farm,f,200,kg");

        assertThat(run("economic", "oil,25,kg,,,,9", "meal,75,kg,,,,1")).isZero();

        work.expectClimate("oil", (1000 * 0.75 + 200 * 0.25) / 25);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mass", "economic", "physical", "manual", "dairy", "sheep"})
    void everyBurdenIsConserved(String rule) throws IOException {
        var random = new Random(rule.hashCode());
        var files = new TreeMap<>(Map.of(
                "products",
                "product,unit",
                "activities",
                "activity,allocation,animals,milking_days,weaning_kg,final_kg",
                "outputs",
                OUTPUTS + ",key,share",
                "inputs",
                "activity,item,amount,unit,for"));
        BiConsumer<String, String> add = (table, row) -> files.merge(table, "\n" + row, String::concat);
        double[][] made = new double[30][3];
        double[] spent = new double[30];
        for (int farm = 0; farm < made.length; farm++) {
            add.accept("activities", "f" + farm + "," + rule + ",50,120,15,30");
            for (int i = 0; i < 3; i++) {
                made[farm][i] = (i == 0 ? 100 : 1) * (1 + random.nextDouble());
                double burden = random.nextDouble();
                spent[farm] += burden;
                add.accept("products", "p%d-%d,kg".formatted(farm, i));
                add.accept(
                        "outputs",
                        "f%d,p%1$d-%d,%s,kg,%s,4,3,%s,%s,%s"
                                .formatted(
                                        farm,
                                        i,
                                        made[farm][i],
                                        List.of("milk", "live-weight", rule.equals("sheep") ? "wool" : "manure")
                                                .get(i),
                                        random.nextDouble(),
                                        random.nextDouble(),
                                        List.of(0.5, 0.3, 0.2).get(i)));
                add.accept(
                        "inputs",
                        "f%d,all,%s,kg,%s".formatted(farm, burden, random.nextInt(3) == 0 ? "p" + farm + "-" + i : ""));
            }
        }
        for (var file : files.entrySet()) {
            work.file(file.getKey() + ".csv", file.getValue());
        }
        work.file(
                "background/datasets.csv",
                "dataset,unit," + Indicator.ALL.stream().map(Indicator::column).collect(Collectors.joining(",")),
                "all,kg" + ",1".repeat(Indicator.COUNT));

        assertThat(work.run()).as(work.err).isZero();

        var results = work.rows("results.csv").stream()
                .collect(Collectors.toMap(row -> row.get("product"), Function.identity()));
        for (Indicator indicator : Indicator.ALL) {
            double[] carried = IntStream.range(0, made.length)
                    .mapToDouble(farm -> IntStream.range(0, 3)
                            .mapToDouble(i -> made[farm][i]
                                    * Double.parseDouble(
                                            results.get("p" + farm + "-" + i).get(indicator.column())))
                            .sum())
                    .toArray();
            assertThat(carried).containsExactly(spent, within(1e-12));
        }
    }
}
