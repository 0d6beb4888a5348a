package footprint.standards.api;

import footprint.basics.method.Impacts;
import footprint.basics.method.Ratings;
import footprint.basics.unit.Dimension;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import java.util.List;
import java.util.Optional;

/** What a standard's checks may ask about a product's result. */
public interface ResultView {
    /**
     * What a row adds to one unit of the product, in one stage.
     *
     * @param name that of the item, dataset or flow that it takes
     * @param dimension what that is measured in
     * @param times how many units of the row's activity the product needs
     * @param ratings the row's own, or else its activity's
     */
    record Booking(
            Stage stage,
            InputRow.WithAttributes row,
            String name,
            Dimension dimension,
            double amount,
            double times,
            Ratings ratings) {}

    /** Another product of the run, with the rule rows that were applied to it. */
    record Other(InputRow.Product product, List<RuleRow> ruleRows, boolean hasSingleScore) {}

    /** Per reference amount. */
    Impacts total();

    double singleScore();

    /** The rows of the product, its makers and its sites that count in the result. Those of what they buy are left out. */
    List<Booking> ownBookings();

    /** The rule rows of one kind that count in the result, however far up the supply chain. */
    <T extends RuleRow> List<T> rowsBehind(Class<T> kind);

    /** The names of its datasets that do not say what they comply with. */
    List<String> undeclaredDatasets();

    /** Only one that a row of this product names in {@link RuleRow#otherProducts} is sure to be found. */
    Optional<Other> other(String product);
}
