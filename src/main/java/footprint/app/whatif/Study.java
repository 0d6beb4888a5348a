package footprint.app.whatif;

import static java.util.Objects.requireNonNull;

import footprint.app.pipeline.Pipeline;
import footprint.app.pipeline.Portfolio;
import footprint.app.pipeline.Progress;
import footprint.app.pipeline.SolvedSystem;
import footprint.app.settings.Settings;
import footprint.basics.method.Method;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.impact.organisation.Organisation;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.input.rows.InputData;
import footprint.input.rows.InputFiles;
import footprint.input.rows.InputSchema;
import footprint.input.sheet.Row;
import footprint.input.sheet.Unreadable;
import footprint.input.sheet.Value;
import footprint.input.table.Table;
import footprint.interpretation.montecarlo.Simulation;
import footprint.inventory.background.Characterisation;
import footprint.inventory.scenario.Baseline;
import footprint.inventory.scenario.Scenario;
import footprint.inventory.system.StageBucket;
import footprint.output.history.ScenarioResult;
import footprint.output.report.WhatIfOutcome;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/** A solved baseline, with what scenarios and simulations need of it. Any thread may use it. */
public final class Study {
    final Baseline baseline;
    final Settings settings;
    final Method method;
    final Portfolio portfolio;
    final SolvedInput solved;
    final Progress progress;
    private final InputSchema schema;

    public Study(InputFiles files, Pipeline pipeline, SolvedSystem system, Progress progress) {
        this.progress = progress;
        schema = pipeline.standards().schema();
        settings = pipeline.settings();
        method = pipeline.method();
        portfolio = system.portfolio();
        Solutions solutions = portfolio.assessor().solutions();
        int shardSize = settings.results().shardSize();
        // The organisation's total needs all products in one model.
        boolean hasLeaves = shardSize > 0 && files.data().products().size() > shardSize && !settings.isOrganisation();
        baseline = new Baseline(
                files,
                pipeline.standards(),
                settings.linking(),
                system.shared(),
                hasLeaves,
                dataset -> Characterisation.ofSupplyChain(
                        solutions.leading().scoresOf(dataset, StageBucket.SUPPLIED),
                        solutions.leading().flagsOf(dataset)));
        solved = new SolvedInput(baseline.linked());
        solved.put(system.shared().model(), solutions);
    }

    /** Whether a run has anything to work out from this input besides its results. */
    public static boolean isNeeded(InputData input, Settings settings) {
        return !input.whatIf().scenarios().isEmpty()
                || settings.results().iterations() > 0
                || settings.results().sensitivity() && !input.whatIf().figures().isEmpty();
    }

    public InputData input() {
        return baseline.files().data();
    }

    public Method method() {
        return method;
    }

    /** Calculates those of the input, one after another. The organisation is that of the baseline, and null in any job but its own. */
    void forEachScenario(@Nullable Organisation organisation, IOConsumer<ScenarioRun.Done> action) throws IOException {
        List<Scenario> all = Scenario.allIn(input());
        if (all.size() > 1) {
            solved.hold();
        }
        for (Scenario scenario : all) {
            action.accept(ScenarioRun.of(this, scenario, organisation));
        }
        solved.letGo();
    }

    /** Calculates those of the input, and keeps only their problems and their savings. */
    public WhatIfOutcome checkScenarios(@Nullable Organisation organisation) throws IOException {
        var problems = new ArrayList<Problem>();
        var summaries = new ArrayList<ScenarioResult.Summary>();
        forEachScenario(organisation, done -> {
            problems.addAll(done.result().problems());
            summaries.add(done.result().summary());
        });
        return WhatIfOutcome.of(problems, summaries);
    }

    /** The scenarios that these rows make up, read as a sheet of that table would be. The problems are those of its cells. */
    public List<Scenario> scenariosOf(String source, List<List<String>> rows, Problems problems) throws Unreadable {
        List<List<String>> all = Stream.concat(Stream.of(Table.SCENARIOS.columns()), rows.stream())
                .toList();
        InputData read = baseline.files()
                .readAlone(
                        source,
                        IntStream.range(0, all.size())
                                .mapToObj(i -> new Row(
                                        i + 1,
                                        all.get(i).stream().map(Value::ofText).toList()))
                                .toList(),
                        schema,
                        settings.reading().decimalMark());
        problems.addAll(read.diagnostics().problems());
        return Scenario.allIn(read);
    }

    /** That of the baseline; null in any job but the organisation's. */
    public @Nullable Organisation organisation() {
        var problems = new Problems();
        problems.addAll(input().diagnostics()
                .with(portfolio.model().diagnostics().problems())
                .problems());
        return settings.isOrganisation()
                ? Organisation.of(
                        portfolio.model(),
                        portfolio.assessor().solutions(),
                        settings.results().balanceTolerance(),
                        problems)
                : null;
    }

    /** The problems of the baseline's input and of its shared system. */
    public List<Problem> problems() {
        return portfolio.model().diagnostics().problems();
    }

    /** The key must be a product's. */
    public Result resultOf(String key) {
        return solved.results(List.of(key)).get(0).result();
    }

    boolean isDetailed(String key) {
        return portfolio.size() <= settings.results().detailLimit()
                || settings.results().names(requireNonNull(input().products().get(key)));
    }

    Simulation simulation(int iterations) {
        return new Simulation(
                baseline,
                portfolio.assessment().intervals(),
                settings.linking().sampling().seed(),
                iterations,
                () -> {
                    progress.checkStop();
                    progress.advance(1);
                });
    }
}
