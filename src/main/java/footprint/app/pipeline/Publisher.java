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
import footprint.impact.solve.LifeCycleInventory;
import footprint.impact.solve.Solutions;
import footprint.input.rows.Diagnostics;
import footprint.input.rows.Mapping;
import footprint.interpretation.Assessor;
import footprint.interpretation.ProductStatus;
import footprint.interpretation.Profile;
import footprint.inventory.InventoryModel;
import footprint.inventory.system.Node;
import footprint.output.files.AllocationFile;
import footprint.output.files.CircularFormulaFile;
import footprint.output.files.DatasetIndex;
import footprint.output.files.DefaultsFile;
import footprint.output.files.DefectsFile;
import footprint.output.files.FlowMappingFile;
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
import footprint.output.files.ProblemsFile;
import footprint.output.files.Receipts;
import footprint.output.files.ReconciliationFile;
import footprint.output.files.ResponseFiles;
import footprint.output.files.RolesFile;
import footprint.output.files.RunFile;
import footprint.output.files.SampleFiles;
import footprint.output.files.SensitivityFile;
import footprint.output.files.TrendFile;
import footprint.output.history.History;
import footprint.output.questionnaire.Questionnaires;
import footprint.output.questionnaire.Questions;
import footprint.output.report.Report;
import footprint.output.report.Workbook;
import footprint.output.search.Suggestions;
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
        Questionnaires.of(model.surveys(), new Questions(input.data(), problems), reserves, settings::yearToAsk)
                .write(draft.folder().resolve("questionnaires"));
        return model.diagnostics().with(problems.list());
    }

    public Outcome publishPlan(InventoryModel model, Diagnostics diagnostics) throws IOException {
        return publish(Outcome.of(input.method().method(), model, diagnostics), null);
    }

    /**
     * Finishes the files of the chunked steps, and publishes.
     *
     * @param counts those of the products
     * @param datasets null if none are written
     */
    public Outcome publishResults(
            Portfolio portfolio,
            Totals totals,
            ProductWork products,
            ResultCounts counts,
            @Nullable DatasetWork datasets,
            List<String> resumed)
            throws IOException {
        Path folder = draft.folder();
        Method method = input.method().method();
        InventoryModel model = portfolio.model();
        products.results.appendInformation(model.disclosure().additional());
        products.results.appendSharedRatings(portfolio.assessor().company().shared());
        writeModel(folder, model);
        writeTablesToConfirm(folder, portfolio);
        writeInterpretation(folder, portfolio, method);
        GroupsFile.write(folder, totals.groups(), portfolio.assessor().solutions(), method);
        Organisation organisation = totals.organisation();
        var warnings = new ArrayList<>(products.earlier.warnings());
        Optional<History.Kept> earlier = Optional.ofNullable(products.earlier.kept());
        ResultCounts all = organisation == null
                ? counts
                : counts.plus(writeOrganisation(organisation, portfolio.assessor(), products, warnings::add));
        products.changes.finish(
                input.data().products()::containsKey,
                earlier.flatMap(run -> OrganisationChange.between(run.folder(), folder)));
        products.results.appendUnchecked(all.uncheckedByRule());
        if (datasets != null) {
            datasets.datasets().finish();
        }
        var publication = new Outcome.Publication(
                datasets == null
                        ? List.of()
                        : DatasetIndex.of(folder).orElseThrow().rows(),
                MovementsFile.read(folder),
                earlier.map(History.Kept::number).orElse(null),
                resumed,
                List.copyOf(warnings));
        return publish(Outcome.of(portfolio, totals, all, publication), products.report);
    }

    private static void writeModel(Path folder, InventoryModel model) throws IOException {
        DefectsFile.write(folder, model);
        FlowMappingFile.write(folder, model.flowNotes().mapped());
        AllocationFile.write(folder, model.shares());
        DefaultsFile.write(folder, model.disclosure().defaults());
        HandOverFile.write(folder, model.disclosure().handOver());
        CircularFormulaFile.write(folder, model.materials().values());
    }

    private void writeTablesToConfirm(Path folder, Portfolio portfolio) throws IOException {
        InventoryModel model = portfolio.model();
        Solutions solutions = portfolio.assessor().solutions();
        var suggestions = new Suggestions(model, solutions);
        Map<Node, Double> levels =
                model.unmatched().stream().allMatch(name -> name.perDataset().isEmpty())
                        ? Map.of()
                        : LifeCycleInventory.levelsOf(model.system().products().stream()
                                .map(solutions::calculate)
                                .filter(result -> !result.isWithheld())
                                .flatMap(result -> result.stageImpacts().stream()));
        MappingFile.write(folder, model.unmatched(), levels, input.data().all(Mapping.class), suggestions);
        RolesFile.write(folder, model.unboundRoles(), input.data().all(RoleBinding.class), suggestions);
    }

    private static void writeInterpretation(Path folder, Portfolio portfolio, Method method) throws IOException {
        SensitivityFile.write(folder, portfolio.assessment().sensitivities(), method);
        IntervalsFile.write(folder, portfolio.assessment().intervals());
    }

    /** Returns the counts of the organisation's findings. */
    private ResultCounts writeOrganisation(
            Organisation organisation, Assessor assessor, ProductWork products, Consumer<String> warn)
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
        products.results.appendOrganisation(profile);
        if (products.report != null) {
            products.report.add(profile, organisation);
        }
        return ResultCounts.ofFindings(ProductStatus.of(profile));
    }

    private Outcome publish(Outcome outcome, @Nullable Report report) throws IOException {
        Path folder = draft.folder();
        List<Problem> problems = outcome.diagnostics().problems();
        ResponseFiles.write(folder, outcome.surveys());
        ProblemsFile.write(folder, problems);
        LayoutDraftFiles.write(folder, input.data().drafts());
        RunFile.write(folder, outcome.facts(input, settings));
        Receipts.write(folder, input.folder().dataFiles(), input.hashes(), problems, input.laidOut(), input.data());
        if (report != null) {
            report.finish(outcome.overview(settings.job()), settings.results().indicators());
            Workbook.write(folder, outcome.method());
        }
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
