package footprint.rule;

import footprint.ledger.Entry;
import footprint.problem.Refusal;

/** A row that states a fact, and knows the lines that a standard makes of it. */
public interface Statement extends Entry.Stated, Entry.Booked {
    /** What several rows of one table and topic mean for one activity. */
    enum Joining {
        /** Amounts, which add up and count as the activity's burdens. */
        ADD,
        /** Parts of one whole. A product's own rows replace its group's. */
        PARTS,
        /** There is one. A product's own row replaces its group's. */
        ONE
    }

    /** Such as "PEF 4.4.3.5". */
    String section();

    void apply(Modelling out) throws Refusal;

    default Joining joining() {
        return Joining.ADD;
    }

    /** Whether other statements depend on what this one does. */
    default boolean comesFirst() {
        return false;
    }

    default String topic() {
        return "";
    }

    @Override
    default Entry.Terms terms() {
        return at().terms();
    }

    default Refusal refusal(String code, String column, String value, String message) {
        return new Refusal(code, cell(column), value, message);
    }
}
