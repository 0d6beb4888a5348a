package footprint.app.cli;

import static java.util.Objects.requireNonNull;

import footprint.app.settings.BuiltInStandards;
import footprint.app.settings.WrongUsage;
import footprint.input.rows.Mapping;
import footprint.input.rows.RuleTable;
import footprint.input.rows.StudyRow;
import footprint.input.table.Table;
import footprint.output.files.Templates;
import footprint.standards.api.Standard;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import picocli.CommandLine;

@CommandLine.Command(name = "init", description = "Makes a new workspace with empty templates.")
final class InitCommand implements Callable<Integer> {
    @CommandLine.Parameters(paramLabel = "DIR", description = "A folder that is not yet a workspace.")
    private Path folder = Path.of("");

    @CommandLine.Option(names = "--sample", description = "Fills it with the illustrative sample instead.")
    private boolean sample;

    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        if (Files.exists(folder.resolve("input")) || Files.exists(folder.resolve("jobs"))) {
            throw new WrongUsage("%s already has an input or jobs folder. Nothing was changed.".formatted(folder));
        }
        for (String name : List.of("input/method", "input/background", "output")) {
            Files.createDirectories(folder.resolve(name));
        }
        for (Resource resource : new PathMatchingResourcePatternResolver()
                .getResources("classpath*:workspace/" + (sample ? "" : "jobs/") + "**/*.*")) {
            String address = resource.getURL().toString();
            Path target =
                    folder.resolve(address.substring(address.lastIndexOf("/workspace/") + "/workspace/".length()));
            Files.createDirectories(requireNonNull(target.getParent()));
            try (InputStream in = resource.getInputStream()) {
                Files.copy(in, target);
            }
        }
        if (!sample) {
            Templates.write(
                    folder.resolve("input/company.xlsx"),
                    Stream.concat(
                                    Table.CORE.stream().filter(table -> table != Table.DATASETS),
                                    Stream.of(
                                            StudyRow.TABLE.table(),
                                            Mapping.TABLE.table(),
                                            Table.VARIABLES,
                                            Table.SCENARIOS))
                            .toList());
            for (Standard standard : BuiltInStandards.ALL.all()) {
                Templates.write(
                        folder.resolve("input/%s.xlsx"
                                .formatted(
                                        standard == BuiltInStandards.ALL.all().get(0)
                                                ? "life-cycle"
                                                : standard.id().label())),
                        standard.tables().stream().map(RuleTable::table).toList());
            }
            Templates.write(folder.resolve("input/background/datasets.xlsx"), List.of(Table.DATASETS));
        }
        Terminal.of(requireNonNull(spec))
                .say("Made the workspace %s. %s 'footprint run' in it."
                        .formatted(
                                folder,
                                sample
                                        ? "Its data are illustrative. Start"
                                        : "Fill in input/company.xlsx, then start"));
        return 0;
    }
}
