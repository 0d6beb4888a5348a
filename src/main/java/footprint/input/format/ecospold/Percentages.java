package footprint.input.format.ecospold;

import footprint.basics.problem.Words;
import footprint.input.format.StatedAmounts;
import footprint.input.xml.Element;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The allocation of an EcoSpold 1 dataset: a percentage for each product and exchange, both known by their numbers. */
final class Percentages {
    private final Map<String, double[]> shares = new HashMap<>();
    private final Set<String> contradicted = new HashSet<>();
    private final boolean[] named;

    /** Each product has the numbers of all its lines. */
    Percentages(List<Element> allocations, List<Set<String>> products) {
        named = new boolean[products.size()];
        var seen = new HashMap<List<String>, Double>();
        for (Element allocation : allocations) {
            String product = allocation.attribute("referenceToCoProduct");
            double share = StatedAmounts.number(allocation.attribute("fraction")) / 100;
            for (Element reference : allocation.all("referenceToInputOutput")) {
                String exchange = reference.content().strip();
                double[] row = shares.computeIfAbsent(exchange, number -> new double[named.length]);
                Double earlier = seen.put(List.of(product, exchange), share);
                if (earlier != null && !earlier.equals(share)) {
                    contradicted.add(exchange);
                }
                for (int i = 0; i < named.length; i++) {
                    if (earlier == null && products.get(i).contains(product)) {
                        row[i] += share;
                        named[i] = true;
                    }
                }
            }
        }
    }

    boolean isStated() {
        return !shares.isEmpty();
    }

    boolean names(int product) {
        return named[product] || named.length == 1;
    }

    /** An only product takes the whole of what is not mentioned. */
    double shareOf(String exchange, int product) {
        double[] row = shares.get(exchange);
        return row == null ? 1 : row[product];
    }

    Optional<String> faultOf(String exchange, String flow) {
        double[] row = shares.get(exchange);
        if (row == null) {
            return isStated() && named.length > 1
                    ? Optional.of(
                            "Its allocation leaves out exchange %s (%s). Give each product its percentage of it in the file."
                                    .formatted(exchange, flow))
                    : Optional.empty();
        }
        if (contradicted.contains(exchange)) {
            return Optional.of(
                    "Its allocation gives one product two percentages of exchange %s (%s). Give each exchange a number of its own, and one percentage for each product."
                            .formatted(exchange, flow));
        }
        return StatedAmounts.areShares(row)
                ? Optional.empty()
                : Optional.of(
                        "Its products' shares of exchange %s (%s) are %s. Correct them in the file: they are percentages from 0 to 100, which add up to 100."
                                .formatted(
                                        exchange,
                                        flow,
                                        Words.some(Arrays.stream(row)
                                                .mapToObj(Words::percent)
                                                .toList())));
    }
}
