package footprint.app.batch;

import footprint.app.pipeline.Outcome;
import footprint.app.pipeline.RunInput;
import footprint.app.store.ParsedFiles;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.input.rows.RowCounts;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.config.NamingConvention;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.time.Instant;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.listener.StepExecutionListener;
import org.springframework.batch.core.step.StepExecution;

/** Times the steps, and gives a run's figures in Prometheus text form. Each run starts them anew, so all are gauges. */
final class Metrics implements StepExecutionListener {
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private long stepStarted = System.nanoTime();

    Metrics() {
        // The usual convention would cut "_total" off a gauge's name, which dashboards know it by.
        registry.config().namingConvention(NamingConvention.snakeCase);
    }

    @Override
    public void beforeStep(StepExecution execution) {
        stepStarted = System.nanoTime();
    }

    @Override
    public ExitStatus afterStep(StepExecution execution) {
        timeStep(execution.getStepName());
        if (execution.getStepName().equals(Steps.JOIN)) {
            time(
                    "join",
                    "joining the workers' files of this step",
                    Steps.CALCULATE,
                    Duration.ofNanos(System.nanoTime() - stepStarted));
        }
        return execution.getExitStatus();
    }

    private void timeStep(String step) {
        time("step", "this step", step, Duration.ofNanos(System.nanoTime() - stepStarted));
    }

    private void time(String name, String what, String step, Duration time) {
        double seconds = time.toNanos() / 1e9;
        set(name + ".seconds.sum", "Seconds that %s took in the latest run".formatted(what), seconds, "step", step);
        set(name + ".seconds.max", "The same as the sum, since a run times it once", seconds, "step", step);
        set(name + ".seconds.count", "How often the latest run timed it", 1, "step", step);
    }

    private void set(String name, String help, double value, String... tags) {
        Gauge.builder("footprint." + name, () -> value)
                .description(help)
                .tags(tags)
                .register(registry);
    }

    /** The text of metrics.prom. It is the last file of a run, so the run is counted as a success. */
    String scrape(Outcome outcome, RunInput input, ParsedFiles parsed) {
        timeStep("publish");
        String files = "Input files of the latest run";
        set("files.total", files, input.hashes().size(), "verdict", "read");
        set(
                "files.total",
                files,
                input.folder().dataFiles().size() - input.hashes().size(),
                "verdict",
                "not-read");
        set("cache.hits.total", "Input files that the latest run did not have to parse again", parsed.hits());
        set(
                "products.unchanged.total",
                "Products whose rows the latest run took from the one before",
                outcome.counts().takenOver());
        set(
                "products.of.workers.total",
                "Products that workers calculated in the latest run",
                outcome.counts().ofWorkers());
        set(
                "products.leaves.total",
                "Products that the latest run linked in shards, apart from the shared system",
                outcome.counts().leaves());
        set(
                "iterations.relinked",
                "1 if the latest run's simulation had to link the input again in every iteration",
                outcome.whatIf().simulation().wasRelinked() ? 1 : 0);
        set(
                "last.success.timestamp.seconds",
                "When the latest run finished, in seconds since 1970",
                Instant.now().getEpochSecond());
        for (Problem.Severity severity : Problem.Severity.values()) {
            set(
                    "problems.total",
                    "Rows of problems.csv in the latest run",
                    outcome.diagnostics().problems().stream()
                            .filter(problem -> problem.severity() == severity)
                            .count(),
                    "severity",
                    Words.label(severity));
        }
        for (RowCounts.Count count : RowCounts.Count.values()) {
            set(
                    "rows.total",
                    "Input rows of the latest run",
                    outcome.diagnostics().rows().get(count),
                    "verdict",
                    Words.label(count));
        }
        for (Result.Status status : Result.Status.values()) {
            set(
                    "products.total",
                    "Products of the latest run",
                    outcome.counts().of(status),
                    "status",
                    Words.label(status));
        }
        return registry.scrape();
    }
}
