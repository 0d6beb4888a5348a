package footprint.app.whatif;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Problem;
import footprint.impact.organisation.Organisation;
import footprint.interpretation.montecarlo.ProductUncertainty;
import footprint.interpretation.montecarlo.SimulationCounts;
import footprint.interpretation.uncertainty.ProductInfluences;
import footprint.output.files.ScenarioFiles;
import footprint.output.files.UncertaintyFiles;
import footprint.output.history.ScenarioResult;
import footprint.output.report.WhatIfData;
import footprint.output.report.WhatIfOutcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run's scenarios and its simulation, which write their files into its draft. */
public final class WhatIfSteps implements UncertaintyRun.Listener {
    private final @Nullable Study study;
    private final ScenarioFiles scenarioFiles;
    private final UncertaintyFiles uncertaintyFiles;
    private final List<Problem> problems = new ArrayList<>();
    private final List<ScenarioResult.Summary> summaries = new ArrayList<>();
    private final List<UncertaintyRun.Tried> tried = new ArrayList<>();
    private final WhatIfData report = new WhatIfData();
    private SimulationCounts counts = SimulationCounts.NONE;

    /** With no study, the files have only their titles. */
    public WhatIfSteps(@Nullable Study study, Path folder) throws IOException {
        this.study = study;
        scenarioFiles = new ScenarioFiles(folder);
        uncertaintyFiles = new UncertaintyFiles(folder);
    }

    /** The organisation is that of the baseline, and null in any job but its own. */
    public WhatIfSteps runScenarios(@Nullable Organisation organisation) throws IOException {
        if (study != null) {
            study.forEachScenario(organisation, this::add);
        }
        scenarioFiles.writeRanking(ScenarioResult.Summary.ranked(summaries));
        return this;
    }

    private void add(ScenarioRun.Done done) throws IOException {
        scenarioFiles.add(done.result());
        problems.addAll(done.result().problems());
        summaries.add(done.result().summary());
        if (isReported()) {
            report.add(done.result());
        }
        if (done.result().fault() == null
                && requireNonNull(study).settings.results().iterations() > 0) {
            tried.add(UncertaintyRun.Tried.of(done));
        }
    }

    public WhatIfOutcome runUncertainty() throws IOException {
        if (study != null) {
            Study own = study;
            int iterations = own.settings.results().iterations();
            boolean analyses = own.settings.results().sensitivity()
                    && (iterations > 0 || !own.input().whatIf().figures().isEmpty());
            var run = new UncertaintyRun(own, iterations, tried, this);
            problems.addAll(
                    run.run(List.copyOf(own.input().products().keySet()), key -> analyses && own.isDetailed(key)));
            counts = counts.over(iterations, run.wasRelinked());
        }
        return new WhatIfOutcome(List.copyOf(problems), ScenarioResult.Summary.ranked(summaries), counts, report);
    }

    private boolean isReported() {
        return study != null && study.settings.results().report();
    }

    @Override
    public void simulated(List<ProductUncertainty> products) throws IOException {
        uncertaintyFiles.add(products);
        for (ProductUncertainty product : products) {
            counts = product.scenario().isEmpty() ? counts.plus(product) : counts;
            if (isReported()) {
                report.add(product);
            }
        }
    }

    @Override
    public void analysed(ProductInfluences product) throws IOException {
        uncertaintyFiles.add(product);
        if (isReported()) {
            report.add(product);
        }
    }
}
