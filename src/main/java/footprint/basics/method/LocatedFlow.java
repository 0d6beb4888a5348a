package footprint.basics.method;

import java.util.Comparator;
import java.util.Locale;

/**
 * An elementary flow at a location, with its characterisation factors there. A method makes each only once, so they
 * are compared by identity.
 */
public final class LocatedFlow {
    public static final Comparator<LocatedFlow> ORDER =
            Comparator.comparing((LocatedFlow flow) -> flow.flow.uuid()).thenComparing(LocatedFlow::location);

    private final Flow flow;
    private final String location;
    private final Impacts scores;

    /** The location is "" unless the flow has factors of its own there. */
    public LocatedFlow(Flow flow, String location, Impacts scores) {
        this.flow = flow;
        this.location = location;
        this.scores = scores;
    }

    public Flow flow() {
        return flow;
    }

    public String location() {
        return location;
    }

    /** The characterisation factors: the impacts of one unit. */
    public Impacts scores() {
        return scores;
    }

    public String name() {
        return "%s, %s%s"
                .formatted(
                        flow.name(),
                        flow.compartment()
                                .replaceAll("^Emissions to |, unspecified", "")
                                .toLowerCase(Locale.ROOT),
                        location.isEmpty() ? "" : ", " + location);
    }
}
