package footprint.rule;

import footprint.ledger.Entry;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the rules have to tell beside the results. */
public record Disclosure(Set<Assumption> defaults, List<Information> additional) {
    public Disclosure() {
        this(new HashSet<>(), new ArrayList<>());
    }

    /** A default, and the row that called for it. */
    public record Assumption(Entry row, Default used) {}

    /** A figure that stands beside the results. */
    public record Information(String subject, String name, double value, String unit, String section, String note) {}
}
