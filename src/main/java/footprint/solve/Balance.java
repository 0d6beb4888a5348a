package footprint.solve;

import footprint.method.Indicator;
import footprint.network.Booking;
import footprint.network.Caveat;
import footprint.network.Line;
import footprint.network.Node;
import footprint.network.Slot;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The scores of one unit of a node, slot by slot. */
final class Balance {
    final double[] @Nullable [] scores = new double[Slot.ALL.size()][];
    final Caveat[] caveats = new Caveat[Slot.ALL.size()];

    Balance(Caveat caveat) {
        Arrays.fill(caveats, caveat);
    }

    Balance(Node node) {
        this(node.caveat());
        double[] own = node.scores();
        if (own != null) {
            add(Slot.SUPPLIED, 1, own);
        }
    }

    void take(Line line, Booking.Move move, Balance supplier) {
        caveats[move.to().ordinal()] =
                caveats[move.to().ordinal()].and(supplier.caveats[move.from().ordinal()]);
        double[] brought = supplier.scores[move.from().ordinal()];
        if (brought != null) {
            add(move.to(), line.amount(), brought);
        }
    }

    double[] of(Slot slot) {
        double[] held = scores[slot.ordinal()];
        if (held == null) {
            held = new double[Indicator.COUNT];
            scores[slot.ordinal()] = held;
        }
        return held;
    }

    private void add(Slot slot, double amount, double[] perUnit) {
        double[] sum = of(slot);
        for (int i = 0; i < sum.length; i++) {
            sum[i] += amount * perUnit[i];
        }
    }
}
