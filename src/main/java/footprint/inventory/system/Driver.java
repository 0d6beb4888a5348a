package footprint.inventory.system;

import footprint.basics.problem.Cell;

/** A figure that several shares follow from, in base units, such as a co-product's price. A change in a share is traced to it. */
public record Driver(String name, Cell cell, double value) {}
