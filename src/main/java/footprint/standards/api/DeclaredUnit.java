package footprint.standards.api;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Requirement;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.rows.InputRow;
import footprint.input.table.Fields;

/** Gives a product the declared unit that a standard fixes. */
public final class DeclaredUnit {
    private DeclaredUnit() {}

    /** How many litres one unit holds; NaN if that is not known. */
    public static double litres(InputRow.Product product) {
        Unit unit = product.measure().unit();
        return unit.dimension() == Dimension.VOLUME
                ? 1000 * unit.size()
                : Fields.given(product.details().contentLitres());
    }

    public static double kilograms(InputRow.Product product) {
        return product.measure().kilograms().orElse(Double.NaN);
    }

    /**
     * The product with one declared unit as its reference amount, given how many of those one unit holds. Another
     * reference amount that the user has set is kept.
     */
    public static InputRow.Product per(InputRow.Product product, double inOneUnit, String unit) {
        return inOneUnit > 0 && (product.referenceAmount() == 1 || isOne(product, inOneUnit))
                ? product.declaredPer(Units.of(unit), 1 / inOneUnit)
                : product;
    }

    private static boolean isOne(InputRow.Product product, double inOneUnit) {
        return Math.abs(product.referenceAmount() * inOneUnit - 1) < 1e-9;
    }

    public static Finding check(Requirement requirement, InputRow.Product product, double inOneUnit, String unit) {
        return Finding.of(
                requirement,
                isOne(product, inOneUnit),
                "Results are per %s.".formatted(unit),
                "Results must be per %s. Leave reference_amount blank, and give the product a unit, mass_kg or content_l that converts to that."
                        .formatted(unit));
    }
}
