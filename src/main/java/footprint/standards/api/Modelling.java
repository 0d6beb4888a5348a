package footprint.standards.api;

import footprint.basics.finding.Finding;
import footprint.basics.problem.Refusal;
import footprint.basics.unit.Unit;
import footprint.input.rows.Stage;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a statement may ask about its activity, and the lines that it may add. Amounts are on the basis of the statement's row. */
public interface Modelling {
    /** The same, booking in this stage. */
    Modelling in(Stage stage);

    /** The same, on the basis and in the stage of an input's row. */
    Modelling like(Input input);

    /** The same, citing another section. */
    Modelling citing(String section);

    /** The same, shown in this part of the standard's own layout. */
    Modelling as(String part);

    /** The same, for another statement of the same activity. */
    Modelling about(RuleRow other);

    /** The standard that a statement which varies by rules is being applied for. */
    Standard standard();

    void buy(Purchase purchase, String why) throws Refusal;

    /** Gives the net mass of one unit of the product. */
    void weigh(double kilograms);

    void containCarbon(double kilograms);

    /** Gives a figure for the sheet that goes to the product's buyer. */
    void handOver(String information, double value, String unit);

    /** Asks for the results per another unit too. */
    void alsoPer(String what, double inOneUnit);

    Optional<Default> defaultNamed(String parameter);

    /** A refusal of the row at hand. */
    Refusal refusal(String code, String column, String value, String message);

    /** Takes an amount, in the role's unit, of the dataset that the user has bound to it for a location, which may be "". */
    void role(Role role, String location, double amount, String why);

    /** Takes the item, material or dataset that the statement names in a column. */
    void item(String column, String name, double amount, Unit unit, String why) throws Refusal;

    /** The amount is in kg, or for land in m2 years. */
    void emit(Emission emission, double amount, String why) throws Refusal;

    /** Shares an input between so many uses. */
    void share(Input input, double uses, String why);

    /** Scales the product's life cycle to one unit that is consumed. Returns false if another row has done so. */
    boolean lose(Loss loss);

    /** The user's figure for a parameter, or else its default, which is then listed. */
    double value(String parameter);

    /** The parameters with a prefix and these endings, which are shares of one whole. */
    Map<String, Double> split(List<String> parts, String prefix) throws Refusal;

    void warn(String code, String column, String message);

    /** Lists an assumption that is no parameter. */
    void assume(String what, double value, String unit);

    void remark(Finding.Verdict verdict, String message);

    /** Gives a figure beside the results, which it never enters. */
    void report(String information, double value, String unit, String note);

    /** Shares of what enters distribution and of what the consumer buys. */
    record Loss(double distribution, double consumer, boolean isFood) {
        /** The share of what is made that is consumed. */
        public double yield() {
            return (1 - distribution) * (1 - consumer);
        }
    }

    void sellIn(String country);

    /** Says that the statement matters although it adds no line itself. */
    void serveOthers();

    ActivityView activity();

    boolean isBound(Role role);

    /** The utilisation that the dataset of a vehicle's role assumes. */
    double utilisationOf(Role role);
}
