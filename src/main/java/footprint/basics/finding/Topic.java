package footprint.basics.finding;

/** Tells apart several findings on one requirement, such as those on two sampled items. */
public record Topic(Kind kind, String name) {
    public static final Topic NONE = of("");

    /** The largest share of any category that is cut off. */
    public static final Topic CUT_OFF_IMPACT = of("impact");

    public enum Kind {
        PLAIN(""),
        /** The name is that of a way of allocating. */
        ALLOCATION_METHOD("allocated by "),
        /** The name is the id of an input that is left out. */
        CUT_OFF_ITEM("item ");

        private final String prefix;

        Kind(String prefix) {
            this.prefix = prefix;
        }
    }

    public static Topic of(String name) {
        return new Topic(Kind.PLAIN, name);
    }

    public static Topic allocatedBy(String method) {
        return new Topic(Kind.ALLOCATION_METHOD, method);
    }

    public static Topic cutOff(String item) {
        return new Topic(Kind.CUT_OFF_ITEM, item);
    }

    /** In words. Findings are listed in this order. */
    @Override
    public String toString() {
        return kind == Kind.PLAIN ? name : kind.prefix + name;
    }
}
