package footprint.interpretation.conformance;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.impact.solve.Result;
import footprint.interpretation.quality.CompanyData;
import footprint.inventory.system.CutOff;
import footprint.standards.api.Standard;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Runs every conformance check on a result, and keeps the worst finding on each subject.
 *
 * @param categories the category rules that cover the product
 */
public record Conformance(
        Standard standard, CompanyData company, List<CutOff> cutOffs, List<CategoryRules> categories) {
    public List<Finding> findings(AssessedStudy study) {
        Result result = study.result();
        var all = new ArrayList<>(new LinkingFindings(study).findings());
        all.addAll(new StandardCheck(study).findings(standard));
        all.addAll(new GoalAndScopeCheck(study).findings());
        all.addAll(new CompanyDataCheck(study).findings());
        all.addAll(new ImpactCategoryCheck(study).findings());
        all.addAll(new SecondaryDataCheck(study).findings());
        all.addAll(new DataNeedsCheck(study).findings());
        all.add(new VerificationCheck(study).finding());
        company.worstBehind(result).ifPresent(all::add);
        all.addAll(new CutOffCheck(cutOffs, study.method()).of(result));
        categories.forEach(category -> all.addAll(category.findings(result)));
        return worstBySubject(all);
    }

    /** A withheld result has no figures to check, so it keeps only the findings from linking. */
    public static List<Finding> ofWithheld(Result result, Standard standard) {
        return Stream.concat(
                        Stream.of(new Finding(
                                PefRequirement.ALL_CATEGORIES,
                                Finding.Verdict.NOT_CHECKED,
                                "It is withheld, so most requirements were not looked at. " + result.note())),
                        result.flags().findings().stream()
                                .filter(finding -> finding.requirement() != PefRequirement.DATA_NEEDS)
                                .flatMap(finding -> standard.adapt(finding).stream()))
                .toList();
    }

    private List<Finding> worstBySubject(List<Finding> all) {
        var bySubject = new TreeMap<Finding, Finding>(Finding.BY_SUBJECT);
        for (Finding stated : all) {
            standard.adapt(stated)
                    .ifPresent(finding -> bySubject.merge(
                            finding,
                            finding,
                            (one, other) -> Finding.WORST_FIRST.compare(one, other) <= 0 ? one : other));
        }
        return List.copyOf(bySubject.values());
    }
}
