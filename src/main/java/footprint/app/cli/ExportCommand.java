package footprint.app.cli;

import footprint.app.export.Exports;
import footprint.app.settings.WrongUsage;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Failure;
import footprint.basics.problem.FileNames;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.basics.value.Lazy;
import footprint.impact.solve.Result;
import footprint.output.export.CustomerSheet;
import footprint.output.export.DatasetRows;
import footprint.output.export.ExportVersions;
import footprint.output.export.Exported;
import footprint.output.export.JsonLd;
import footprint.output.export.Pact;
import footprint.output.files.DatasetFiles;
import footprint.output.files.DatasetIndex;
import footprint.output.history.History;
import footprint.output.ilcd.Dataset;
import footprint.output.ilcd.Versions;
import footprint.output.page.Pdf;
import footprint.output.query.KeptRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        name = "export",
        description =
                "Writes some products of the latest run for a customer: as an ILCD zip, a sheet, a row of datasets, openLCA JSON-LD or PACT.")
final class ExportCommand extends HistoryCommand {
    @CommandLine.Parameters(arity = "1..*", paramLabel = "PRODUCT", description = "Ids of products or groups.")
    private List<String> products = new ArrayList<>();

    @CommandLine.Option(
            names = "--gate",
            description = "Stops at the factory gate, so that the customer can use it as an input.")
    private boolean atGate;

    @CommandLine.Option(
            names = "--format",
            paramLabel = "FORMAT",
            split = ",",
            description = "ilcd (default), pdf, csv, jsonld or pact; several with commas between them, or all.")
    private List<String> formats = new ArrayList<>();

    @CommandLine.Option(
            names = "--to",
            paramLabel = "FILE",
            description = "The file to write, or the folder for several formats (default: in output/exports).")
    private @Nullable Path target;

    private enum Format {
        ILCD("%s.zip"),
        PDF("%s.pdf"),
        CSV("datasets-%s.csv"),
        JSONLD("%s.jsonld.zip"),
        PACT("%s.pact.json");

        private final String name;

        Format(String name) {
            this.name = name;
        }
    }

    @Override
    public Integer call() throws Exception {
        Set<Format> chosen = chosenFormats();
        History.Kept kept = run(null);
        List<String> ids = List.copyOf(products.stream()
                .collect(Collectors.toMap(Words::key, Function.identity(), (one, other) -> one, LinkedHashMap::new))
                .values());
        if (!atGate && chosen.equals(Set.of(Format.ILCD))) {
            copyFromRun(kept.folder(), ids, pathOf(Format.ILCD, chosen));
            return 0;
        }
        KeptRun run = open(kept);
        for (String id : ids) {
            if (resultToSend(run, id).product().isOrganisation()) {
                throw new WrongUsage(
                        "The organisation is exported whole, and as ILCD alone. Leave out --gate and --format.");
            }
        }
        Set<String> keys = ids.stream().map(Words::key).collect(Collectors.toSet());
        return withoutPublishing(
                options.settingsOf(kept),
                jobs -> write(
                        new Exports(
                                jobs.portfolio(product -> keys.contains(Words.key(product.id()))
                                        || keys.contains(
                                                Words.key(product.details().group()))),
                                run),
                        ids,
                        chosen,
                        kept));
    }

    private Set<Format> chosenFormats() {
        var chosen = EnumSet.noneOf(Format.class);
        for (String name : formats.isEmpty() ? List.of("ilcd") : formats) {
            List<Format> meant = Stream.of(Format.values())
                    .filter(format -> List.of("all", Words.label(format)).contains(Words.squash(name)))
                    .toList();
            if (meant.isEmpty()) {
                throw new WrongUsage(
                        "There is no format '%s'. Accepted: ilcd, pdf, csv, jsonld, pact, all.".formatted(name));
            }
            chosen.addAll(meant);
        }
        return chosen;
    }

    private Path pathOf(Format format, Set<Format> chosen) throws IOException {
        String name = format.name.formatted(
                FileNames.of(String.join("_", products)) + (atGate && format != Format.PACT ? "-gate" : ""));
        Path folder = target == null ? options.output().resolve("exports") : target;
        Path file = target != null && chosen.size() == 1 && !Files.isDirectory(target) ? target : folder.resolve(name);
        options.refuseInsideInput(file);
        return file;
    }

