package footprint.link;

import footprint.ledger.Entry;
import footprint.problem.Refusal;
import footprint.unit.Measure;
import java.util.OptionalDouble;

/** Converts a row's unit, or refuses the row. */
final class Conversion {
    private Conversion() {}

    static double of(Measure wanted, Measure given, Entry row, String what) throws Refusal {
        OptionalDouble factor = wanted.per(given);
        if (factor.isEmpty()) {
            throw new Refusal(
                    "unit-mismatch", row.cell("unit"), given.unit().symbol(), wanted.refusal(given.unit(), what));
        }
        return factor.getAsDouble();
    }
}
