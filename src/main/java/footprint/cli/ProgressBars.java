package footprint.cli;

import footprint.job.Progress;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Draws a bar on standard error for the step under way, where someone is watching. */
final class ProgressBars implements Progress {
    private @Nullable ProgressBar bar;

    @Override
    public void start(String step, long total) {
        if (System.console() != null) {
            bar = new ProgressBarBuilder()
                    .setTaskName(step)
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(250)
                    .continuousUpdate()
                    .clearDisplayOnFinish()
                    .build();
        }
    }

    @Override
    public void advance(long done) {
        if (bar != null) {
            bar.stepBy(done);
        }
    }

    @Override
    public void finish() {
        if (bar != null) {
            bar.close();
        }
        bar = null;
    }
}
