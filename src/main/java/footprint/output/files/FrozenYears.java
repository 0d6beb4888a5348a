package footprint.output.files;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Failure;
import footprint.impact.organisation.FrozenYear;
import footprint.output.history.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The organisation's results that later years are compared with. Each is a small file such as output/frozen/JOB/2025-v1.csv,
 * which is never changed or deleted. The figures are read from a hidden copy beside it.
 */
public record FrozenYears(Path folder) {
    /** The file in which an organisation's run leaves what would be frozen. */
    private static final String CANDIDATE = ".year.csv";

    public FrozenYears(Path output, String job) {
        this(output.resolve("frozen").resolve(job));
    }

    /** The latest version of each year up to this one. One that cannot be read is left out, with a warning. */
    public List<FrozenYear> upTo(int year, Consumer<String> warn) throws IOException {
        var latest = new TreeMap<Integer, String>();
        names().filter(name -> yearIn(name) <= year)
                .forEach(name -> latest.merge(
                        yearIn(name), name, BinaryOperator.maxBy(Comparator.comparingInt(FrozenYears::versionIn))));
        var years = new ArrayList<FrozenYear>();
        for (String name : latest.values()) {
            Optional<FrozenYear> frozen = read(folder, name);
            if (frozen.isPresent()
                    && !Files.exists(folder.resolve(KeptCopies.nameOf(name)))
                    && Files.isWritable(folder)) {
                // An earlier version froze it.
                KeptCopies.copy(folder.resolve(name));
            }
            frozen.ifPresentOrElse(
                    years::add,
                    () -> warn.accept(
                            "The frozen year %s has been changed and cannot be read, so nothing is compared with it. Restore it, or move it away."
                                    .formatted(folder.resolve(name))));
        }
        return years;
    }

    private Stream<String> names() throws IOException {
        return Disk.list(folder).stream()
                .map(file -> String.valueOf(file.getFileName()))
                .filter(name -> name.matches("\\d{1,4}-v\\d{1,6}\\.csv"));
    }

    private static int yearIn(String name) {
        return Integer.parseInt(StringUtils.substringBefore(name, "-"));
    }

    private static int versionIn(String name) {
        return Integer.parseInt(StringUtils.substringBetween(name, "-v", "."));
    }

    /** A year that is frozen again gets a new version. */
    public FrozenYear freeze(Path run, boolean verified) throws IOException {
        if (!Files.exists(run.resolve(CANDIDATE))) {
            throw new Failure("The latest run has no total for the organisation. Correct its errors and run it again.");
        }
        FrozenYear now = read(run, CANDIDATE)
                .orElseThrow(
                        () -> new Failure("The latest run's files are damaged. Run it again, and then freeze it."));
        if (now.year() == 0) {
            throw new Failure(
                    "The latest run has no reporting year. Give one in the organisation table and run it again.");
        }
        int version = 1
                + names().filter(name -> yearIn(name) == now.year())
                        .mapToInt(FrozenYears::versionIn)
                        .max()
                        .orElse(0);
        var frozen = new FrozenYear(
                now.year(),
                version,
                verified,
                now.method(),
                now.boundary(),
                now.sectorRules(),
                now.turnover(),
                now.currency(),
                now.scores());
        Path draft = Files.createDirectories(folder).resolve(".draft");
        write(draft, frozen);
        String name = "%d-v%d.csv".formatted(now.year(), version);
        Path copy = folder.resolve(KeptCopies.nameOf(name));
        Files.write(copy, KeptCopies.pack(Files.readAllBytes(draft)));
        Disk.force(copy);
        Disk.force(draft);
        Files.move(draft, folder.resolve(name));
        Disk.force(folder);
        return frozen;
    }

    /** Leaves the run's result where {@link #freeze} finds it. */
    public static void writeCandidate(Path run, FrozenYear now) throws IOException {
        write(run.resolve(CANDIDATE), now);
    }

    private static void write(Path file, FrozenYear frozen) throws IOException {
        Columns.<FrozenYear>none()
                .whole("year", FrozenYear::year)
                .whole("version", FrozenYear::version)
                .yesNo("verified", FrozenYear::verified)
                .text("method", FrozenYear::method)
                .text("boundary", FrozenYear::boundary)
                .text("oefsr", FrozenYear::sectorRules)
                .number("turnover", FrozenYear::turnover)
                .text("currency", FrozenYear::currency)
                .indicators(row -> Impacts.of(indicator -> row.scores()[indicator.ordinal()]))
                .number("single_score", row -> row.scores()[Indicator.COUNT])
                .write(file, Stream.of(frozen));
    }

    private static Optional<FrozenYear> read(Path folder, String name) {
        return KeptCopies.read(
                        folder,
                        name,
                        row -> Optional.of(new FrozenYear(
                                Integer.parseInt(row.get("year")),
                                Integer.parseInt(row.get("version")),
                                row.get("verified").equals("yes"),
                                row.get("method"),
                                Csv.text(row, "boundary"),
                                Csv.text(row, "oefsr"),
                                Csv.number(row, "turnover"),
                                Csv.text(row, "currency"),
                                IntStream.rangeClosed(0, Indicator.COUNT)
                                        .mapToDouble(i -> Csv.number(row, Indicator.columnOf(i)))
                                        .toArray())))
                .flatMap(rows -> rows.stream().findFirst());
    }
}
