package footprint.standards.api;

import footprint.basics.problem.Refusal;
import footprint.basics.unit.Unit;

/**
 * What a rule may add to an activity's inventory. Amounts have the basis of the rule's row, such as per unit. The
 * explain command shows the text "why" beside each.
 */
public interface Exchanges {
    /** The shares that are lost: of what enters distribution, and of what the consumer buys. */
    record Loss(double distribution, double consumer, boolean isFood) {
        /** The share of what is made that is consumed. */
        public double yield() {
            return (1 - distribution) * (1 - consumer);
        }
    }

    /** Adds an input as a row of the inputs table would, so that transport rows apply to it. */
    void buy(Purchase purchase, String why) throws Refusal;

    /**
     * Adds an amount, in the role's unit, of the dataset that the user has bound to the role. The location may be "".
     */
    void role(Role role, String location, double amount, String why);

    /** The same for one of many purchases. The reason is the item's id followed by {@code how}, such as " by truck". */
    void roleFor(String item, Role role, double amount, String how);

    /** Adds an amount of the item, material or dataset that the row names in a column. */
    void item(String column, String name, double amount, Unit unit, String why) throws Refusal;

    /** Adds an emission in kg, land use in m2 years, or a fuel resource in MJ. */
    void emit(Emission emission, double amount, String why) throws Refusal;

    /** Notes that a purchase's way to the factory is accounted for. */
    void bring(Input purchase);

    /** Notes a leg to the factory that names no purchase, with the basis of the rule's row. */
    void bring(String vehicle, double kilograms) throws Refusal;

    /** Shares an input between so many uses. */
    void share(Input input, double uses, String why);

    /** Scales the product's life cycle to one unit that is consumed. Returns false if another row has done so. */
    boolean lose(Loss loss);

    /** Gives the net mass of one unit of the product, which other rules then carry and store. */
    void weigh(double kilograms);

    /** Notes that the row has an effect although it adds no exchange, so that it is not reported as unused. */
    void serveOthers();

    boolean isBound(Role role);

    /** The utilisation that the dataset of a vehicle's role assumes. */
    double utilisationOf(Role role);
}
