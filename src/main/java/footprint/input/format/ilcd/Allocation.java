package footprint.input.format.ilcd;

import static java.util.Objects.requireNonNull;

import footprint.basics.process.FlowType;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The products of a process, and the share of each exchange that falls to each of them. */
final class Allocation {
    /** Percentages are often rounded to whole numbers, as in 33, 33 and 33. */
    private static final double ROUNDING = 0.0101;

    private final List<Line> products;
    private final Set<String> outputs = new HashSet<>();
    private final Map<String, Double> general;
    private final Defects defects;

    Allocation(Line reference, List<Line> lines, Defects defects) {
        this.defects = defects;
        Set<String> named =
                lines.stream().flatMap(line -> line.factors().keySet().stream()).collect(Collectors.toSet());
        products = Stream.concat(
                        Stream.of(reference),
                        lines.stream()
                                .filter(line -> line != reference
                                        && named.contains(line.id())
                                        && line.exchange().flow().type() != FlowType.ELEMENTARY))
                .toList();
        Stream.concat(products.stream(), lines.stream().filter(Line::isProductOutput))
                .forEach(line -> outputs.add(line.id()));
        general = generalFactors(products);
        if (!general.isEmpty()) {
            products.forEach(product -> check(general, product));
        }
    }

    /** openLCA states the factors for the whole process on the products' own exchanges. Others say there that each product is wholly its own, which tells nothing. */
    private static Map<String, Double> generalFactors(List<Line> products) {
        var factors = new TreeMap<String, Double>();
        products.forEach(product -> product.factors().forEach(factors::putIfAbsent));
        products.stream()
                .filter(product -> product.factors().containsKey(product.id()))
                .forEach(product -> factors.put(
                        product.id(), requireNonNull(product.factors().get(product.id()))));
        boolean tellsNothing = factors.size() > 1
                && Stream.of(0.0, 1.0)
                        .anyMatch(same -> factors.values().stream().allMatch(same::equals));
        return tellsNothing ? Map.of() : factors;
    }

    /** The reference flow first. */
    List<Line> products() {
        return products;
    }

    /** An exchange's own factors come before those for the whole process. A product that they leave out takes the rest, if it is the only one. */
    double share(Line line, Line product) {
        Map<String, Double> factors = line.factors().isEmpty() ? general : line.factors();
        if (factors.isEmpty()) {
            if (products.size() > 1 && line.exchange().amount() != 0 && !line.isProductOutput()) {
                defects.add(Defects.Kind.PARTIAL_ALLOCATION, line.name());
            }
            return 1;
        }
        if (!line.factors().isEmpty()) {
            check(factors, line);
        }
        Double stated = factors.get(product.id());
        if (stated != null) {
            return stated;
        }
        double rest = Math.max(0, 1 - sum(factors));
        if (rest > ROUNDING
                && products.stream()
                                .filter(other -> !factors.containsKey(other.id()))
                                .count()
                        > 1) {
            defects.add(Defects.Kind.FAULTY_ALLOCATION, line.name());
        }
        return rest;
    }

    /** Factors may sum to less than 1 only if some product has none. */
    private void check(Map<String, Double> factors, Line line) {
        double sum = sum(factors);
        boolean forAll = factors.size() > 1 && factors.keySet().containsAll(outputs);
        if (!(sum <= 1 + ROUNDING)
                || forAll && sum < 1 - ROUNDING
                || factors.values().stream().anyMatch(factor -> factor < 0)) {
            defects.add(Defects.Kind.FAULTY_ALLOCATION, line.name());
        }
    }

    private static double sum(Map<String, Double> factors) {
        return factors.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
