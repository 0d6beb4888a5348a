package footprint.inventory.activity;

import footprint.inventory.index.ActivityRows;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.standards.api.Input;
import footprint.standards.api.RuleRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** Each input with its exchange. There is none for an input that is only transported and names no dataset. */
    public final Map<Input, Optional<Placed>> inputs = new LinkedHashMap<>();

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
}
