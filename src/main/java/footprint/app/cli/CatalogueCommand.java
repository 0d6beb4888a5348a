package footprint.app.cli;

import static java.util.Objects.requireNonNull;

import footprint.app.settings.WrongUsage;
import footprint.basics.problem.Words;
import footprint.impact.solve.Solutions;
import footprint.inventory.InventoryModel;
import footprint.output.report.CatalogueWorkbook;
import footprint.output.search.CatalogueEntry;
import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        name = "catalogue",
        description = "Writes all datasets, with their results and quality, as a workbook with filters.")
final class CatalogueCommand extends WorkspaceCommand {
    @CommandLine.Option(
            names = "--to",
            paramLabel = "FILE",
            description = "The workbook to write (default: output/catalogue.xlsx).")
    private @Nullable Path target;

    @Override
    public Integer call() throws Exception {
        Path file = target != null ? target : options.output().resolve("catalogue.xlsx");
        options.refuseInsideInput(file);
        if (Files.isDirectory(file) || !Words.key(file.toString()).endsWith(".xlsx")) {
            throw new WrongUsage("The catalogue is a workbook. Give --to a file name that ends in .xlsx.");
        }
        return withoutPublishing("portfolio", jobs -> {
            InventoryModel model = jobs.model();
            terminal().unreadableFiles(model.diagnostics().problems());
            List<CatalogueEntry> entries = CatalogueEntry.of(model, Solutions.of(model.system()));
            Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                CatalogueWorkbook.write(out, entries, model.background().method());
            }
            terminal()
                    .say("Datasets: %,d complete, %,d incomplete, %,d unusable"
                            .formatted(Stream.of(CatalogueEntry.State.values())
                                    .map(state -> entries.stream()
                                            .filter(entry -> entry.state() == state)
                                            .count())
                                    .toArray()));
            terminal().say("Written:  " + file);
            return 0;
        });
    }
}
