package footprint.standards.api;

import footprint.basics.problem.Refusal;
import footprint.basics.unit.Unit;

/** What a rule may add to an activity's inventory. Amounts are on the basis of the rule's row, and "why" is what explain shows beside each. */
public interface Exchanges {
    /** Shares of what enters distribution and of what the consumer buys. */
    record Loss(double distribution, double consumer, boolean isFood) {
        /** The share of what is made that is consumed. */
        public double yield() {
            return (1 - distribution) * (1 - consumer);
        }
    }

    /** Takes something as a row of inputs would, so that transport rows can carry it. */
    void buy(Purchase purchase, String why) throws Refusal;

    /** Takes an amount, in the role's unit, of the dataset that the user has bound to it for a location, which may be "". */
    void role(Role role, String location, double amount, String why);

    /** Takes the item, material or dataset that the row names in a column. */
    void item(String column, String name, double amount, Unit unit, String why) throws Refusal;

    /** The amount is in kg, or for land in m2 years. */
    void emit(Emission emission, double amount, String why) throws Refusal;

    /** Shares an input between so many uses. */
    void share(Input input, double uses, String why);

    /** Scales the product's life cycle to one unit that is consumed. Returns false if another row has done so. */
    boolean lose(Loss loss);

    /** Gives the net mass of one unit of the product, which other rules then carry and store. */
    void weigh(double kilograms);

    /** Says that the row matters although it adds no exchange itself. */
    void serveOthers();

    boolean isBound(Role role);

    /** The utilisation that the dataset of a vehicle's role assumes. */
    double utilisationOf(Role role);
}
