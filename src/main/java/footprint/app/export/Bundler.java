package footprint.app.export;

import footprint.app.pipeline.InputFolder;
import footprint.app.pipeline.Progress;
import footprint.app.pipeline.RunInput;
import footprint.app.settings.Settings;
import footprint.app.settings.Version;
import footprint.basics.finding.Finding;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.interpretation.contribution.ForegroundDemand;
import footprint.inventory.system.Node;
import footprint.output.bundle.Documents;
import footprint.output.bundle.DrawnOn;
import footprint.output.bundle.Manifest;
import footprint.output.bundle.Manifest.Entry;
import footprint.output.bundle.Manifest.Kind;
import footprint.output.bundle.ReadMe;
import footprint.output.bundle.Revealed;
import footprint.output.files.ZipEntries;
import footprint.output.page.Pdf;
import footprint.output.query.KeptRun;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * Makes a verifier's bundle. It takes as few input files as it can, and proves that they are enough by running them alone.
 *
 * @param published the latest run, whose results the bundle must give
 */
public record Bundler(RunInput input, Settings settings, KeptRun published, Progress progress) {
    /**
     * @param isWhole whether it has to hold all the company's files
     * @param datasets how many datasets' results per unit stand in its workbook
     */
    public record Bundle(
            byte[] zip,
            List<String> held,
            List<String> referred,
            List<Revealed> revealed,
            boolean isWhole,
            long datasets,
            String lettersLost) {}

    /** The ids are those of products, or the organisation's. */
    public Bundle of(List<String> ids) throws Exception {
        List<Result> results =
                ids.stream().map(id -> published.result(id).orElseThrow()).toList();
        DrawnOn drawn = DrawnOn.of(results, input.data());
        Set<String> unreadable =
                input.data().unknownLosses().stream().map(Cell::file).collect(Collectors.toSet());
        List<String> all = input.folder().dataFiles().stream()
                .filter(file -> input.hashes().containsKey(file) || unreadable.contains(file))
                .sorted()
                .toList();
        // Files can bear on a result in ways that its supply chain does not show, as through the key of a site's
        // overheads.
        List<List<String>> attempts = Stream.<Predicate<String>>of(
                        drawn.files()::contains,
                        file -> drawn.files().contains(file) || InputFolder.isBackground(file),
                        file -> true)
                .map(isTaken -> all.stream().filter(isTaken).toList())
                .distinct()
                .toList();
        for (List<String> files : attempts) {
            try (var workspace = new Recalculation()) {
                Map<String, byte[]> sources = stage(workspace, files);
                Map<String, String> stated = statedSettings();
                Recalculation.Done done = workspace.run(stated, ids, progress);
                if (agrees(done.run(), ids, files.size() < all.size())) {
                    boolean isWhole = files.stream()
                            .anyMatch(file -> !drawn.files().contains(file) && !InputFolder.isBackground(file));
                    return pack(
                            ids, stated, sources, files, Documents.of(done.run(), done.folder(), ids), drawn, isWhole);
                }
            }
        }
        throw new Failure(
                "The input no longer gives the results of the latest run. Run again, so that what you send is what was published.");
    }

    private Map<String, String> statedSettings() {
        var stated = new LinkedHashMap<String, String>();
        settings.stated().values().forEach((setting, value) -> stated.put(Words.label(setting), value));
        stated.keySet().retainAll(Recalculation.SETTINGS);
        stated.put(
                "category-rules",
                settings.stated().categoryFiles().stream()
                        .map(file -> String.valueOf(file.getFileName()))
                        .collect(Collectors.joining(", ")));
        return stated;
    }

