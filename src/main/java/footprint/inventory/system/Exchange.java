package footprint.inventory.system;

import footprint.basics.problem.Words;
import footprint.basics.unit.Unit;
import footprint.input.rows.InputRow;
import footprint.input.rows.StandardId;
import java.util.Optional;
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

    /** The unit in which its row gives the amount, if that measures the same as its target's; else the target's. */
    public Unit shownUnit() {
        return shownUnitOf(target);
    }

    private Unit shownUnitOf(Node node) {
        Unit own = node.measure().unit();
        Unit stated = origin == null ? Unit.UNKNOWN : origin.statedUnit();
        return stated.dimension() == own.dimension() && !stated.equals(Unit.UNKNOWN) && !own.equals(Unit.UNKNOWN)
                ? stated
                : own;
    }

    /** An amount of its target, in the {@link #shownUnit}. */
    public double shown(double units) {
        return units * target.measure().unit().size() / shownUnit().size();
    }

    /** Where it is a share, that share as people think of it: "91% for 15300 t", and not 0.0000595 of the totals a tonne. */
    public Optional<String> asShareOf(Node consumer) {
        if (basis == null) {
            return Optional.empty();
        }
        return switch (basis.kind()) {
            case ALLOCATION, OUTPUT ->
                consumer.drivers().stream()
                        .filter(driver -> driver.name().equals(Driver.MADE))
                        .findFirst()
                        .map(made -> "%s%% for %s %s"
                                .formatted(
                                        Words.figure(100
                                                * amount
                                                * made.value()
                                                / consumer.measure().unit().size()),
                                        Words.figure(made.value()
                                                / shownUnitOf(consumer).size()),
                                        shownUnitOf(consumer)));
            case STRATUM -> Optional.of(Words.figure(100 * amount) + "%");
            case MIX ->
                Optional.of(Words.figure(100
                                        * amount
                                        * target.measure().unit().size()
                                        / consumer.measure().unit().size())
                                + "%")
                        .filter(any -> target.measure().unit().dimension()
                                == consumer.measure().unit().dimension());
            case OVERHEAD ->
                Optional.of("%s%% for each %s"
                        .formatted(
                                Words.figure(100 * amount), consumer.measure().unit()));
            case RULE, BILL -> Optional.empty();
        };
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
