package footprint.app.settings;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.interpretation.conformance.CategoryRules;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What is worked out and written for the results.
 *
 * @param judgeDatasets whether findings judge the datasets even if no data in use are rated
 * @param detailLimit up to this many products, each gets full detail
 * @param detail the keys of the products and groups that get it in a larger portfolio too
 * @param indicators those of the sector standards' own tables
 * @param balanceTolerance a fraction of a product's quantity
 * @param changeThreshold the fraction above which the summary names a change
 * @param keep how many runs to keep
 * @param publishWait how long a run waits for the user to close a file that is in its way
 * @param shardSize 0 if no product is to be linked apart from the others
 * @param iterations of the Monte Carlo simulation; 0 for none
 * @param sensitivity whether to find the variables and cells that move the products with full detail
 */
public record ResultSettings(
        boolean datasets,
        boolean report,
        boolean discloseInputs,
        boolean discloseProcesses,
        boolean judgeDatasets,
        int detailLimit,
        Set<String> detail,
        List<Indicator> indicators,
        List<CategoryRules> categories,
        double balanceTolerance,
        double changeThreshold,
        int keep,
        Duration publishWait,
        int shardSize,
        int iterations,
        boolean sensitivity) {
    private static final int USUAL_SHARD = 250;

    /** How many products a shard has on average. */
    public int productsPerShard() {
        return shardSize == 0 ? USUAL_SHARD : shardSize;
    }

    /** Whether the user has asked for this product in full, by its id or its group. */
    public boolean names(InputRow.Product product) {
        return !detail.isEmpty()
                && Stream.of(product.id(), product.details().group())
                        .map(Words::key)
                        .anyMatch(detail::contains);
    }
}
