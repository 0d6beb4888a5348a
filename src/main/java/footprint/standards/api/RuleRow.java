package footprint.standards.api;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Unit;
import footprint.input.rows.ExchangeAttributes;
import footprint.input.rows.InputRow;
import footprint.input.rows.StandardId;
import java.util.List;
import java.util.Optional;

/**
 * A row of a rule table, such as a transport leg or a fertiliser dose. It applies itself to an activity, by adding the
 * exchanges that its standard prescribes.
 */
public interface RuleRow extends InputRow.OfRuleTable, InputRow.WithAttributes {
    /** What several rows of one table and topic mean for one activity. */
    enum Joining {
        /** Amounts, which add up and count as the activity's burdens. */
        ADD,
        /** Parts of one whole. A product's own rows replace its group's. */
        PARTS,
        /** Only one row is allowed. A product's own row replaces its group's. */
        ONE
    }

    /** Such as "PEF 4.4.3.5". */
    String section();

    void apply(Modelling out) throws Refusal;

    default Joining joining() {
        return Joining.ADD;
    }

    /** Whether it is applied once for each standard in use. */
    default boolean variesByRules() {
        return false;
    }

    /** The standard whose own table it is in, if any. */
    default Optional<StandardId> standard() {
        return Optional.empty();
    }

    /** How many of its activity's latest years must be pooled. */
    default int pooledYears() {
        return 1;
    }

    /** Whether its exchanges count after the gate. */
    default boolean isPastGate() {
        return delivers();
    }

    /** Whether it must be applied first, because other rule rows depend on it. */
    default boolean comesFirst() {
        return false;
    }

    /** Whether it acts on what its activity buys, and so reaches into that activity's components. */
    default boolean actsOnPurchases() {
        return false;
    }

    /** The item that it buys, if any. */
    default String buys() {
        return "";
    }

    /** The columns whose figures are in proportion to what it buys. A scenario that scales the item multiplies them. */
    default List<String> amountColumns() {
        return List.of();
    }

    /** What kind of material its other columns describe, such as peat; "" if they describe none. */
    default String kindBought() {
        return "";
    }

    /** The item that it takes an amount of, whether or not that is brought to the factory. It may be a component. */
    default String takes() {
        return buys();
    }

    /** The unit of that amount; unknown if the row gives it in several ways. */
    default Unit unitTaken() {
        return attributes().unit();
    }

    default String topic() {
        return "";
    }

    /** The item or dataset that it is about, if any. */
    default String item() {
        return "";
    }

    /** The ids of other products that its findings look at. */
    default List<String> otherProducts() {
        return List.of();
    }

    /** Whether it is part of its activity's inventory, so that it must be for the years of the outputs. */
    default boolean isAmount() {
        return joining() == Joining.ADD && item().isEmpty();
    }

    /** Whether it describes the growing of crops or the keeping of animals. */
    default boolean isFarming() {
        return false;
    }

    /** Whether it shares burdens by a key of its own, which the sensitivity to allocation varies. */
    default boolean allocates() {
        return false;
    }

    /** Whether it shows its product to be food or drink, of which only the packaging has an end of life. */
    default boolean marksFood() {
        return false;
    }

    /** Whether it brings what its activity makes to the customer. */
    default boolean delivers() {
        return false;
    }

    /**
     * Whether a row for a group or for all products applies to this one. A service, for example, has nothing to
     * transport or store.
     */
    default boolean suits(InputRow.Product product) {
        return product.kind() != InputRow.Kind.SERVICE
                && standard().orElse(product.standard()).equals(product.standard());
    }

    /** Whether an input's row is for the year, output and period that this one names. */
    default boolean concerns(Input input) {
        return concerns(input.row().attributes());
    }

    default boolean concerns(ExchangeAttributes theirs) {
        return (attributes().year() == 0 || theirs.year() == 0 || attributes().year() == theirs.year())
                && (attributes().output().isEmpty()
                        || Words.key(attributes().output()).equals(Words.key(theirs.output())))
                && (attributes().period().isEmpty()
                        || Words.key(attributes().period()).equals(Words.key(theirs.period())));
    }

    /** Whether another row is for some of the same years and outputs as this one. */
    default boolean overlaps(ExchangeAttributes theirs) {
        return (attributes().year() == 0 || theirs.year() == 0 || attributes().year() == theirs.year())
                && (attributes().output().isEmpty()
                        || theirs.output().isEmpty()
                        || Words.key(attributes().output()).equals(Words.key(theirs.output())));
    }

    @Override
    default ExchangeAttributes attributes() {
        return context().attributes();
    }

    default Refusal refusal(String code, String column, String value, String message) {
        return new Refusal(code, cell(column), value, message);
    }
}
