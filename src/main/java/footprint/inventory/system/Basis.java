package footprint.inventory.system;

/**
 * The rule that explains an exchange's amount, where that is not simply the figure in a row.
 *
 * @param section such as "PEF 4.4.3.5"; "" for the program's own rules
 * @param item the purchase that it is for, or "". It stands apart from the words, which millions of exchanges share
 * @param part where a standard's own layout shows the exchange, or ""
 * @param recovers whether the exchange is the recycling of a material, or its incineration for energy
 */
public record Basis(Kind kind, String section, String item, String words, String part, boolean recovers) {
    public static final Basis ALLOCATION = new Basis(Kind.ALLOCATION, "PEF 4.5", "allocation share per unit made");
    public static final Basis OUTPUT = new Basis(Kind.OUTPUT, "", "totals per unit made");
    public static final Basis OVERHEAD = new Basis(Kind.OVERHEAD, "", "share of the site's overheads");
    public static final Basis MIX = new Basis(Kind.MIX, "", "share of the sources");
    public static final Basis STRATUM =
            new Basis(Kind.STRATUM, "PEF 4.4.6", "weight of the stratum and the respondent");

    public enum Kind {
        RULE,
        ALLOCATION,
        OUTPUT,
        MIX,
        STRATUM,
        OVERHEAD,
        /** The row's own amount, worked out with other cells of its bill. */
        BILL
    }

    public Basis(Kind kind, String section, String text) {
        this(kind, section, "", text, "", false);
    }

    public static Basis rule(String section, String text) {
        return new Basis(Kind.RULE, section, text);
    }

    /** Such as "flour by truck". */
    public String text() {
        return item.isEmpty() ? words : item + words;
    }

    public Basis about(String purchase) {
        return new Basis(kind, section, purchase, words, part, recovers);
    }

    public Basis recovering(boolean is) {
        return new Basis(kind, section, item, words, part, is);
    }

    /** Whether it differs from the other at most in its item. */
    public boolean isLike(Basis other) {
        return kind == other.kind
                && recovers == other.recovers
                && words.equals(other.words)
                && section.equals(other.section)
                && part.equals(other.part);
    }

    @Override
    public String toString() {
        return section.isEmpty() ? text() : text() + ", " + section;
    }
}
