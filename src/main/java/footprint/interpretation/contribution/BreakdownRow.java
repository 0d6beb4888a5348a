package footprint.interpretation.contribution;

import footprint.basics.method.Impacts;

/** A row of a standard's own table of results. */
public record BreakdownRow(Kind kind, String name, Impacts scores, String note) {
    public enum Kind {
        /** These add up to the result. */
        PART,
        SUM,
        /** It stays outside the result. */
        BESIDE,
        /** The whole result, per another unit. */
        PER
    }

    public String title() {
        return switch (kind) {
            case BESIDE -> name + " (outside the total)";
            case PER -> "per " + name;
            case PART, SUM -> name;
        };
    }
}
