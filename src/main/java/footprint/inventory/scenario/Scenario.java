package footprint.inventory.scenario;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.ScenarioRow;
import footprint.input.table.Table;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The rows with one name in the scenarios table.
 *
 * @param fault the place of an error that was reported when they were read, or null
 */
public record Scenario(
        String name, List<ScenarioRow> rows, @Nullable Cell fault) {
    /** In the order of their names. */
    public static List<Scenario> allIn(InputData input) {
        return input.whatIf().scenarios().stream()
                .sorted(InputRow.BY_PLACE)
                .collect(Collectors.groupingBy(row -> Words.key(row.id()), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(rows -> new Scenario(
                        rows.stream()
                                .map(ScenarioRow::id)
                                .min(Comparator.naturalOrder())
                                .orElseThrow(),
                        rows,
                        rows.stream()
                                .filter(ScenarioRow::refused)
                                .map(ScenarioRow::idCell)
                                .findFirst()
                                .orElse(input.diagnostics()
                                        .faults()
                                        .get(Table.SCENARIOS.keyOf(rows.get(0).id())))))
                .toList();
    }

    /** Whether the cell is in one of its rows. */
    public boolean holds(Cell cell) {
        return rows.stream().anyMatch(row -> row.idCell().startOfRow().equals(cell.startOfRow()));
    }
}
