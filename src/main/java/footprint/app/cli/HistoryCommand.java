package footprint.app.cli;

import footprint.app.settings.BuiltInStandards;
import footprint.app.settings.WrongUsage;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.input.rows.OrganisationDetails;
import footprint.output.history.History;
import footprint.output.history.PublishedFolder;
import footprint.output.history.Snapshot;
import footprint.output.query.KeptRun;
import footprint.output.query.Score;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A command that reads kept runs. It works while a run is under way, and publishes one that had to wait for an open file. */
abstract class HistoryCommand extends WorkspaceCommand {
    @CommandLine.Option(
            names = "--job",
            paramLabel = "JOB",
            description = "The job whose runs to read (default: portfolio, or the only one that has run).")
    private @Nullable String job;

    private final Set<History> tried = new HashSet<>();

    /** The id that the command is asked about, if any. Only its own job has the organisation. */
    String subject() {
        return "";
    }

    /** What to say of an id that a run does not have. */
    static String hint(String id, KeptRun run) {
        return Words.key(id).equals(OrganisationDetails.ID)
                ? " The organisation's total comes from 'footprint run organisation'."
                : Spelling.hint(id, run.ids());
    }

    boolean namesJob() {
        return job != null;
    }

    History history() throws IOException {
        List<History> all = History.all(options.output()).stream()
                .filter(history -> !history.job().equals("sampling"))
                .toList();
        String usual = Words.key(subject()).equals(OrganisationDetails.ID)
                        && all.stream().anyMatch(known -> known.job().equals("organisation"))
                ? "organisation"
                : "portfolio";
        History history =
                job == null && all.size() == 1 ? all.get(0) : new History(options.output(), job == null ? usual : job);
        publishIfWaiting(history);
        return history;
    }

    void publishIfWaiting(History history) throws IOException {
        if (tried.add(history) && Files.isWritable(options.output())) {
            new Publishing(new PublishedFolder(history), terminal()).retry();
        }
    }

    /** With no number, the latest. */
    History.Kept run(@Nullable Integer number) throws IOException {
        List<History.Kept> runs = history().runs();
        if (runs.isEmpty()) {
            throw new WrongUsage("The job %s has no run in %s yet. Start 'footprint run' first."
                    .formatted(history().job(), options.output()));
        }
        return runs.stream()
                .filter(run -> number == null || run.number() == number)
                .reduce((one, later) -> later)
                .orElseThrow(() ->
                        new WrongUsage("Run %d is not kept. 'footprint runs' lists those that are.".formatted(number)));
    }

    static KeptRun open(History.Kept run) throws IOException {
        return KeptRun.open(run, BuiltInStandards.ALL)
                .orElseThrow(() -> Snapshot.wasWritten(run)
                        ? new Failure("The hidden files of run %d in %s are damaged. Run again, or choose another run."
                                .formatted(run.number(), run.folder()))
                        : new WrongUsage(
                                "Run %d kept no lines: it is a sampling plan, or from a version that kept none. Its files are in %s."
                                        .formatted(run.number(), run.folder())));
    }

    /** That of a product, a group or the organisation, which must have one. */
    static Result resultToSend(KeptRun run, String id) {
        Result result = run.result(id)
                .orElseThrow(() ->
                        new WrongUsage("The latest run has no product or group '%s'.%s".formatted(id, hint(id, run))));
        if (result.isWithheld()) {
            throw new WrongUsage("'%s' is withheld in the latest run. 'footprint explain' says why.".formatted(id));
        }
        return result;
    }

    static Score scoreNamed(String name) {
        List<String> names = Score.ALL.stream().map(Score::name).toList();
        return Score.named(name)
                .orElseThrow(() -> new WrongUsage("There is no category '%s'.%s Accepted: %s."
                        .formatted(name, Spelling.hint(name, names), String.join(", ", names))));
    }
}
