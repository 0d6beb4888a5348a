package footprint.interpretation.coverage;

import footprint.basics.unit.Measure;
import footprint.input.rows.ExchangeRow;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import java.util.OptionalDouble;

/** What an exchange weighs, and what its item is called. */
final class Masses {
    private Masses() {}

    /** NaN if it is not known. */
    static double of(Exchange exchange) {
        Measure measure = exchange.target().measure();
        OptionalDouble each = measure.kilograms();
        if (each.isEmpty() && exchange.origin() instanceof ExchangeRow row) {
            // The row may give the mass of a part, or be in kg and mapped to another unit.
            Measure stated = row.attributes().measure();
            return stated.kilograms().orElse(Double.NaN)
                    * (stated.unit().dimension() == measure.unit().dimension()
                            ? exchange.amount()
                                    * measure.unit().size()
                                    / stated.unit().size()
                            : row.amount());
        }
        return each.orElse(Double.NaN) * exchange.amount();
    }

    /** A material that is thrown away has a node of its own, under its id with a word added. */
    static String nameOf(Node target) {
        return target.kind() == Node.Kind.MATERIAL ? target.id().replaceFirst(", wasted$", "") : target.id();
    }
}
