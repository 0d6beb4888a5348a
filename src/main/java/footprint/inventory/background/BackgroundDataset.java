package footprint.inventory.background;

import footprint.basics.method.DatasetQuality;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.ProcessDataset;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.InputRow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A secondary dataset, from a row of the datasets table or from a database.
 *
 * @param database the one that it comes from, or else the name of its file
 * @param takesEmissions whether rows of the emissions table may give its inventory
 * @param faultyRow where a row that it needs was refused, if one was
 * @param defects what is wrong with its definition. An error makes it unusable, and a warning makes it incomplete.
 * @param content null where the emissions table gives it, or nothing does
 * @param process null for one from the datasets table
 */
public record BackgroundDataset(
        String id,
        Cell source,
        String database,
        Measure measure,
        List<String> names,
        String location,
        InputRow.Boundary boundary,
        boolean takesEmissions,
        DatasetQuality quality,
        boolean illustrative,
        @Nullable Cell faultyRow,
        List<Problem> defects,
        @Nullable Characterisation content,
        @Nullable ProcessDataset process) {

    BackgroundDataset with(Characterisation other) {
        return new BackgroundDataset(
                id,
                source,
                database,
                measure,
                names,
                location,
                boundary,
                takesEmissions,
                quality,
                illustrative,
                faultyRow,
                defects,
                other,
                process);
    }

    public String name() {
        return names.isEmpty() ? id : names.get(0);
    }

    public Unit unit() {
        return measure.unit();
    }

    public String key() {
        return Words.key(id);
    }

    /** What it makes or treats, if it is a process that says. */
    public @Nullable DatasetExchange reference() {
        return process == null ? null : process.reference();
    }

    /** Whether it gets rid of its reference flow. One unit of it is then one unit treated, whatever the sign in its file. */
    public boolean treats() {
        DatasetExchange reference = reference();
        return reference != null && reference.netOutput() < 0;
    }

    public boolean isUnusable() {
        return faultyRow != null || defects.stream().anyMatch(Problem::isError);
    }
}
