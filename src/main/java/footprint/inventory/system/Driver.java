package footprint.inventory.system;

import footprint.basics.problem.Cell;

/**
 * A figure from which several shares are worked out, such as a co-product's price, in base units. It is kept so that a
 * change between runs can be traced to its cell.
 */
public record Driver(String name, Cell cell, double value) {
    /** The name of the amount of an output, over which its share of the totals is spread. */
    public static final String MADE = "amount made";
}