    private void copyFromRun(Path run, List<String> ids, Path zip) throws IOException {
        DatasetIndex index = DatasetIndex.of(run)
                .orElseThrow(() -> new Failure(
                        Files.exists(run.resolve(DatasetFiles.ZIP))
                                ? "The latest run's list of datasets is damaged. Run again, and then export."
                                : "The latest run wrote no datasets. Run it again without datasets=false."));
        var rows = new ArrayList<DatasetIndex.Row>();
        for (String product : ids) {
            rows.add(index.rows().stream()
                    .filter(row -> Words.key(row.product()).equals(Words.key(product)))
                    .findFirst()
                    .orElseThrow(() ->
                            new WrongUsage("The latest run has no dataset for '%s': it is withheld or unknown.%s"
                                    .formatted(
                                            product,
                                            Spelling.hint(
                                                    product,
                                                    index.rows().stream()
                                                            .map(DatasetIndex.Row::product)
                                                            .toList())))));
        }
        options.write(zip, index.extract(rows));
        terminal().datasets(rows);
        terminal().say("Written:  " + zip);
    }

    /** A PACT footprint that lacks a fact is refused, and the other formats are written all the same. */
    private int write(Exports exports, List<String> ids, Set<Format> chosen, History.Kept kept) throws IOException {
        boolean allAtGate = atGate || chosen.equals(Set.of(Format.PACT));
        List<Exported> all = ids.stream().map(id -> exports.of(id, allAtGate)).toList();
        for (Exported exported : all) {
            if (chosen.contains(Format.CSV)
                    && exported.result().total().stream().allMatch(Double::isNaN)) {
                throw new Failure(
                        "'%s' has no result in any category, so a row of datasets would be empty. 'footprint explain' shows its gaps."
                                .formatted(exported.product().id()));
            }
        }
        List<Exported> forPact = chosen.contains(Format.PACT)
                ? all.stream()
                        .map(exported -> allAtGate
                                ? exported
                                : exports.of(exported.product().id(), true))
                        .toList()
                : List.of();
        boolean isRefused = refuse(forPact);
        List<Format> written = chosen.stream()
                .filter(format -> format != Format.PACT || !isRefused)
                .toList();
        if (written.isEmpty()) {
            return Main.FAILED;
        }
        List<Dataset> datasets = all.stream().map(Exported::dataset).toList();
        Supplier<Versions> versions = new Lazy<>(() -> Uncheck.get(
                () -> new ExportVersions(options.output()).of(datasets, DatasetIndex.versionsIn(kept.folder()))));
        all.forEach(exported -> describe(exported, !written.equals(List.of(Format.PACT))));
        for (Format format : written) {
            Path file = pathOf(format, chosen);
            options.write(
                    file,
                    switch (format) {
                        case ILCD -> new DatasetFiles(exports.exporter(), versions.get()).packageOf(datasets);
                        case PDF -> pdfOf(CustomerSheet.pagesOf(all));
                        case CSV -> DatasetRows.of(all);
                        case JSONLD -> JsonLd.of(all, exports.exporter().flows(), versions.get());
                        case PACT -> Pact.of(forPact, kept.finished());
                    });
            terminal().say("Written:  " + file);
        }
        if (written.contains(Format.ILCD)) {
            terminal()
                    .datasets(datasets.stream()
                            .map(dataset -> new DatasetIndex.Row(
                                    dataset.product().id(),
                                    dataset.uuid(),
                                    new Versions.Version(
                                            dataset.fingerprint(),
                                            versions.get().of(dataset)),
                                    dataset.obstacles(),
                                    dataset.lacking()))
                            .toList());
        }
        List<String> results = all.stream()
                .filter(exported -> written.contains(Format.JSONLD) && !JsonLd.isProcess(exported))
                .map(exported -> exported.product().id())
                .toList();
        if (!results.isEmpty()) {
            terminal()
                    .warn(
                            "These have no inventory, so openLCA will list them under Results, and not under Processes: %s. A customer who uses Footprint needs the ilcd or csv format."
                                    .formatted(Words.some(results)));
        }
        return isRefused ? 1 : 0;
    }

    private boolean refuse(List<Exported> forPact) {
        boolean isRefused = false;
        for (Exported exported : forPact) {
            List<String> missing = Pact.missingOf(exported);
            if (!missing.isEmpty()) {
                terminal()
                        .error(
                                "No PACT footprint was written, since '%s' lacks what PACT requires:"
                                        .formatted(exported.product().id()),
                                missing);
                isRefused = true;
            }
        }
        return isRefused;
    }

    private void describe(Exported exported, boolean hasAllCategories) {
        Result result = exported.result();
        terminal()
                .say("%s, per %s%s: %s kg CO2 eq, %s."
                        .formatted(
                                result.product().id(),
                                result.studied().per(),
                                exported.atGate() ? " at the factory gate" : "",
                                Words.rounded(result.total().get(Indicator.CLIMATE_CHANGE)),
                                Words.label(result.status())));
        if (hasAllCategories) {
            exported.recipeRisk().ifPresent(risk -> terminal().say("  Before you send it: " + risk));
        }
    }

    private byte[] pdfOf(String html) throws IOException {
        terminal().lettersLost(Pdf.lettersLost(html));
        return Pdf.of(html, false);
    }
}
