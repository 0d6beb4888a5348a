package footprint.input.rows;

import footprint.basics.problem.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All rows of the input that have one product's id.
 *
 * @param others its rows in sales and in the rules' tables
 */
public record ProductRows(
        InputRow.Product product,
        InputRow.@Nullable Activity activity,
        List<ExchangeRow> exchangeRows,
        List<InputRow.OfRuleTable> others) {
    public String key() {
        return Words.key(product.id());
    }

    public <T> List<T> all(Class<T> kind) {
        return others.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
