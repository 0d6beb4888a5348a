package footprint.input.format.ilcd;

import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.xml.Element;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The units of a flow property.
 *
 * @param unit the reference unit, or one that we know in its place
 * @param factor what turns an amount in the reference unit into that unit
 * @param sizes in the reference unit, by the id that openLCA gives each unit
 */
record UnitGroup(String unit, double factor, Map<String, Double> sizes) {
    static final UnitGroup UNKNOWN = of("");

    /** Published tables round their factors. */
    private static final double ROUNDING = 1e-3;

    static UnitGroup of(String unit) {
        return new UnitGroup(unit, 1, Map.of());
    }

    static UnitGroup read(Element root) {
        String id = root.text("unitGroupInformation", "quantitativeReference", "referenceToReferenceUnit");
        List<Element> units = root.all("units", "unit");
        Element reference = units.stream()
                .filter(unit -> unit.attribute("dataSetInternalID").equals(id))
                .findFirst()
                .orElse(null);
        if (reference == null) {
            return UNKNOWN;
        }
        double base = reference.text("meanValue").isEmpty() ? 1 : sizeOf(reference);
        var sizes = new TreeMap<String, Double>();
        units.stream()
                .filter(unit -> !unit.attribute("unitId").isEmpty())
                .forEach(unit -> sizes.put(unit.attribute("unitId"), sizeOf(unit) / base));
        var own = new UnitGroup(reference.text("name"), 1, sizes);
        if (own.known().isPresent()) {
            return own;
        }
        List<UnitGroup> others = units.stream()
                .map(unit -> new UnitGroup(unit.text("name"), base / sizeOf(unit), sizes))
                .filter(other -> other.known().isPresent() && other.factor > 0 && Double.isFinite(other.factor))
                .sorted(Comparator.comparingDouble(other -> Math.abs(Math.log(other.factor))))
                .toList();
        return !others.isEmpty() && others.stream().allMatch(others.get(0)::agreesWith) ? others.get(0) : own;
    }

    private static double sizeOf(Element unit) {
        return Ilcd.number(unit.text("meanValue"));
    }

    Optional<Unit> known() {
        return Units.parse(unit);
    }

    /** One reference unit in another unit; NaN if they do not convert. */
    double in(Unit other) {
        return known().filter(own -> own.dimension() == other.dimension())
                .map(own -> factor * own.size() / other.size())
                .orElse(Double.NaN);
    }

    private boolean agreesWith(UnitGroup other) {
        return Ilcd.agree(factor, other.in(Units.of(unit)), ROUNDING);
    }
}
