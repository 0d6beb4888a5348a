package footprint.app.pipeline;

import footprint.app.settings.Settings;
import footprint.app.settings.Version;
import footprint.app.store.ParsedFiles;
import footprint.app.store.Store;
import footprint.basics.method.Method;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.impact.organisation.FrozenYear;
import footprint.impact.organisation.Organisation;
import footprint.impact.organisation.OrganisationFindings;
import footprint.impact.organisation.PortfolioTotal;
import footprint.impact.solve.Solutions;
import footprint.input.rows.Diagnostics;
import footprint.input.rows.Mapping;
import footprint.interpretation.Assessor;
import footprint.interpretation.ProductStatus;
import footprint.interpretation.Profile;
import footprint.inventory.InventoryModel;
import footprint.inventory.system.Node;
import footprint.output.files.AllocationFile;
import footprint.output.files.ChangeFiles;
import footprint.output.files.CircularFormulaFile;
import footprint.output.files.DatasetIndex;
import footprint.output.files.DefaultsFile;
import footprint.output.files.DefectsFile;
import footprint.output.files.FlowMappingFile;
import footprint.output.files.FormulasFile;
import footprint.output.files.FrozenYears;
import footprint.output.files.GroupsFile;
import footprint.output.files.HandOverFile;
import footprint.output.files.IntervalsFile;
import footprint.output.files.LayoutDraftFiles;
import footprint.output.files.MappingFile;
import footprint.output.files.MovementsFile;
import footprint.output.files.OrganisationChange;
import footprint.output.files.OrganisationFile;
import footprint.output.files.OrganisationResultsFile;
import footprint.output.files.PartIndex;
import footprint.output.files.PortfolioFile;
import footprint.output.files.ProblemsFile;
import footprint.output.files.Receipts;
import footprint.output.files.ReconciliationFile;
import footprint.output.files.ResponseFiles;
import footprint.output.files.ResultFiles;
import footprint.output.files.RolesFile;
import footprint.output.files.RunFile;
import footprint.output.files.SampleFiles;
import footprint.output.files.TrendFile;
import footprint.output.history.History;
import footprint.output.history.KeptDemand;
import footprint.output.history.OverheadKeys;
import footprint.output.history.Snapshot;
import footprint.output.history.SnapshotWriter;
import footprint.output.questionnaire.OfferedUnits;
import footprint.output.questionnaire.Questionnaires;
import footprint.output.questionnaire.Questions;
import footprint.output.questionnaire.Round;
import footprint.output.report.PortfolioCharts;
import footprint.output.report.ProductSummary;
import footprint.output.report.Report;
import footprint.output.report.RoundSheet;
import footprint.output.report.WhatIfOutcome;
import footprint.output.report.Workbook;
import footprint.output.search.Suggestions;
import footprint.standards.api.Disclosure;
import footprint.standards.api.RoleBinding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the last of a run's files into its draft, and makes that the job's latest run.
 *
 * @param metrics gives the text of metrics.prom. It is asked last, so that it can say how the run went.
 */
