package footprint.output.files;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Failure;
import footprint.impact.organisation.FrozenYear;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The organisation's results that later years are compared with. Each is a small file such as output/frozen/JOB/2025-v1.csv,
 * which is never changed or deleted.
 */
public record FrozenYears(Path folder) {
    /** The file in which an organisation's run leaves what would be frozen. */
    private static final String CANDIDATE = ".year.csv";

    public FrozenYears(Path output, String job) {
        this(output.resolve("frozen").resolve(job));
    }

    /** The latest version of each year up to this one. */
    public List<FrozenYear> upTo(int year) throws IOException {
        var latest = new TreeMap<Integer, FrozenYear>();
        if (Files.isDirectory(folder)) {
            try (var files = Files.newDirectoryStream(folder, "[0-9]*-v[0-9]*.csv")) {
                for (Path file : files) {
                    FrozenYear frozen = read(file);
                    latest.merge(frozen.year(), frozen, (one, other) -> one.version() > other.version() ? one : other);
                }
            }
        }
        return List.copyOf(latest.headMap(year, true).values());
    }

    /** A year that is frozen again gets a new version. */
    public FrozenYear freeze(Path run, boolean verified) throws IOException {
        if (!Files.exists(run.resolve(CANDIDATE))) {
            throw new Failure("The latest run has no total for the organisation. Correct its errors and run it again.");
        }
        FrozenYear now = read(run.resolve(CANDIDATE));
        if (now.year() == 0) {
            throw new Failure(
                    "The latest run has no reporting year. Give one in the organisation table and run it again.");
        }
        int version = 1
                + upTo(now.year()).stream()
                        .filter(frozen -> frozen.year() == now.year())
                        .mapToInt(FrozenYear::version)
                        .sum();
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
        Files.move(draft, folder.resolve("%d-v%d.csv".formatted(now.year(), version)));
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

    private static FrozenYear read(Path file) throws IOException {
        var found = new ArrayList<FrozenYear>();
        try {
            Csv.read(
                    file,
                    row -> found.add(new FrozenYear(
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
                                    .toArray())));
            return found.get(0);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new Failure(
                    "The frozen year %s has been changed and cannot be read. Restore it, or move it away."
                            .formatted(file),
                    e);
        }
    }
}