    /** Returns the files that the bundle is to hold, by their paths in it. */
    private Map<String, byte[]> stage(Recalculation workspace, List<String> files) throws IOException {
        var sources = new LinkedHashMap<String, byte[]>();
        for (String file :
                files.stream().filter(name -> !InputFolder.isBackground(name)).toList()) {
            sources.put(
                    Recalculation.INPUT + file,
                    Files.readAllBytes(input.folder().root().resolve(file)));
        }
        for (Path rules : settings.stated().categoryFiles()) {
            sources.put(Recalculation.JOBS + rules.getFileName(), Files.readAllBytes(rules));
        }
        for (Path layout : settings.stated().layoutFiles()) {
            sources.put(Recalculation.JOBS + "layouts/" + layout.getFileName(), Files.readAllBytes(layout));
        }
        for (var source : sources.entrySet()) {
            Files.write(workspace.place(source.getKey()), source.getValue());
        }
        for (String file : referredAmong(files)) {
            workspace.borrow(BackgroundFiles.Found.of(input.folder(), file).members(), Recalculation.INPUT + file);
        }
        return sources;
    }

    private List<String> referredAmong(List<String> files) {
        return Stream.concat(
                        input.folder().methodFiles().stream(), files.stream().filter(InputFolder::isBackground))
                .toList();
    }

    /** With all files, a finding can differ only through an edit that moves no result, such as a verifier's name. */
    private boolean agrees(KeptRun fresh, List<String> ids, boolean withFindings) {
        return ids.stream().allMatch(id -> {
            Result was = published.result(id).orElseThrow();
            return fresh.result(id)
                    .filter(now -> now.status() == was.status()
                            && now.total().agreesWith(was.total())
                            && (!withFindings || verdictsOf(fresh, now).containsAll(verdictsOf(published, was))))
                    .isPresent();
        });
    }

    private static List<String> verdictsOf(KeptRun run, Result result) {
        return run.findingsOf(result).stream()
                .filter(finding -> finding.verdict() != Finding.Verdict.NOT_CHECKED)
                .map(finding -> finding.heading() + finding.verdict())
                .toList();
    }

    private Bundle pack(
            List<String> ids,
            Map<String, String> stated,
            Map<String, byte[]> sources,
            List<String> files,
            Map<String, byte[]> documents,
            DrawnOn drawn,
            boolean isWhole)
            throws IOException {
        var entries = new ArrayList<>(List.of(new Entry(Kind.PROGRAM, Version.NUMBER, Version.BUILD)));
        ids.forEach(id -> entries.add(new Entry(Kind.SUBJECT, id, "")));
        stated.forEach((name, value) -> entries.add(new Entry(Kind.SETTING, name, value)));
        sources.forEach((name, content) -> entries.add(new Entry(Kind.SOURCE, name, DigestUtils.sha256Hex(content))));
        for (String file : referredAmong(files)) {
            entries.add(new Entry(
                    Kind.REFERRED, Recalculation.INPUT + file, input.folder().hashOf(file)));
        }
        documents.forEach(
                (name, content) -> entries.add(new Entry(Kind.DOCUMENT, name, DigestUtils.sha256Hex(content))));
        var manifest = new Manifest(entries);
        List<Result> results =
                ids.stream().map(id -> published.result(id).orElseThrow()).toList();
        var zip = new LinkedHashMap<String, byte[]>();
        zip.put(
                ReadMe.NAME,
                ReadMe.of(manifest, results, published::per, published.weighting())
                        .getBytes(StandardCharsets.UTF_8));
        zip.put(Manifest.NAME, manifest.toBytes());
        zip.putAll(documents);
        zip.putAll(sources);
        List<String> held =
                files.stream().filter(file -> !InputFolder.isBackground(file)).toList();
        long datasets = results.stream()
                .flatMap(result -> ForegroundDemand.of(result).levels().keySet().stream())
                .filter(node -> node.kind() == Node.Kind.DATASET)
                .distinct()
                .count();
        String pages = documents.entrySet().stream()
                .filter(file -> file.getKey().endsWith(".html"))
                .map(file -> new String(file.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining());
        return new Bundle(
                ZipEntries.zip(zip),
                held,
                referredAmong(files),
                Revealed.in(held, drawn.keys(), input.data()),
                isWhole,
                datasets,
                Pdf.lettersLost(pages));
    }
}
