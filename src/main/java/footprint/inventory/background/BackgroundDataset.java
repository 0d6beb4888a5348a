package footprint.inventory.background;

import footprint.basics.method.DatasetQuality;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.unit.Unit;
import footprint.input.rows.InputRow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A secondary dataset, from a row of the datasets table or from a database.
 *
 * @param takesEmissions whether rows of the emissions table may give its inventory
 * @param faultyRow where a row that it needs was refused, if one was
 * @param defects what is wrong with its definition. An error makes it unusable, and a warning makes it incomplete.
 * @param content null where the emissions table gives it, or nothing does
 */
public record BackgroundDataset(
        String id,
        Cell source,
        Unit unit,
        List<String> names,
        String location,
        InputRow.Boundary boundary,
        boolean takesEmissions,
        DatasetQuality quality,
        boolean illustrative,
        @Nullable Cell faultyRow,
        List<Problem> defects,
        @Nullable Characterisation content) {

    public String name() {
        return names.isEmpty() ? id : names.get(0);
    }

    public String key() {
        return Words.key(id);
    }

    public boolean isUnusable() {
        return faultyRow != null || defects.stream().anyMatch(Problem::isError);
    }
}
