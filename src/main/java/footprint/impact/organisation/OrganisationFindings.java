package footprint.impact.organisation;

import footprint.basics.finding.Coverage;
import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Requirement;
import footprint.basics.finding.Statement;
import footprint.basics.problem.Words;
import footprint.input.rows.OrganisationDetails;
import footprint.input.rows.OrganisationRow.Field;
import footprint.input.rows.Stage;
import footprint.inventory.system.StudiedProduct;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Checks the requirements that the OEF method adds to those for products. */
public record OrganisationFindings(
        Organisation organisation, FrozenYear now, List<FrozenYear> earlier, Predicate<StudiedProduct> endsWholly) {
    private static final List<Field> UNIT =
            List.of(Field.NAME, Field.SECTOR, Field.NACE, Field.LOCATIONS, Field.YEAR, Field.WHAT, Field.HOW_MUCH);

    /** The organisation's findings, with those of the PEF checks on its total that hold for an organisation too. */
    public List<Finding> with(List<Finding> ofProductRules) {
        OrganisationDetails details = organisation.details();
        var found = new ArrayList<Finding>();
        boolean allIntermediate = organisation.items().stream()
                .filter(valued -> valued.item().kind() == ReconciliationItem.Kind.SOLD)
                .allMatch(valued -> !valued.item().term().node().has(Stage.USE));
        List<String> missing = Stream.concat(
                        UNIT.stream(), allIntermediate ? Stream.empty() : Stream.of(Field.HOW_WELL, Field.HOW_LONG))
                .filter(field -> field == Field.YEAR ? details.year() == 0 : !Statement.says(details.text(field)))
                .map(Words::label)
                .toList();
        found.add(Finding.of(
                OefRequirement.REPORTING_UNIT,
                missing.isEmpty(),
                "The reporting unit is stated.",
                "The reporting unit lacks %s. Add them to the organisation table."
                        .formatted(String.join(", ", missing))));
        justify(
                found,
                OefRequirement.REPORTING_UNIT,
                details.interval() != 1,
                Field.INTERVAL_JUSTIFICATION,
                "An interval other than a year");
        justify(
                found,
                OefRequirement.REPORTING_UNIT,
                !details.list(Field.SUBSET).isEmpty(),
                Field.SUBSET_JUSTIFICATION,
                "A subset of the portfolio");
        if (!organisation.result().isWithheld()) {
            Coverage downstream = organisation.reach().downstream(endsWholly);
            justify(
                    found,
                    OefRequirement.BOUNDARY,
                    !organisation.hasDownstream() || !downstream.isFull(),
                    Field.DOWNSTREAM_JUSTIFICATION,
                    organisation.hasDownstream()
                            ? "Leaving out the end of life or other downstream activities of final products, for %s,"
                                    .formatted(downstream.gap())
                            : "Leaving out all downstream activities");
            found.add(directBurdens());
        }
        found.add(
                details.text(Field.OEFSR).isEmpty()
                        ? new Finding(
                                OefRequirement.SECTOR_RULES,
                                Verdict.NOT_CHECKED,
                                "The field oefsr is blank. If an OEFSR covers the organisation, name it there and follow it.")
                        : new Finding(
                                OefRequirement.SECTOR_RULES,
                                Verdict.NOT_CHECKED,
                                "Of the sector rules '%s', only what the category-rules file states is checked."
                                        .formatted(details.text(Field.OEFSR))));
        found.add(now.validity(earlier, details.list(Field.COMMUNICATED)));
        // The OEF method repeats the PEF method's requirements under the same numbers, but has its own on the scope.
        for (Finding finding : ofProductRules) {
            if (finding.requirement() instanceof PefRequirement shared && shared != PefRequirement.SCOPE) {
                found.add(new Finding(
                        new Requirement.Cited("OEF " + shared.section(), shared.title()),
                        finding.topic(),
                        finding.verdict(),
                        finding.message()));
            }
        }
        return organisation.result().isWithheld()
                ? found.stream()
                        .filter(finding -> finding.verdict() != Verdict.PASS)
                        .toList()
                : found;
    }

    private Finding directBurdens() {
        OrganisationReach reach = organisation.reach();
        if (reach.hasDirect() && reach.sitesWithoutDirect().isEmpty()) {
            return new Finding(
                    OefRequirement.DIRECT_AND_INDIRECT,
                    Verdict.PASS,
                    "Direct and indirect burdens are reported apart, for every site that produces.");
        }
        return new Finding(
                OefRequirement.DIRECT_AND_INDIRECT,
                Verdict.NOT_CHECKED,
                "No burden is direct%s. Check that own combustion and leaks are emissions rows, or have the class direct. A row of emissions with the amount 0 says that there are none."
                        .formatted(
                                reach.hasDirect()
                                        ? " at %d of the %d sites that produce: %s"
                                                .formatted(
                                                        reach.sitesWithoutDirect()
                                                                .size(),
                                                        reach.sites(),
                                                        Words.some(reach.sitesWithoutDirect()))
                                        : ""));
    }

    private void justify(List<Finding> found, Requirement requirement, boolean applies, Field field, String what) {
        if (applies) {
            found.add(Finding.of(
                    requirement,
                    Statement.says(organisation.details().text(field)),
                    what + " is justified.",
                    "%s needs the field %s.".formatted(what, Words.label(field))));
        }
    }
}
