package footprint.input.table;

import footprint.basics.problem.Words;
import footprint.input.sheet.Unreadable;
import java.util.List;

/** A sheet that several layouts read as the same table. */
final class LayoutClash extends Unreadable {
    private static final long serialVersionUID = 1L;

    LayoutClash(List<String> layouts) {
        super("Several layouts read it as the same table: %s. Tell them apart by their keys files or sheet."
                .formatted(Words.some(layouts)));
    }

    /** A layout is often named after a supplier. */
    @Override
    public String forSender() {
        return "We could not tell how to read this file. That is for us to correct.";
    }
}
