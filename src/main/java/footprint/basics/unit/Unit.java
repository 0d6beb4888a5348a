package footprint.basics.unit;

/** A unit, with its size in the base unit of its dimension. The base of mass is the kilogram. */
public record Unit(String symbol, Dimension dimension, double size) {
    /** Stands in where an error has already been reported, and converts to anything so that no second one is. */
    public static final Unit UNKNOWN = new Unit("", Dimension.COUNT, 1);

    @Override
    public String toString() {
        return symbol;
    }
}
