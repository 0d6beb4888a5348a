package footprint.app.store;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.WorkspaceCase;
import footprint.output.history.Disk;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Whatever happens to a file in the output folder, the next run is right. The organisation makes 10 chairs of 1, 2 and then
 * 3 kg CO2, and 10 tables of 5. The second night is frozen.
 */
class DamagedOutputTest extends WorkspaceCase {
    /** Only the store, hidden files and these are ever read back, so the other files are damaged all at once. */
    private static final Pattern READ_BACK = Pattern.compile(
            "\\.store/footprint.*|frozen/.*|\\.runs/organisation/1/\\.finished|\\.runs/organisation/2/(\\..*|datasets.csv|organisation.csv|run.csv|ef-datasets.zip)");

    private static final String[] QUICK = {"organisation", "--set", "report=false"};

    private enum Damage {
        DELETED,
        EMPTIED,
        HALVED,
        ZEROED;

        void apply(Path file) throws IOException {
            byte[] bytes = Files.readAllBytes(file);
            switch (this) {
                case DELETED -> Files.delete(file);
                case EMPTIED -> Files.write(file, new byte[0]);
                case HALVED -> Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
                case ZEROED -> Files.write(file, new byte[bytes.length]);
            }
        }
    }

    private void night(int kilograms) throws IOException {
        work.file("inputs.csv", "activity,item,amount,unit", "chair,co2," + kilograms + ",kg", "table,co2,5,kg");
    }

    @BeforeEach
    void twoNights() throws IOException {
        work.job = "organisation";
        work.climate("co2,kg,1")
                .file("products.csv", "product,unit", "chair,kg", "table,kg")
                .file("sales.csv", "product,produced,sold,year", "chair,10,10,2025", "table,10,10,2025")
                .file("organisation.csv", "field,value", "name,Example Works", "year,2025");
        for (int night = 1; night <= 2; night++) {
            night(night);
            assertThat(work.run(QUICK)).as(work.err).isZero();
        }
        assertThat(work.command("freeze")).as(work.err).isZero();
        night(3);
    }

    private List<Path> outputFiles() throws IOException {
        try (Stream<Path> all = Files.walk(work.output)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        Disk.delete(to);
        try (Stream<Path> all = Files.walk(from)) {
            for (Path each : all.toList()) {
                Files.copy(each, to.resolve(from.relativize(each)), LinkOption.NOFOLLOW_LINKS);
            }
        }
    }

    private void expectThirdNight(String mishap, boolean comparedWithSecond) throws IOException {
        assertThat(work.run(QUICK)).as(mishap + work.err).isZero();
        work.expectClimate("chair", 3);
        int more = comparedWithSecond ? 1 : 2;
        assertThat(work.rows("changes.csv"))
                .as(mishap)
                .extracting(row -> row.get("product") + " " + row.get("climate_change"))
                .containsExactly("chair " + more + ".0", "organisation " + 10 * more + ".0");
        assertThat(work.err.contains("run 2 are damaged")).as(mishap).isNotEqualTo(comparedWithSecond);
        assertThat(work.rows("datasets.csv"))
                .as(mishap)
                .extracting(row -> row.get("version"))
                .containsExactly("01.00.002", "01.00.000", "01.00.002");
        try (var zip = new ZipInputStream(Files.newInputStream(work.output.resolve("organisation/ef-datasets.zip")))) {
            int processes = 0;
            for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                processes += entry.getName().contains("processes/") ? 1 : 0;
            }
            assertThat(processes).as(mishap).isEqualTo(3);
        }
    }

    private List<String> frozenClimate() throws IOException {
        return work.rows("trend.csv").stream()
                .filter(row -> row.get("category").equals("climate_change"))
                .map(row -> row.get("frozen"))
                .toList();
    }

    @ParameterizedTest
    @EnumSource(Damage.class)
    void eachFileInTurn(Damage damage) throws IOException {
        Path whole = folder.resolve("whole");
        copy(work.output, whole);
        var byUse = outputFiles().stream()
                .collect(Collectors.partitioningBy(file -> Boolean.getBoolean("footprint.everyFile")
                        || READ_BACK
                                .matcher(work.output.relativize(file).toString())
                                .matches()));
        assertThat(byUse.get(true)).hasSizeGreaterThan(15);

        for (List<Path> files : Stream.concat(byUse.get(true).stream().map(List::of), Stream.of(byUse.get(false)))
                .toList()) {
            copy(whole, work.output);
            for (Path file : files) {
                damage.apply(file);
            }
            String name =
                    files.size() == 1 ? work.output.relativize(files.get(0)).toString() : "the other files";

            // A file that holds only zeros is the same after zeroing.
            boolean isLost = name.matches(".*/2/\\.(network|products|overheads)")
                    && (!Files.exists(files.get(0)) || Files.mismatch(files.get(0), whole.resolve(name)) >= 0);
            expectThirdNight(name, !isLost);

            // Taking a frozen year's file away is how a user withdraws it.
            assertThat(frozenClimate())
                    .as(name)
                    .isEqualTo(damage == Damage.DELETED && name.endsWith("2025-v1.csv") ? List.of() : List.of("70.0"));
        }
    }

