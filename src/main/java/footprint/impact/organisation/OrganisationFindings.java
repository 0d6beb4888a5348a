package footprint.impact.organisation;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.method.Impacts;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.input.rows.OrganisationDetails;
import footprint.input.rows.OrganisationRow.Field;
import footprint.input.rows.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the OEF method asks beyond the product rules. */
public record OrganisationFindings(Organisation organisation, FrozenYear now, List<FrozenYear> earlier) {
    private static final List<Field> UNIT =
            List.of(Field.NAME, Field.SECTOR, Field.NACE, Field.LOCATIONS, Field.YEAR, Field.WHAT, Field.HOW_MUCH);

    /** Takes the findings that the product rules give for the total, and keeps those that hold for an organisation too. */
    public List<Finding> with(List<Finding> ofProductRules) {
        OrganisationDetails details = organisation.details();
        var found = new ArrayList<Finding>();
        boolean allIntermediate = organisation.items().stream()
                .filter(valued -> valued.item().kind() == ReconciliationItem.Kind.SOLD)
                .allMatch(valued -> !valued.item().term().node().has(Stage.USE));
        List<String> missing = Stream.concat(
                        UNIT.stream(), allIntermediate ? Stream.empty() : Stream.of(Field.HOW_WELL, Field.HOW_LONG))
                .filter(field -> field == Field.YEAR
                        ? details.year() == 0
                        : details.text(field).isEmpty())
                .map(Words::label)
                .toList();
        found.add(Finding.of(
                "OEF 3.2.1",
                missing.isEmpty(),
                "The reporting unit is stated.",
                "The reporting unit lacks %s. Add them to the organisation table."
                        .formatted(String.join(", ", missing))));
        justify(
                found,
                "OEF 3.2.1",
                details.interval() != 1,
                Field.INTERVAL_JUSTIFICATION,
                "An interval other than a year");
        justify(
                found,
                "OEF 3.2.1",
                !details.list(Field.SUBSET).isEmpty(),
                Field.SUBSET_JUSTIFICATION,
                "A subset of the portfolio");
        if (!organisation.result().isWithheld()) {
            justify(
                    found,
                    "OEF 3.2.2",
                    !organisation.hasDownstream(),
                    Field.DOWNSTREAM_JUSTIFICATION,
                    "Leaving out all downstream activities");
            found.add(
                    Impacts.ZERO.equals(organisation.classes().get(InputRow.BurdenClass.DIRECT))
                            ? new Finding(
                                    "OEF 4.2",
                                    Verdict.NOT_CHECKED,
                                    "No burden is direct. Check that own combustion and leaks are emissions rows, or have the class direct.")
                            : new Finding("OEF 4.2", Verdict.PASS, "Direct and indirect burdens are reported apart."));
        }
        found.add(
                details.text(Field.OEFSR).isEmpty()
                        ? new Finding(
                                "OEF 1.5",
                                Verdict.NOT_CHECKED,
                                "The field oefsr is blank. If an OEFSR covers the organisation, name it there and follow it.")
                        : new Finding(
                                "OEF 1.5",
                                Verdict.NOT_CHECKED,
                                "Of the sector rules '%s', only what the category-rules file states is checked."
                                        .formatted(details.text(Field.OEFSR))));
        found.add(now.validity(earlier, details.list(Field.COMMUNICATED)));
        ofProductRules.stream()
                .filter(finding ->
                        finding.rule().startsWith("PEF ") && !finding.rule().equals("PEF 3.2"))
                .map(finding -> new Finding(
                        finding.rule().replace("PEF ", "OEF "), finding.topic(), finding.verdict(), finding.message()))
                .forEach(found::add);
        return found;
    }

    private void justify(List<Finding> found, String rule, boolean applies, Field field, String what) {
        if (applies) {
            found.add(Finding.of(
                    rule,
                    !organisation.details().text(field).isEmpty(),
                    what + " is justified.",
                    "%s needs the field %s.".formatted(what, Words.label(field))));
        }
    }
}
