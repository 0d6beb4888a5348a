package footprint.standards.api;

import footprint.input.table.Fields;

/** Reads a nutrient that may be given as the element or as its oxide. */
public final class Nutrients {
    public static final double P_PER_P2O5 = 0.4364;
    public static final double K_PER_K2O = 0.8301;

    private Nutrients() {}

    /** As the element; 0 if neither is given. */
    public static double element(Fields row, String element, String oxide, double ratio) {
        if (!row.raw(element).isEmpty()) {
            row.forbid(oxide, "where %s is given".formatted(element));
        }
        return row.orZero(element) + ratio * row.orZero(oxide);
    }
}
