package footprint.basics.finding;

/** Tells apart several findings on one requirement, such as those on two sampled items. */
public record Topic(Kind kind, String name) {
    public static final Topic NONE = of("");

    /** The topic of the finding on the impact category with the largest share that is cut off. */
    public static final Topic CUT_OFF_IMPACT = of("impact");

    public enum Kind {
        PLAIN(""),
        /** The topic's name is an allocation method. */
        ALLOCATION_METHOD("allocated by "),
        /** The topic's name is the id of an input that is cut off. */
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

    /** The topic in words, by which findings are also sorted. */
    @Override
    public String toString() {
        return kind == Kind.PLAIN ? name : kind.prefix + name;
    }
}
