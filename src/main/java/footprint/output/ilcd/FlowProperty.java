package footprint.output.ilcd;

import static java.util.Objects.requireNonNull;

import footprint.basics.unit.BuiltInData;
import footprint.basics.unit.Dimension;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;

/** How exported datasets name a dimension, its group of units and its base unit. */
public record FlowProperty(Reference property, Reference group, String unit, String unitId) {
    private static final Map<Dimension, FlowProperty> ALL = new EnumMap<>(Dimension.class);

    static {
        for (CSVRecord row : BuiltInData.read("ilcd-units.csv")) {
            String name = row.get("name");
            ALL.put(
                    Dimension.valueOf(row.get("dimension")),
                    new FlowProperty(
                            new Reference(Reference.Kind.PROPERTY, idOr(row.get("property"), "property", name), name),
                            new Reference(
                                    Reference.Kind.UNITS,
                                    idOr(row.get("group"), "units", name),
                                    "Units of " + name.toLowerCase(Locale.ROOT)),
                            row.get("unit"),
                            idOr(row.get("unit_id"), "unit", name)));
        }
    }

    private static String idOr(String stated, String kind, String name) {
        return stated.isEmpty() ? Reference.uuidOf(kind, name) : stated;
    }

    public static FlowProperty of(Dimension dimension) {
        return requireNonNull(ALL.get(dimension));
    }

    static Stream<FlowProperty> all() {
        return ALL.values().stream();
    }
}
