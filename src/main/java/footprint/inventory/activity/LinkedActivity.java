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

/** One activity or product with its linked inputs, as its statements see it. */
public final class LinkedActivity {
    public final ActivityRows activityRows;
    public final RowPlacement placement;
    public final String location;
    public final @Nullable Node perUnit;
    public final @Nullable UnitProcess process;
    public final List<RuleRow> ruleRows = new ArrayList<>(0);

    /** Empty for an input that brings no burden of its own. */
    public final Map<Input, Optional<Placed>> inputs = new LinkedHashMap<>();

    public final Map<Input, Double> uses = new HashMap<>();

    /** Of one unit, where a rule has worked it out. */
    public @Nullable Double kilograms;

    public DataFlags flags = DataFlags.NONE;

    /** A row's line and the node that holds it. */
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

    /** The nodes that all its rows reach their results through. */
    public List<Node> nodes() {
        return Stream.concat(
                        Stream.ofNullable(perUnit), Stream.ofNullable(process).map(own -> own.totals))
                .toList();
    }
}
