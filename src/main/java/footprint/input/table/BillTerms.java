package footprint.input.table;

import footprint.basics.unit.Unit;

/**
 * What a bill of materials says of a row besides our own columns.
 *
 * @param baseQuantity how much of the parent the row was stated for; 0 if the bill does not say. The row's amount has
 *     been divided by it
 * @param baseUnit the row is per one of this unit of its parent; unknown for the parent's own unit
 * @param partKilograms the mass of one unit of the row, or 0
 * @param material what counts if the row's item is unknown, or ""
 * @param note how the amount was worked out from its cell, or ""
 */
public record BillTerms(
        double baseQuantity, Unit baseUnit, double partKilograms, String material, Listing listing, String note) {
    public static final BillTerms NONE = new BillTerms(0, Unit.UNKNOWN, 0, "", Listing.PLAIN, "");

    /**
     * One place where a sheet lists the parts of a parent. An exploded bill lists a sub-assembly wherever it is used.
     *
     * @param number tells the listings of one sheet apart
     * @param guessed whether the parent is merely the only text above the titles
     * @param export whether the sheet is known by foreign titles alone, and so may be a copy or an old version
     */
    public record Listing(Kind kind, int number, boolean guessed, boolean export) {
        static final Listing PLAIN = new Listing(Kind.PLAIN, 0, false, false);
    }

    public enum Kind {
        /** Rows of a flat table, which add up. */
        PLAIN,
        /** One bill of several in a sheet. Other rows may add to it. */
        BILL,
        /** All the parts of a sub-assembly, under one of the rows that take it. */
        SUB_ASSEMBLY
    }

    /** Whether the row is per unit of its parent, even if that has outputs. */
    public boolean isPerUnit() {
        return baseQuantity != 0 || listing.kind == Kind.SUB_ASSEMBLY;
    }
}
