package footprint.standards.api;

import footprint.basics.problem.Refusal;
import footprint.input.rows.Stage;

/**
 * A rule's access to the model while it applies one row to one activity. The methods that return a Modelling give a
 * changed copy.
 */
public interface Modelling {
    /** What the rule may ask about the activity. */
    ActivityView activity();

    Exchanges exchanges();

    Parameters parameters();

    Disclosures disclosures();

    /** The standard that a row which varies by standard is being applied for. */
    Standard standard();

    /** A copy whose exchanges go to this stage. */
    Modelling in(Stage stage);

    /** A copy whose amounts have the basis and the stage of an input's row. */
    Modelling like(Input input);

    /** A copy that cites another section. */
    Modelling citing(String section);

    /** A copy whose exchanges are shown in this part of the standard's own layout. */
    Modelling as(String part);

    /** A copy for another row of the same activity. */
    Modelling about(RuleRow other);

    /** A refusal of the row at hand. */
    Refusal refusal(String code, String column, String value, String message);
}
