package footprint.basics.method;

import java.util.List;
import java.util.Map;

/** Amounts of elementary flows, signed in the direction of their factors. */
public final class Inventory {
    private final List<LocatedFlow> flows;
    private final double[] amounts;

    /** The amounts are in the order of the flows. */
    public Inventory(List<LocatedFlow> flows, double... amounts) {
        this.flows = List.copyOf(flows);
        this.amounts = amounts.clone();
    }

    public static Inventory of(Map<LocatedFlow, Double> amounts) {
        return new Inventory(
                List.copyOf(amounts.keySet()),
                amounts.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    public List<LocatedFlow> flows() {
        return flows;
    }

    /** A copy, in the order of the flows. */
    public double[] amounts() {
        return amounts.clone();
    }

    /** Characterisation: the sum of amount x factor over the flows. */
    public Impacts characterise() {
        var sum = new Impacts.Sum();
        for (int i = 0; i < amounts.length; i++) {
            sum.add(amounts[i], flows.get(i).scores());
        }
        return sum.total();
    }
}
