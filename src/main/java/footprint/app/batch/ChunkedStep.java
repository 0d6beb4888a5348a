package footprint.app.batch;

import footprint.basics.problem.Words;

/** The two steps that go through the products a chunk at a time. A chunk is one commit, or one worker's partition. */
public enum ChunkedStep {
    CALCULATE(2_000),
    EXPORT(500);

    private final int chunkSize;

    ChunkedStep(int chunkSize) {
        this.chunkSize = chunkSize;
    }

    public int chunkSize() {
        return chunkSize;
    }

    public String stepName() {
        return Words.label(this);
    }
}
