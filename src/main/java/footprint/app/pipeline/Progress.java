package footprint.app.pipeline;

/** Hears how a long step is getting on. */
public interface Progress {
    void start(String step, long total);

    void advance(long done);

    void finish();

    /** Throws a failure if the user has asked to stop. */
    void checkStop();
}
