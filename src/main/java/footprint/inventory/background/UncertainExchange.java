package footprint.inventory.background;

import footprint.basics.method.LocatedFlow;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.Distribution;
import footprint.inventory.system.Node;
import org.jspecify.annotations.Nullable;

/**
 * An exchange of a database's process that states its own distribution.
 *
 * @param amount per unit of the dataset, in the unit of its flow or provider
 * @param flow null if it takes a provider's product
 */
public record UncertainExchange(
        DatasetExchange stated,
        double amount,
        @Nullable LocatedFlow flow,
        @Nullable Node provider) {
    /** Databases have slips, such as a most likely amount outside its limits. Such an amount counts as having no spread. */
    static boolean hasSpread(DatasetExchange exchange) {
        Distribution spread = exchange.spread();
        return spread != null
                && Math.abs(exchange.amount()) > 0
                && spread.fits(exchange.amount())
                && spread.variance(exchange.amount()) > 0;
    }
}
