package footprint.app.batch;

import footprint.app.pipeline.Outcome;
import footprint.app.pipeline.RunInput;
import footprint.app.store.ParsedFiles;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.input.rows.RowCounts;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Instant;
import java.util.stream.Stream;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.listener.StepExecutionListener;
import org.springframework.batch.core.step.StepExecution;

/** Times the steps, and gives a run's figures in Prometheus text form. */
final class Metrics implements StepExecutionListener {
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private Timer.Sample step = Timer.start(registry);

    @Override
    public void beforeStep(StepExecution execution) {
        step = Timer.start(registry);
    }

    @Override
    public ExitStatus afterStep(StepExecution execution) {
        step.stop(registry.timer("footprint.step", "step", execution.getStepName()));
        return execution.getExitStatus();
    }

    /** The part of a distributed step in which the run joins the workers' files. */
    Timer joining(String step) {
        return registry.timer("footprint.join", "step", step);
    }

    /** The text of metrics.prom. It is the last file of a run, so the run is counted as a success. */
    String scrape(Outcome outcome, RunInput input, ParsedFiles parsed) {
        step.stop(registry.timer("footprint.step", "step", "publish"));
        registry.counter("footprint.files", "verdict", "read")
                .increment(input.hashes().size());
        registry.counter("footprint.files", "verdict", "not-read")
                .increment(input.folder().dataFiles().size() - input.hashes().size());
        registry.counter("footprint.cache.hits").increment(parsed.hits());
        registry.counter("footprint.products.unchanged")
                .increment(outcome.counts().takenOver());
        long now = Instant.now().getEpochSecond();
        Gauge.builder("footprint.last.success.timestamp.seconds", () -> now).register(registry);
        Stream.of(Problem.Severity.values())
                .forEach(severity -> registry.counter("footprint.problems", "severity", Words.label(severity)));
        Stream.of(RowCounts.Count.values())
                .forEach(count -> registry.counter("footprint.rows", "verdict", Words.label(count))
                        .increment(outcome.diagnostics().rows().get(count)));
        Stream.of(Result.Status.values())
                .forEach(status -> registry.counter("footprint.products", "status", Words.label(status))
                        .increment(outcome.counts().of(status)));
        outcome.diagnostics()
                .problems()
                .forEach(problem -> registry.counter("footprint.problems", "severity", Words.label(problem.severity()))
                        .increment());
        return registry.scrape();
    }
}
