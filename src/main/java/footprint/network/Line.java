package footprint.network;

import footprint.ledger.Entry;
import org.jspecify.annotations.Nullable;

/** One unit of a node takes this amount of another, because of this row. Lines from ILCD files have no row. */
public record Line(
        Node target,
        double amount,
        Booking booking,
        @Nullable Entry origin) {}
