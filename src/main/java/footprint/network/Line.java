package footprint.network;

import footprint.ledger.Entry;
import org.jspecify.annotations.Nullable;

/** One unit of a node takes this amount of another, because of this row and this rule. Lines from ILCD files have no row. */
public record Line(
        Node target,
        double amount,
        Booking booking,
        @Nullable Entry origin,
        @Nullable Basis basis) {
    public Line(Node target, double amount, Booking booking, @Nullable Entry origin) {
        this(target, amount, booking, origin, null);
    }

    public Line withAmount(double other) {
        return new Line(target, other, booking, origin, basis);
    }
}
