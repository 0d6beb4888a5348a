package footprint.app.settings;

/** A job, setting or folder that the user asked for and that cannot be. */
public final class WrongUsage extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public WrongUsage(String message) {
        super(message);
    }
}
