package footprint.standards.api;

import footprint.basics.unit.Measure;

/**
 * Something that a rule buys, which transport rows can then carry like a row of inputs.
 *
 * @param column where it is named; "" for one that brings no burden
 * @param byMass whether its volume changes on the way, so that a source's mass counts wherever it has one
 * @param weight the part of its burden that counts, with the default A
 * @param weightAtGate the same with A = 1
 */
public record Purchase(
        String column,
        String name,
        double amount,
        Measure measure,
        boolean byMass,
        double weight,
        double weightAtGate,
        boolean carried) {
    public static Purchase of(String column, String name, double amount, Measure measure) {
        return new Purchase(column, name, amount, measure, false, 1, 1, true);
    }

    public double kilograms() {
        return amount * measure.kilograms().orElseThrow();
    }
}
