package footprint.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.IlcdZip;
import footprint.WorkspaceCase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a run takes over from the last must be what a run from nothing writes. Each product is a shard of its own here. */
class NextNightTest extends WorkspaceCase {
    private static final int PRODUCTS = 400;
    private static final String BILL = "activity,item,amount,unit,stage,ter,ger,tir,p,cut_off";
    private static final String[] LARGE = {
        "--set", "detail-limit=0", "--set", "shard-size=1", "--set", "report=false", "--set", "datasets=false"
    };

    private static String each(int from, int to, String row) {
        return IntStream.range(from, to)
                .mapToObj(i -> row.replace("#", String.valueOf(i)))
                .collect(Collectors.joining("\n"));
    }

    /** The first 100 products are of flour, which a loop of two makes, and the others of steel. */
    @BeforeEach
    void aFirstNight() throws IOException {
        work.climate("steel,kg,2", "wheat,kg,1", "glue,kg,3")
                .file("products.csv", "product,unit", each(0, PRODUCTS, "p#,kg"))
                .file("inputs-bread.csv", BILL, each(0, 100, "p#,flour,1#,kg,,,,,,\np#,glue,1,g,use,,,,,"))
                .file(
                        "inputs-tools.csv",
                        BILL,
                        each(100, PRODUCTS, "p#,steel,#,g,,,,,,\np#,glue,1,g,manufacturing,,,,,"))
                .file("outputs.csv", "activity,item,amount,unit", "mill,flour,1,kg", "farm,grain,1,kg")
                .file("inputs-mill.csv", BILL, "mill,grain,1.2,kg,,,,,,", "mill,glue,1,g,,,,,,")
                .file("inputs-farm.csv", BILL, "farm,wheat,1,kg,,,,,,", "farm,flour,0.1,kg,,,,,,");
        assertThat(work.run(LARGE)).as(work.err).isZero();
    }

    private void edit(String file, String old, String replacement) throws IOException {
        Path path = work.place(file);
        assertThat(path).content().contains(old);
        Files.writeString(path, Files.readString(path).replace(old, replacement));
    }

    private void expectTakenOver(int products) throws IOException {
        work.run(LARGE);
        assertThat(work.output.resolve("portfolio/metrics.prom"))
                .content()
                .contains("footprint_products_unchanged_total %d.0".formatted(products));
        String counts = work.out
                .lines()
                .filter(line -> line.matches("(Products|Findings|Rows|Problems):.*"))
                .collect(Collectors.joining());
        Path fresh = Files.createTempDirectory(folder, "fresh");
        work.execute(Stream.concat(
                        Stream.of("run", "--input", work.input.toString(), "--output", fresh.toString()),
                        Stream.of(LARGE))
                .toArray(String[]::new));
        assertThat(work.out.replace("\n", "")).contains(counts.split("(?=[A-Z][a-z]+:)"));
        for (String file : List.of(
                "results.csv",
                "stages.csv",
                "hotspots.csv",
                "findings.csv",
                "additional.csv",
                "problems.csv",
                ".network",
                ".products")) {
            assertThat(work.output.resolve("portfolio").resolve(file))
                    .hasSameBinaryContentAs(fresh.resolve("portfolio").resolve(file));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "inputs-bread.csv | p7,flour,17,kg | p7,flour,18,kg | 399",
                "inputs-farm.csv | wheat,1,kg | wheat,2,kg | 300",
                "inputs-farm.csv | wheat,1,kg | whaet,1,kg | 300",
                "inputs-mill.csv | glue,1,g,,,,,, | glue,1,g,,,,,,small | 300",
                "inputs-mill.csv | grain,1.2,kg,,,,,, | grain,1.2,kg,,1,1,1,1, | 0",
                "inputs-tools.csv | p100,steel | p100,p7 | 398",
                "products.csv | p399,kg | p399,t | 399",
                "background/datasets.csv | steel,kg,2 | steel,kg,5 | 100"
            })
    void onlyWhatAnEditReachesIsCalculatedAgain(String file, String old, String replacement, int unchanged)
            throws IOException {
        edit(file, old, replacement);
        expectTakenOver(unchanged);
    }

