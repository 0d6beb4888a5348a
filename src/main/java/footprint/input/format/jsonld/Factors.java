package footprint.input.format.jsonld;

import footprint.basics.process.DatasetExchange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The factors of a process's default allocation method. Physical and economic ones hold for all exchanges, and causal ones for one each. */
final class Factors {
    private static final String CAUSAL = "CAUSAL_ALLOCATION";

    private final boolean causal;
    private final Map<List<String>, Double> values = new HashMap<>();

    Factors(Entity process) {
        String method = process.text("defaultAllocationMethod");
        causal = method.equals(CAUSAL);
        for (Entity factor : process.all("allocationFactors")) {
            if (!method.isEmpty() && factor.text("allocationType").equals(method)) {
                values.merge(
                        List.of(
                                factor.get("product").id(),
                                causal ? keysOf(factor.get("exchange")).get(0) : ""),
                        factor.number("value"),
                        (first, next) -> first.equals(next) ? first : Double.valueOf(Double.NaN));
            }
        }
    }

    /** openLCA fills the table with zeros until factors are entered. */
    boolean areStated() {
        return values.values().stream().anyMatch(value -> value != 0);
    }

    /** In the order of the products. NaN where there is none, or there are two. */
    double[] sharesOf(Entity exchange, List<DatasetExchange> products) {
        List<String> keys = causal ? keysOf(exchange) : List.of("");
        return products.stream()
                .mapToDouble(product -> keys.stream()
                        .map(key -> values.get(List.of(product.flow().id(), key)))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(Double.NaN))
                .toArray();
    }

    /** The ways to refer to an exchange, the surest first. Older exports have no internal ids. */
    private static List<String> keysOf(Entity exchange) {
        var keys = new ArrayList<String>();
        if (exchange.number("internalId") > 0) {
            keys.add("number " + exchange.text("internalId"));
        }
        if (!exchange.id().isEmpty()) {
            keys.add("id " + exchange.id());
        }
        keys.add("flow " + exchange.get("flow").id());
        return keys;
    }
}
