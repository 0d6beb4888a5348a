package footprint.input.sheet;

import static java.util.Objects.requireNonNull;

/** A file that cannot be read at all, with the reason in the user's words. */
public class Unreadable extends Exception {
    private static final long serialVersionUID = 1L;

    public Unreadable(String reason) {
        super(reason);
    }

    public Unreadable(String reason, Throwable cause) {
        super(reason, cause);
    }

    public String reason() {
        return requireNonNull(getMessage());
    }

    /** The reason as the maker of the file may be told it. */
    public String forSender() {
        return reason();
    }
}
