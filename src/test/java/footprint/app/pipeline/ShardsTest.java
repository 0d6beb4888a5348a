package footprint.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.IlcdZip;
import footprint.WorkspaceCase;
import footprint.output.files.MappingFile;
import footprint.output.history.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Linking products a shard at a time gives what linking them all together does. */
class ShardsTest extends WorkspaceCase {
    private void expectTheSameAsTogether(String job, int status, String... settings) throws IOException {
        var summaries = new ArrayList<String>();
        for (String size : List.of("0", "5")) {
            Disk.delete(work.output);
            work.job = job;
            String[] options = Stream.concat(
                            Stream.of(job),
                            Stream.concat(Stream.of("detail-limit=0", "shard-size=" + size), Stream.of(settings))
                                    .flatMap(setting -> Stream.of("--set", setting)))
                    .toArray(String[]::new);
            assertThat(work.run(options)).as(work.err).isEqualTo(status);
            summaries.add(work.out);
            work.command("check", options);
            summaries.add(work.out + work.err);
            if (size.equals("0")) {
                assertThat(work.metric("products_leaves_total")).isZero();
                Disk.delete(folder.resolve("together"));
                Files.move(work.output, folder.resolve("together"));
            }
        }
        assertThat(RunFiles.differences(folder.resolve("together").resolve(job), work.output.resolve(job)))
                .isEmpty();
        assertThat(summaries.subList(2, 4)).isEqualTo(summaries.subList(0, 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"portfolio", "organisation"})
    void theSampleWithAllFourStandards(String job) throws IOException {
        LargeSample.write(folder, work.input);
        // The copies take more cream and compost than is made.
        expectTheSameAsTogether(job, 0, "balance-tolerance=999%");
        assertThat(work.metric("products_leaves_total")).isGreaterThan(20);
    }

    private static String each(String row) {
        return IntStream.range(10, 60)
                .mapToObj(i -> row.replace("#", String.valueOf(i)))
                .collect(Collectors.joining("\n"));
    }

    /** Fifty products of one group and site, of which number i takes i kg of flour. */
    private void fifty() throws IOException {
        work.climate("flour,kg,2", "power,kWh,0.5", "car,km,0.2", "lorry,tkm,0.1", "ship,tkm,0.01")
                .file("products.csv", "product,unit,site,group", each("bread-#,kg,bakery,bread"))
                .file("sites.csv", "site", "bakery")
                .file("sales.csv", "product,produced,sold", each("bread-#,2,2"))
                .file("inputs.csv", "activity,item,amount,unit", "bakery,power,200,kWh", each("bread-#,flour,#,kg"));
    }

    @Test
    void aGroupsMeanAndTheOverheadsCoverAllShards() throws IOException {
        fifty();
        expectTheSameAsTogether("portfolio", 0);
        // 200 kWh at 0.5 go to 100 kg, and the mean product takes 34.5 kg at 2.
        work.expectClimate("bread-59", 2 * 59 + 1);
        assertThat(Double.parseDouble(work.rows("groups.csv").get(0).get("climate_change")))
                .isCloseTo(70, within(1e-9));
        assertThat(work.metric("products_leaves_total")).isEqualTo(38);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "inputs-more.csv | 1 | activity,item,amount,unit;bread-40,flower,1,kg;bread-50,flower,1,kg;bread-51,power,1,kg",
                "inputs-more.csv | 1 | activity,item,amount,unit;bread-40,flour,1,kg;bread-50,flour,2,kg",
                "inputs-more.csv | 1 | activity,item,amount,unit;bread-40x,power,1,kWh;bread-50,power,one,kWh",
                "inputs-more.csv | 0 | activity,item,amount,unit;bread-40,power,-1,kWh;bread-50,power,-1,kWh;bread-51,bread-52,1,kg",
                "inputs-more.csv | 0 | activity,item,amount,unit,cut_off;bread-40,power,1,kWh,small;bread-50,power,9,kWh,small",
                "inputs-more.csv | 0 | activity,item,amount,unit,year;bread-40,power,1,kWh,2023;bread-40,power,2,kWh,2024;bread-50,power,3,kWh,2023;bread-50,power,4,kWh,2024",
                "inputs-more.csv | 0 | activity,item,amount,unit,ter,ger,tir,p,dataset_ter;bread-40,power,99,kWh,1,1,1,1,2;bread-50,power,999,kWh,5,5,5,5,4",
                "emissions.csv | 0 | activity,flow,compartment,amount,unit,ter,ger,tir,p;bread-40,methane (fossil),air,9,kg,1,1,1,1;bread-50,methane (fossil),air,90,kg,2,2,2,2",
                "sales-more.csv | 1 | product,produced,sold;bread-40,1,1;bread-5o,1,1",
                "transport.csv | 1 | activity,mode,km,mass_kg;bread-40,lorry,10,1;bread-50,lorry,10,1",
                "study.csv | 0 | product,field,value;bread-50,owner,Bakery"
            })
    void problemsAndPeculiaritiesOfLeaves(String file, int status, String lines) throws IOException {
        fifty();
        work.file(file, lines.split(";"));
        expectTheSameAsTogether("portfolio", status);
        assertThat(work.metric("products_leaves_total")).isPositive();
    }

