package footprint.interpretation.conformance;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.impact.solve.Result;
import footprint.inventory.system.CutOff;
import footprint.standards.api.Standard;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Runs every conformance check on a result, and keeps the worst finding on each subject.
 *
 * @param categories the category rules that cover the product
 */
public record Conformance(Standard standard, List<CutOff> cutOffs, List<CategoryRules> categories) {
    /** The further findings are those that came with its ratings and additional information. */
    public List<Finding> findings(AssessedStudy study, List<Finding> further) {
        Result result = study.result();
        var all = new ArrayList<>(new LinkingFindings(study).findings());
        all.addAll(new StandardCheck(study).findings(standard));
        all.addAll(new GoalAndScopeCheck(study).findings());
        all.addAll(new CompanyDataCheck(study).findings());
        all.addAll(new ImpactCategoryCheck(study).findings());
        all.addAll(new SecondaryDataCheck(study).findings());
        all.addAll(new DataNeedsCheck(study).findings());
        all.add(new VerificationCheck(study).finding());
        all.addAll(further);
        all.addAll(new CutOffCheck(cutOffs, study.method()).of(result));
        categories.forEach(category -> all.addAll(category.findings(result)));
        return worstBySubject(all);
    }

    /** A withheld result has no figures to check, so it keeps only what linking found lacking. Nothing passes, since the rows that were refused were not seen. */
    public static List<Finding> ofWithheld(Result result, Standard standard) {
        return Stream.concat(
                        Stream.of(new Finding(
                                PefRequirement.ALL_CATEGORIES,
                                Finding.Verdict.NOT_CHECKED,
                                "It is withheld, so most requirements were not looked at. " + result.note())),
                        result.flags().findings().stream()
                                .filter(finding -> finding.requirement() != PefRequirement.DATA_NEEDS)
                                .flatMap(finding -> adapt(standard, finding).stream())
                                .filter(finding -> finding.verdict() != Finding.Verdict.PASS))
                .toList();
    }

    /** The cut-off approach has no A, and so no need of Annex C. */
    private static Optional<Finding> adapt(Standard standard, Finding finding) {
        return finding.requirement() == PefRequirement.ANNEX_C && standard.cutsOffRecycling()
                ? Optional.empty()
                : standard.adapt(finding);
    }

    private List<Finding> worstBySubject(List<Finding> all) {
        var bySubject = new TreeMap<Finding, Finding>(Finding.BY_SUBJECT);
        for (Finding stated : all) {
            adapt(standard, stated)
                    .ifPresent(finding -> bySubject.merge(
                            finding,
                            finding,
                            (one, other) -> Finding.WORST_FIRST.compare(one, other) <= 0 ? one : other));
        }
        return List.copyOf(bySubject.values());
    }
}
