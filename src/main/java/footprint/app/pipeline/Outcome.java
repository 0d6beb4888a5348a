package footprint.app.pipeline;

import footprint.app.settings.Settings;
import footprint.app.settings.Version;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.organisation.Organisation;
import footprint.impact.solve.Result;
import footprint.input.rows.Diagnostics;
import footprint.input.rows.InputData;
import footprint.input.rows.RowCounts;
import footprint.inventory.InventoryModel;
import footprint.inventory.sites.Sales;
import footprint.inventory.system.Survey;
import footprint.output.files.DatasetIndex;
import footprint.output.files.MovementsFile;
import footprint.output.questionnaire.Round;
import footprint.output.report.Overview;
import footprint.output.report.ProductSummary;
import footprint.output.report.ToDo;
import footprint.output.report.WhatIfOutcome;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run has to tell its user.
 *
 * @param unmatched how many names found nothing
 * @param first the first few results; the others are only counted
 * @param metrics the text of metrics.prom, or "" until that is written
 */
public record Outcome(
        Method method,
        Diagnostics diagnostics,
        List<Survey> surveys,
        int unmatched,
        int unboundRoles,
        List<Result> first,
        ResultCounts counts,
        @Nullable Organisation organisation,
        Publication publication,
        WhatIfOutcome whatIf,
        Round round,
        String metrics) {
    static final int SHOWN = 12;

    /**
     * What was published besides the results.
     *
     * @param comparedWith the number of the run that the changes are against, if there is one
     * @param resumed the steps that went on from a stopped run
     * @param warnings about damage to what earlier runs have left
     */
    public record Publication(
            List<DatasetIndex.Row> datasets,
            List<MovementsFile.Moved> moved,
            @Nullable Integer comparedWith,
            List<String> resumed,
            List<String> warnings) {
        public static final Publication NONE = new Publication(List.of(), List.of(), null, List.of(), List.of());
    }

    /** For a run that calculates no product. */
    public static Outcome of(Method method, InventoryModel model, Diagnostics diagnostics) {
        return new Outcome(
                method,
                diagnostics,
                model.surveys(),
                model.unmatched().size(),
                model.unboundRoles().size(),
                List.of(),
                ResultCounts.NONE,
                null,
                Publication.NONE,
                WhatIfOutcome.of(List.of(), List.of()),
                Round.NONE,
                "");
    }

    public static Outcome of(Totals totals, ResultCounts counts, Publication publication) {
        Portfolio portfolio = totals.portfolio();
        return new Outcome(
                portfolio.assessor().method(),
                totals.diagnostics(),
                portfolio.model().surveys(),
                portfolio.model().unmatched().size(),
                portfolio.model().unboundRoles().size(),
                portfolio.products().stream()
                        .limit(SHOWN)
                        .map(portfolio.assessor().solutions()::calculate)
                        .toList(),
                counts,
                totals.organisation(),
                publication,
                WhatIfOutcome.of(List.of(), List.of()),
                Round.NONE,
                "");
    }

    Outcome withMetrics(String text) {
        return with(whatIf, round, text);
    }

    public Outcome with(WhatIfOutcome found) {
        return new Outcome(
                method,
                diagnostics.with(found.problems()),
                surveys,
                unmatched,
                unboundRoles,
                first,
                counts,
                organisation,
                publication,
                found,
                round,
                metrics);
    }

    Outcome with(Round state) {
        return with(whatIf, state, metrics);
    }

    /** For the report's first page. */
    Overview overview(String job, InventoryModel model, InputData input, List<ProductSummary> products) {
        Sales sales = model.operations().sales();
        long unsold = sales.isEmpty()
                ? 0
                : products.stream()
                        .filter(product -> product.status() != Result.Status.WITHHELD
                                && sales.of(Words.key(product.id())).isEmpty())
                        .count();
        return new Overview(
                model.company(),
                job,
                method.edition().name(),
                new Overview.Counts(
                        counts.isIllustrative(),
                        counts.of(Result.Status.COMPLETE),
                        counts.of(Result.Status.INCOMPLETE),
                        counts.of(Result.Status.WITHHELD),
                        unsold,
                        !surveys.isEmpty()),
                ToDo.of(model, input, diagnostics.problems(), products),
                Overview.unmetTable(products),
                publication.comparedWith != null,
                Overview.changesTable(publication.moved),
                Overview.roundTable(round),
                Overview.commentsTable(round),
                organisation == null ? "" : organisation.result().product().title(),
                Overview.reconciliationTable(Optional.ofNullable(organisation), method),
                Overview.ranking(whatIf.scenarios()),
                whatIf.simulation().iterations() == 0
                        ? List.of()
                        : whatIf.simulation().sentences());
    }

    /** The rows of run.csv. */
    Map<String, String> facts(RunInput input, Settings settings) {
        var facts = new LinkedHashMap<String, String>();
        facts.put("program", Version.NUMBER);
        facts.put("method", method.edition().name());
        facts.put("method_sha256", input.method().hash());
        facts.put("method_files", String.join("; ", input.folder().methodFiles()));
        settings.stated().values().forEach((setting, value) -> facts.put(Words.label(setting), value));
        Stream.of(RowCounts.Count.values())
                .forEach(count -> facts.put(
                        "rows_" + Words.label(count),
                        String.valueOf(diagnostics.rows().get(count))));
        Stream.of(Result.Status.values())
                .forEach(status -> facts.put("products_" + Words.label(status), String.valueOf(counts.of(status))));
        facts.put("errors", String.valueOf(diagnostics.errors()));
        return facts;
    }

    private Outcome with(WhatIfOutcome otherWhatIf, Round otherRound, String otherMetrics) {
        return new Outcome(
                method,
                diagnostics,
                surveys,
                unmatched,
                unboundRoles,
                first,
                counts,
                organisation,
                publication,
                otherWhatIf,
                otherRound,
                otherMetrics);
    }
}
