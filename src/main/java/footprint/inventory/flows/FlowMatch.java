package footprint.inventory.flows;

import footprint.basics.method.Flow;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a flow of another list counts as.
 *
 * @param flow null if it is not counted
 * @param location the place that the exchange or its name states
 * @param factor how many of the EF flow's units one of its own is
 * @param reason the built-in table's reason, or where the mapping stands, or what is wrong with it
 */
public record FlowMatch(
        Basis basis, @Nullable Flow flow, String location, double factor, Caveat caveat, String reason) {
    public static final FlowMatch UNMAPPED = without(Basis.UNMAPPED, "");

    public enum Basis {
        MAPPINGS,
        MAPPING_FILE,
        UUID,
        BUILT_IN,
        NAME,
        CAS,
        /** It is known, and no category counts it. */
        NO_FACTOR,
        UNMAPPED,
        FAULTY_MAPPING,
        /** Its EF flow is known, but its unit is missing or does not convert. */
        UNIT_UNKNOWN
    }

    public enum Caveat {
        NONE,
        /** Its list does not tell fossil carbon from biogenic. */
        ASSUMED_FOSSIL,
        /** Only the full package has its compartment, so the unspecified one stands in. */
        GENERAL_COMPARTMENT
    }

    static FlowMatch without(Basis basis, String reason) {
        return new FlowMatch(basis, null, "", Double.NaN, Caveat.NONE, reason);
    }

    /** A flow that no category counts needs no unit. */
    static FlowMatch of(Basis basis, Flow flow, OptionalDouble factor, String reason) {
        if (factor.isPresent()) {
            return new FlowMatch(basis, flow, "", factor.getAsDouble(), Caveat.NONE, reason);
        }
        return without(
                flow.hasFactors() ? Basis.UNIT_UNKNOWN : Basis.NO_FACTOR,
                "EF has '%s' in %s.".formatted(flow.name(), flow.unit()));
    }

    public boolean isResolved() {
        return flow != null || basis == Basis.NO_FACTOR;
    }

    FlowMatch at(String place) {
        return place.isEmpty() ? this : new FlowMatch(basis, flow, place, factor, caveat, reason);
    }

    FlowMatch with(Caveat doubt) {
        return new FlowMatch(basis, flow, location, factor, doubt, reason);
    }
}
