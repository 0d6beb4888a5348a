package footprint.standards.api;

import footprint.basics.problem.Refusal;
import footprint.input.rows.Stage;

/** All that a rule is given to apply one row to one activity. */
public interface Modelling {
    /** What the rule may ask about the activity. */
    ActivityView activity();

    Exchanges exchanges();

    Parameters parameters();

    Disclosures disclosures();

    /** The standard that a row which varies by standard is being applied for. */
    Standard standard();

    /** The same, with exchanges going to this stage. */
    Modelling in(Stage stage);

    /** The same, with amounts on the basis and in the stage of an input's row. */
    Modelling like(Input input);

    /** The same, citing another section. */
    Modelling citing(String section);

    /** The same, shown in this part of the standard's own layout. */
    Modelling as(String part);

    /** The same, for another row of the same activity. */
    Modelling about(RuleRow other);

    /** A refusal of the row at hand. */
    Refusal refusal(String code, String column, String value, String message);
}
