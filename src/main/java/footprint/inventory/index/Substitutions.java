package footprint.inventory.index;

import footprint.basics.method.Flow;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.input.rows.ScenarioRow;
import footprint.inventory.system.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A scenario's rows that scale or replace an item or a flow, wherever it is used. Any thread may use it. */
public final class Substitutions {
    public static final Substitutions NONE = new Substitutions(List.of(), key -> "");

    private final List<Substitution> all;
    private final UnaryOperator<String> groupOf;
    private final Set<ScenarioRow> applied = ConcurrentHashMap.newKeySet();

    /**
     * One such row, with what its names stand for in the baseline.
     *
     * @param item null if its target is a flow
     * @param flows the UUIDs of the flows with the target's name, in any compartment
     */
    public record Substitution(
            ScenarioRow row,
            @Nullable Node item,
            Set<String> flows,
            @Nullable Node replacement) {}

    /** What one unit of a use becomes: so much of what was used, and of each replacement. */
    public record Effect(double kept, Map<Substitution, Double> replacements) {
        public static final Effect NONE = new Effect(1, Map.of());

        public boolean isNone() {
            return this == NONE;
        }
    }

    /** The function gives the key of a product's group. */
    public Substitutions(List<Substitution> all, UnaryOperator<String> groupOf) {
        this.all = all;
        this.groupOf = groupOf;
    }

    public List<Substitution> all() {
        return all;
    }

    /** Whether linking has met a use that this row changes. */
    public boolean wasApplied(ScenarioRow row) {
        return applied.contains(row);
    }

    public boolean isFor(Substitution one, String id) {
        return one.row.isFor(id, groupOf);
    }

    /** On an item that a row with this id takes. */
    public Effect on(Node item, String id) throws Refusal {
        return on(item, id, false);
    }

    /** The same, for a row whose own cells may have been multiplied by the factors already. */
    Effect on(Node item, String id, boolean isScaled) throws Refusal {
        return all.isEmpty()
                ? Effect.NONE
                : effectOf(
                        all.stream()
                                .filter(one -> one.item != null
                                        && one.item.key() == item.key()
                                        && isFor(one, id)
                                        && (!isScaled || one.replacement != null))
                                .toList(),
                        id);
    }

    public Effect on(Flow flow, String id) throws Refusal {
        return all.isEmpty()
                ? Effect.NONE
                : effectOf(
                        all.stream()
                                .filter(one -> one.flows.contains(flow.uuid()) && isFor(one, id))
                                .toList(),
                        id);
    }

    /** Factors multiply, and shares add up. Both refer to the baseline's use, so the order of the rows does not matter. */
    private Effect effectOf(List<Substitution> fitting, String id) throws Refusal {
        if (fitting.isEmpty()) {
            return Effect.NONE;
        }
        fitting.forEach(one -> applied.add(one.row));
        double factor = fitting.stream()
                .filter(one -> one.replacement == null)
                .mapToDouble(one -> one.row.number())
                .sorted()
                .reduce(1, (a, b) -> a * b);
        var replacements = new LinkedHashMap<Substitution, Double>();
        fitting.stream()
                .filter(one -> one.replacement != null)
                .forEach(one -> replacements.put(one, factor * one.row.share()));
        double replaced = replacements.keySet().stream()
                .mapToDouble(one -> one.row.share())
                .sorted()
                .sum();
        if (replaced > 1 + 1e-9) {
            List<ScenarioRow> rows = replacements.keySet().stream()
                    .map(Substitution::row)
                    .sorted(InputRow.BY_PLACE)
                    .toList();
            ScenarioRow last = rows.get(rows.size() - 1);
            throw new Refusal(
                    "contradiction",
                    last.cell("value"),
                    last.value(),
                    "With the row at %s, this replaces %s%% of '%s'%s. Give the rows shares that sum to 100%% at most, or different activities."
                            .formatted(
                                    rows.get(0).cell("value"),
                                    Words.figure(100 * replaced),
                                    last.target(),
                                    rows.stream().allMatch(row -> row.scope().isEmpty())
                                            ? ""
                                            : " in '%s'".formatted(id)));
        }
        return new Effect(replaced > 1 - 1e-9 ? 0 : factor * (1 - replaced), replacements);
    }

    /** How many units of the replacement stand for one of the item. */
    public static double conversion(ScenarioRow row, Node item, Node replacement) throws Refusal {
        return replacement
                .measure()
                .per(item.measure())
                .orElseThrow(() -> new Refusal(
                        "unit-mismatch",
                        row.cell("value"),
                        row.value(),
                        "This is measured in %s, and '%s' in %s, which does not convert to that. Choose a replacement in a unit that does, or give the mass_kg of one unit."
                                .formatted(
                                        replacement.measure().unit(),
                                        row.target(),
                                        item.measure().unit())));
    }
}