    /** The first to have a transport row takes nothing from its role, so the shared system lacks what the later ones need. */
    private void withALaterVehicle(String... vehicles) throws IOException {
        fifty();
        work.file(
                "roles.csv",
                Stream.concat(Stream.of("role,dataset"), Stream.of(vehicles).map(vehicle -> vehicle + ",ship"))
                        .toArray(String[]::new));
        work.file(
                "transport.csv",
                Stream.concat(
                                Stream.of("activity,mode,km,mass_kg", "bread-22,ship,0,1"),
                                IntStream.range(0, vehicles.length)
                                        .mapToObj(i -> "bread-%d,%s,1000,1".formatted(59 - 7 * i, vehicles[i])))
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ship", "ship train barge plane truck"})
    void theSharedSystemGrowsByWhatALeafNeeds(String vehicles) throws IOException {
        withALaterVehicle(vehicles.split(" "));
        expectTheSameAsTogether("portfolio", 0);
        work.expectClimate("bread-59", 2 * 59 + 1 + 0.01);
        assertThat(work.metric("products_leaves_total")).isPositive();
    }

    @Test
    void productsAreLinkedTogetherIfOnlyALeafDrawsOnRatedData() throws IOException {
        withALaterVehicle("ship");
        work.file("background/datasets-ratings.csv", "dataset,unit,ter,ger,tir,p", "ship,tkm,2,2,2,2");
        expectTheSameAsTogether("portfolio", 0);
        assertThat(work.metric("products_leaves_total")).isZero();
    }

    @Test
    void aDatabasesGapIsSizedByAllProducts() throws IOException {
        fifty();
        new IlcdZip()
                .flow("f", "Yeast")
                .process(
                        "yeast",
                        IlcdZip.exchange("f", "Output", 1),
                        IlcdZip.exchange("unknown-flow", "Output", 2),
                        IlcdZip.exchange(IlcdZip.CO2, "Output", 1))
                .write(work.place("background/yeast.zip"));
        work.file("inputs-yeast.csv", "activity,item,amount,unit", each("bread-#,yeast,1,kg"));
        expectTheSameAsTogether("portfolio", 0);
        assertThat(work.rows(MappingFile.NAME).get(0).get("comment")).contains("lacks 100 ");
    }

    @Test
    void anotherUnitOfTheSameDimensionLeavesAProductALeaf() throws IOException {
        fifty();
        work.file("inputs-more.csv", "activity,item,amount,unit,period", "bread-40,flour,500,g,extra");

        expectTheSameAsTogether("portfolio", 0);

        work.expectClimate("bread-40", 2 * 40.5 + 1);
        assertThat(work.metric("products_leaves_total")).isEqualTo(38);
    }

    @Test
    void aComparisonFollowsTheOtherProductIntoItsShard() throws IOException {
        String mixes = "product,application,density_kg_m3,moisture,compared_with";
        String all = each("mix-#,pots,100,50%,").replace("mix-30,pots,100,50%,", "mix-30,pots,100,50%,mix-45; mix-59");
        work.climate("fibre,m3,2")
                .file("products.csv", "product,unit,rules", each("mix-#,m3,growing-media"))
                .file(
                        "constituents.csv",
                        "product,item,kind,share,density_kg_m3,moisture,origin",
                        each("mix-#,fibre,wood,100%,100,50%,DE"))
                .file("mixes.csv", mixes, all);
        expectTheSameAsTogether("portfolio", 0);

        work.file("mixes.csv", mixes, all.replace("mix-59,pots", "mix-59,lawns"));
        work.run("--set", "detail-limit=0", "--set", "shard-size=5");

        assertThat(work.metric("products_unchanged_total")).isPositive();
        assertThat(work.rows("findings.csv"))
                .filteredOn(row -> row.get("rule").equals("GMEFG 3.9"))
                .singleElement()
                .satisfies(row -> assertThat(row.get("message")).contains("'mix-59'", "lawns"));
    }

    @Test
    void aNewProductChangesOnlyTheShardsBesideIt() {
        List<String> keys =
                IntStream.range(10_000, 20_000).mapToObj(String::valueOf).toList();
        List<List<String>> before = Shard.cut(keys, 100);
        var random = new Random(1);
        for (int round = 0; round < 50; round++) {
            var more = new TreeSet<>(keys);
            more.add(keys.get(random.nextInt(keys.size())) + "a");
            List<List<String>> after = Shard.cut(more, 100);
            assertThat(after.stream().flatMap(List::stream).toList()).isEqualTo(List.copyOf(more));
            assertThat(after.stream().filter(shard -> !before.contains(shard))).hasSizeBetween(1, 4);
        }
        assertThat(before).hasSizeBetween(80, 120);
    }
}
