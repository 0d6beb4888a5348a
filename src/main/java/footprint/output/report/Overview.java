package footprint.output.report;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.organisation.Organisation;
import footprint.output.files.MovementsFile;
import footprint.output.history.Movement;
import footprint.output.history.ScenarioResult;
import footprint.output.questionnaire.Round;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.lang3.StringUtils;

/** What the report's first page shows: the run's counts and the first rows of its main tables. */
public record Overview(
        String company,
        String job,
        String method,
        Counts counts,
        List<ToDo> toDo,
        Grid unmet,
        boolean compared,
        Grid changes,
        Grid round,
        Grid comments,
        String organisation,
        Grid reconciliation,
        List<RankedScenario> scenarios,
        List<String> simulation) {
    private static final int SHOWN = 10;

    /** The unsold are the products that have a result but no row in a sales table that is not empty. */
    public record Counts(
            boolean illustrative, long complete, long incomplete, long withheld, long unsold, boolean hasRound) {}

    /** The failed requirements, by how many products fail each. */
    public static Grid unmetTable(List<ProductSummary> products) {
        var counts = new LinkedHashMap<String, Long>();
        var examples = new HashMap<String, List<String>>();
        for (ProductSummary product : products) {
            product.failed().stream().distinct().forEach(failed -> {
                counts.merge(failed.citation() + failed.title(), 1L, Long::sum);
                examples.computeIfAbsent(
                        failed.citation() + failed.title(),
                        key -> List.of(
                                "%s (%s)".formatted(failed.title(), failed.citation()),
                                product.id() + ": " + StringUtils.abbreviate(failed.message(), 300)));
            });
        }
        return Grid.of(
                "Requirement|#Products that fail it|For example",
                counts.entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                        .map(count -> List.of(
                                requireNonNull(examples.get(count.getKey())).get(0),
                                "%,d".formatted(count.getValue()),
                                requireNonNull(examples.get(count.getKey())).get(1))),
                SHOWN / 2);
    }

    public static Grid changesTable(List<MovementsFile.Moved> moved) {
        return Grid.of(
                "Product|#Climate change|#Single score|Largest cause",
                moved.stream()
                        .map(row -> row.kind() == Movement.Kind.CHANGED
                                ? List.of(
                                        row.product(),
                                        WhatIfPages.change(row.ofClimate()),
                                        WhatIfPages.change(row.ofScore()),
                                        row.cause())
                                : List.of(row.product(), Words.label(row.kind()), "", row.cause())),
                SHOWN);
    }

    public static Grid roundTable(Round round) {
        return Grid.of(
                "Site|Item|State|What to do",
                round.sites().stream()
                        .filter(site -> site.action().compareTo(Round.Action.CHECK) <= 0)
                        .map(site -> List.of(
                                site.id(),
                                site.item(),
                                site.state(),
                                site.action().text())),
                SHOWN);
    }

    /** What several sites have written alike is shown once. */
    public static Grid commentsTable(Round round) {
        return Grid.of(
                "Site|Question|Comment",
                round.commentsByText().stream()
                        .map(alike -> List.of(
                                alike.get(0).id()
                                        + (alike.size() == 1 ? "" : " and %d more".formatted(alike.size() - 1)),
                                alike.get(0).isAsked() ? alike.get(0).question() : "",
                                StringUtils.abbreviate(alike.get(0).remark(), 300))),
                SHOWN);
    }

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

    public static Grid reconciliationTable(Optional<Organisation> organisation, Method method) {
        var sums = new LinkedHashMap<String, Impacts>();
        organisation.filter(found -> !found.result().isWithheld()).ifPresent(found -> {
            found.items().stream()
                    .sorted(Comparator.comparing(valued -> valued.item().kind()))
                    .forEach(valued -> sums.merge(Words.label(valued.item().kind()), valued.scores(), Impacts::plus));
            sums.put("total", found.result().total());
        });
        return Grid.of(
                "Line|#Climate change, t CO2 eq|#Single score, Pt",
                sums.entrySet().stream()
                        .map(line -> List.of(
                                line.getKey(),
                                Grid.figure(line.getValue().get(Indicator.CLIMATE_CHANGE) / 1000),
                                Grid.figure(method.singleScore(line.getValue())))));
    }
}
