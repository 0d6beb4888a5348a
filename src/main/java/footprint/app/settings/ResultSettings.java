package footprint.app.settings;

import footprint.basics.method.Indicator;
import footprint.interpretation.conformance.CategoryRules;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/**
 * What is worked out and written for the results.
 *
 * @param detailLimit up to this many products, each gets full detail
 * @param detail the keys of the products and groups that get it in a larger portfolio too
 * @param indicators those of the sector standards' own tables
 * @param balanceTolerance a fraction of a product's quantity
 * @param changeThreshold the fraction above which the summary names a change
 * @param keep how many runs to keep
 * @param publishWait how long a run waits for the user to close a file that is in its way
 */
public record ResultSettings(
        boolean datasets,
        boolean report,
        boolean discloseInputs,
        int detailLimit,
        Set<String> detail,
        List<Indicator> indicators,
        List<CategoryRules> categories,
        double balanceTolerance,
        double changeThreshold,
        int keep,
        Duration publishWait) {}
