package footprint.input.format.ilcd;

import footprint.basics.process.DatasetExchange;
import footprint.basics.process.FlowType;
import java.util.Map;

/**
 * An exchange as its process lists it, before allocation.
 *
 * @param id its number within the process
 * @param factors the fraction of it that falls to each product, by the product's number
 */
record Line(String id, DatasetExchange exchange, MeasuredFlow flow, Map<String, Double> factors) {
    String name() {
        return exchange.flow().name().isEmpty()
                ? exchange.flow().id()
                : exchange.flow().name();
    }

    boolean isProductOutput() {
        return exchange.flow().type() == FlowType.PRODUCT && !exchange.input() && exchange.amount() > 0;
    }
}
