package footprint.app.cli;

import footprint.app.pipeline.Outcome;
import footprint.app.settings.BuiltInStandards;
import footprint.basics.finding.Finding;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import footprint.basics.unit.Unit;
import footprint.impact.organisation.Organisation;
import footprint.impact.organisation.ReconciliationItem;
import footprint.impact.solve.Result;
import footprint.impact.solve.Result.Status;
import footprint.input.rows.FormRow;
import footprint.input.rows.InputRow;
import footprint.input.rows.OrganisationDetails;
import footprint.input.rows.RowCounts.Count;
import footprint.input.rows.StandardId;
import footprint.interpretation.montecarlo.SimulationCounts;
import footprint.inventory.system.Survey;
import footprint.inventory.system.UnitBasis;
import footprint.output.files.MovementsFile;
import footprint.output.history.Movement;
import footprint.output.history.ScenarioResult;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** What a run says on standard output. */
record Summary(Terminal terminal, Outcome outcome) {
    private static final int LINES_SHOWN = 5;
    private static final String ROW = "%-28s %-14s %-11s %14s %14s";
    private static final String ROW_WITH_LOSSES = "%-24s %-18s %-11s %10s %12s %15s %12s";

    void results() {
        String row =
                outcome.first().stream().anyMatch(result -> result.studied().basis() != UnitBasis.SOLD)
                        ? ROW_WITH_LOSSES
                        : ROW;
        terminal.say(
                row.formatted("Product", "Per", "Status", "kg CO2 eq", "Score (µPt)", "CO2 / unit sold", "/ kg sold"));
        for (Result result : outcome.first()) {
            InputRow.Product product = result.product();
            terminal.say(row.formatted(
                    StringUtils.abbreviate(product.id(), row.equals(ROW) ? 28 : 24),
                    product.measure().unit().equals(Unit.UNKNOWN)
                            ? ""
                            : result.studied().per(),
                    Words.label(result.status()),
                    Words.rounded(result.total().get(Indicator.CLIMATE_CHANGE)),
                    Words.rounded(outcome.method().singleScore(result.total()) * 1e6),
                    Words.rounded(result.perUnitSold().get(Indicator.CLIMATE_CHANGE)),
                    Words.rounded(result.perKilogramSold().get(Indicator.CLIMATE_CHANGE))));
        }
        long others = outcome.counts().products() - outcome.first().size();
        terminal.say(others > 0 ? "... and " + Words.count(others, "more product") : "");
        outcome.first().stream()
                .map(result -> result.product().standard())
                .filter(standard -> !standard.equals(StandardId.PEF))
                .distinct()
                .sorted()
                .forEach(standard -> terminal.say(standard.label() + ": "
                        + BuiltInStandards.ALL.of(standard).label()));
        Optional.ofNullable(outcome.organisation()).ifPresent(this::organisation);
        if (outcome.counts().isIllustrative()) {
            terminal.say("Illustrative: results rest on made-up data and say nothing of real products.");
        }
    }

    private void organisation(Organisation organisation) {
        Result result = organisation.result();

        terminal.say("%s: %s. %s"
                .formatted(result.product().title(), Words.label(result.status()), result.note())
                .strip());
        if (!result.isWithheld()) {
            for (ReconciliationItem.Kind kind : ReconciliationItem.Kind.values()) {
                double sum = organisation.items().stream()
                        .filter(valued -> valued.item().kind() == kind)
                        .mapToDouble(valued -> valued.scores().get(Indicator.CLIMATE_CHANGE))
                        .sum();
                if (sum != 0 || kind != ReconciliationItem.Kind.TRANSFERRED_OUT) {
                    terminal.say("%s %-16s %14s"
                            .formatted(
                                    kind == ReconciliationItem.Kind.SOLD ? " " : "+",
                                    Words.label(kind),
                                    Words.rounded(sum)));
                }
            }
            terminal.say("= %-16s %14s kg CO2 eq (%s t); single score %s Pt"
                    .formatted(
                            "total",
                            Words.rounded(result.total().get(Indicator.CLIMATE_CHANGE)),
                            Words.rounded(result.total().get(Indicator.CLIMATE_CHANGE) / 1000),
                            Words.rounded(outcome.method().singleScore(result.total()))));
        }
        terminal.say("");
    }

