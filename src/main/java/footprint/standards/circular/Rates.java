package footprint.standards.circular;

import footprint.input.table.Fields;
import org.jspecify.annotations.Nullable;

/** The formula's parameters as far as a row gives them. */
public record Rates(
        @Nullable Double a,
        @Nullable Double r1,
        @Nullable Double qualityIn,
        @Nullable Double r2,
        @Nullable Double qualityOut) {
    public static Rates parse(Fields row) {
        return new Rates(
                row.number(
                        "a",
                        a -> a >= 0.2 && a <= 0.8,
                        "0.2 to 0.8 (PEF method, 4.4.8.2); intermediates get A = 1 by themselves"),
                row.share("r1"),
                row.notNegative("q_in"),
                row.share("r2"),
                row.notNegative("q_out"));
    }
}
