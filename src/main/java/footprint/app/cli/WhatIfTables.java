package footprint.app.cli;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import footprint.output.history.Cause;
import footprint.output.history.Movement;
import footprint.output.history.ScenarioResult;
import footprint.output.query.Score;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** How scenarios are worded on standard output. */
record WhatIfTables(Terminal terminal, Score score, int limit) {
    private static final String ROW = "%-28s %12s %12s %9s%s  %s";

    static String inWords(ScenarioResult.Summary scenario) {
        if (scenario.fault() != null) {
            return "%s: withheld. %s".formatted(scenario.name(), scenario.note());
        }
        double tonnes = scenario.saving().tonnes();
        double share = scenario.saving().share()[Indicator.CLIMATE_CHANGE.ordinal()];
        String effect = "";
        if (Double.isFinite(tonnes)) {
            effect = ", and %s %s t CO2 eq a year%s"
                    .formatted(
                            tonnes < 0 ? "adds" : "saves",
                            Words.rounded(Math.abs(tonnes)),
                            Double.isFinite(share)
                                    ? " (%s of the total climate change)".formatted(Words.percent(Math.abs(share)))
                                    : "");
        } else if (Double.isFinite(scenario.meanChange())) {
            effect = ", whose climate change moves by %s on average"
                    .formatted(Words.signedPercent(scenario.meanChange()));
        }
        return "%s: reaches %s%s. %s"
                .formatted(
                        scenario.name(),
                        Words.count(scenario.products(), "product"),
                        effect,
                        scenario.products() == 0 ? "" : scenario.note())
                .strip();
    }

    /** The largest relative change comes first. */
    List<Movement> shown(List<Movement> all) {
        return all.stream()
                .sorted(Comparator.comparingDouble(moved -> -Math.abs(moved.change(score.index()))))
                .limit(Math.max(limit, 0))
                .toList();
    }

    /** The chances that each product is lower under the scenario are by its id, and empty with no iterations. */
    void products(List<ScenarioResult.Reached> reached, Map<String, Double> chances) {
        List<Movement> all =
                reached.stream().map(ScenarioResult.Reached::movement).toList();
        Map<String, String> per = reached.stream()
                .collect(Collectors.toMap(
                        one -> one.movement().product(), ScenarioResult.Reached::per, (one, other) -> one));
        terminal.say("");
        terminal.say("%s, in %s:".formatted(score.name(), score.unit()));
        terminal.say(ROW.formatted(
                "Product", "Baseline", "Scenario", "Change", chances.isEmpty() ? "" : "  Chance lower", "Per"));
        for (Movement moved : shown(all)) {
            terminal.say(ROW.formatted(
                    StringUtils.abbreviate(moved.product(), 28),
                    Words.rounded(moved.before()[score.index()]),
                    Words.rounded(moved.after()[score.index()]),
                    Words.signedPercent(moved.change(score.index())),
                    chances.containsKey(moved.product())
                            ? "%14s".formatted(Words.percent(chances.get(moved.product())))
                            : "",
                    per.get(moved.product())));
        }
        if (all.size() > limit) {
            terminal.say("... and %s (see --limit)".formatted(Words.count(all.size() - limit, "more product")));
        }
    }

    void causes(Movement moved) {
        terminal.say("");
        terminal.say("Why %s moves:".formatted(moved.product()));
        moved.withEffects(moved.effects().stream()
                        .sorted(Comparator.comparingDouble(effect -> -Math.abs(effect.scores()[score.index()])))
                        .toList())
                .largest(Math.max(limit, 1))
                .forEach(effect -> terminal.cause(withoutCommandLine(effect), score.index()));
    }

    /** A change on the command line has no cell to look at. */
    private static Cause.Effect withoutCommandLine(Cause.Effect effect) {
        Cause cause = effect.cause();
        return cause.cell().file().equals(WhatIfCommand.SOURCE)
                ? new Cause.Effect(new Cause(cause.kind(), Cause.NOWHERE, cause.detail()), effect.scores())
                : effect;
    }
}
