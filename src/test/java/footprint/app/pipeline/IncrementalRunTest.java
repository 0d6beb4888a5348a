package footprint.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.Workspace;
import footprint.app.settings.BuiltInStandards;
import footprint.app.settings.LayoutFile;
import footprint.app.settings.Setting;
import footprint.app.settings.SettingsParser;
import footprint.basics.problem.Words;
import footprint.input.table.Table;
import footprint.output.history.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * After any one edit, a run that takes shards from the night before writes the very bytes of a run that cannot. The input is the
 * sample with its products copied, so it has all four standards. -Dfootprint.rounds=20 tries twenty times as many edits.
 */
class IncrementalRunTest {
    private static final List<String> SETTINGS = List.of("detail-limit=0", "shard-size=6");
    private static final String DIFFERING = ".checksums";
    private static @TempDir Path folder;
    private static Workspace work;
    private static Path firstNight;
    private static int nightsWithBoth;

    @BeforeAll
    static void runTheFirstNight() throws IOException {
        work = new Workspace(folder);
        LargeSample.write(folder, work.input);
        assertThat(run(SETTINGS)).as(work.err).isZero();
        assertThat(work.metric("products_leaves_total")).isGreaterThan(20);
        firstNight = Files.move(work.output, folder.resolve("first"));
    }

    @AfterAll
    static void someEditsReachedOnlySomeShards() {
        assertThat(nightsWithBoth).isPositive();
    }

    private static int run(List<String> settings) {
        return work.run(settings.stream()
                .flatMap(setting -> Stream.of("--set", setting))
                .toArray(String[]::new));
    }

    private static void expectTheSameFiles(List<String> settings) throws IOException {
        startFromTheFirstNight();
        int status = run(settings);
        assertThat(status).as(work.err).isIn(0, 1);
        double unchanged = work.metric("products_unchanged_total");
        if (unchanged == 0) {
            return;
        }
        nightsWithBoth += unchanged < work.rows("results.csv").size() ? 1 : 0;
        Map<String, String> incremental = work.published(DIFFERING);
        String summary = work.out;
        startFromTheFirstNight();
        Files.delete(work.output.resolve("portfolio/.parts"));
        assertThat(run(settings)).isEqualTo(status);
        assertThat(work.metric("products_unchanged_total")).isZero();
        assertThat(Workspace.differing(incremental, work.published(DIFFERING))).isEmpty();
        assertThat(summary).isEqualTo(work.out);
    }

    private static void startFromTheFirstNight() throws IOException {
        Disk.delete(work.output);
        try (Stream<Path> files = Files.walk(firstNight)) {
            for (Path file : files.toList()) {
                Files.copy(file, work.output.resolve(firstNight.relativize(file)), LinkOption.NOFOLLOW_LINKS);
            }
        }
    }

    static Stream<Arguments> tablesAndSeeds() {
        return IntStream.range(0, Integer.getInteger("footprint.rounds", 1))
                .boxed()
                .flatMap(round -> tables().stream()
                        .map(table -> Arguments.of(
                                table.label(), 31L * round + table.label().hashCode())));
    }