    @Test
    void productsComeAndGoOverSeveralNights() throws IOException {
        work.file("products-new.csv", "product,unit", "a,kg", "z,kg")
                .file("inputs-new.csv", BILL, "a,steel,1,kg,,,,,,", "z,steel,1,kg,,,,,,");
        // The first twelve are linked with the shared system, so one that leaves or joins them is calculated again.
        expectTakenOver(PRODUCTS - 1);
        Files.delete(work.place("products-new.csv"));
        Files.delete(work.place("inputs-new.csv"));
        expectTakenOver(PRODUCTS - 1);
        work.file("study.csv", "product,field,value", "*,audience,Buyers");
        expectTakenOver(0);
    }

    @Test
    void aResultFileThatWasEditedIsNotTakenOver() throws IOException {
        Path results = work.output.resolve("portfolio/results.csv");
        Files.writeString(results, Files.readString(results).replaceFirst("complete", "COMPLETE"));
        expectTakenOver(PRODUCTS - 1);
    }

    @Test
    void aKeptBillRepeatsItsWarningsAndFollowsTheDecimalSetting() throws IOException {
        work.file("inputs-farm.csv", "activity;item;amount;unit;colour;year", "farm;wheat;1,500;kg;red;2024");
        for (String mark : List.of("comma", "comma", "point")) {
            work.run("--set", "decimal=" + mark, "--set", "report=false", "--set", "datasets=false");
            assertThat(work.err).contains("inputs-farm.csv E1");
            work.expectClimate("p0", 10 * (1.2 * (mark.equals("comma") ? 1.5 : 1500) + 0.003) + 0.003);
        }
    }

    @Test
    void correctedCategoryRulesAreApplied() throws IOException {
        Path rules = folder.resolve("rules.yaml");
        for (String products : List.of("p1, p2", "[p1, p2]")) {
            Files.writeString(rules, "name: R\nbenchmark: 1\nproducts: " + products);
            work.run(Stream.concat(Stream.of(LARGE), Stream.of("--set", "category-rules=" + rules))
                    .toArray(String[]::new));
        }
        assertThat(work.rows("additional.csv"))
                .extracting(row -> row.get("subject"))
                .containsOnly("p1", "p2");
    }

    @Test
    void aRenamedPackageIsNamedAnew() throws IOException {
        new IlcdZip()
                .flow("f", "Product")
                .process(
                        "loop",
                        IlcdZip.exchange("f", "Output", 1),
                        IlcdZip.exchange("f", "Input", 1.5),
                        IlcdZip.exchange(IlcdZip.CO2, "Output", 1))
                .write(work.place("background/old.zip"));
        edit("inputs-bread.csv", "p7,flour", "p7,loop");
        work.run(LARGE);
        Files.move(work.place("background/old.zip"), work.place("background/new.zip"));
        expectTakenOver(PRODUCTS - 1);
        assertThat(work.result("p7").get("note")).contains("new.zip");
    }

    @Test
    void aNewDatasetWithTheNameThatRowsUseIsNoticed() throws IOException {
        work.file("inputs-tools.csv", BILL, each(100, PRODUCTS, "p#,Sheet steel,#,g,,,,,,"))
                .file("background/datasets-more.csv", "dataset,name,unit,climate_change", "s1,Sheet steel,kg,2");
        work.run(LARGE);
        work.file(
                "background/datasets-more.csv",
                "dataset,name,unit,climate_change",
                "s1,Sheet steel,kg,2",
                "s2,Sheet steel,kg,3",
                "s3,Unused,kg,3");
        expectTakenOver(100);
        assertThat(work.withStatus("withheld")).hasSize(PRODUCTS - 100);
    }
}
