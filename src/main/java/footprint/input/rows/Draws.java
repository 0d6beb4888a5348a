package footprint.input.rows;

/** The random numbers of one iteration. A figure has the same one wherever it is used. */
public interface Draws {
    /** Above 0 and below 1. */
    double of(long figure);

    /** They depend on nothing but these numbers and the figure's own, so the order in which they are asked for does not matter. */
    static Draws of(long seed, int iteration) {
        long start = ContentHash.HASHER.hashLongLongToLong(seed, iteration);
        return figure -> ((ContentHash.HASHER.hashLongLongToLong(start, figure) >>> Long.SIZE - 52) + 0.5) * 0x1p-52;
    }
}
