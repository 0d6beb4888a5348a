package footprint.input.format.ilcd;

import footprint.basics.problem.Words;
import footprint.input.xml.Element;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An EPD's figure for modules A1 to A3, which is what a bought input carries.
 *
 * @param amount NaN if it is unknown
 * @param doubt why it is unknown, or ""
 */
record ProductStage(double amount, String doubt) {
    static final ProductStage UNDECLARED = unknown("not declared for all of A1 to A3");

    /** EPDs give three digits, so a total may be a little off the sum of its parts. */
    private static final double ROUNDING = 0.02;

    static ProductStage unknown(String doubt) {
        return new ProductStage(Double.NaN, doubt);
    }

    static ProductStage of(double amount) {
        return Double.isFinite(amount) ? new ProductStage(amount, "") : UNDECLARED;
    }

    /** The defaults are the names of the scenarios that the EPD marks as such. */
    static ProductStage read(Element result, Set<String> defaults) {
        List<Element> amounts = result.all("other", "amount");
        ProductStage total = module(amounts, "a1(to)?a?3|a1a2a3", defaults);
        List<ProductStage> parts = Stream.of("a1", "a2", "a3")
                .map(name -> module(amounts, name, defaults))
                .toList();
        double sum = parts.stream().mapToDouble(ProductStage::amount).sum();
        if (total.equals(UNDECLARED)) {
            return parts.stream().filter(part -> !part.isKnown()).findFirst().orElse(of(sum));
        }
        return Math.abs(sum - total.amount)
                        > ROUNDING
                                * parts.stream()
                                        .mapToDouble(part -> Math.abs(part.amount))
                                        .sum()
                ? unknown("A1, A2 and A3 do not sum to the stated A1-A3")
                : total;
    }

    private static ProductStage module(List<Element> amounts, String name, Set<String> defaults) {
        List<Element> all = amounts.stream()
                .filter(amount -> Words.squash(amount.attribute("module")).matches(name))
                .toList();
        List<Element> preferred = all.stream()
                .filter(amount -> defaults.contains(amount.attribute("scenario")))
                .toList();
        List<Double> figures = (preferred.isEmpty() ? all : preferred)
                .stream()
                        .map(amount -> Ilcd.number(amount.content()))
                        .distinct()
                        .toList();
        if (figures.size() > 1) {
            return unknown("several scenarios for A1 to A3, and no one default");
        }
        return figures.isEmpty() ? UNDECLARED : of(figures.get(0));
    }

    boolean isKnown() {
        return doubt.isEmpty();
    }
}
