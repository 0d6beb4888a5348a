package footprint.inventory.system;

import footprint.input.rows.InputRow;
import org.jspecify.annotations.Nullable;

/** One unit of a node takes this amount of another, because of this row and this rule. Lines from ILCD files have no row. */
public record Exchange(
        Node target,
        double amount,
        StageRouting routing,
        @Nullable InputRow origin,
        @Nullable Basis basis,
        int standards) {
    /** The mask of a line that holds under every standard. */
    public static final int EVERY = -1;

    public Exchange(Node target, double amount, StageRouting routing, @Nullable InputRow origin) {
        this(target, amount, routing, origin, null);
    }

    public Exchange(
            Node target, double amount, StageRouting routing, @Nullable InputRow origin, @Nullable Basis basis) {
        this(target, amount, routing, origin, basis, EVERY);
    }

    /** Kept runs store masks, so a new standard goes last in its enum. */
    public static int bit(InputRow.Rules standard) {
        return 1 << standard.ordinal();
    }

    public boolean holdsFor(InputRow.Rules standard) {
        return (standards & bit(standard)) != 0;
    }

    public Exchange only(int mask) {
        return new Exchange(target, amount, routing, origin, basis, mask);
    }

    public Exchange withAmount(double other) {
        return new Exchange(target, other, routing, origin, basis, standards);
    }
}
