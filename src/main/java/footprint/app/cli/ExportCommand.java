package footprint.app.cli;

import static java.util.Objects.requireNonNull;

import footprint.app.settings.WrongUsage;
import footprint.basics.problem.Failure;
import footprint.basics.problem.FileNames;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.output.files.DatasetFiles;
import footprint.output.files.DatasetIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        name = "export",
        description = "Writes a self-contained ILCD zip of some products, from the latest run.")
final class ExportCommand extends HistoryCommand {
    @CommandLine.Parameters(arity = "1..*", paramLabel = "PRODUCT", description = "Ids of products or groups.")
    private List<String> products = new ArrayList<>();

    @CommandLine.Option(
            names = "--to",
            paramLabel = "FILE",
            description = "The zip to write (default: in output/exports).")
    private @Nullable Path target;

    @Override
    public Integer call() throws IOException {
        Path run = run(null).folder();
        DatasetIndex index = DatasetIndex.of(run)
                .orElseThrow(() -> new Failure(
                        Files.exists(run.resolve(DatasetFiles.ZIP))
                                ? "The latest run's list of datasets is damaged. Run again, and then export."
                                : "The latest run wrote no datasets. Run it again without datasets=false."));
        var chosen = new ArrayList<DatasetIndex.Row>();
        for (String product : products) {
            chosen.add(index.rows().stream()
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
        Path zip = target != null
                ? target
                : options.output().resolve("exports").resolve(FileNames.of(String.join("_", products)) + ".zip");
        options.refuseInsideInput(zip);
        Files.createDirectories(requireNonNull(zip.toAbsolutePath().getParent()));
        index.extract(chosen, zip);
        terminal().datasets(chosen);
        terminal().say("Written:  " + zip);
        return 0;
    }
}
