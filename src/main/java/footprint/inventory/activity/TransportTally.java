package footprint.inventory.activity;

import footprint.basics.unit.Dimension;
import footprint.inventory.system.Untransported;
import footprint.standards.api.Input;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;

/** Adds up one node's purchases, and those of them that have no transport to the factory. */
final class TransportTally {
    private final Map<String, Double> lacking = new HashMap<>(0);
    private final Map<String, Double> unweighed = new HashMap<>(0);
    private double kilograms;

    /** The kg that lack transport and are not its components' to count. */
    private double ownLacking;

    private boolean hasFreight;
    private boolean onlyCollected = true;

    static boolean isFreight(Input input) {
        return input.row().attributes().unit().dimension() == Dimension.FREIGHT
                && input.row().stage().isUpToGate()
                && input.amount() > 0;
    }

    /** The factor leads from the basis of its row to one unit of the node. */
    void add(Bought bought, double times, boolean isBrought) {
        Input input = bought.input();
        hasFreight |= isFreight(input) && !bought.nested();
        if (!input.isBoughtIn()) {
            return;
        }
        double left = times * (input.kind() == Input.Kind.COLLECTED ? 1 : input.undelivered());
        kilograms += bought.nested() && !(bought.weighedByTaker() && isBrought)
                ? 0
                : times * input.kilograms().orElse(0);
        // A component has counted its own gaps, so only what is made good of them counts here.
        if (bought.nested() != isBrought || left == 0) {
            return;
        }
        double sign = bought.nested() ? -1 : 1;
        String name = input.kind() == Input.Kind.COLLECTED && !input.also().isEmpty()
                ? input.also().get(0)
                : input.item();
        OptionalDouble counted = bought.weighedByTaker() ? OptionalDouble.empty() : input.kilograms();
        (counted.isPresent() ? lacking : unweighed)
                .merge(name, sign * left * counted.orElse(input.amount()), Double::sum);
        ownLacking += bought.nested() ? 0 : left * input.kilograms().orElse(0);
        onlyCollected &= bought.nested() || input.kind() == Input.Kind.COLLECTED;
    }

    /** A leg that names no item covers as much as it carries. Two vehicles may carry the same goods one after the other. */
    Untransported result(Collection<Double> legsByVehicle) {
        double carried =
                legsByVehicle.stream().mapToDouble(Double::doubleValue).max().orElse(0);
        double left = ownLacking > 0 ? Math.max(0, 1 - carried / ownLacking) : 1;
        lacking.replaceAll((item, mass) -> mass > 0 ? mass * left : mass);
        boolean mayCover = hasFreight
                || onlyCollected && ownLacking > 0
                || legsByVehicle.stream().mapToDouble(Double::doubleValue).sum() >= ownLacking && carried > 0;
        return new Untransported(kilograms, Map.copyOf(lacking), Map.copyOf(unweighed), mayCover);
    }
}
