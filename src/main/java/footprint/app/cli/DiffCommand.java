package footprint.app.cli;

import footprint.app.settings.WrongUsage;
import footprint.basics.problem.Words;
import footprint.input.rows.OrganisationDetails;
import footprint.output.history.History;
import footprint.output.history.Movement;
import footprint.output.query.KeptRun;
import footprint.output.query.Score;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(name = "diff", description = "Shows what changed between two kept runs, and why, largest first.")
final class DiffCommand extends HistoryCommand {
    @CommandLine.Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "OLD",
            description = "A run's number (default: the one before NEW).")
    private @Nullable Integer oldNumber;

    @CommandLine.Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "NEW",
            description = "A run's number (default: the latest).")
    private @Nullable Integer newNumber;

    @CommandLine.Option(
            names = "--category",
            paramLabel = "C",
            description = "The category to show (default: climate_change), or single_score.")
    private String category = "climate_change";

    @CommandLine.Option(
            names = "--product",
            paramLabel = "ID",
            description = "Shows only one product or group, or the organisation.")
    private String product = "";

    @CommandLine.Option(
            names = "--limit",
            paramLabel = "N",
            description = "Shows at most N products, and N causes of each (default: 20).")
    private int limit = 20;

    @Override
    public Integer call() throws IOException {
        Score score = scoreNamed(category);
        History.Kept newer = run(newNumber);
        History.Kept older = oldNumber != null
                ? run(oldNumber)
                : history().runs().stream()
                        .filter(run -> run.number() < newer.number())
                        .reduce((one, later) -> later)
                        .orElse(null);
        if (older == null) {
            terminal().say("No run before run %d is kept, so there is nothing to compare.".formatted(newer.number()));
            return 0;
        }
        KeptRun now = open(newer);
        KeptRun before = open(older);
        if (!product.isEmpty() && !now.has(product) && !before.has(product)) {
            throw new WrongUsage("Neither run has a product or group '%s'.%s".formatted(product, hint(product, now)));
        }
        List<Movement> moved = now.differenceFrom(before, product, score, Math.max(limit, 1));
        terminal()
                .say("From run %d to run %d, %s. %s, in %s:"
                        .formatted(older.number(), newer.number(), whatMoved(moved), score.name(), score.unit()));
        moved.stream()
                .limit(Math.max(limit, 0))
                .forEach(movement -> show(movement, score, now.has(movement.product()) ? now : before));
        if (moved.size() > limit) {
            terminal().say("... and %s (see --limit)".formatted(Words.count(moved.size() - limit, "more product")));
        }
        return 0;
    }

    @Override
    String subject() {
        return product;
    }

    private String whatMoved(List<Movement> moved) {
        if (!product.isEmpty()) {
            return "'%s' %s".formatted(product, moved.isEmpty() ? "did not move" : "moved");
        }
        return Words.count(
                        moved.size(),
                        moved.stream().anyMatch(movement -> movement.product().equals(OrganisationDetails.ID))
                                ? "result"
                                : "product")
                + " moved";
    }

    private void show(Movement movement, Score shown, KeptRun run) {
        int score = shown.index();
        String per = movement.product().equals(OrganisationDetails.ID)
                ? ""
                : run.result(movement.product())
                        .filter(result -> !result.isWithheld())
                        .map(result -> ", per " + run.per(result))
                        .orElse("");
        boolean changed = movement.kind() == Movement.Kind.CHANGED;
        terminal().say("");
        terminal()
                .say("%s: %s to %s (%s)%s"
                        .formatted(
                                movement.product(),
                                Words.rounded(movement.before()[score]),
                                Words.rounded(movement.after()[score]),
                                changed
                                        ? Words.signedPercent(movement.change(score)) + " in " + shown.name()
                                        : Words.label(movement.kind()),
                                per));
        movement.effects().stream()
                .filter(effect -> changed || movement.kind() == Movement.Kind.WITHHELD)
                .forEach(effect -> terminal().cause(effect, score));
    }
}
