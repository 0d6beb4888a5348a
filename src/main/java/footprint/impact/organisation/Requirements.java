package footprint.impact.organisation;

import footprint.basics.method.Scores;
import footprint.basics.problem.Remark;
import footprint.basics.problem.Remark.Verdict;
import footprint.basics.problem.Words;
import footprint.input.rows.Entry;
import footprint.input.rows.Particular.Field;
import footprint.input.rows.Particulars;
import footprint.input.rows.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What the OEF method asks beyond the product rules. */
public record Requirements(Organisation organisation, Frozen now, List<Frozen> earlier) {
    private static final List<Field> UNIT =
            List.of(Field.NAME, Field.SECTOR, Field.NACE, Field.LOCATIONS, Field.YEAR, Field.WHAT, Field.HOW_MUCH);

    /** Takes the findings that the product rules give for the total, and keeps those that hold for an organisation too. */
    public List<Remark> with(List<Remark> ofProductRules) {
        Particulars particulars = organisation.particulars();
        var found = new ArrayList<Remark>();
        boolean allIntermediate = organisation.postings().stream()
                .filter(valued -> valued.posting().kind() == Posting.Kind.SOLD)
                .allMatch(valued -> !valued.posting().term().node().has(Stage.USE));
        List<String> missing = Stream.concat(
                        UNIT.stream(), allIntermediate ? Stream.empty() : Stream.of(Field.HOW_WELL, Field.HOW_LONG))
                .filter(field -> field == Field.YEAR
                        ? particulars.year() == 0
                        : particulars.text(field).isEmpty())
                .map(Words::label)
                .toList();
        found.add(Remark.of(
                "OEF 3.2.1",
                missing.isEmpty(),
                "The reporting unit is stated.",
                "The reporting unit lacks %s. Add them to the organisation table."
                        .formatted(String.join(", ", missing))));
        justify(
                found,
                "OEF 3.2.1",
                particulars.interval() != 1,
                Field.INTERVAL_JUSTIFICATION,
                "An interval other than a year");
        justify(
                found,
                "OEF 3.2.1",
                !particulars.list(Field.SUBSET).isEmpty(),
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
                    Arrays.equals(organisation.classes().get(Entry.BurdenClass.DIRECT), Scores.zero())
                            ? new Remark(
                                    "OEF 4.2",
                                    Verdict.NOT_CHECKED,
                                    "No burden is direct. Check that own combustion and leaks are emissions rows, or have the class direct.")
                            : new Remark("OEF 4.2", Verdict.PASS, "Direct and indirect burdens are reported apart."));
        }
        found.add(
                particulars.text(Field.OEFSR).isEmpty()
                        ? new Remark(
                                "OEF 1.5",
                                Verdict.NOT_CHECKED,
                                "The field oefsr is blank. If an OEFSR covers the organisation, name it there and follow it.")
                        : new Remark(
                                "OEF 1.5",
                                Verdict.NOT_CHECKED,
                                "Of the sector rules '%s', only what the category-rules file states is checked."
                                        .formatted(particulars.text(Field.OEFSR))));
        found.add(now.validity(earlier, particulars.list(Field.COMMUNICATED)));
        ofProductRules.stream()
                .filter(remark ->
                        remark.rule().startsWith("PEF ") && !remark.rule().equals("PEF 3.2"))
                .map(remark -> new Remark(
                        remark.rule().replace("PEF ", "OEF "), remark.topic(), remark.verdict(), remark.message()))
                .forEach(found::add);
        return found;
    }

    private void justify(List<Remark> found, String rule, boolean applies, Field field, String what) {
        if (applies) {
            found.add(Remark.of(
                    rule,
                    !organisation.particulars().text(field).isEmpty(),
                    what + " is justified.",
                    "%s needs the field %s.".formatted(what, Words.label(field))));
        }
    }
}
