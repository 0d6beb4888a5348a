package footprint.app.export;

import static java.util.Objects.requireNonNull;

import footprint.app.pipeline.Progress;
import footprint.app.settings.Version;
import footprint.basics.problem.Failure;
import footprint.output.bundle.Agreement;
import footprint.output.bundle.Documents;
import footprint.output.bundle.Manifest;
import footprint.output.bundle.Manifest.Kind;
import footprint.output.bundle.ReadMe;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/**
 * Recalculates a bundle from its own input files, and compares every figure.
 *
 * @param background where to look for the files that the bundle only refers to; null for nowhere
 */
public record Verifier(Path zip, @Nullable Path background, Progress progress) {
    /** No bundle of ours holds a larger file. */
    private static final int LARGEST_FILE = 1 << 30;

    /**
     * @param missing the files to get, each with its hash. If there are any, nothing was recalculated
     * @param uncompared the first difference in each document of another version of the program
     */
    public record Verdict(
            Manifest manifest, List<String> missing, long figures, List<String> differences, List<String> uncompared) {}

    public Verdict verify() throws Exception {
        try (ZipFile bundle = open();
                var workspace = new Recalculation()) {
            Manifest manifest = contentOf(bundle, Manifest.NAME)
                    .flatMap(Manifest::read)
                    .orElseThrow(() -> new Failure(
                            "%s has no manifest.csv that this version of Footprint can read. Ask for a zip that 'footprint bundle' has written."
                                    .formatted(zip)));
            var differences = new ArrayList<>(changedFiles(bundle, manifest));
            for (String name : manifest.of(Kind.SOURCE).keySet()) {
                Path place = workspace.place(name);
                contentOf(bundle, name).ifPresent(content -> Uncheck.apply(Files::write, place, content));
            }
            List<String> missing = borrow(manifest, workspace);
            if (!missing.isEmpty()) {
                return new Verdict(manifest, missing, 0, differences, List.of());
            }
            List<String> ids = List.copyOf(manifest.of(Kind.SUBJECT).keySet());
            Recalculation.Done done = workspace.run(manifest.of(Kind.SETTING), ids, progress);
            List<String> lost = ids.stream()
                    .filter(id -> done.run()
                            .result(id)
                            .filter(result -> !result.isWithheld())
                            .isEmpty())
                    .map("Recalculating gives no result for '%s'."::formatted)
                    .toList();
            differences.addAll(lost);
            return lost.isEmpty()
                    ? compare(bundle, manifest, done, differences)
                    : new Verdict(manifest, List.of(), 0, differences, List.of());
        }
    }

    private ZipFile open() {
        try {
            return ZipFile.builder().setPath(zip).get();
        } catch (IOException e) {
            throw new Failure("%s is no zip, or is damaged. Ask for the bundle again.".formatted(zip), e);
        }
    }

    /** Empty if it is not there, or cannot be unpacked. */
    private static Optional<byte[]> contentOf(ZipFile bundle, String name) {
        ZipArchiveEntry entry = bundle.getEntry(name);
        try (InputStream in = entry == null || entry.getSize() > LARGEST_FILE ? null : bundle.getInputStream(entry)) {
            return in == null ? Optional.empty() : Optional.of(in.readNBytes(LARGEST_FILE));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static List<String> changedFiles(ZipFile bundle, Manifest manifest) {
        var listed = new LinkedHashMap<>(manifest.of(Kind.SOURCE));
        listed.putAll(manifest.of(Kind.DOCUMENT));
        Stream<String> changed = listed.entrySet().stream().flatMap(file -> {
            Optional<String> hash = contentOf(bundle, file.getKey()).map(DigestUtils::sha256Hex);
            return hash.equals(Optional.of(file.getValue()))
                    ? Stream.empty()
                    : Stream.of(file.getKey()
                            + (hash.isEmpty()
                                    ? " is missing or damaged."
                                    : " has been changed since the bundle was made."));
        });
        Stream<String> added = Collections.list(bundle.getEntries()).stream()
                .filter(entry -> !entry.isDirectory())
                .map(ZipArchiveEntry::getName)
                .filter(name -> !listed.containsKey(name)
                        && !List.of(Manifest.NAME, ReadMe.NAME).contains(name))
                .map(name -> name + " has been added since the bundle was made.");
        return Stream.concat(changed, added).toList();
    }

    /** Returns those that were not found. */
    private List<String> borrow(Manifest manifest, Recalculation workspace) throws IOException {
        Map<String, String> wanted = manifest.of(Kind.REFERRED);
        Map<String, BackgroundFiles.Found> found =
                wanted.isEmpty() || background == null ? Map.of() : BackgroundFiles.byHash(background, wanted.values());
        var missing = new ArrayList<String>();
        for (var file : wanted.entrySet()) {
            BackgroundFiles.Found own = found.get(file.getValue());
            if (own == null) {
                missing.add("%s (SHA-256 %s)".formatted(file.getKey(), file.getValue()));
            } else {
                workspace.borrow(own.members(), file.getKey());
            }
        }
        return missing;
    }

    private static Verdict compare(ZipFile bundle, Manifest manifest, Recalculation.Done done, List<String> differences)
            throws IOException {
        List<String> ids = List.copyOf(manifest.of(Kind.SUBJECT).keySet());
        var fresh = new LinkedHashMap<>(Documents.of(done.run(), done.folder(), ids));
        fresh.put(
                ReadMe.NAME,
                ReadMe.of(
                                manifest,
                                ids.stream()
                                        .map(id -> done.run().result(id).orElseThrow())
                                        .toList(),
                                done.run()::per,
                                done.run().weighting())
                        .getBytes(StandardCharsets.UTF_8));
        boolean isSameProgram = manifest.of(Kind.PROGRAM).containsValue(Version.BUILD);
        var uncompared = new ArrayList<String>();
        long figures = 0;
        for (String name : fresh.keySet().stream()
                .sorted(Comparator.comparing(Agreement::isTable).reversed())
                .toList()) {
            Optional<byte[]> stated = contentOf(bundle, name);
            Agreement agreement = stated.isEmpty()
                    ? new Agreement(0, List.of(name + " is missing or damaged."))
                    : Agreement.of(name, stated.get(), requireNonNull(fresh.get(name)));
            if (isSameProgram
                    || Agreement.isTable(name)
                    || stated.isEmpty()
                    || agreement.differences().isEmpty()) {
                figures += agreement.figures();
                differences.addAll(agreement.differences());
            } else {
                uncompared.add(agreement.differences().get(0));
            }
        }
        return new Verdict(
                manifest, List.of(), figures, differences.stream().distinct().toList(), uncompared);
    }
}
