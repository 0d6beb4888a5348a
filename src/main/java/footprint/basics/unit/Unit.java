package footprint.basics.unit;

/** A unit, with its size in the base unit of its dimension. The base of mass is the kilogram. */
public record Unit(String symbol, Dimension dimension, double size) {
    /**
     * A placeholder where an error has already been reported. It converts to any unit, so that no second error
     * follows.
     */
    public static final Unit UNKNOWN = new Unit("", Dimension.COUNT, 1);

    @Override
    public String toString() {
        return symbol;
    }
}
