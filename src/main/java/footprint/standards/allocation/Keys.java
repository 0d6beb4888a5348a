package footprint.standards.allocation;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import java.util.Arrays;
import java.util.List;

/** The plain keys: a share is an output's key quantity over the sum of them all (PEF method, 4.5). */
public final class Keys {
    private static final double SHARE_TOLERANCE = 1e-6;

    private Keys() {}

    public interface Quantity {
        double of(Coproduct product) throws Refusal;
    }

    public static double[] mass(List<Coproduct> products) throws Refusal {
        return proportional(products, "mass_kg", Coproduct::kilograms);
    }

    public static double[] economic(List<Coproduct> products) throws Refusal {
        return proportional(products, "price", product -> product.sum("price", InputRow.Output::price));
    }

    static double[] physical(List<Coproduct> products) throws Refusal {
        return proportional(products, "key", product -> product.sum("key", InputRow.Output::key));
    }

    /** An output with several rows repeats its share on each. */
    public static double[] manual(List<Coproduct> products) throws Refusal {
        Quantity stated = product -> {
            double share = Coproduct.need(product.first().share(), product.first(), "share");
            for (InputRow.Output row : product.rows()) {
                if (Math.abs(Coproduct.need(row.share(), row, "share") - share) > SHARE_TOLERANCE) {
                    throw new Refusal(
                            "bad-allocation",
                            row.cell("share"),
                            Words.figure(Coproduct.need(row.share(), row, "share")),
                            "This output has another share in %s. Give the same on all its rows."
                                    .formatted(product.first().cell("share")));
                }
            }
            return share;
        };
        double sum = Arrays.stream(each(products, stated)).sum();
        if (Math.abs(sum - 1) > SHARE_TOLERANCE) {
            throw wrongSum(products, "share", sum, "1");
        }
        return proportional(products, "share", stated);
    }

    public static double[] proportional(List<Coproduct> products, String column, Quantity quantity) throws Refusal {
        double[] quantities = each(products, quantity);
        double sum = Arrays.stream(quantities).sum();
        if (!(sum > 0)) {
            throw wrongSum(products, column, sum, "more than 0");
        }
        return Arrays.stream(quantities).map(part -> part / sum).toArray();
    }

    static double[] each(List<Coproduct> products, Quantity quantity) throws Refusal {
        double[] quantities = new double[products.size()];
        for (int i = 0; i < quantities.length; i++) {
            quantities[i] = quantity.of(products.get(i));
        }
        return quantities;
    }

    private static Refusal wrongSum(List<Coproduct> products, String column, double sum, String accepted) {
        InputRow.Output row =
                products.stream().map(Coproduct::first).min(InputRow.BY_PLACE).orElseThrow();
        return new Refusal(
                "bad-allocation",
                row.cell(column),
                Words.figure(sum),
                "Over the products of '%s', %s sums to %s. Accepted: %s."
                        .formatted(row.id(), column, Words.figure(sum), accepted));
    }
}
