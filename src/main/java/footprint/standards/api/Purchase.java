package footprint.standards.api;

import footprint.basics.unit.Measure;

/**
 * Something that a rule buys. Transport rows then treat it as they do a row of inputs.
 *
 * @param column where it is named; "" for one that brings no burden
 * @param byMass whether its volume changes on the way, so that a source's mass counts wherever it has one
 * @param weight the part of its burden that counts, with the default A
 * @param weightAtGate the same with A = 1
 * @param alias another name by which a transport row may know it, or ""
 * @param origin the code of where it comes from, or ""
 */
public record Purchase(
        String column,
        String name,
        double amount,
        Measure measure,
        boolean byMass,
        double weight,
        double weightAtGate,
        Form form,
        String alias,
        String origin) {
    public enum Form {
        /** Goods that go into the product. */
        INGREDIENT,
        /** Goods that are used up in making it. */
        CONSUMED,
        /** A waste whose dataset should hold its collection. */
        COLLECTED,
        /** A term of a formula or a balance, which nobody delivers. */
        TERM
    }

    public static Purchase of(String column, String name, double amount, Measure measure) {
        return new Purchase(column, name, amount, measure, false, 1, 1, Form.INGREDIENT, "", "");
    }

    public Purchase as(Form other) {
        return new Purchase(column, name, amount, measure, byMass, weight, weightAtGate, other, alias, origin);
    }

    public Purchase called(String other) {
        return new Purchase(column, name, amount, measure, byMass, weight, weightAtGate, form, other, origin);
    }

    public Purchase from(String location) {
        return new Purchase(column, name, amount, measure, byMass, weight, weightAtGate, form, alias, location);
    }

    public Purchase weighed(boolean wherePossible) {
        return new Purchase(column, name, amount, measure, wherePossible, weight, weightAtGate, form, alias, origin);
    }

    public Purchase weighted(double withDefaultA, double atGate) {
        return new Purchase(column, name, amount, measure, byMass, withDefaultA, atGate, form, alias, origin);
    }

    public double kilograms() {
        return amount * measure.kilograms().orElseThrow();
    }
}
