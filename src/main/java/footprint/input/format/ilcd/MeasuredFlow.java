package footprint.input.format.ilcd;

import footprint.basics.unit.Dimension;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A flow whose properties have their units.
 *
 * @param quantities the reference property first
 * @param disputed whether the database has copies of it that differ in type or properties
 */
record MeasuredFlow(FlowFile file, List<MeasuredFlow.Quantity> quantities, boolean disputed) {
    private static final String MASS = "93a60a56-a3c8-11da-a746-0800200b9a66";
    private static final double ROUNDING = 0.05;

    /** How much of a property an amount of 1 of the flow has, in the group's reference unit. */
    record Quantity(String property, double value, UnitGroup units) {
        /** The same in the unit that we know; NaN unless it is positive. */
        double size() {
            return value > 0 ? value * units.factor() : Double.NaN;
        }
    }

    Quantity reference() {
        return quantities.isEmpty() ? new Quantity("", 1, UnitGroup.UNKNOWN) : quantities.get(0);
    }

    Optional<Quantity> quantity(String property) {
        return quantities.stream()
                .filter(quantity -> quantity.property.equalsIgnoreCase(property))
                .findFirst();
    }

    /** The reference property if it is in units like this one; else the only other that is; else the reference property after all. */
    Quantity quantityIn(Unit unit) {
        List<Quantity> fitting = quantities.stream()
                .filter(quantity -> quantity.value * quantity.units.in(unit) > 0)
                .toList();
        return fitting.size() == 1 ? fitting.get(0) : reference();
    }

    /** The mass of one unit, where the unit is no mass and all that the flow says of it agrees. */
    @Nullable
    Double massKg() {
        Unit unit = reference().units.known().orElse(null);
        if (unit == null || unit.dimension() == Dimension.MASS) {
            return null;
        }
        double[] masses = DoubleStream.concat(
                        quantity(MASS).stream()
                                .mapToDouble(mass -> mass.value
                                        * mass.units.in(Units.of("kg"))
                                        / reference().size()),
                        file.materials().stream().mapToDouble(material -> massBy(material, unit)))
                .filter(mass -> mass > 0 && Double.isFinite(mass))
                .toArray();
        return masses.length > 0 && Arrays.stream(masses).allMatch(mass -> Ilcd.agree(mass, masses[0], ROUNDING))
                ? masses[0]
                : null;
    }

    /** The "conversion factor to 1 kg" is not among these, since publishers write it either way up. */
    private double massBy(FlowFile.Material material, Unit unit) {
        if (material.name().equals("conversionfactormassdeclaredunit")) {
            return material.value() / reference().size();
        }
        String fitting =
                switch (unit.dimension()) {
                    case VOLUME -> "(gross|bulk)density kgm3";
                    case AREA -> "grammage kgm2";
                    case LENGTH -> "lineardensity kgm";
                    case COUNT -> "weightperpiece kg";
                    default -> "";
                };
        return (material.name() + " " + material.unit()).matches(fitting) ? material.value() * unit.size() : Double.NaN;
    }
}
