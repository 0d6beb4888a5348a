package footprint.standards.api;

import footprint.basics.method.Flow;
import footprint.basics.problem.Refusal;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import java.util.List;
import java.util.Map;

/** What a rule may ask about the activity or product that its row is applied to. */
public interface ActivityView {
    RuleSettings settings();

    /** A location's code, or "". */
    String location();

    /** How many years of data are pooled; 0 where the rows give no year. */
    int years();

    /** The latest year of its inventory, or 0. */
    int latestYear();

    /** Whether a maker of this product, or a product of this activity, has a rule row of this kind. */
    boolean hasNeighbourWith(Class<? extends RuleRow> kind);

    boolean isProduct();

    /** Whether one of its rows has been refused. A rule should then not complain that the others do not add up. */
    boolean isFaulty();

    /** How many uses share an input; 1 unless it is reused. */
    double usesOf(Input input);

    InputRow.Product product() throws Refusal;

    /** The mass of one unit of the product, without packaging. */
    double netKilograms() throws Refusal;

    double packagingKilograms() throws Refusal;

    /** The kilograms of an input in one unit of the product; NaN where its row does not tell. */
    double perUnit(Input input);

    /** Its rule rows of one kind, including its group's. */
    <T> List<T> rows(Class<T> kind);

    /** What its own rows buy, as they name it. */
    List<Input> inputs();

    /**
     * What it buys in the end. An item of the supply table stands here as its sources, and a component of our own comes
     * with those of its purchases that have no transport yet.
     */
    List<Input> purchases();

    /** Those of its purchases that go by the name in the rule row. A group's row may find none. */
    List<Input> purchasesOf(String item) throws Refusal;

    /** Its inputs of the item that the rule row names. A group's row may find none. */
    List<Input> inputsOf(String item) throws Refusal;

    /** Another product's rule rows of one kind. */
    <T> List<T> rowsOf(String product, Class<T> kind);

    /** What the activity makes in a year, in this measure; for rows per unit, one unit. */
    double made(Measure measure) throws Refusal;

    /** The standard of the product itself. */
    Standard ownStandard();

    /** The standards of the products that it is or makes. */
    List<Standard> standardOfProducts();

    /** Its rule rows of one kind that are for the same year and output as the row being applied. */
    <T extends RuleRow> List<T> rowsAlike(Class<T> kind);

    /** The outputs rows of an item, in the years that count. */
    List<InputRow.Output> outputsOf(String item);

    /** The items that it makes, or that its makers do, in any year. */
    List<String> outputNames();

    /** The id of what a name stands for, or "". */
    String idOf(String name);

    default double packedKilograms() throws Refusal {
        return netKilograms() + packagingKilograms();
    }

    /** The volume of one unit of the product, with packaging and voids. */
    default double packedLitres() throws Refusal {
        Double litres = product().details().litres();
        if (litres == null) {
            throw new Refusal(
                    "missing-value",
                    product().cell("volume_l"),
                    product().id(),
                    "Storage and the trip by car are shared by volume. Give the litres that one packed unit takes up in the column volume_l.");
        }
        return litres;
    }

    /** The volume of one unit's contents, or else its packed volume. */
    default double netLitres() throws Refusal {
        Unit unit = product().measure().unit();
        Double content = product().details().contentLitres();
        if (content != null) {
            return content;
        }
        return unit.dimension() == Dimension.VOLUME ? unit.size() * 1000 : packedLitres();
    }

    /** Who makes an item, through any supply rows and components that only pass it on. What datasets supply is left out. */
    List<Maker> makersOf(String item);

    /** Its own rows of the emissions table, each with its flow. */
    Map<ExchangeRow, Flow> statedEmissions();

    /** The same of a maker. */
    Map<ExchangeRow, Flow> statedEmissionsOf(Maker maker);

    /** The years for which it gives both what it made and its burdens, the earliest first. */
    List<Integer> inventoryYears();

    /** The job's year, or else the latest year of any activity; 0 if there is neither. */
    int yearOfStudy();

    /** The rows that give the amounts of a product and of its makers. */
    List<InputRow.WithAttributes> amountsBehind(String product);

    /** A name, and those of the sources and inputs that it only stands for. */
    List<String> namesBehind(String item);
}
