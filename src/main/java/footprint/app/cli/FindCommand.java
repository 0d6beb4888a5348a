package footprint.app.cli;

import footprint.app.pipeline.RunInput;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.basics.unit.Unit;
import footprint.inventory.background.Background;
import footprint.inventory.background.BackgroundDataset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;

@CommandLine.Command(name = "find", description = "Searches datasets and elementary flows.")
final class FindCommand extends WorkspaceCommand {
    @CommandLine.Parameters(
            arity = "1..*",
            paramLabel = "TEXT",
            description = "Words that must all appear in an id, name or compartment.")
    private List<String> text = new ArrayList<>();

    @CommandLine.Option(names = "--limit", paramLabel = "N", description = "Shows at most N of each (default: 20).")
    private int limit = 20;

    private record Hit(String name, String searched, String line) {}

    @Override
    public Integer call() throws Exception {
        return withoutPublishing("portfolio", jobs -> {
            RunInput input = jobs.read();
            Method method = input.method().method();
            input.data().diagnostics().problems().stream()
                    .filter(problem -> problem.code().equals("unreadable-file"))
                    .forEach(terminal()::problem);
            show("dataset", Background.of(input.data(), method).all().stream().map(FindCommand::hit));

            show(
                    "elementary flow",
                    method.flows().stream()
                            .map(flow -> new Hit(
                                    flow.name(),
                                    String.join(" ", flow.uuid(), flow.name(), flow.compartment()),
                                    "%s  %s | %s | %s"
                                            .formatted(flow.uuid(), flow.name(), flow.compartment(), flow.unit()))));
            if (method.edition().builtIn()) {
                terminal().say("Only the built-in flows were searched. " + Method.DOWNLOAD);
            }
            return 0;
        });
    }

    private static Hit hit(BackgroundDataset dataset) {
        String names = String.join(" / ", dataset.names());
        String unit = dataset.unit().equals(Unit.UNKNOWN) ? "no unit" : "per " + dataset.unit();
        return new Hit(
                dataset.name(),
                dataset.id() + " " + names,
                "%s  %s | %s | %s%s%s"
                        .formatted(
                                dataset.id(),
                                names,
                                unit,
                                dataset.source().file(),
                                dataset.illustrative() ? " | illustrative" : "",
                                dataset.isUnusable() ? " | unusable as it is" : ""));
    }

    /** Short names first, as they are the closest to what was asked for. */
    private void show(String noun, Stream<Hit> all) {
        List<String> words = text.stream()
                .flatMap(part -> Stream.of(part.split("\\s+")))
                .map(Words::squash)
                .toList();
        List<Hit> hits = all.filter(hit -> words.stream().allMatch(Words.squash(hit.searched)::contains))
                .sorted(Comparator.comparingInt((Hit hit) -> hit.name.length())
                        .thenComparing(Hit::name)
                        .thenComparing(Hit::line))
                .toList();
        terminal()
                .say(Words.count(hits.size(), noun)
                        + (hits.size() > limit ? ", of which the first " + limit + " (see --limit)" : ""));
        hits.stream().limit(Math.max(limit, 0)).forEach(hit -> terminal().say("  " + hit.line));
    }
}
