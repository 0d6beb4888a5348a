package footprint.inventory.system;

import footprint.input.rows.Entry;
import org.jspecify.annotations.Nullable;

/** One unit of a node takes this amount of another, because of this row and this rule. Lines from ILCD files have no row. */
public record Line(
        Node target,
        double amount,
        Booking booking,
        @Nullable Entry origin,
        @Nullable Basis basis,
        int rules) {
    /** The mask of a line that holds under every standard. */
    public static final int EVERY = -1;

    public Line(Node target, double amount, Booking booking, @Nullable Entry origin) {
        this(target, amount, booking, origin, null);
    }

    public Line(Node target, double amount, Booking booking, @Nullable Entry origin, @Nullable Basis basis) {
        this(target, amount, booking, origin, basis, EVERY);
    }

    /** Kept runs store masks, so a new standard goes last in its enum. */
    public static int bit(Entry.Rules standard) {
        return 1 << standard.ordinal();
    }

    public boolean holdsFor(Entry.Rules standard) {
        return (rules & bit(standard)) != 0;
    }

    public Line only(int mask) {
        return new Line(target, amount, booking, origin, basis, mask);
    }

    public Line withAmount(double other) {
        return new Line(target, other, booking, origin, basis, rules);
    }
}
