package footprint.solve;

import static java.util.Objects.requireNonNull;

import footprint.ledger.Stage;
import footprint.method.Indicator;
import footprint.network.Booking;
import footprint.network.Caveat;
import footprint.network.Line;
import footprint.network.Network;
import footprint.network.Node;
import footprint.network.Slot;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;

/** The solved shared nodes. It is only read, so products can be calculated on any thread. */
public final class Solution {
    private final Map<Node, Balance> balances;

    Solution(Map<Node, Balance> balances) {
        this.balances = balances;
    }

    public Result calculate(Network.Listed listed) {
        Node node = listed.node();
        Balance balance = balances.get(node);
        if (balance == null) {
            balance = new Balance(node);
            for (Line line : node.lines()) {
                Balance supplier = requireNonNull(balances.get(line.target()));
                for (Booking.Move move : line.booking().moves()) {
                    if (node.has(move.to())) {
                        balance.take(line, move, supplier);
                    }
                }
            }
        }
        var stages = new EnumMap<Stage, double[]>(Stage.class);
        Caveat caveat = Caveat.NONE;
        for (Slot slot : Slot.ALL) {
            caveat = caveat.and(balance.caveats[slot.ordinal()]);
            double[] held = balance.scores[slot.ordinal()];
            double[] sum =
                    node.has(slot) ? stages.computeIfAbsent(slot.stage(), stage -> new double[Indicator.COUNT]) : null;
            for (int i = 0; held != null && sum != null && i < sum.length; i++) {
                sum[i] += held[i] * listed.product().referenceAmount();
            }
        }
        return Result.of(listed.product(), stages, caveat);
    }

    /** What one unit of a line's target brings to a buyer: its burdens up to the gate, and any delivery. */
    public double[] broughtPerUnit(Line line) {
        var perUnit = new Line(line.target(), 1, line.booking(), line.origin());
        var sum = new Balance(Caveat.NONE);
        line.booking().moves().stream()
                .filter(move -> move.to().compareTo(Slot.SUPPLIED) <= 0)
                .forEach(move -> sum.take(
                        perUnit,
                        new Booking.Move(move.from(), Slot.SUPPLIED),
                        requireNonNull(balances.get(line.target()))));
        return sum.of(Slot.SUPPLIED);
    }

    public Caveat caveatOf(Node shared) {
        return Stream.of(requireNonNull(balances.get(shared)).caveats).reduce(Caveat.NONE, Caveat::and);
    }
}
