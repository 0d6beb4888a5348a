package footprint.input.format.ilcd;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Collects what is wrong with one process, so that each kind of fault is one problem that names its flows. */
final class Defects {
    enum Kind {
        FAULTY_VARIABLE(
                false,
                "The amounts of these flows could not be calculated: %s. Export the process with its resulting amounts."),
        MISSING_DIRECTION(
                false,
                "These flows are marked neither as input nor as output, and were left out: %s. Give each its exchangeDirection."),
        CONFLICTING_AMOUNTS(
                false,
                "These flows have a resulting amount of 0 but another mean amount, which was used: %s. Make the two agree."),
        SEVERAL_REFERENCES(
                false,
                "It has further reference flows but states no allocation, so the first was given all the burdens. The others are: %s. Export it with allocation factors."),
        PARTIAL_ALLOCATION(
                false,
                "It has several products, but states no allocation for the following, which each product bears in full: %s. Export it with factors for all, or as one dataset for each product."),
        UNUSED_ALLOCATION(
                true,
                "It allocates these flows, but does not say which product is its reference flow: %s. Export it with a reference flow."),
        FAULTY_ALLOCATION(
                true,
                "The allocation factors of these flows are not percentages that sum to 100: %s. Correct them, or use another dataset."),
        DISPUTED_FLOW(
                true,
                "These flows have several files of one version that differ in type or properties: %s. Keep one file of each.");

        private final boolean error;
        private final String message;

        Kind(boolean error, String message) {
            this.error = error;
            this.message = message;
        }
    }

    private final Map<Kind, Set<String>> found = new EnumMap<>(Kind.class);

    void add(Kind kind, String subject) {
        found.computeIfAbsent(kind, key -> new TreeSet<>()).add(subject);
    }

    List<Problem> at(Cell source, String id) {
        return found.entrySet().stream()
                .map(entry -> new Problem(
                        entry.getKey().error ? Problem.Severity.ERROR : Problem.Severity.WARNING,
                        Words.label(entry.getKey()),
                        source,
                        id,
                        entry.getKey().message.formatted(Words.some(entry.getValue()))))
                .toList();
    }
}
