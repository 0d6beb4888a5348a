package footprint.inventory.rules;

import footprint.basics.method.Flow;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeAttributes;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.Stage;
import footprint.inventory.activity.LinkedActivity;
import footprint.inventory.flows.Compartment;
import footprint.inventory.index.ActivityRows;
import footprint.standards.api.Overlap;
import footprint.standards.api.RuleRow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds what a rule row emits against its activity's rows of emissions, so that no emission counts twice unnoticed.
 * Only the user knows whether both are of one source, and says so in the overlaps table.
 *
 * @param stage null for the default stage of an emission
 */
record MeasuredEmissions(
        RuleScope scope, RuleRow row, @Nullable Stage stage) {
    /** Whether a measurement stands in for this flow of the rule. Warns of each that may, where the user has not said. */
    boolean replace(Flow modelled) {
        LinkedActivity activity = scope.activity();
        // Looking up a refused row again would list it as unmatched twice, and the activity is withheld anyway.
        if (activity.flags.error() != null) {
            return false;
        }
        boolean replaced = false;
        for (ExchangeRow measured : activity.activityRows.exchangeRows()) {
            if (measured.isEmission()
                    && row.overlaps(measured.attributes())
                    && isInStage(measured)
                    && isOf(modelled, measured)) {
                replaced |= replaces(measured);
            }
        }
        scope.rules().suppliers.neighbours(activity.activityRows).forEach(other -> warnOfNeighbour(other, modelled));
        if (replaced) {
            scope.rules().effective.add(row);
        }
        return replaced;
    }

    /** A product's own rows add to those of its maker, but are per unit, so neither can replace the other. */
    private void warnOfNeighbour(ActivityRows other, Flow modelled) {
        for (ExchangeRow measured : other.exchangeRows()) {
            if (measured.isEmission()
                    && !measured.isRefused()
                    && measured.amount() > 0
                    && isInStage(measured)
                    && isOf(modelled, measured)) {
                Overlap answer = Overlap.about(measured, other.ruleRows());
                if (answer != null && !answer.replaces()) {
                    scope.rules().effective.add(answer);
                } else {
                    warn(
                            measured,
                            "If this is a measurement of the same source, move it to the rows of '%s'. If it is another source, add this row's activity and flow to the overlaps table with adds in the column measured."
                                    .formatted(row.id()));
                }
            }
        }
    }

    private boolean replaces(ExchangeRow measured) {
        Overlap answer = Overlap.about(measured, scope.activity().ruleRows);
        if (answer == null) {
            if (measured.amount() > 0) {
                warn(measured, Overlap.ADVICE);
            }
            return false;
        }
        scope.rules().effective.add(answer);
        if (answer.replaces() && isNarrower(measured.attributes())) {
            warn(
                    measured,
                    "This row cannot replace one that is for more outputs or years. Give both the same for and year.");
            return false;
        }
        return answer.replaces();
    }

    private boolean isNarrower(ExchangeAttributes measured) {
        ActivityRows rows = scope.activity().activityRows;
        return !measured.output().isEmpty()
                        && row.attributes().output().isEmpty()
                        && rows.outputs().stream()
                                .anyMatch(output -> !Words.key(output.item()).equals(Words.key(measured.output())))
                || measured.year() != 0
                        && row.attributes().year() == 0
                        && rows.allYears().size() > 1;
    }

    private void warn(ExchangeRow measured, String lead) {
        scope.warn(Problem.warning(
                "counted-twice",
                measured.subjectCell(),
                measured.subject(),
                "The %s table gives this emission of '%s' too, and both were counted. %s"
                        .formatted(row.header().table().label(), measured.id(), lead)));
    }

    private boolean isInStage(ExchangeRow measured) {
        return stage == null || stage.isUpToGate() ? measured.stage().isUpToGate() : measured.stage() == stage;
    }

    private boolean isOf(Flow modelled, ExchangeRow measured) {
        String location = measured.attributes().location();
        try {
            Flow flow = scope.rules()
                    .names
                    .of(
                            measured,
                            location.isEmpty() && measured.stage().isUpToGate() ? scope.activity().location : location)
                    .flow();
            return flow != null && kindOf(flow).equals(kindOf(modelled));
        } catch (Refusal reportedAlready) {
            return false;
        }
    }

    /** The substance and its medium. Methane is one, since sources differ on its origin. A field's phosphorus is modelled either to soil or to water, in any compound. */
    private static List<Object> kindOf(Flow flow) {
        String name = Words.key(flow.name()).replaceFirst("^methane ?\\(.*", "methane");
        return name.matches("phosphate|phosphorus(, total)?")
                ? List.of("phosphorus", flow.group())
                : List.of(name, Compartment.of(flow.compartment()).medium());
    }
}
