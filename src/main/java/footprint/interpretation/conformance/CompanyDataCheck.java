package footprint.interpretation.conformance;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.PefRequirement;
import footprint.basics.unit.Dimension;
import footprint.impact.solve.StageImpact;
import footprint.inventory.system.Node;
import footprint.inventory.system.SecondaryData;
import footprint.inventory.system.StageBucket;
import footprint.standards.api.RuleRow;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Checks that a product's bill of materials and manufacturing are company-specific data, and not a secondary dataset. */
record CompanyDataCheck(AssessedStudy study) {
    private static final Finding COMPLETE = new Finding(
            PefRequirement.COMPANY_DATA, Verdict.PASS, "Its bill of materials and its manufacturing are company data.");
    private static final Finding STAGE_MISSING = new Finding(
            PefRequirement.COMPANY_DATA,
            Verdict.NOT_CHECKED,
            "It has no rows for raw materials, or none for manufacturing. Check that both are complete.");

    List<Finding> findings() {
        return study.isSingleProduct() ? List.of(finding()) : List.of();
    }

    private Finding finding() {
        Node secondary = SecondaryData.partly(study.result().studied().item()).orElse(null);
        if (secondary != null) {
            return new Finding(
                    PefRequirement.COMPANY_DATA,
                    Verdict.FAIL,
                    "It is taken from '%s', wholly or in part. Give its own bill of materials and manufacturing."
                            .formatted(secondary.name()));
        }
        Node step = exchangeTargetsIn(StageBucket.MANUFACTURING)
                .filter(target -> target.quality().own())
                .findFirst()
                .orElse(null);
        if (step != null) {
            return new Finding(
                    PefRequirement.COMPANY_DATA,
                    Verdict.FAIL,
                    "Its manufacturing rests on the dataset '%s'. Give that step's own inputs and emissions."
                            .formatted(step.name()));
        }
        return Stream.of(StageBucket.RAW_MATERIALS, StageBucket.MANUFACTURING)
                        .allMatch(bucket -> exchangeTargetsIn(bucket).findAny().isPresent())
                ? COMPLETE
                : STAGE_MISSING;
    }

    /** The inputs and emissions that the product's own amounts name in a stage, without transport. */
    private Stream<Node> exchangeTargetsIn(StageBucket bucket) {
        var targets = new ArrayList<Node>();
        for (StageImpact impact : study.result().stageImpacts()) {
            for (StageImpact.Link link : impact.bucket() == bucket ? impact.links() : List.<StageImpact.Link>of()) {
                Node target = link.exchange().target();
                if (target.kind() != Node.Kind.NOTE
                        && target.measure().unit().dimension() != Dimension.FREIGHT
                        && (!(link.exchange().origin() instanceof RuleRow ruleRow) || ruleRow.isAmount())) {
                    targets.add(target);
                }
            }
        }
        return targets.stream();
    }
}
