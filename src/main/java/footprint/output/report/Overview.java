package footprint.output.report;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.impact.organisation.Organisation;
import footprint.inventory.system.Survey;
import footprint.output.files.MovementsFile;
import footprint.output.history.Movement;
import footprint.output.history.ScenarioResult;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.lang3.StringUtils;

/** What the report's first page shows: the run's counts and the first rows of its main tables. */
public record Overview(
        String job,
        String method,
        boolean illustrative,
        long products,
        long withheld,
        long errors,
        long moved,
        long awaited,
        long failed,
        boolean compared,
        Grid problems,
        Grid changes,
        Grid unanswered,
        String organisation,
        Grid reconciliation,
        List<RankedScenario> scenarios,
        List<String> simulation) {
    private static final int SHOWN = 25;

    /** A row of the ranking. Its bar is a percentage of the largest saving, and negative for a scenario that adds. */
    public record RankedScenario(
            String name,
            boolean withheld,
            int products,
            String meanChange,
            String tonnes,
            String share,
            String points,
            double bar,
            String note) {}

    public static List<RankedScenario> ranking(List<ScenarioResult.Summary> ranked) {
        boolean hasSales =
                ranked.stream().anyMatch(each -> Double.isFinite(each.saving().tonnes()));
        ToDoubleFunction<ScenarioResult.Summary> saved =
                each -> hasSales ? each.saving().tonnes() : -each.meanChange();
        double most = ranked.stream()
                .mapToDouble(saved)
                .map(Math::abs)
                .filter(size -> size > 0)
                .max()
                .orElse(1);
        return ranked.stream()
                .map(each -> new RankedScenario(
                        each.name(),
                        each.fault() != null,
                        each.products(),
                        WhatIfPages.change(each.meanChange()),
                        Grid.figure(each.saving().tonnes()),
                        WhatIfPages.percent(each.saving().share()[WhatIfData.CLIMATE]),
                        Grid.figure(each.saving().scores()[Indicator.COUNT]),
                        Double.isFinite(saved.applyAsDouble(each)) ? 100 * saved.applyAsDouble(each) / most : 0,
                        each.note()))
                .toList();
    }

    public static Grid problemsTable(List<Problem> problems) {
        return Grid.of(
                "Severity|Where|Value|What to do",
                problems.stream()
                        .map(problem -> List.of(
                                Words.label(problem.severity()),
                                problem.cell().toString(),
                                StringUtils.abbreviate(problem.value(), 60),
                                problem.messageWithRange())),
                SHOWN);
    }

    public static Grid changesTable(List<MovementsFile.Moved> moved) {
        return Grid.of(
                "Product|#Single score|Largest cause",
                moved.stream()
                        .map(row -> List.of(
                                row.product(),
                                row.kind() == Movement.Kind.CHANGED
                                        ? Words.signedPercent(row.change())
                                        : Words.label(row.kind()),
                                row.cause())),
                SHOWN);
    }

    public static Grid unansweredTable(List<Survey> surveys) {
        return Grid.of(
                "Item|Stratum|Site|Why",
                surveys.stream()
                        .flatMap(survey -> survey.parts().stream()
                                .flatMap(part -> part.awaited().stream()
                                        .map(site -> List.of(
                                                survey.item().id(),
                                                part.stratum().name(),
                                                site,
                                                requireNonNull(part.silent().get(site)))))),
                SHOWN);
    }

    public static Grid reconciliationTable(Optional<Organisation> organisation, Method method) {
        var sums = new LinkedHashMap<String, Impacts>();
        organisation.filter(found -> !found.result().isWithheld()).ifPresent(found -> {
            found.items().stream()
                    .sorted(Comparator.comparing(valued -> valued.item().kind()))
                    .forEach(valued -> sums.merge(Words.label(valued.item().kind()), valued.scores(), Impacts::plus));
            sums.put("total", found.result().total());
        });
        return Grid.of(
                "Line|#Climate, kg CO2 eq|#Single score, Pt",
                sums.entrySet().stream()
                        .map(line -> List.of(
                                line.getKey(),
                                Grid.figure(line.getValue().get(Indicator.CLIMATE_CHANGE)),
                                Grid.figure(method.singleScore(line.getValue())))));
    }
}