    @Test
    void filesSavedByExcelChangeNothing() throws IOException {
        List<List<String>> commands =
                List.of(List.of("explain", "chair"), List.of("diff"), List.of("runs"), List.of("export", "chair"));
        var before = new ArrayList<String>();
        for (boolean saved : List.of(false, true)) {
            for (List<String> command : commands) {
                assertThat(work.command(command.get(0), command.stream().skip(1).toArray(String[]::new)))
                        .as(work.err)
                        .isZero();
                if (saved) {
                    assertThat(work.out).isEqualTo(before.remove(0));
                } else {
                    before.add(work.out);
                }
            }
            for (Path file : outputFiles()) {
                if (!saved && file.getFileName().toString().matches("[^.].*\\.csv")) {
                    Files.writeString(
                            file,
                            "\uFEFF"
                                    + Files.readString(file)
                                            .replace(',', ';')
                                            .replace('.', ',')
                                            .replace("\n", "\r\n"));
                }
            }
        }

        expectThirdNight("saved by Excel", true);
        assertThat(frozenClimate()).containsExactly("70.0");
    }

    @Test
    void aDamagedEntryOfTheZipIsNeitherExportedNorCopiedOn() throws IOException {
        Path zip = work.output.resolve("organisation/ef-datasets.zip");
        String table = work.rows("datasets.csv").get(1).get("uuid");
        byte[] bytes = Files.readAllBytes(zip);
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("processes/" + table) + 300] ^= 1;
        Files.write(zip, bytes);

        assertThat(work.command("export", "table")).isEqualTo(3);
        assertThat(work.err).contains("ef-datasets.zip has been changed or damaged");
        expectThirdNight("one bit", true);
        assertThat(work.command("export", "table")).isZero();
    }

    @Test
    void aStoreThatKeepsBreakingIsSetAsideOnce() throws IOException {
        for (String file : List.of("footprint.script", "footprint.properties", "footprint.lobs")) {
            Damage.EMPTIED.apply(work.output.resolve(".store").resolve(file));
            assertThat(work.run(QUICK)).as(work.err).isZero();
        }

        assertThat(work.err).contains("The store was damaged");
        assertThat(Disk.list(work.output.resolve(".store")))
                .filteredOn(path -> path.getFileName().toString().startsWith("damaged"))
                .hasSize(1);
    }

    @Test
    void aFrozenYearThatIsLostAltogetherIsNamed() throws IOException {
        for (Path file : Disk.list(work.output.resolve("frozen/organisation"))) {
            Damage.ZEROED.apply(file);
        }

        expectThirdNight("frozen", true);
        assertThat(work.err).contains("2025-v1.csv has been changed and cannot be read");
        assertThat(frozenClimate()).isEmpty();
    }

    @Test
    void aStoreThatOpensButCannotRecordAJobIsSetAside() throws IOException {
        Path script = work.output.resolve(".store/footprint.script");
        Files.writeString(script, Files.readString(script).replace("EXIT_MESSAGE", "EXIT_MASSAGE"));

        expectThirdNight("one letter", true);
        assertThat(work.err).contains("The store was damaged");
    }

    @Test
    void aStoreFromABackupGivesNoVersionTwice() throws IOException {
        copy(work.output.resolve(".store"), folder.resolve("backup"));
        work.run(QUICK);
        work.file("inputs.csv", "activity,item,amount,unit", "chair,co2,lots,kg", "table,co2,5,kg")
                .run(QUICK);
        copy(folder.resolve("backup"), work.output.resolve(".store"));
        night(4);

        work.run(QUICK);

        assertThat(work.rows("datasets.csv").get(0).get("version")).isEqualTo("01.00.003");
    }

    @Test
    void aRunThatHasLostAllItsHiddenFilesIsPassedOver() throws IOException {
        for (Path file : Disk.list(work.output.resolve("organisation"))) {
            if (file.getFileName().toString().startsWith(".")) {
                Files.delete(file);
            }
        }

        expectThirdNight("no hidden files", false);
    }
}
