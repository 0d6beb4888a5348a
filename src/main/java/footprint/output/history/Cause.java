package footprint.output.history;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;

/**
 * Why a result moved, and where to look.
 *
 * @param growth the new amount over the old one, for a change in the amount of the cell's own row; else NaN
 */
public record Cause(Kind kind, Cell cell, String detail, double growth) {
    public Cause(Kind kind, Cell cell, String detail) {
        this(kind, cell, detail, Double.NaN);
    }

    public enum Kind {
        AMOUNT,
        VARIABLE,
        ROW_ADDED,
        ROW_REMOVED,
        DATASET,
        OUTPUT,
        ALLOCATION,
        SOURCE_SHARE,
        STRATUM_WEIGHT,
        RESPONDENT,
        OVERHEAD,
        RULE,
        REFERENCE_AMOUNT,
        METHOD,
        SETTING,
        OTHER,
        /** One product or other part of the organisation's total. */
        PART,
        NEW_PRODUCT,
        REMOVED_PRODUCT,
        WITHHELD,
        RESTORED
    }

    public static final Cell NOWHERE = Cell.wholeFile("");

    /** A cause and how far it moved the result. The scores are the indicators, followed by the single score. */
    public record Effect(Cause cause, double[] scores) {
        public double points() {
            return scores[Indicator.COUNT];
        }

        /** For ranking: by the single score, or else by climate change. */
        public double size() {
            return Math.abs(Double.isNaN(points()) ? scores[0] : points());
        }
    }

    @Override
    public String toString() {
        return Words.label(kind)
                + (detail.isEmpty() ? "" : ": " + detail)
                + (cell.equals(NOWHERE) ? "" : " [" + cell + "]");
    }
}
