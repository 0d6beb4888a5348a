package footprint.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded random companies, with loops, written in different but equivalent ways. */
class InvarianceTest {
    private static final List<String> STAGES =
            List.of("", "", "raw-materials", "manufacturing", "distribution", "use", "end-of-life");

    @TempDir
    Path folder;

    private record Take(String activity, String item, double kilograms, String stage) {}

    private static List<Take> company(Random random) {
        var rows = new ArrayList<Take>();
        for (int i = 0; i < 10; i++) {
            for (String activity : List.of("product" + i, "plant" + i)) {
                rows.add(new Take(activity, "a", random.nextDouble(), ""));
                for (int row = 0; row < 6; row++) {
                    String item = List.of("a", "b", "part" + random.nextInt(5), "product" + random.nextInt(10))
                            .get(random.nextInt(4));
                    rows.add(new Take(
                            activity, item, random.nextDouble() / 10, STAGES.get(random.nextInt(STAGES.size()))));
                }
            }
        }
        return rows;
    }

    private Workspace run(String name, List<Take> rows, Function<Take, String> file, Function<Double, String> mass)
            throws IOException {
        var work = new Workspace(folder.resolve(name))
                .climate("a,kg,2", "b,t,300")
                .file(
                        "products.csv",
                        "product,unit",
                        IntStream.range(0, 10)
                                .mapToObj(i -> "product" + i + ",kg")
                                .collect(Collectors.joining("\n")))
                .file("activities.csv", "activity,own", "plant0,yes", "plant5,yes", "plant1,yes")
                .file(
                        "outputs.csv",
                        "activity,item,amount,unit",
                        IntStream.range(0, 10)
                                .mapToObj(i -> "plant%d,part%d,%s".formatted(i, i % 5, mass.apply(1.0 + i)))
                                .collect(Collectors.joining("\n")));
        for (var part : rows.stream().collect(Collectors.groupingBy(file)).entrySet()) {
            work.file(
                    part.getKey(),
                    "activity,item,amount,unit,stage",
                    part.getValue().stream()
                            .map(row -> String.join(",", row.activity, row.item, mass.apply(row.kilograms), row.stage))
                            .collect(Collectors.joining("\n")));
        }
        assertThat(work.run()).as(work.err).isZero();
        return work;
    }

    private static double[] column(List<CSVRecord> rows, String name) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(name)))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void orderFilesAndUnitsChangeNothingAndStagesAddUp(long seed) throws IOException {
        var random = new Random(seed);
        List<Take> rows = company(random);
        var plain = run("plain", rows, row -> "inputs.csv", kg -> kg + ",kg");
        Collections.shuffle(rows, random);
        var files = new HashMap<String, String>();

        var split = run(
                "split",
                rows,
                row -> files.computeIfAbsent(row.activity + row.item, key -> "inputs-" + random.nextInt(6) + ".csv"),
                kg -> kg + ",kg");
        var converted = run(
                "converted",
                rows,
                row -> "inputs.csv",
                kg -> List.of(kg * 1000 + ",g", kg / 1000 + ",tonnes", kg / 0.45359237 + ",lb")
                        .get(random.nextInt(3)));

        assertThat(split.output.resolve("portfolio/stages.csv"))
                .hasSameTextualContentAs(plain.output.resolve("portfolio/stages.csv"));
        assertThat(column(converted.rows("stages.csv"), "climate_change"))
                .containsExactly(column(plain.rows("stages.csv"), "climate_change"), within(1e-11));
        assertThat(plain.withStatus("complete")).hasSize(10);
        for (String product : plain.withStatus("complete")) {
            var stages = plain.rows("stages.csv").stream()
                    .filter(row -> row.get("product").equals(product))
                    .toList();
            for (String score : List.of("climate_change", "single_score")) {
                plain.expect(
                        product, score, Arrays.stream(column(stages, score)).sum());
            }
        }
    }
}
