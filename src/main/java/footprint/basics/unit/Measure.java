package footprint.basics.unit;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The unit in which something is counted, and the mass of one such unit where that is known. */
public record Measure(Unit unit, @Nullable Double massKg) {

    public static final Measure KILOGRAM = new Measure(Units.of("kg"), null);

    /** The factor from the given unit to this one, if they convert: 1000 from t to kg. */
    public OptionalDouble per(Unit given) {
        return per(new Measure(given, null));
    }

    /** The factor from another measure to this one. Different dimensions convert if the mass of a unit is known. */
    public OptionalDouble per(Measure given) {
        if (given.unit.dimension() == unit.dimension()
                || unit.equals(Unit.UNKNOWN)
                || given.unit.equals(Unit.UNKNOWN)) {
            return OptionalDouble.of(given.unit.size() / unit.size());
        }
        OptionalDouble theirs = given.kilograms();
        OptionalDouble ours = kilograms();
        return theirs.orElse(0) > 0 && ours.orElse(0) > 0
                ? OptionalDouble.of(theirs.getAsDouble() / ours.getAsDouble())
                : OptionalDouble.empty();
    }

    public OptionalDouble kilograms() {
        if (unit.dimension() == Dimension.MASS) {
            return OptionalDouble.of(unit.size());
        }
        return massKg == null ? OptionalDouble.empty() : OptionalDouble.of(massKg);
    }

    /** The message for a unit that does not convert, with the units that would. */
    public String refusal(Unit given, String what) {
        return "'%s' is measured in %s, and %s does not convert to that. Accepted: %s%s."
                .formatted(
                        what,
                        unit,
                        given,
                        Units.symbols(unit.dimension()),
                        massKg == null || unit.dimension() == Dimension.MASS ? "" : ", or a mass");
    }

    /** The mass of the same thing per another unit, such as per m3 where it is counted in litres. */
    public OptionalDouble kilogramsOf(Unit other) {
        return other.dimension() == Dimension.MASS
                ? OptionalDouble.of(other.size())
                : per(other).stream()
                        .flatMap(units -> kilograms().stream().map(kg -> kg * units))
                        .findFirst();
    }
}
