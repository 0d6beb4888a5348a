package footprint.inventory.background;

import footprint.basics.method.Method;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import java.util.EnumMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** An exchange of a dataset that could not be counted, and why. */
public record Gap(Kind kind, DatasetExchange exchange) {

    public enum Kind {
        UNKNOWN_FLOW("These flows are not in the EF list and were left out"),
        FAULTY_MAPPING(
                "The mappings of these flows need one EF flow with its compartment, and a factor where the units are unknown or differ"),
        MISSING_AMOUNT("These exchanges have no amount"),
        UNLINKED_INPUT("No process makes these inputs"),
        SEVERAL_PROVIDERS("Several processes provide these flows"),
        EMPTY_PROVIDER("The processes that provide these flows are empty"),
        UNTREATED_WASTE("No process treats these outputs"),
        UNALLOCATED_COPRODUCT("It also makes these products but states no allocation, so it was given all the burdens"),
        PROVIDER_UNIT("The units of these flows do not convert to their provider's"),
        REGIONAL_FACTOR("The regional factors of these flows are not built in"),
        ELEMENTARY_REFERENCE("Its reference is an elementary flow, which was not characterised");

        private final String meaning;

        Kind(String meaning) {
            this.meaning = meaning;
        }

        private String advice(Method method) {
            return switch (this) {
                case UNKNOWN_FLOW, REGIONAL_FACTOR -> method.edition().builtIn() ? " " + Method.DOWNLOAD : "";
                case UNLINKED_INPUT, SEVERAL_PROVIDERS, EMPTY_PROVIDER, UNTREATED_WASTE ->
                    " Name the provider in the supply table, with the flow's UUID as the item.";
                default -> "";
            };
        }
    }

    /** Whether a row of the mappings table could close it. */
    boolean needsMapping() {
        return kind == Kind.UNKNOWN_FLOW || kind == Kind.FAULTY_MAPPING;
    }

    /** One warning for each kind of gap in a dataset. */
    static List<Problem> warnings(BackgroundDataset dataset, List<Gap> gaps, Method method) {
        var flows = new EnumMap<Kind, Set<String>>(Kind.class);
        gaps.forEach(gap -> flows.computeIfAbsent(gap.kind, kind -> new TreeSet<>())
                .add("%s (%s)"
                        .formatted(
                                gap.exchange.flow().name(), gap.exchange.flow().id())));
        return flows.entrySet().stream()
                .map(kind -> Problem.warning(
                        Words.label(kind.getKey()),
                        dataset.source(),
                        dataset.id(),
                        "%s: %s.%s"
                                .formatted(
                                        kind.getKey().meaning,
                                        Words.some(kind.getValue()),
                                        kind.getKey().advice(method))))
                .toList();
    }
}
