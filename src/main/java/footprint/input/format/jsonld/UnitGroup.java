package footprint.input.format.jsonld;

import footprint.basics.unit.Units;
import footprint.input.format.StatedAmounts;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Units that convert into each other, by an export's own table.
 *
 * @param sizes in the reference unit, by id and by name; empty where only the reference unit is known
 * @param unit the one to state amounts in: the reference unit, unless only another of the group is known here
 * @param size that unit's
 */
record UnitGroup(Map<String, Double> sizes, String unit, double size) {
    private static final String FACTOR = "conversionFactor";

    static Optional<UnitGroup> of(Entity group) {
        List<Entity> units = group.all("units").stream()
                .filter(unit -> unit.number(FACTOR) > 0 && !unit.name().isEmpty())
                .toList();
        var sizes = new HashMap<String, Double>();
        for (Entity unit : units) {
            sizes.put(unit.name(), unit.number(FACTOR));
            sizes.put(unit.id().isEmpty() ? unit.name() : unit.id(), unit.number(FACTOR));
        }
        return units.stream()
                .min(Comparator.comparing(
                                (Entity unit) -> Units.parse(unit.name()).isEmpty())
                        .thenComparing(unit -> !unit.is("isRefUnit"))
                        .thenComparingDouble(unit -> Math.abs(Math.log(unit.number(FACTOR))))
                        .thenComparing(Entity::name))
                .map(chosen -> new UnitGroup(sizes, chosen.name(), chosen.number(FACTOR)));
    }

    static Optional<UnitGroup> around(String referenceUnit) {
        return referenceUnit.isEmpty() ? Optional.empty() : Optional.of(new UnitGroup(Map.of(), referenceUnit, 1));
    }

    /** In the reference unit, which is also meant where no unit is named. NaN for a unit of another kind. */
    double sizeOf(Entity stated) {
        if (stated.id().isEmpty() && stated.name().isEmpty()) {
            return 1;
        }
        Double listed = sizes.getOrDefault(stated.id(), sizes.get(stated.name()));
        return listed != null ? listed : StatedAmounts.factor(stated.name(), unit) * size;
    }
}
