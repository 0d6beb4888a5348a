package footprint.input.rows;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.table.Header;
import footprint.input.table.Table;
import java.util.List;
import java.util.Map;

/**
 * What a file fed into a run.
 *
 * @param keys the keys of all ids that its rows are about
 * @param products the ids of the products that it defined
 */
public record FileIds(List<String> keys, List<String> products) {
    /** Withholds all of it, for a file that can no longer be read. Its products stay listed. */
    public void withhold(String file, InputData input) {
        for (String key : keys) {
            input.spoilt.putIfAbsent(key, Cell.wholeFile(file));
            input.spoiltDatasets.putIfAbsent(key, Cell.wholeFile(file));
        }
        var lost = new Header(Table.PRODUCTS, file, "", 0, Map.of());
        for (String id : products) {
            input.products.putIfAbsent(
                    Words.key(id),
                    new InputRow.Product(
                            lost,
                            0,
                            id,
                            "",
                            new Measure(Unit.UNKNOWN, null),
                            InputRow.Kind.FINAL,
                            Double.NaN,
                            "",
                            InputRow.Rules.PEF,
                            InputRow.Details.NONE));
        }
    }
}
