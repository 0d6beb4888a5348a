package footprint.app.export;

import footprint.app.pipeline.InputFolder;
import footprint.app.pipeline.Progress;
import footprint.app.pipeline.RunInput;
import footprint.app.settings.Setting;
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
import java.util.Optional;
import java.util.Set;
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
     * @param whyWhole what differed with fewer files, if it has to hold all the company's; else ""
     * @param datasets how many datasets' results per unit stand in its workbook
     */
    public record Bundle(
            byte[] zip,
            List<String> held,
            List<String> referred,
            List<Revealed> revealed,
            String whyWhole,
            long datasets,
            String lettersLost) {}

    /** The ids are those of products, or the organisation's. */
    public Bundle of(List<String> ids) throws Exception {
        DrawnOn drawn = DrawnOn.of(
                ids.stream().map(id -> published.result(id).orElseThrow()).toList(), input.data());
        Set<String> unreadable =
                input.data().unknownLosses().stream().map(Cell::file).collect(Collectors.toSet());
        List<String> all = input.folder().dataFiles().stream()
                .filter(file -> input.hashes().containsKey(file) || unreadable.contains(file))
                .sorted()
                .toList();
        List<String> own = all.stream().filter(drawn.files()::contains).toList();
        // Other files can bear on a result, as through the key of a site's overheads. Their ratings decide whether any
        // dataset is judged.
        List<Attempt> attempts = Stream.of(
                        new Attempt(own, false),
                        new Attempt(own, own.size() < all.size()),
                        new Attempt(
                                all.stream()
                                        .filter(file -> own.contains(file) || InputFolder.isBackground(file))
                                        .toList(),
                                false),
                        new Attempt(all, false))
                .distinct()
                .toList();
        String why = "";
        for (Attempt attempt : attempts) {
            try (var workspace = new Recalculation()) {
                Map<String, byte[]> sources = stage(workspace, attempt.files);
                Map<String, String> stated = statedSettings(attempt.judgesDatasets);
                Recalculation.Done done = workspace.run(stated, ids, progress);
                Optional<String> difference = ids.stream()
                        .flatMap(id -> differenceOf(done.run(), id, attempt.files.size() < all.size()).stream())
                        .findFirst();
                if (difference.isEmpty()) {
                    boolean isWhole = attempt.files.stream()
                            .anyMatch(file -> !own.contains(file) && !InputFolder.isBackground(file));
                    return pack(
                            ids,
                            stated,
                            sources,
                            attempt.files,
                            Documents.of(done.run(), done.folder(), ids),
                            drawn,
                            isWhole ? why : "");
                }
                why = difference.get();
            }
        }
        throw new Failure(
                "The input no longer gives the results of the latest run. Run again, so that what you send is what was published.");
    }

    private record Attempt(List<String> files, boolean judgesDatasets) {}

    private Map<String, String> statedSettings(boolean judgesDatasets) {
        var stated = new LinkedHashMap<String, String>();
        settings.stated().values().forEach((setting, value) -> stated.put(Words.label(setting), value));
        stated.keySet().retainAll(Recalculation.SETTINGS);
        if (judgesDatasets) {
            stated.put(Words.label(Setting.JUDGE_DATASETS), "true");
        }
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
    private Optional<String> differenceOf(KeptRun fresh, String id, boolean withFindings) {
        Result was = published.result(id).orElseThrow();
        Optional<Result> same = fresh.result(id)
                .filter(now -> now.status() == was.status() && now.total().agreesWith(was.total()));
        if (same.isEmpty()) {
            return Optional.of("another result for '%s'".formatted(id));
        }
        List<Map.Entry<String, Finding.Verdict>> verdicts = verdictsOf(fresh, same.get());
        return verdictsOf(published, was).stream()
                .filter(verdict -> withFindings && !verdicts.contains(verdict))
                .findFirst()
                .map(verdict -> "'%s' another verdict on %s".formatted(id, verdict.getKey()));
    }

    private static List<Map.Entry<String, Finding.Verdict>> verdictsOf(KeptRun run, Result result) {
        return run.findingsOf(result).stream()
                .filter(finding -> finding.verdict() != Finding.Verdict.NOT_CHECKED)
                .map(finding -> Map.entry(finding.heading(), finding.verdict()))
                .toList();
    }

    private Bundle pack(
            List<String> ids,
            Map<String, String> stated,
            Map<String, byte[]> sources,
            List<String> files,
            Map<String, byte[]> documents,
            DrawnOn drawn,
            String whyWhole)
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
                whyWhole,
                datasets,
                Pdf.lettersLost(pages));
    }
}
