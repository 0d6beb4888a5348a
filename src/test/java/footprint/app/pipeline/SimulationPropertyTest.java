package footprint.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sample with rows in every table, and a spread on every input and emission. */
class SimulationPropertyTest {
    private static @TempDir Path folder;
    private static Workspace work;
    private static List<CSVRecord> usual;

    @BeforeAll
    static void simulateTheSample() throws IOException {
        work = new Workspace(folder);
        LargeSample.write(folder, work.input);
        Files.delete(work.place("cooperative/scenarios-what-if.csv"));
        for (Path file : bills()) {
            List<List<String>> rows = CopiedProducts.read(file);
            if (!rows.get(0).contains("distribution")) {
                CopiedProducts.write(
                        file,
                        IntStream.range(0, rows.size())
                                .mapToObj(i -> Stream.concat(
                                                rows.get(i).stream(),
                                                i == 0
                                                        ? Stream.of("distribution", "gsd")
                                                        : spreadFor(rows.get(i)
                                                                .get(rows.get(0).indexOf("amount"))))
                                        .toList())
                                .toList());
            }
        }
        usual = simulate();
    }

    private static List<Path> bills() throws IOException {
        try (Stream<Path> files = Files.walk(work.input)) {
            return files.filter(file -> file.getFileName().toString().matches("(inputs|emissions)-.*csv"))
                    .toList();
        }
    }

    private static List<CSVRecord> simulate(String... settings) throws IOException {
        assertThat(work.run(Stream.concat(
                                Stream.of("iterations=20", "datasets=false", "report=false", "sensitivity=false"),
                                Stream.of(settings))
                        .flatMap(setting -> Stream.of("--set", setting))
                        .toArray(String[]::new)))
                .as(work.err)
                .isZero();
        return work.rows("uncertainty.csv");
    }

    private static void expectTheUsual(List<CSVRecord> rows) {
        assertThat(rows).hasSameSizeAs(usual);
        for (int i = 0; i < rows.size(); i++) {
            for (String column : List.of("mean", "low", "high")) {
                double expected = Double.parseDouble(usual.get(i).get(column));
                assertThat(Double.parseDouble(rows.get(i).get(column)))
                        .as("%s", rows.get(i))
                        .isCloseTo(
                                expected,
                                within(1e-6
                                        * (Math.abs(expected)
                                                + Double.parseDouble(
                                                        usual.get(i).get("sd")))));
            }
        }
    }

    @Test
    void theOrderOfRowsChangesNoDigit() throws IOException {
        for (Path file : bills()) {
            List<List<String>> rows = CopiedProducts.read(file);
            Collections.shuffle(rows.subList(1, rows.size()), new Random(1));
            CopiedProducts.write(file, rows);
        }

        assertThat(simulate().stream().map(CSVRecord::toList))
                .containsExactlyElementsOf(usual.stream().map(CSVRecord::toList).toList());
    }

    @Test
    void shardsChangeNothing() throws IOException {
        expectTheUsual(simulate("detail-limit=0", "shard-size=6"));
    }

    /** An uncertain variable in a parameter for all products has each of them linked in every iteration. This one never moves. */
    @Test
    void theFittedAmountsAreThoseOfLinkingEveryIteration() throws IOException {
        work.file("variables-fixed.csv", "variable,value,distribution,gsd", "fixed,1200,lognormal,1")
                .file("parameters-fixed.csv", "parameter,value", "delivery.local.truck,fixed");
        try {
            expectTheUsual(simulate());
        } finally {
            Files.delete(work.place("variables-fixed.csv"));
            Files.delete(work.place("parameters-fixed.csv"));
        }
    }

    @Test
    void anotherSeedGivesOtherDraws() throws IOException {
        assertThat(simulate("seed=2").get(0).get("mean"))
                .isNotEqualTo(usual.get(0).get("mean"));
    }

    private static Stream<String> spreadFor(String amount) {
        return amount.matches("0|-.*") ? Stream.of("", "") : Stream.of("lognormal", "1.1");
    }
}