    private static List<Table> tables() {
        return BuiltInStandards.ALL.schema().tables().stream()
                .filter(table -> !table.equals(Table.QUESTIONNAIRE))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("tablesAndSeeds")
    void anEditToAnyTable(String table, long seed) throws IOException {
        var random = new Random(seed);
        List<Path> files;
        try (Stream<Path> all = Files.walk(work.input)) {
            files = all.filter(file -> file.getFileName().toString().matches(table + "-.*\\.csv"))
                    .sorted()
                    .toList();
        }
        assertThat(files).as("files of the table " + table).isNotEmpty();
        Path file = files.get(random.nextInt(files.size()));
        byte[] before = Files.readAllBytes(file);
        List<List<String>> rows = CopiedProducts.read(file);
        edit(rows, random);
        CopiedProducts.write(file, rows);
        try {
            expectTheSameFiles(SETTINGS);
        } finally {
            Files.write(file, before);
        }
    }

    static Stream<String> settings() {
        return Stream.of(
                "year=2024",
                "nitrogen-model=balance",
                "pig-meat-ratio=1.54",
                "capacity-classes=[500]",
                "approach=half-production",
                "seed=2",
                "reserves=1",
                "decimal=point",
                "datasets=false",
                "report=false",
                "disclose-inputs=true;disclose-processes=true;judge-datasets=true;sender=Us;contact=a@example.com;deadline=2027-01-31;language=de",
                "kind=organisation",
                "balance-tolerance=1%",
                "detail-limit=2000",
                "detail=cheese no 3",
                "indicators=climate_change",
                "shard-size=7",
                "iterations=2;sensitivity=false",
                "category-rules=" + folder.resolve("rules.yaml"),
                "change-threshold=1%;keep=1;schedule=0 3 * * *;timezone=UTC;settle=1;metrics-port=1;metrics-address=localhost;worker-wait=1;publish-wait=1");
    }

    @Test
    void everySettingIsTriedButTheAddressesOfServers() {
        assertThat(Stream.of(Setting.values())
                        .map(Words::label)
                        .filter(name -> settings().noneMatch(tried -> (";" + tried).contains(";" + name + "="))))
                .containsExactly("store", "broker");
    }

    @ParameterizedTest
    @MethodSource("settings")
    void anyOtherSetting(String setting) throws IOException {
        Files.writeString(folder.resolve("rules.yaml"), "name: R\nbenchmark: 1\nproducts: [cheese no 2]");
        expectTheSameFiles(Stream.concat(
                        SETTINGS.stream().filter(usual -> !usual.startsWith(setting.replaceFirst("=.*", "="))),
                        Stream.of(setting.split(";")))
                .toList());
    }

    @Test
    void anEditToALayout(@TempDir Path other) throws Exception {
        var erp = new Workspace(other);
        LargeSample.write(other, erp.input);
        erp.file("erp.csv", "Parent,Part,Weight", "butter no 4,plastic,3");
        var published = new ArrayList<Map<String, String>>();
        for (boolean takesOver : List.of(true, false)) {
            Disk.delete(erp.output);
            for (String unit : List.of("g", "kg")) {
                Files.writeString(
                        Files.createDirectories(other.resolve(LayoutFile.FOLDER))
                                .resolve("erp.yaml"),
                        "table: inputs\nfiles: erp*\ncolumns: {activity: Parent, item: Part, amount: Weight}\nvalues: {unit: %s, period: erp}"
                                .formatted(unit));
                Files.deleteIfExists(erp.output.resolve(takesOver ? "none" : "portfolio/.parts"));
                erp.run(SettingsParser.load(other, "portfolio", Map.of("detail-limit", "0", "shard-size", "6")), null);
            }
            assertThat(erp.metric("products_unchanged_total") > 0).isEqualTo(takesOver);
            published.add(erp.published(DIFFERING));
        }
        assertThat(Workspace.differing(published.get(0), published.get(1))).isEmpty();
        assertThat(erp.rows("movements.csv"))
                .extracting(row -> row.get("product"))
                .containsExactly("butter no 4");
    }

    private static void edit(List<List<String>> rows, Random random) {
        int at = 1 + random.nextInt(rows.size() - 1);
        var row = new ArrayList<>(rows.get(at));
        List<Integer> filled = IntStream.range(0, row.size())
                .filter(i -> !row.get(i).isEmpty() && !rows.get(0).get(i).matches("comment|source"))
                .boxed()
                .toList();
        List<Integer> figures = filled.stream()
                .filter(i -> row.get(i).matches("\\d+\\.\\d+|\\d{1,3}|\\d{5,}"))
                .toList();
        int column = filled.get(random.nextInt(filled.size()));
        rows.set(at, row);
        switch (random.nextInt(figures.isEmpty() ? 4 : 8)) {
            case 0 -> rows.remove(at);
            case 1 -> rows.add(row);
            case 2 -> row.set(column, row.get(column) + "x");
            case 3 ->
                row.set(
                        column,
                        rows.stream()
                                .skip(1)
                                .map(other -> other.get(column))
                                .filter(text -> !text.equals(row.get(column)))
                                .findFirst()
                                .orElse(""));
            default -> {
                int figure = figures.get(random.nextInt(figures.size()));
                row.set(
                        figure,
                        String.valueOf(Double.parseDouble(row.get(figure)) * (random.nextInt(4) == 0 ? 0 : 0.75)));
            }
        }
    }
}
