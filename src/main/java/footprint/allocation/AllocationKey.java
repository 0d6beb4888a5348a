package footprint.allocation;

import footprint.ledger.Entry;
import footprint.problem.Words;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The plain keys of the PEF method, 4.5. A share is an output's key quantity over the sum of them all. */
public enum AllocationKey {
    MASS("mass_kg"),
    ECONOMIC("price"),
    PHYSICAL("key"),
    MANUAL("share");

    private final String column;

    AllocationKey(String column) {
        this.column = column;
    }

    public static Optional<AllocationKey> named(String name) {
        return Stream.of(values())
                .filter(key -> Words.label(key).equals(Words.key(name)))
                .findFirst();
    }

    /** The column of the outputs table that the key needs. */
    public String column() {
        return column;
    }

    /** Empty if the row lacks that column. */
    public OptionalDouble quantity(Entry.Output row) {
        return switch (this) {
            case MASS ->
                row.measure().kilograms().stream()
                        .map(mass -> mass * row.amount())
                        .findFirst();
            case ECONOMIC -> times(row.price(), row.amount());
            case PHYSICAL -> times(row.key(), row.amount());
            case MANUAL -> times(row.share(), 1);
        };
    }

    private static OptionalDouble times(@Nullable Double perUnit, double amount) {
        return perUnit == null ? OptionalDouble.empty() : OptionalDouble.of(perUnit * amount);
    }
}
