package footprint;

import footprint.app.pipeline.Progress;

/** Progress that nobody sees, and that never stops a job. */
public final class Unwatched implements Progress {
    @Override
    public void start(String step, long total) {}

    @Override
    public void advance(long done) {}

    @Override
    public void finish() {}

    @Override
    public void checkStop() {}
}
