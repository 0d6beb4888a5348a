package footprint.standards.api;

import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import java.util.List;

/**
 * An activity or recipe from which a share of an item comes.
 *
 * @param outputs its rows for the item in the years that count; empty if its rows are per unit
 * @param ruleRows its own and the item's
 */
public record Maker(
        String id,
        double share,
        List<InputRow.Output> outputs,
        List<ExchangeRow> exchangeRows,
        List<RuleRow> ruleRows) {
    public <T> List<T> rows(Class<T> kind) {
        return ruleRows.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
