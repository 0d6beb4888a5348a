package footprint.app.cli;

import footprint.app.export.Bundler;
import footprint.app.pipeline.RunInput;
import footprint.basics.problem.FileNames;
import footprint.basics.problem.Words;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.OrganisationDetails;
import footprint.output.bundle.Revealed;
import footprint.output.history.History;
import footprint.output.query.KeptRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        name = "bundle",
        description =
                "Writes one zip for a verifier: the studies of some products, their input files, and a workbook that adds them up.")
final class BundleCommand extends HistoryCommand {
    private static final int FILES_SHOWN = 15;
    private static final int LONGEST_FACT = 130;

    @CommandLine.Parameters(
            arity = "1..*",
            paramLabel = "PRODUCT",
            description = "Ids of products, a group for all its products, or organisation.")
    private List<String> products = new ArrayList<>();

    @CommandLine.Option(
            names = "--to",
            paramLabel = "FILE",
            description = "The zip to write (default: in output/bundles).")
    private @Nullable Path target;

    @Override
    String subject() {
        return products.stream()
                .filter(id -> Words.key(id).equals(OrganisationDetails.ID))
                .findFirst()
                .orElse("");
    }

    @Override
    public Integer call() throws Exception {
        History.Kept kept = run(null);
        KeptRun run = open(kept);
        String name = FileNames.of(String.join("_", products)) + "-bundle.zip";
        Path folder = target == null ? options.output().resolve("bundles") : target;
        Path zip = target == null || Files.isDirectory(target) ? folder.resolve(name) : target;
        options.refuseInsideInput(zip);
        return withoutPublishing(options.settingsOf(kept), jobs -> {
            RunInput input = jobs.read();
            List<String> ids = products.stream()
                    .flatMap(id -> membersOf(id, run, input.data()))
                    .map(id -> resultToSend(run, id).product().id())
                    .distinct()
                    .toList();
            Bundler.Bundle bundle = new Bundler(input, jobs.settings(), run, jobs.progress()).of(ids);
            options.write(zip, bundle.zip());
            tell(bundle, ids, zip);
            return 0;
        });
    }

    private static Stream<String> membersOf(String id, KeptRun run, InputData input) {
        return run.demand(id).filter(demand -> !demand.isOrganisation()).isEmpty()
                ? Stream.of(id)
                : input.products().values().stream()
                        .filter(product -> Words.key(product.details().group()).equals(Words.key(id)))
                        .map(InputRow.Product::id);
    }

    private void tell(Bundler.Bundle bundle, List<String> ids, Path zip) throws IOException {
        terminal().lettersLost(bundle.lettersLost());
        terminal().say("Written:  " + zip);
        terminal().say("SHA-256:  " + DigestUtils.sha256Hex(bundle.zip()));
        terminal()
                .say(
                        "Holds:    the study and annex of %s, calculation.xlsx, and %s. Run alone, those give the published results."
                                .formatted(
                                        Words.some(ids),
                                        Words.count(bundle.held().size(), "input file")));
        if (!bundle.whyWhole().isEmpty()) {
            terminal()
                    .say("          They are all your input files, since those of its supply chain alone gave %s."
                            .formatted(bundle.whyWhole()));
        }
        if (!bundle.referred().isEmpty()) {
            terminal()
                    .say("Needs:    the verifier's own copy of these, which it names by hash and does not hold: "
                            + Words.some(bundle.referred()));
        }
        Path notice =
                zip.resolveSibling(String.valueOf(zip.getFileName()).replaceFirst("(?i)\\.zip$", "") + "-reveals.txt");
        Files.write(
                notice,
                notice(bundle, Integer.MAX_VALUE, notice).stream()
                        .map(Words::harmless)
                        .toList());
        terminal().say("");
        notice(bundle, FILES_SHOWN, notice).forEach(terminal()::say);
    }

    /** Files that reveal the same, as questionnaires do, are named together. */
    private static List<String> notice(Bundler.Bundle bundle, int most, Path whole) {
        var lines = new ArrayList<>(
                List.of(
                        "Before you send it: besides the recipes and the suppliers' data of these products, it reveals the following."));
        Map<List<String>, List<String>> alike = bundle.revealed().stream()
                .collect(Collectors.groupingBy(
                        Revealed::facts, LinkedHashMap::new, Collectors.mapping(Revealed::file, Collectors.toList())));
        alike.entrySet().stream().limit(most).forEach(files -> {
            lines.add("  "
                    + (most == Integer.MAX_VALUE || files.getValue().size() == 1
                            ? String.join("; ", files.getValue())
                            : "%s, and %s like it"
                                    .formatted(
                                            files.getValue().get(0),
                                            Words.count(files.getValue().size() - 1, "file"))));
            files.getKey()
                    .forEach(fact -> lines.add("    - "
                            + (most == Integer.MAX_VALUE ? fact : StringUtils.abbreviate(fact, LONGEST_FACT))));
        });
        if (alike.size() > most) {
            lines.add("  ... and more, which %s lists.".formatted(whole));
        }
        if (bundle.datasets() > 0) {
            lines.addAll(List.of(
                    "  calculation.xlsx",
                    "    - the impacts per unit of %s, but no inventory. Check that their licence allows this."
                            .formatted(Words.count(bundle.datasets(), "secondary dataset"))));
        }
        lines.add(
                "Input files go as they are, with any earlier years, columns for comments and sources, notes on cells and authors' names. To keep rows back, move them to a file of their own, run, and bundle again.");
        return lines;
    }
}
