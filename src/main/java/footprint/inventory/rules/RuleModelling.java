package footprint.inventory.rules;

import footprint.basics.problem.Refusal;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.standards.api.ActivityView;
import footprint.standards.api.Disclosures;
import footprint.standards.api.Exchanges;
import footprint.standards.api.Input;
import footprint.standards.api.Modelling;
import footprint.standards.api.Parameters;
import footprint.standards.api.RuleRow;
import footprint.standards.api.Standard;
import org.jspecify.annotations.Nullable;

/**
 * One rule row, as it is being applied to one activity.
 *
 * @param like the row whose basis, year and output the amounts refer to
 * @param stage null to use the default stage of an input or emission
 */
record RuleModelling(
        RuleScope scope,
        RuleRow row,
        InputRow.WithAttributes like,
        @Nullable Stage stage,
        String section,
        String part) implements Modelling {

    RuleModelling(RuleScope scope, RuleRow row) {
        this(scope, row, row, row.attributes().stage(), row.section(), "");
    }

    @Override
    public ActivityView activity() {
        return new LinkedActivityView(scope, row);
    }

    @Override
    public Exchanges exchanges() {
        return new RuleExchanges(scope, row, like, stage, section, part);
    }

    @Override
    public Parameters parameters() {
        return new RuleParameters(scope, row, section);
    }

    @Override
    public Disclosures disclosures() {
        return new RuleDisclosures(scope, row, section);
    }

    @Override
    public Standard standard() {
        return scope.standard();
    }

    @Override
    public Modelling in(Stage other) {
        return new RuleModelling(scope, row, like, other, section, part);
    }

    @Override
    public Modelling like(Input input) {
        return new RuleModelling(scope, row, input.row(), input.row().stage(), section, part);
    }

    @Override
    public Modelling citing(String other) {
        return new RuleModelling(scope, row, like, stage, other, part);
    }

    @Override
    public Modelling as(String other) {
        return new RuleModelling(scope, row, like, stage, section, other);
    }

    @Override
    public Modelling about(RuleRow other) {
        return new RuleModelling(scope, other, other, stage, other.section(), part);
    }

    @Override
    public Refusal refusal(String code, String column, String value, String message) {
        return row.refusal(code, column, value, message);
    }
}
