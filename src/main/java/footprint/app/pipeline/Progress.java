package footprint.app.pipeline;

/** Receives the progress of a long step, and tells it when to stop. */
public interface Progress {
    void start(String step, long total);

    void advance(long done);

    void finish();

    /** Throws a failure if the user has asked to stop. */
    void checkStop();
}
