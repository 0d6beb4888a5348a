package footprint.standards.api;

import footprint.basics.unit.Dimension;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.RuleTable;
import footprint.input.rows.Stage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a standard breaks a result down. */
public interface ResultLayout {
    /** In the order in which they are shown. */
    List<String> parts();

    /**
     * The part that a contribution belongs to, or empty to decide for each of its suppliers instead. It must not be
     * empty for the last of a chain.
     */
    Optional<String> partOf(Contribution contribution);

    /** The layout with what it must know of the input, such as which activities are farms. */
    default ResultLayout fittedTo(InputData input) {
        return this;
    }

    /** Sums of parts, by their names. */
    default Map<String, List<String>> sums() {
        return Map.of();
    }

    /** The parts that a row may name in its column module, with their stages; empty for one that does not apply. */
    default Map<String, Optional<Stage>> modules() {
        return Map.of();
    }

    /**
     * An exchange that contributes to a result.
     *
     * @param stage the stage of the result in which it counts
     * @param row null for an exchange that only passes an item on
     * @param activity the id under which its row stands, or ""
     * @param names the id and the name of what it takes
     * @param takenByRule the id of the role, dataset or item that a rule adds; empty if a row names it
     * @param recovers whether it is the recycling of a material, or its incineration for energy
     * @param last whether it ends its chain, with no suppliers to look at
     */
    record Contribution(
            Stage stage,
            InputRow.@Nullable WithAttributes row,
            String activity,
            List<String> names,
            Optional<String> takenByRule,
            boolean recovers,
            Dimension dimension,
            boolean isEmission,
            boolean last) {
        public boolean isFrom(RuleTable... tables) {
            return row != null
                    && Stream.of(tables)
                            .anyMatch(table -> table.table().equals(row.header().table()));
        }
    }
}
