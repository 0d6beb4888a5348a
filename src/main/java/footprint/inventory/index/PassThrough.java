package footprint.inventory.index;

import footprint.input.rows.ExchangeRow;
import footprint.inventory.system.Node;
import java.util.List;
import java.util.Optional;

/** Tells the items that only hand on what they take, such as a component that is 1 kg of steel a kg. */
public final class PassThrough {
    private PassThrough() {}

    /** The input of which one unit makes one unit of the item, if nothing else of its kind goes in. */
    public static Optional<ExchangeRow> inputOf(Node item, List<ExchangeRow> rows) {
        List<ExchangeRow> alike = rows.stream()
                .filter(row -> !row.isEmission()
                        && row.attributes().unit().dimension()
                                == item.measure().unit().dimension())
                .toList();
        return alike.size() != 1
                ? Optional.empty()
                : Optional.of(alike.get(0))
                        .filter(row -> Math.abs(row.amount()
                                                * item.measure()
                                                        .per(row.attributes().unit())
                                                        .orElse(0)
                                        - 1)
                                < 1e-9);
    }
}
