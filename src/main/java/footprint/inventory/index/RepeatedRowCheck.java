package footprint.inventory.index;

import footprint.basics.problem.Refusal;
import footprint.input.rows.InputRow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Refuses a row that another file has too, since one file is usually a newer version of the other. Within one file,
 * such rows add up.
 */
public final class RepeatedRowCheck {
    private final Map<List<Object>, InputRow> first = new HashMap<>();

    public void check(InputRow row, String column, String value, Object... fact) throws Refusal {
        InputRow earlier = first.computeIfAbsent(List.of(fact), key -> row);
        if (!earlier.header().file().equals(row.header().file())) {
            throw new Refusal(
                    "repeated-row",
                    row.cell(column),
                    value,
                    "'%s' already has this row in %s. If one file is a newer version, remove the old one. If both count, give them different periods."
                            .formatted(row.id(), earlier.cell(column)));
        }
    }
}
