package footprint.app.cli;

import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.basics.unit.Unit;
import footprint.impact.solve.Solutions;
import footprint.inventory.InventoryModel;
import footprint.inventory.background.BackgroundDataset;
import footprint.output.search.CatalogueEntry;
import footprint.output.search.Finder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import picocli.CommandLine;

@CommandLine.Command(name = "find", description = "Searches datasets and elementary flows.")
final class FindCommand extends WorkspaceCommand {
    /** The catalogue has the whole of a longer one. */
    private static final int LONGEST_REASON = 400;

    @CommandLine.Parameters(
            arity = "1..*",
            paramLabel = "TEXT",
            description =
                    "Words that must all appear in an id, name, place or compartment, or a common name such as R134a.")
    private List<String> text = new ArrayList<>();

    @CommandLine.Option(names = "--limit", paramLabel = "N", description = "Shows at most N of each (default: 20).")
    private int limit = 20;

    @Override
    public Integer call() throws Exception {
        return withoutPublishing("portfolio", jobs -> {
            InventoryModel model = jobs.model();
            Method method = model.background().method();
            terminal().unreadableFiles(model.diagnostics().problems());
            var finder = new Finder(String.join(" ", text));
            show(
                    "dataset",
                    finder.datasets(CatalogueEntry.of(model, Solutions.of(model.system()))),
                    entry -> show(entry, method));
            show(
                    "elementary flow",
                    finder.flows(method),
                    flow -> terminal()
                            .say("  %s  %s | %s | %s"
                                    .formatted(flow.uuid(), flow.name(), flow.compartment(), flow.unit())));
            if (method.edition().builtIn()) {
                terminal().say("Only the built-in flows were searched. " + Method.DOWNLOAD);
            }
            return 0;
        });
    }

    private <T> void show(String noun, List<T> hits, Consumer<T> each) {
        terminal()
                .say(Words.count(hits.size(), noun)
                        + (hits.size() > limit ? ", of which the first " + limit + " (see --limit)" : ""));
        hits.stream().limit(Math.max(limit, 0)).forEach(each);
    }

    private void show(CatalogueEntry entry, Method method) {
        BackgroundDataset dataset = entry.dataset();
        terminal()
                .say("  %s  %s"
                        .formatted(
                                dataset.id(),
                                dataset.names().stream()
                                        .filter(name -> !name.equals(dataset.id()))
                                        .distinct()
                                        .collect(Collectors.joining(" / ")))
                        .stripTrailing());
        terminal()
                .say("      "
                        + String.join(
                                " | ",
                                entry.source(),
                                dataset.location().isEmpty() ? "no place" : dataset.location(),
                                dataset.unit().equals(Unit.UNKNOWN) ? "no unit" : "per " + dataset.unit(),
                                "to the " + Words.label(dataset.boundary()),
                                Double.isNaN(entry.rating()) ? "not rated" : "DQR " + Words.rating(entry.rating()),
                                figure(entry.scores().get(Indicator.CLIMATE_CHANGE), "kg CO2 eq", "climate change"),
                                figure(method.singleScore(entry.scores()) * 1e6, "µPt", "single score"))
                        + (dataset.illustrative() ? " | illustrative" : ""));
        if (entry.state() != CatalogueEntry.State.COMPLETE) {
            terminal()
                    .say("      %s: %s"
                            .formatted(
                                    Words.label(entry.state()), StringUtils.abbreviate(entry.why(), LONGEST_REASON)));
        }
    }

    private static String figure(double value, String unit, String what) {
        return Double.isFinite(value) ? Words.rounded(value) + " " + unit : what + " unknown";
    }
}
