package footprint.output.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.RulesCase;
import footprint.basics.problem.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChangesTest extends RulesCase {
    private static final String INPUTS = "activity,item,amount,unit";

    @BeforeEach
    void aBakery() throws IOException {
        work.climate("flour,kg,0.7", "power,kWh,0.5")
                .file("products.csv", "product,unit", "bread,kg", "roll,kg")
                .file(
                        "inputs.csv",
                        INPUTS,
                        "bread,dough,2,kg",
                        "roll,dough,1,kg",
                        "dough,flour,0.6,kg",
                        "dough,power,0.3,kWh")
                .file("supply.csv", "item,from,share")
                .file("outputs.csv", "activity,item,amount,unit", "dough,dough,1,kg")
                .run();
    }

    private List<String> changes() throws IOException {
        return work.rows("changes.csv").stream()
                .map(row -> String.join(
                                " ",
                                row.get("product"),
                                row.get("cause"),
                                row.get("file"),
                                row.get("cell"),
                                row.get("climate_change").isEmpty()
                                        ? ""
                                        : Words.figure(Double.parseDouble(row.get("climate_change"))))
                        .replaceAll(" +", " ")
                        .strip())
                .toList();
    }

    @Test
    void aDeepCauseIsNamedForEveryProductAndInteractionsAreSplitEvenly() throws IOException {
        work.climate("flour,kg,0.9", "power,kWh,0.5")
                .file(
                        "inputs.csv",
                        INPUTS,
                        "bread,dough,2,kg",
                        "roll,dough,1,kg",
                        "dough,flour,0.8,kg",
                        "roll,power,1,kWh")
                .run();
        assertThat(changes())
                .containsExactly(
                        "bread amount inputs.csv C4 0.32",
                        "bread row-removed inputs.csv C5 -0.3",
                        "bread dataset background/datasets.csv A2 0.28",
                        "roll row-added inputs.csv C5 0.5",
                        "roll amount inputs.csv C4 0.16",
                        "roll row-removed inputs.csv C5 -0.15",
                        "roll dataset background/datasets.csv A2 0.14");
        assertThat(work.out)
                .contains(
                        "by more than 5%: roll +114.0% single score, +114.0% climate change; bread +26.3% single score");
        assertThat(work.command("diff")).isZero();
        assertThat(work.out)
                .containsSubsequence(
                        "roll: 0.5700 to 1.220 (+114.0% in climate_change)",
                        "+0.5000  row-added: power in roll: none to 1 kWh [inputs.csv C5]", "bread:");
    }

    @Test
    void movedRowsRenamedFilesAndOtherUnitsAreNoChange() throws IOException {
        Files.delete(work.place("inputs.csv"));
        work.climate("power,MJ," + 0.5 / 3.6, "flour,t,700")
                .file(
                        "bills/inputs-new.csv",
                        INPUTS,
                        "dough,power,1.08,MJ",
                        "dough,flour,200,g",
                        "roll,dough,1,kg",
                        "dough,flour,0.4,kg",
                        "bread,dough,2,kg")
                .run();
        assertThat(changes()).isEmpty();
        assertThat(work.out).contains("Changes:  none since run 1");
    }

    @Test
    void newRemovedAndWithheldProductsAreNamed() throws IOException {
        work.file("products.csv", "product,unit", "bread,kg", "bun,kg")
                .file("inputs.csv", INPUTS, "bread,dough,2,kgg", "bun,flour,1,kg", "dough,flour,0.6,kg")
                .run();
        assertThat(changes())
                .containsExactly(
                        "bread withheld inputs.csv A2",
                        "bun new-product products.csv A3 0.7",
                        "roll removed-product -0.57");
        assertThat(work.out).contains("new: bun", "removed: roll", "newly withheld: bread");
        assertThat(work.output.resolve("portfolio/receipts/inputs.csv.txt"))
                .content()
                .contains("NOT ACCEPTED", "Correct cell D2, which holds 'kgg'");
        assertThat(work.output.resolve("portfolio/receipts/products.csv.txt"))
                .content()
                .contains("ACCEPTED. Nothing");
    }

    @Test
    void sharesWeightsOverheadsAndSettingsHaveCausesOfTheirOwn() throws IOException {
        work.file("products.csv", "product,unit,site", "bread,kg,oven")
                .file("sites.csv", "site", "oven")
                .file("sales.csv", "product,produced,sold", "bread,10,10")
                .file(
                        "population.csv",
                        "item,activity,production,unit,country,allocation",
                        "grain,a,1,kg,NL,economic",
                        "grain,b,1,kg,DE,",
                        "grain,c,1,kg,DE,")
                .file(
                        "outputs.csv",
                        "activity,item,amount,unit,price",
                        "a,grain,1,kg,1",
                        "a,straw,1,kg,1",
                        "b,grain,1,kg,")
                .file(
                        "inputs.csv",
                        INPUTS + ",year",
                        "bread,grain,1,kg,2024",
                        "bread,grain,2,kg,2025",
                        "a,flour,1,kg,",
                        "b,flour,2,kg,",
                        "oven,power,10,kWh,")
                .run();
        work.file("sales.csv", "product,produced,sold", "bread,20,20")
                .file(
                        "outputs.csv",
                        "activity,item,amount,unit,price",
                        "a,grain,1,kg,3",
                        "a,straw,1,kg,1",
                        "b,grain,1,kg,",
                        "c,grain,1,kg,")
                .file("inputs-c.csv", INPUTS, "c,flour,3,kg")
                .run("--set", "year=2024");
        assertThat(work.rows("changes.csv"))
                .extracting(row -> row.get("cause"))
                .containsExactlyInAnyOrder("allocation", "stratum-weight", "respondent", "overhead", "setting");
    }

    @Test
    void onlyTheNewestAndThePinnedRunsAreKept() throws IOException {
        assertThat(work.command("runs", "--pin", "1")).isZero();
        for (int i = 0; i < 3; i++) {
            work.run("--set", "keep=2");
        }
        work.command("runs");
        assertThat(work.out.lines().skip(1).map(line -> line.split(" +")[1])).containsExactly("1", "3", "4");
        assertThat(work.command("diff", "2")).isEqualTo(2);
        assertThat(work.command("diff", "1", "4")).isZero();
        assertThat(work.output.resolve("portfolio/metrics.prom"))
                .content()
                .contains("footprint_cache_hits_total 5.0", "footprint_last_success_timestamp_seconds");
    }

    @Test
    void aDamagedStoreIsSetAside() throws IOException {
        Files.writeString(work.output.resolve(".store/footprint.script"), "cut sh");
        assertThat(work.run()).isZero();
        assertThat(work.err).contains("The store was damaged");
        assertThat(work.out).contains("none since run 1");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void causesOfRandomEditsAddUpAndAnIncrementalRunEqualsOneFromNothing(int seed) throws IOException {
        var random = new Random(seed);
        var rows = new ArrayList<String>();
        IntStream.range(0, 40).forEach(i -> rows.add(row(random)));
        Map<String, Double> before = Map.of();
        for (int night = 0; night < 4; night++) {
            rows.set(random.nextInt(rows.size()), row(random));
            rows.replaceAll(row -> random.nextInt(6) == 0
                    ? row.replaceFirst(",0\\.0\\d+,", ",0.0" + (10 + random.nextInt(80)) + ",")
                    : row);
            Collections.shuffle(rows, random);
            bind(List.of("product-recycling,kg,0.1"), "d0,kg," + (1 + random.nextInt(2)), "d1,kg,3", "d2,kg,-0.5");
            work.file(
                            "materials.csv",
                            "material,virgin,recycled,r1,r2,recycling,disposal",
                            "m,d1,d0,0.%d,0.5,d0,d2".formatted(1 + random.nextInt(2)))
                    .file(
                            "products.csv",
                            "product,unit,kind,reference_amount,packaging_kg",
                            IntStream.range(0, 6)
                                    .mapToObj(i -> "p%d,kg,%s,%d,0.1"
                                            .formatted(
                                                    i,
                                                    random.nextInt(4) == 0 ? "intermediate" : "",
                                                    1 + random.nextInt(5) / 4))
                                    .collect(Collectors.joining("\n")))
                    .file(
                            "losses.csv",
                            "product,distribution,consumer,kind",
                            "p%d,0.1,0.2,other".formatted(random.nextInt(6)))
                    .file("outputs.csv", "activity,item,amount,unit")
                    .file(
                            "inputs-base.csv",
                            INPUTS + ",period",
                            IntStream.range(0, 6)
                                    .mapToObj(i -> "p" + i + ",d0,1,kg,base")
                                    .collect(Collectors.joining("\n")))
                    .file("inputs.csv", INPUTS + ",stage,fate", String.join("\n", rows));
            assertThat(work.run()).as(work.err).isZero();
            Map<String, Double> now = sums("results.csv");
            Map<String, Double> moved = sums("changes.csv");
            before.forEach((product, was) -> assertThat(moved.getOrDefault(product, 0.0))
                    .as(product)
                    .isCloseTo(now.get(product) - was, within(1e-10)));
            before = now;
        }
        Map<String, String> incremental = work.published(
                "changes.csv|movements.csv|.?datasets.csv.*|.checksums|.parts|.entries|ef-datasets.zip|report/.*");
        Disk.delete(work.output);
        work.run();
        assertThat(
                        work.published(
                                "changes.csv|movements.csv|.?datasets.csv.*|.checksums|.parts|.entries|ef-datasets.zip|report/.*"))
                .isEqualTo(incremental);
    }

    private static String row(Random random) {
        List<String> items = List.of("d0", "d1", "d2", "m", "m", "p0", "p1", "p2", "p3");
        return "p%d,%s,0.0%d,kg,%s,%s"
                .formatted(
                        random.nextInt(6),
                        items.get(random.nextInt(items.size())),
                        10 + random.nextInt(80),
                        List.of("", "", "manufacturing", "distribution", "use").get(random.nextInt(5)),
                        List.of("", "", "packaging", "waste", "resold").get(random.nextInt(5)));
    }

    private Map<String, Double> sums(String file) throws IOException {
        return work.rows(file).stream()
                .collect(Collectors.toMap(
                        row -> row.get("product"), row -> Double.valueOf(row.get("climate_change")), Double::sum));
    }
}
