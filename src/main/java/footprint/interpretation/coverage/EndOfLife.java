package footprint.interpretation.coverage;

import footprint.basics.finding.Coverage;
import footprint.basics.unit.Dimension;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.input.rows.StandardId;
import footprint.inventory.background.BackgroundDataset;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.standards.api.Input;
import footprint.standards.api.RuleRow;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Tallies what stays in a product or packs it, and what of that is no material and so has no end of life. */
record EndOfLife(Map<Node, BackgroundDataset> datasets, Set<Node> noGoods, StandardId standard)
        implements ForegroundSum.Step {

    @Override
    public void fill(Node node, Tally tally, Function<Node, Tally> suppliers) {
        for (Exchange exchange : node.exchanges()) {
            if (!(exchange.amount() > 0) || !exchange.holdsFor(standard)) {
                continue;
            }
            if (!(exchange.origin() instanceof ExchangeRow row)) {
                if (!(exchange.origin() instanceof RuleRow)
                        && (ForegroundSum.isForeground(exchange.target())
                                || exchange.origin() instanceof InputRow.Supply)) {
                    take(exchange, tally, suppliers);
                }
            } else if (row.stage() == Stage.END_OF_LIFE && !row.isEmission()) {
                tally.mayCover(row.attributes().unit().dimension() == Dimension.MASS ? Masses.of(exchange) : 0);
            } else if (stays(row, exchange.target())) {
                take(exchange, tally, suppliers);
            }
        }
        double mass = node.kind() == Node.Kind.ITEM ? node.measure().kilograms().orElse(0) : 0;
        if (tally.kilograms() < Coverage.LEAST_LISTED * mass && !tally.hasUnweighed()) {
            double rest = mass - tally.kilograms();
            tally.count(rest);
            tally.lack("the unlisted rest of " + node.id(), rest);
        }
    }

    /** A dataset that is booked in manufacturing is taken to be used up there. */
    private boolean stays(ExchangeRow row, Node target) {
        InputRow.Fate fate = row.attributes().fate();
        if (row.isEmission()
                || fate == InputRow.Fate.WASTE
                || Input.Kind.of(row.attributes(), false) == Input.Kind.NO_GOODS) {
            return false;
        }
        return fate == InputRow.Fate.PACKAGING
                || row.stage() == Stage.RAW_MATERIALS
                || row.stage() == Stage.MANUFACTURING && target.kind() == Node.Kind.MATERIAL;
    }

    void take(Exchange exchange, Tally tally, Function<Node, Tally> suppliers) {
        Node target = exchange.target();
        if (ForegroundSum.isForeground(target) && !noGoods.contains(target)) {
            tally.add(exchange.amount(), suppliers.apply(target));
            return;
        }
        BackgroundDataset dataset = datasets.get(target);
        boolean ends = target.kind() == Node.Kind.MATERIAL
                || noGoods.contains(target)
                || dataset != null && dataset.boundary() == InputRow.Boundary.GRAVE;
        double kilograms = Masses.of(exchange);
        if (!Double.isNaN(kilograms)) {
            tally.count(kilograms);
            tally.lack(Masses.nameOf(target), ends ? 0 : kilograms);
        } else if (!ends) {
            tally.lackUnweighed(target.id(), exchange.amount());
        }
    }

    /** The same for what packs a product, in its own rows and those of its makers. */
    ForegroundSum.Step ofPackaging(ForegroundSum materials) {
        return (node, tally, suppliers) -> {
            for (Exchange exchange : node.exchanges()) {
                if (!(exchange.amount() > 0) || !exchange.holdsFor(standard)) {
                    continue;
                }
                if (exchange.origin() instanceof ExchangeRow row
                        && row.attributes().fate() == InputRow.Fate.PACKAGING) {
                    take(exchange, tally, materials::ofSupplier);
                } else if (ForegroundSum.isForeground(exchange.target())
                        && (exchange.target().isOwn() || !(exchange.origin() instanceof InputRow.WithAttributes))) {
                    tally.add(exchange.amount(), suppliers.apply(exchange.target()));
                }
            }
        };
    }
}
