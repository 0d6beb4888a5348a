package footprint.basics.process;

import footprint.basics.problem.Words;

/**
 * A flow as a database names it. A text that the file does not give is "".
 *
 * @param id what links a product to its provider, and what a mapping may name: a UUID in lower case, or else a name
 * @param unit the one that its exchanges' amounts are in
 * @param compartment of an elementary flow, in the file's own words, from the widest to the narrowest with "/" between them: "air/urban air close to ground"
 * @param location the code of the place where it is emitted or taken, if the exchange states one apart from the name
 */
public record DatasetFlow(
        String id, String name, FlowType type, String unit, String compartment, String location, String cas) {

    /** Whether the id is a code, such as a UUID. SimaPro and EcoSpold 1 know a flow by its name instead. */
    public boolean hasCode() {
        return name.isEmpty() || !Words.key(id).startsWith(Words.key(name));
    }

    /** A product or a waste. */
    public static DatasetFlow of(String id, String name, FlowType type, String unit) {
        return new DatasetFlow(id, name, type, unit, "", "", "");
    }
}
