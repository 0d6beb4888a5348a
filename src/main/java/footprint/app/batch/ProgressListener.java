package footprint.app.batch;

import footprint.app.pipeline.Progress;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.listener.StepExecutionListener;
import org.springframework.batch.core.step.StepExecution;

/** Reports a step's start and end. Its total is negative where it cannot be known. */
record ProgressListener(Progress progress, long total) implements StepExecutionListener {
    @Override
    public void beforeStep(StepExecution step) {
        progress.start(step.getStepName(), total);
    }

    @Override
    public ExitStatus afterStep(StepExecution step) {
        progress.finish();
        return step.getExitStatus();
    }
}
