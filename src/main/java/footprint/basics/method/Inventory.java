package footprint.basics.method;

import java.util.List;
import java.util.Map;

/** Amounts of elementary flows, signed in the direction of their factors. */
public record Inventory(List<LocatedFlow> flows, double[] amounts) {
    public static Inventory of(Map<LocatedFlow, Double> amounts) {
        return new Inventory(
                List.copyOf(amounts.keySet()),
                amounts.values().stream().mapToDouble(Double::doubleValue).toArray());
    }
}
