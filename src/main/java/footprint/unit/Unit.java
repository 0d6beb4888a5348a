package footprint.unit;

/** A unit, with its size in the base unit of its dimension. The base of mass is the kilogram. */
public record Unit(String symbol, Dimension dimension, double size) {
    @Override public String toString() { return symbol; }
}