    void counts() {
        long errors = outcome.diagnostics().errors();
        if (!outcome.first().isEmpty()) {
            terminal.say("Products: %d complete, %d incomplete, %d withheld"
                    .formatted(
                            Stream.of(Status.values()).map(outcome.counts()::of).toArray()));
            terminal.say("Findings: %d failed, %d not checked, %d passed"
                    .formatted(Stream.of(Finding.Verdict.values())
                            .map(outcome.counts()::of)
                            .toArray()));
        }
        outcome.surveys().forEach(this::survey);
        comments();
        terminal.datasets(outcome.publication().datasets());
        terminal.say("Rows:     %d read = %d used + %d refused + %d skipped"
                .formatted(Stream.of(Count.values())
                        .map(outcome.diagnostics().rows()::get)
                        .toArray()));
        if (errors == 0 && outcome.diagnostics().rows().get(Count.REFUSED) > 0) {
            terminal.say("          No result draws on what was refused, so it is no error.");
        }
        terminal.say("Problems: %s, %s"
                .formatted(
                        Words.count(errors, "error"),
                        Words.count(outcome.diagnostics().problems().size() - errors, "warning")));
        terminal.say("Method:   " + outcome.method().edition().name());
        if (!outcome.publication().resumed().isEmpty()) {
            terminal.say("Resumed:  " + String.join(", ", outcome.publication().resumed()));
        }
    }

    void whatIf() {
        List<ScenarioResult.Summary> scenarios = outcome.whatIf().scenarios();
        list(
                "Scenario: ",
                scenarios.stream().map(WhatIfTables::inWords).toList(),
                more -> Words.count(more, "more scenario"));
        SimulationCounts simulation = outcome.whatIf().simulation();
        for (int i = 0;
                simulation.iterations() > 0 && i < simulation.sentences().size();
                i++) {
            terminal.say((i == 0 ? "Draws:    " : "          ")
                    + simulation.sentences().get(i));
        }
    }

    void changes(double threshold) {
        Integer run = outcome.publication().comparedWith();
        if (run == null) {
            return;
        }
        List<MovementsFile.Moved> all = outcome.publication().moved();
        if (all.isEmpty()) {
            terminal.say("Changes:  none since run %d".formatted(run));
            return;
        }
        String noun =
                all.stream().anyMatch(moved -> moved.product().equals(OrganisationDetails.ID)) ? "result" : "product";
        terminal.say("Changes:  %s moved since run %d; 'footprint diff' says why"
                .formatted(Words.count(all.size(), noun), run));
        for (Movement.Kind kind : Movement.Kind.values()) {
            boolean changed = kind == Movement.Kind.CHANGED;
            List<String> named = all.stream()
                    .filter(moved -> moved.kind() == kind && (!changed || moved.size() > threshold))
                    .map(moved -> moved.product() + (changed ? " " + moved.inWords() : ""))
                    .toList();
            if (!named.isEmpty()) {
                terminal.say("          %s: %s".formatted(heading(kind, threshold), Words.some(named)));
            }
        }
    }

    private static String heading(Movement.Kind kind, double threshold) {
        return switch (kind) {
            case CHANGED -> "by more than " + Words.figure(100 * threshold) + "%";
            case WITHHELD -> "newly withheld";
            default -> Words.label(kind);
        };
    }

    /** A site that writes the same beside every answer is quoted once. */
    private void comments() {
        List<String> lines = outcome.round().commentsByText().stream()
                .map(alike -> {
                    FormRow first = alike.get(0);
                    String where = alike.size() > 1
                            ? "%d times, first in %s"
                                    .formatted(alike.size(), first.header().file())
                            : "%s, on: %s".formatted(first.id(), first.question());
                    return "'%s' (%s)"
                            .formatted(
                                    StringUtils.abbreviate(first.remark(), 100),
                                    first.isAsked() ? where : first.header().file());
                })
                .toList();
        list("Comments: ", lines, "%d more in comments.csv"::formatted);
    }

    /** The first few under a heading. The function words how many are left. */
    private void list(String heading, List<String> lines, IntFunction<String> rest) {
        for (int i = 0; i < Math.min(lines.size(), LINES_SHOWN); i++) {
            terminal.say((i == 0 ? heading : "          ") + lines.get(i));
        }
        if (lines.size() > LINES_SHOWN) {
            terminal.say("          ... and " + rest.apply(lines.size() - LINES_SHOWN));
        }
    }

    private void survey(Survey survey) {
        List<Survey.Part> parts = survey.parts();
        long faulty = parts.stream()
                .flatMap(part -> part.silent().values().stream())
                .filter(silence -> silence.state() == Survey.State.FAULTY)
                .count();
        terminal.say("Sampling: %s: %s, strata %d, required %d, responded %d, awaited %d"
                        .formatted(
                                survey.item().id(),
                                Words.count(
                                        parts.stream()
                                                .mapToLong(part ->
                                                        part.stratum().sites().size())
                                                .sum(),
                                        "site"),
                                parts.size(),
                                parts.stream()
                                        .mapToInt(part -> part.stratum().required())
                                        .sum(),
                                parts.stream()
                                        .mapToInt(part -> part.respondents().size())
                                        .sum(),
                                parts.stream()
                                        .mapToInt(part -> part.awaited().size())
                                        .sum())
                + (faulty == 0 ? "" : ", set aside for an error " + faulty));
    }
}
