package footprint.app.cli;

import footprint.app.pipeline.Progress;
import footprint.basics.problem.Failure;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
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
                    .setConsumer(new OneLine())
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
    public void checkStop() {
        if (Stop.isRequested()) {
            throw new Failure(
                    "Stopped; nothing was published. The next run goes on from here if the input is the same.");
        }
    }

    @Override
    public void finish() {
        if (bar != null) {
            bar.close();
        }
        bar = null;
    }

    /** The library's own consumer leaves an empty line behind each bar. */
    private static final class OneLine implements ProgressBarConsumer {
        private static final int WIDTH = 72;

        @Override
        public int getMaxRenderedLength() {
            return WIDTH;
        }

        @Override
        public void accept(String rendered) {
            System.err.print("\r" + rendered);
        }

        @Override
        public void close() {
            System.err.print("\r" + " ".repeat(WIDTH) + "\r");
        }
    }
}
