package footprint.standards.growingmedia;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.Requirement;
import footprint.basics.problem.Words;
import footprint.input.rows.StudyRow;
import footprint.standards.api.Standard;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Checks that every peat site behind a result has the five years before the study's (5.2.1.1). They may also end with
 * the reference year, since a study of one year's data is made in the next.
 */
record PeatYearsCheck(Standard.Study study) {
    static final String PASSED =
            "Each peat site has the five years up to the study's, with its land history, density and moisture.";

    List<Finding> findings() {
        List<PeatSite> latest = study.result().rowsBehind(PeatSite.class).stream()
                .collect(Collectors.toMap(
                        row -> Words.key(row.id()),
                        Function.identity(),
                        BinaryOperator.maxBy(Comparator.comparingInt(PeatSite::year)),
                        TreeMap::new))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(PeatSite::year))
                .toList();
        return latest.isEmpty()
                ? List.of()
                : judge(latest.get(0), latest.get(latest.size() - 1)).stream().toList();
    }

    private Optional<Finding> judge(PeatSite oldest, PeatSite newest) {
        Requirement requirement = GrowingMediaRequirement.PEAT;
        String stated = study.fact().apply(StudyRow.Field.REFERENCE_YEAR);
        if (!stated.isEmpty()) {
            int year = Integer.parseInt(stated);
            PeatSite worst = oldest.year() < year - 1 ? oldest : newest;
            return Optional.of(Finding.of(
                    requirement,
                    worst.year() == year || worst.year() == year - 1,
                    PASSED,
                    "%s See %s.".formatted(otherYears(worst, year), worst.idCell())));
        }
        if (newest.year() - oldest.year() > 1) {
            return Optional.of(new Finding(
                    requirement,
                    Verdict.FAIL,
                    "The years of the peat site '%s' end in %d, and those of '%s' in %d. Each needs the five before the study's."
                            .formatted(oldest.id(), oldest.year(), newest.id(), newest.year())));
        }
        // Where the job sets a year, each site has been judged by that.
        return study.hasFinding(requirement)
                ? Optional.empty()
                : Optional.of(
                        new Finding(
                                requirement,
                                Verdict.NOT_CHECKED,
                                "The study has no year to judge its peat sites' years by. Give reference-year in the study table."));
    }

    static String otherYears(PeatSite last, int studyYear) {
        return "The five years of the peat site '%s' end in %d. For a study of %d they must end in %d or %3$d."
                .formatted(last.id(), last.year(), studyYear, studyYear - 1);
    }
}
