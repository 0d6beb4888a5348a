package footprint.input.format.simapro;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.process.Distribution;
import footprint.input.formula.ParameterScope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A process as the export states it. Its amounts cannot be worked out until the units and parameters at the file's end are known.
 *
 * @param system whether it is a system process, that is, the inventory of a whole supply chain
 */
record ProcessBlock(
        Cell place,
        String identifier,
        boolean system,
        List<Output> outputs,
        List<Line> lines,
        List<ParameterScope.Definition> parameters,
        List<Problem> defects) {

    /** What a row names. All rows that name the same share one. */
    record Item(Section section, String name, String subCompartment, String unit) {}

    /** A product, or the waste that is treated. */
    record Output(Item item, int row, String amount, String percent) {}

    /** An exchange. The formula is null where the amount is a plain number, so that millions of rows keep no text. */
    record Line(
            Item item,
            int row,
            double amount,
            @Nullable String formula,
            @Nullable Distribution spread) {}

    Cell cell(int row, int column) {
        return new Cell(place.file(), place.sheet(), row, column);
    }
}
