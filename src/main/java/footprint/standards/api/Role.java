package footprint.standards.api;

import static java.util.Objects.requireNonNull;

import footprint.basics.unit.BuiltInData;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Units;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.apache.commons.csv.CSVRecord;

/**
 * A kind of secondary data that rules ask for, such as a truck over 32 t. The user binds it to a dataset.
 *
 * @param utilisation what its dataset is taken to assume; NaN for anything but a road vehicle
 */
public record Role(String name, Measure measure, double utilisation, String description) {
    private static final Map<String, Role> ALL = new LinkedHashMap<>();

    static {
        for (CSVRecord row : BuiltInData.read("roles.csv")) {
            String name = row.get("role");
            ALL.put(
                    name,
                    new Role(
                            name,
                            new Measure(Units.of(row.get("unit")), name.endsWith("water") ? Double.valueOf(1) : null),
                            row.get("utilisation").isEmpty() ? Double.NaN : Double.parseDouble(row.get("utilisation")),
                            row.get("description")));
        }
    }

    public static Role of(String name) {
        return requireNonNull(ALL.get(name), name);
    }

    /** Whether it is a waste treatment. A material bound to such a role brings only its end of life. */
    public boolean isTreatment() {
        return name.matches(".*waste.*|composting|methanisation|product-recycling");
    }

    public boolean isGridMix() {
        return name.endsWith("-mix");
    }

    /** Whether each location may have its own dataset. */
    public boolean isLocal() {
        return isGridMix() || name.equals("gas-heat");
    }

    public static Set<String> names() {
        return Collections.unmodifiableSet(ALL.keySet());
    }
}
