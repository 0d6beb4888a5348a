package footprint.inventory.rules;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Refusal;
import footprint.input.rows.InputRow;
import footprint.inventory.activity.LinkedActivity;
import footprint.inventory.index.LinkContext;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.standards.api.Disclosure;
import footprint.standards.api.RuleRow;
import footprint.standards.api.Standard;
import org.jspecify.annotations.Nullable;

/**
 * The activity and standard that a rule is being applied under. What holds under some standards only is kept only if a
 * product of those standards uses the activity.
 *
 * @param mask the bits of the standards under which the rule's exchanges and messages hold
 */
record RuleScope(RuleRunner rules, LinkedActivity activity, Standard standard, int mask) {

    LinkContext context() {
        return rules.context;
    }

    /** Null for an activity that is no product. */
    InputRow.@Nullable Product product() {
        return context().input().products().get(activity.activityRows.key());
    }

    void flag(DataFlags flags) {
        if (mask == Exchange.EVERY) {
            activity.flag(flags);
        } else {
            activity.nodes().forEach(node -> rules.standards.flag(node, mask, flags));
        }
    }

    void refuse(RuleRow row, Refusal refusal) {
        if (mask == Exchange.EVERY) {
            activity.flag(context().refuse(row, refusal));
            return;
        }
        rules.effective.add(row);
        activity.nodes().forEach(node -> rules.standards.refuse(node, mask, refusal));
    }

    void warn(Problem warning) {
        if (mask == Exchange.EVERY) {
            context().problems().add(warning);
        } else {
            context().problemsIfUsed().add(warning, activity.nodes(), mask);
        }
    }

    void assume(Disclosure.Assumption used) {
        if (mask == Exchange.EVERY) {
            context().disclosure().assume(used);
        } else {
            context().disclosure().assumeIfUsed(used, activity.nodes(), mask);
        }
    }

    void report(Disclosure.Information figure) {
        if (mask == Exchange.EVERY) {
            context().disclosure().report(figure);
        } else {
            context().disclosure().reportIfUsed(figure, activity.nodes(), mask);
        }
    }
}
