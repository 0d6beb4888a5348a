package footprint.inventory.background;

import footprint.basics.problem.Cell;
import footprint.input.rows.Mapping;
import footprint.inventory.system.Node;
import java.util.Collections;
import java.util.Map;

/**
 * A name that found nothing, to ask the user about.
 *
 * @param words what to look for, which for a UUID is its flow's name
 * @param perDataset its amount in one unit of each dataset in use that has it as a gap
 */
public record UnmatchedName(
        Mapping.Kind kind,
        String name,
        String compartment,
        String unit,
        String words,
        Cell first,
        Map<Node, Double> perDataset) {
    /** For a name in the user's own rows. */
    public UnmatchedName(Mapping.Kind kind, String name, String compartment, String unit, String words, Cell first) {
        this(kind, name, compartment, unit, words, first, Map.of());
    }

    UnmatchedName with(Map<Node, Double> amounts) {
        return new UnmatchedName(kind, name, compartment, unit, words, first, Collections.unmodifiableMap(amounts));
    }

    /** How much is missing where so much of each dataset is needed. Credits count by their size. */
    public double amountAt(Map<Node, Double> levels) {
        return perDataset.entrySet().stream()
                .mapToDouble(each -> Math.abs(each.getValue() * levels.getOrDefault(each.getKey(), 0.0)))
                .sum();
    }
}
