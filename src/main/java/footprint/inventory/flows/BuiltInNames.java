package footprint.inventory.flows;

import footprint.basics.unit.BuiltInData;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVRecord;

/** The table of names that need judgement, from flow-names.csv. */
final class BuiltInNames {
    static final String NO_FACTOR = "-";
    private static final Map<Key, Entry> ENTRIES = new HashMap<>();

    private record Key(String name, Compartment.Medium medium) {}

    /**
     * @param targets the names of EF flows, of which the first that the method has is taken
     * @param needsEnergy whether no usual heating value may be applied
     */
    record Entry(List<String> targets, boolean assumed, boolean needsEnergy, String reason) {}

    static {
        for (CSVRecord row : BuiltInData.read("flow-names.csv")) {
            var entry = new Entry(
                    List.of(row.get("ef_flow").split("\\|", 0)),
                    row.get("caveat").equals("assumed"),
                    row.get("caveat").equals("energy"),
                    row.get("reason"));
            for (String name : row.get("names").split("\\|", 0)) {
                for (String medium : row.get("media").split(" ", 0)) {
                    ENTRIES.put(
                            new Key(FlowName.key(name), Compartment.Medium.valueOf(medium.toUpperCase(Locale.ROOT))),
                            entry);
                }
            }
        }
    }

    private BuiltInNames() {}

    static Optional<Entry> of(String name, Compartment.Medium medium) {
        return Optional.ofNullable(ENTRIES.get(new Key(FlowName.key(name), medium)));
    }
}
