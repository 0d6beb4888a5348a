package footprint.inventory.system;

import footprint.basics.problem.Words;

/** Which unit of a product a result is for. With losses, more units are sold than that. Kept runs store these names. */
public enum UnitBasis {
    /** Nothing is lost, so what is sold is what is used. */
    SOLD,

    /** After the losses in distribution. */
    DELIVERED,

    /** After those at the consumer too. */
    CONSUMED;

    /** Such as "1 kg consumed". With no losses the amount needs no such word. */
    public String describe(String amount) {
        return this == SOLD ? amount : amount + " " + Words.label(this);
    }
}
