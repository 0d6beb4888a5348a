package footprint.cli;

import footprint.export.Obstacle;
import footprint.job.Outcome;
import footprint.ledger.Entry;
import footprint.ledger.Tally.Count;
import footprint.link.Survey;
import footprint.method.Indicator;
import footprint.problem.Problem;
import footprint.problem.Remark;
import footprint.problem.Words;
import footprint.publish.DatasetIndex;
import footprint.solve.Result;
import footprint.solve.Result.Status;
import footprint.unit.Unit;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import picocli.CommandLine.Model.CommandSpec;

/** The summary on standard output, and problems on standard error. */
record Terminal(PrintWriter out, PrintWriter err) {
    private static final int PROBLEMS_SHOWN = 20;
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cf}]");
    private static final String ROW = "%-28s %-14s %-11s %14s %14s";

    static Terminal of(CommandSpec command) {
        return new Terminal(
                command.commandLine().getOut(), command.commandLine().getErr());
    }

    void say(String line) {
        out.println(harmless(line));
    }

    void problem(Problem problem) {
        String value = problem.value().isEmpty() ? "" : " '" + StringUtils.abbreviate(problem.value(), 80) + "'";
        err.println(harmless(
                "%s: %s%s: %s".formatted(Words.label(problem.severity()), problem.cell(), value, problem.message())));
    }

    void problems(List<Problem> problems, Path listedIn) {
        problems.stream().limit(PROBLEMS_SHOWN).forEach(this::problem);
        if (problems.size() > PROBLEMS_SHOWN) {
            err.println("... and %d more in %s".formatted(problems.size() - PROBLEMS_SHOWN, listedIn));
        }
    }

    void results(Outcome outcome) {
        say(ROW.formatted("Product", "Per", "Status", "kg CO2 eq", "Score (µPt)"));
        for (Result result : outcome.first()) {
            Entry.Product product = result.product();
            String per = product.measure().unit().equals(Unit.UNKNOWN)
                    ? ""
                    : Words.figure(product.referenceAmount()) + " "
                            + product.measure().unit();
            say(ROW.formatted(
                    StringUtils.abbreviate(product.id(), 28),
                    per,
                    Words.label(result.status()),
                    rounded(result.total()[Indicator.CLIMATE_CHANGE.ordinal()]),
                    rounded(outcome.method().singleScore(result.total()) * 1e6)));
        }
        long others = Stream.of(Status.values()).mapToLong(outcome::count).sum()
                - outcome.first().size();
        say(others > 0 ? "... and " + Words.count(others, "more product") : "");
        if (outcome.isIllustrative()) {
            say("Illustrative: results rest on made-up data and say nothing of real products.");
        }
    }

    void counts(Outcome outcome) {
        long errors = outcome.problems.errors();
        if (!outcome.first().isEmpty()) {
            say("Products: %d complete, %d incomplete, %d withheld"
                    .formatted(
                            outcome.count(Status.COMPLETE),
                            outcome.count(Status.INCOMPLETE),
                            outcome.count(Status.WITHHELD)));
        }
        outcome.surveys.forEach(this::survey);
        if (!outcome.first().isEmpty()) {
            say("Findings: %d failed, %d not checked, %d passed"
                    .formatted(Stream.of(Remark.Verdict.values())
                            .map(outcome::count)
                            .toArray()));
        }
        datasets(outcome.datasets);
        say("Rows:     %d read = %d used + %d refused + %d skipped"
                .formatted(Stream.of(Count.values()).map(outcome.rows::get).toArray()));
        say("Problems: %s, %s"
                .formatted(
                        Words.count(errors, "error"),
                        Words.count(outcome.problems.list().size() - errors, "warning")));
        say("Method:   " + outcome.method().edition().name() + "; conformance not checked in full");
    }

    void datasets(List<DatasetIndex.Row> written) {
        if (written.isEmpty()) {
            return;
        }
        say("Datasets: %,d written, %,d with no known obstacle to EF compliance"
                .formatted(
                        written.size(),
                        written.stream()
                                .filter(row -> row.obstacles().isEmpty())
                                .count()));
        for (Obstacle obstacle : Obstacle.values()) {
            List<String> hindered = written.stream()
                    .filter(row -> row.obstacles().contains(obstacle))
                    .map(DatasetIndex.Row::product)
                    .toList();
            if (!hindered.isEmpty()) {
                say("          %s: %s"
                        .formatted(
                                hindered.size() == written.size() && written.size() > 1 ? "each" : Words.some(hindered),
                                obstacle.text()));
            }
        }
    }

    private void survey(Survey survey) {
        List<Survey.Part> parts = survey.parts();
        say("Sampling: %s: %s, strata %d, required %d, responded %d, awaited %d"
                .formatted(
                        survey.item().id(),
                        Words.count(
                                parts.stream()
                                        .mapToLong(
                                                part -> part.stratum().sites().size())
                                        .sum(),
                                "site"),
                        parts.size(),
                        parts.stream()
                                .mapToInt(part -> part.stratum().required())
                                .sum(),
                        parts.stream()
                                .mapToInt(part -> part.respondents().size())
                                .sum(),
                        parts.stream().mapToInt(part -> part.awaited().size()).sum()));
    }

    private static String rounded(double value) {
        return Double.isFinite(value)
                ? String.format(Locale.ROOT, Math.abs(value) >= 1000 && Math.abs(value) < 1e10 ? "%.0f" : "%.4g", value)
                : "-";
    }

    /** A supplier's text must not steer the terminal. */
    private static String harmless(String text) {
        return CONTROLS.matcher(text).replaceAll(" ");
    }
}
