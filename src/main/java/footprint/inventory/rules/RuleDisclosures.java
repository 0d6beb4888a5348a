package footprint.inventory.rules;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Requirement;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.input.rows.InputRow;
import footprint.inventory.system.DataFlags;
import footprint.standards.api.Disclosure;
import footprint.standards.api.Disclosures;
import footprint.standards.api.RuleRow;

/** Passes on what a rule says of its activity beside the results. */
record RuleDisclosures(RuleScope scope, RuleRow row, String section) implements Disclosures {

    @Override
    public void finding(Requirement requirement, Finding.Verdict verdict, String message) {
        // A finding on a standard's own table holds only for products under that standard.
        int mask = row.standard()
                .map(own ->
                        scope.rules().standards.maskOf(standard -> standard.id().equals(own)))
                .orElse(scope.mask());
        new RuleScope(scope.rules(), scope.activity(), scope.standard(), mask)
                .flag(DataFlags.of(new Finding(
                        requirement,
                        verdict,
                        verdict == Finding.Verdict.PASS ? message : "%s See %s.".formatted(message, row.idCell()))));
        scope.rules().effective.add(row);
    }

    @Override
    public void warn(String code, String column, String message) {
        scope.warn(Problem.warning(code, row.cell(column), "", message));
    }

    @Override
    public void report(String information, double value, String unit, String note) {
        scope.report(new Disclosure.Information(subject(), information, value, unit, section, note));
        scope.rules().effective.add(row);
    }

    @Override
    public void handOver(String information, double value, String unit) {
        scope.context()
                .disclosure()
                .handOver(new Disclosure.Information(subject(), information, value, unit, section, ""));
    }

    @Override
    public void alsoPer(String what, double inOneUnit) {
        scope.context()
                .disclosure()
                .alsoPer(scope.activity().activityRows.key(), new Disclosure.OtherUnit(what, inOneUnit));
    }

    @Override
    public void sellIn(String country) {
        scope.context().disclosure().sellIn(scope.activity().activityRows.key(), country);
        scope.rules().effective.add(row);
    }

    @Override
    public void containCarbon(double kilograms) {
        scope.context().disclosure().containCarbon(scope.activity().activityRows.key(), kilograms);
    }

    @Override
    public void warn(String code, Cell cell, String message) {
        scope.warn(Problem.warning(code, cell, "", message));
    }

    @Override
    public void byMass(double factor) {
        scope.rules().massKeys.add(new RuleRunner.MassKey(scope.activity().nodes(), row, factor));
    }

    /** The product that the row is being applied to, since the row's own id may be a group's. */
    private String subject() {
        InputRow.Product product = scope.product();
        return product == null ? row.id() : product.id();
    }
}
