package footprint.inventory.activity;

import static java.util.Objects.requireNonNull;

import footprint.input.rows.ExchangeRow;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.standards.api.Input;
import footprint.standards.api.RuleRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One activity or product with its linked inputs, to which the standards' rules are then applied. */
public final class LinkedActivity {
    public final ActivityRows activityRows;
    public final RowPlacement placement;
    public final String location;
    public final @Nullable Node perUnit;
    public final @Nullable UnitProcess process;
    public final List<RuleRow> ruleRows = new ArrayList<>(0);

    /** Each input with its exchange. There is none for an input that brings no burden. */
    public final Map<Input, Optional<Placed>> inputs = new LinkedHashMap<>();

    /** The inputs with what they draw on. */
    public final List<Bought> stated = new ArrayList<>(0);

    /** What the inputs come down to, through the supply table and our own components. */
    public final Map<Input, Bought> purchases = new LinkedHashMap<>();

    /** Where the row of each input counts. */
    final Map<ExchangeRow, RowPlacement.Place> places = new HashMap<>();

    /** The purchases whose way to the factory is accounted for. */
    public final Set<Input> brought = new HashSet<>();

    /** The kg that legs with no item bring to each node, by their vehicle. */
    public final Map<Node, Map<String, Double>> unnamedLegs = new HashMap<>();

    public final Map<Input, Double> uses = new HashMap<>();

    /** The mass of one unit, if a rule has worked it out. */
    public @Nullable Double kilograms;

    public DataFlags flags = DataFlags.NONE;

    /** A row's exchange and the consumer node that has it. */
    public record Placed(Node node, Exchange exchange) {}

    public LinkedActivity(
            ActivityRows activityRows,
            RowPlacement placement,
            String location,
            @Nullable Node perUnit,
            @Nullable UnitProcess process) {
        this.activityRows = activityRows;
        this.placement = placement;
        this.location = location;
        this.perUnit = perUnit;
        this.process = process;
    }

    public void flag(DataFlags added) {
        flags = flags.and(added);
    }

    /**
     * Its per-unit node and its totals node, as far as it has them. A flag on these reaches every result that uses the
     * activity.
     */
    public List<Node> nodes() {
        return Stream.concat(
                        Stream.ofNullable(perUnit), Stream.ofNullable(process).map(own -> own.totals))
                .toList();
    }

    /** How many uses share a purchase: its own, or those of the input that holds it. */
    public double usesOf(Input input) {
        Bought part = purchases.get(input);
        return uses.getOrDefault(
                input, part == null || part.whole() == null ? 1 : uses.getOrDefault(part.whole(), 1.0));
    }

    /** An input's exchange. For a part of an input, it is the exchange that buying that part outright would give. */
    public Optional<Placed> placedOf(Input input) {
        Bought part = purchases.get(input);
        if (inputs.containsKey(input) || part == null || part.whole() == null) {
            return inputs.getOrDefault(input, Optional.empty());
        }
        return placedOf(part.whole())
                .map(whole -> new Placed(
                        whole.node,
                        new Exchange(
                                Objects.requireNonNullElse(part.target(), whole.exchange.target()),
                                part.units() * scaleOf(input),
                                whole.exchange.routing(),
                                input.row())));
    }

    /** The factor from the basis of an input's row to one unit of its consumer. */
    public double scaleOf(Input input) {
        return requireNonNull(places.get(input.row())).scale() * activityRows.weightOf(input.row());
    }
}
