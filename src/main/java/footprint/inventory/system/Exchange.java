package footprint.inventory.system;

import footprint.input.rows.InputRow;
import footprint.input.rows.StandardId;
import org.jspecify.annotations.Nullable;

/**
 * The amount of a target node that one unit of a consumer node uses, with the row and the rule that it comes from.
 * Exchanges of background databases have no row.
 *
 * @param standards the bits of the standards under which it holds
 * @param amountAtGate its amount in an intermediate's result, which takes A = 1 (PEF method, 4.4.8.12); NaN if that
 *     makes no difference
 */
public record Exchange(
        Node target,
        double amount,
        StageRouting routing,
        @Nullable InputRow origin,
        @Nullable Basis basis,
        int standards,
        double amountAtGate) {
    /** The bits of an exchange that holds under every standard. */
    public static final int EVERY = -1;

    public Exchange(Node target, double amount, StageRouting routing, @Nullable InputRow origin) {
        this(target, amount, routing, origin, null);
    }

    public Exchange(
            Node target, double amount, StageRouting routing, @Nullable InputRow origin, @Nullable Basis basis) {
        this(target, amount, routing, origin, basis, EVERY, Double.NaN);
    }

    public boolean holdsFor(StandardId standard) {
        return (standards & standard.bit()) != 0;
    }

    public boolean differsAtGate() {
        return !Double.isNaN(amountAtGate);
    }

    /** The same, under these standards only. */
    public Exchange only(int others) {
        return new Exchange(target, amount, routing, origin, basis, others, amountAtGate);
    }

    /** A copy with another amount, which applies in intermediates' results too. */
    public Exchange withAmount(double other) {
        return new Exchange(target, other, routing, origin, basis, standards, Double.NaN);
    }

    public Exchange withAmountAtGate(double other) {
        return new Exchange(target, amount, routing, origin, basis, standards, other);
    }
}
