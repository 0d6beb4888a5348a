package footprint.interpretation.coverage;

import footprint.basics.unit.Dimension;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.input.rows.StandardId;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Haulage;
import footprint.inventory.system.Node;
import footprint.inventory.system.Untransported;
import footprint.standards.api.Input;
import java.util.function.Function;

/** Tallies the goods that our own activities buy, and those of them that no row brings to the factory. */
record InboundTransport(Haulage haulage, StandardId standard) implements ForegroundSum.Step {
    @Override
    public void fill(Node node, Tally tally, Function<Node, Tally> suppliers) {
        boolean ours = node.isOwn() || haulage.contractors().contains(node);
        Untransported counted = ours ? haulage.counted().get(node) : null;
        boolean hasFreight = counted != null && counted.mayBeCovered();
        if (counted != null) {
            tally.count(counted.kilograms());
            counted.lacking().forEach(tally::lack);
            counted.unweighed().forEach(tally::lackUnweighed);
        }
        for (Exchange exchange : node.exchanges()) {
            boolean upToGate = !(exchange.origin() instanceof InputRow.WithAttributes row)
                    || row.attributes().stage() == null
                    || row.attributes().stage().isUpToGate();
            if (!upToGate || !(exchange.amount() > 0) || !exchange.holdsFor(standard)) {
                continue;
            }
            if (ours && counted == null && exchange.origin() instanceof ExchangeRow row && !row.isEmission()) {
                hasFreight |= row.attributes().unit().dimension() == Dimension.FREIGHT;
                buy(exchange, row, tally);
            }
            if (ForegroundSum.isForeground(exchange.target())) {
                tally.add(exchange.amount(), suppliers.apply(exchange.target()));
            }
        }
        if (hasFreight) {
            tally.mayCover(Math.max(tally.lacking(), Double.MIN_NORMAL));
        }
    }

    /** A row of an activity with no transport at all. */
    private void buy(Exchange exchange, ExchangeRow row, Tally tally) {
        Node target = exchange.target();
        if (target.isOwn()
                || Input.Kind.of(row.attributes(), haulage.noGoods().contains(target)) == Input.Kind.NO_GOODS) {
            return;
        }
        double left = haulage.undelivered().getOrDefault(target, 1.0);
        double kilograms = Masses.of(exchange);
        if (Double.isNaN(kilograms)) {
            tally.lackUnweighed(Masses.nameOf(target), left * exchange.amount());
        } else {
            tally.count(kilograms);
            tally.lack(Masses.nameOf(target), left * kilograms);
        }
    }
}