public record Publisher(
        RunInput input,
        Settings settings,
        RunDraft draft,
        Store store,
        ParsedFiles parsed,
        Progress progress,
        Function<Outcome, String> metrics) {

    /** Writes the sites to ask and their questionnaires, and returns the diagnostics with those of the questions. */
    public Diagnostics writePlan(InventoryModel model) throws IOException {
        if (model.surveys().isEmpty() && model.diagnostics().errors() == 0) {
            throw new Failure("%s has no population table, so there is nothing to sample."
                    .formatted(input.folder().root()));
        }
        draft.clear();
        int reserves = settings.linking().sampling().reserves();
        SampleFiles.write(draft.folder(), model.surveys(), reserves);
        var problems = new Problems();
        Questionnaires.of(
                        model.surveys(),
                        new Questions(input.data(), problems),
                        settings.letterhead().completedBy(model),
                        reserves,
                        settings::yearToAsk)
                .write(draft.folder().resolve("questionnaires"), OfferedUnits.of(input.data(), model));
        return model.diagnostics().with(problems.list());
    }

    public Outcome publishPlan(InventoryModel model, Diagnostics diagnostics) throws IOException {
        return publish(Outcome.of(input.method().method(), model, diagnostics).with(round(model, diagnostics)));
    }

    /**
     * Finishes the files that the shards have added to, and publishes.
     *
     * @param counts those of the products
     */
    public Outcome publishResults(
            Totals totals, ProductWork products, ResultCounts counts, WhatIfOutcome whatIf, List<String> resumed)
            throws IOException {
        Path folder = draft.folder();
        Portfolio portfolio = totals.portfolio();
        Method method = input.method().method();
        InventoryModel model = portfolio.model();
        ResultFiles.appendInformation(products.files, totals.disclosure().additional());
        ResultFiles.appendSharedRatings(
                products.files, portfolio.assessor().company().shared());
        Files.write(folder.resolve(Snapshot.SHARED), SnapshotWriter.shared(model.system(), products.plan.conditions));
        Files.write(
                folder.resolve(OverheadKeys.NAME),
                OverheadKeys.of(model.system()).toBytes());
        writeModel(folder, model, totals.disclosure());
        writeTablesToConfirm(folder, totals);
        FormulasFile.write(folder, input.data().whatIf().figures());
        IntervalsFile.write(folder, portfolio.assessment().intervals());
        GroupsFile.write(folder, totals.groups(), portfolio.assessor().solutions(), method);

        Organisation organisation = totals.organisation();
        KeptDemand.write(
                folder,
                Stream.concat(
                                totals.groups().stream().map(KeptDemand::of),
                                Stream.ofNullable(organisation).map(KeptDemand::of))
                        .toList());
        Report report = settings.results().report()
                ? new Report(
                        portfolio.assessor(),
                        portfolio.assessment(),
                        portfolio::getsStudy,
                        settings.results().discloseProcesses())
                : null;
        var warnings = new ArrayList<>(products.plan.earlier.warnings());
        Optional<History.Kept> earlier = Optional.ofNullable(products.plan.earlier.kept());
        ResultCounts all = organisation == null
                ? counts
                : counts.plus(writeOrganisation(organisation, portfolio.assessor(), products, report, warnings::add));
        ChangeFiles.append(
                products.files,
                Stream.concat(
                                earlier.flatMap(run -> OrganisationChange.between(run.folder(), folder)).stream(),
                                products.plan.removed().stream())
                        .toList());
        ResultFiles.appendUnchecked(products.files, all.uncheckedByRule());
        var publication = new Outcome.Publication(
                settings.results().datasets()
                        ? DatasetIndex.of(folder).orElseThrow().rows()
                        : List.of(),
                MovementsFile.read(folder),
                earlier.map(History.Kept::number).orElse(null),
                resumed,
                List.copyOf(warnings));
        Outcome outcome = Outcome.of(totals, all, publication).with(whatIf).with(round(model, totals.diagnostics()));
        if (report != null) {
            writeReport(report, totals, outcome, products.plan.shards);
        }
        return publish(outcome);
    }

    private void writeReport(Report report, Totals totals, Outcome outcome, List<List<String>> shards)
            throws IOException {
        Path folder = draft.folder();
        Assessor assessor = totals.portfolio().assessor();
        PartIndex parts = PartIndex.of(folder, Version.BUILD);
        List<ProductSummary> products = ProductSummary.read(parts);
        PortfolioTotal total = PortfolioTotal.of(assessor.model(), assessor.solutions(), totals.leaves());
        PortfolioFile.write(folder, total, assessor.method());
        report.finish(
                folder,
                outcome.overview(settings.job(), assessor.model(), input.data(), products),
                new PortfolioCharts(
                        total,
                        products,
                        assessor.model().operations().sales(),
                        draft.history().runs(),
                        assessor.method()),
                settings.results().indicators(),
                shards,
                outcome.whatIf());
        Workbook.write(folder, parts, assessor.method(), outcome.whatIf());
    }

    private Round round(InventoryModel model, Diagnostics diagnostics) {
        return Round.of(
                model.surveys(),
                input.data(),
                diagnostics.problems(),
                settings.letterhead().completedBy(model),
                settings.linking().sampling().reserves());
    }

    private static void writeModel(Path folder, InventoryModel model, Disclosure disclosure) throws IOException {
        DefectsFile.write(folder, model);
        FlowMappingFile.write(folder, model.flowNotes().mapped());
        AllocationFile.write(folder, model.shares());
        DefaultsFile.write(folder, disclosure.defaults());
        HandOverFile.write(folder, disclosure.handOver());
        CircularFormulaFile.write(folder, model.materials().values());
    }

    private void writeTablesToConfirm(Path folder, Totals totals) throws IOException {
        Portfolio portfolio = totals.portfolio();
        InventoryModel model = portfolio.model();
        Solutions solutions = portfolio.assessor().solutions();
        var suggestions = new Suggestions(model, solutions);
        Map<Node, Double> levels =
                model.unmatched().stream().allMatch(name -> name.perDataset().isEmpty())
                                || portfolio.products().isEmpty()
                        ? Map.of()
                        : totals.levels();
        MappingFile.write(folder, model.unmatched(), levels, input.data().all(Mapping.class), suggestions);
        RolesFile.write(folder, model.unboundRoles(), input.data().all(RoleBinding.class), suggestions);
    }

    /** Returns the counts of the organisation's findings. */
    private ResultCounts writeOrganisation(
            Organisation organisation,
            Assessor assessor,
            ProductWork products,
            @Nullable Report report,
            Consumer<String> warn)
            throws IOException {
        Method method = assessor.method();
        FrozenYear now = FrozenYear.of(
                organisation,
                method,
                (method.edition().name() + " " + input.method().hash()).strip());
        List<FrozenYear> earlier = new FrozenYears(draft.history().output(), settings.job()).upTo(now.year(), warn);
        Path folder = draft.folder();
        OrganisationFile.write(folder, organisation, method);
        ReconciliationFile.write(folder, organisation, method);
        OrganisationResultsFile.write(folder, organisation, method);
        TrendFile.write(folder, organisation, now, earlier);
        if (!organisation.result().isWithheld()) {
            FrozenYears.writeCandidate(folder, now);
        }
        Profile asProduct = assessor.profile(organisation.result(), true);
        Profile profile = asProduct.with(
                new OrganisationFindings(organisation, now, earlier, assessor::endsWholly).with(asProduct.findings()));
        ResultFiles.appendOrganisation(products.files, profile);
        if (report != null) {
            products.parts.append(report.partOf(profile, organisation), 0, 0);
        }
        return ResultCounts.ofFindings(ProductStatus.of(profile));
    }

    private Outcome publish(Outcome outcome) throws IOException {
        Path folder = draft.folder();
        List<Problem> problems = outcome.diagnostics().problems();
        ResponseFiles.write(folder, outcome.surveys(), outcome.round());
        if (!outcome.surveys().isEmpty() && settings.results().report()) {
            RoundSheet.write(folder, outcome.round());
        }
        ProblemsFile.write(folder, problems);
        LayoutDraftFiles.write(folder, input.data().drafts());
        RunFile.write(folder, outcome.facts(input, settings));
        Receipts.write(
                folder,
                input.folder().dataFiles(),
                input.hashes(),
                problems,
                input.laidOut(),
                input.data(),
                outcome.round().from());

        String figures = metrics.apply(outcome);
        Files.writeString(folder.resolve("metrics.prom"), figures);
        store.remember(
                Version.BUILD,
                Set.copyOf(input.folder().dataFiles()),
                input.hashes(),
                settings.reading()::layoutsFor,
                input.data()::idsOf);
        store.remember(
                settings.job(),
                outcome.publication().datasets().stream()
                        .collect(Collectors.toMap(DatasetIndex.Row::uuid, DatasetIndex.Row::version)));
        parsed.prune();
        progress.checkStop();
        draft.publish(settings.results().keep());
        return outcome.withMetrics(figures);
    }
}
