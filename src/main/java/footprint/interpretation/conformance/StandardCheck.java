package footprint.interpretation.conformance;

import footprint.basics.finding.Finding;
import footprint.basics.method.DatasetQuality;
import footprint.impact.solve.Result;
import footprint.input.rows.Stage;
import footprint.interpretation.contribution.Contributor;
import footprint.inventory.system.StageBucket;
import footprint.standards.api.Standard;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Asks a product's standard to check the requirements that are its own. */
record StandardCheck(AssessedStudy study) {
    List<Finding> findings(Standard standard) {
        if (!study.isSingleProduct()) {
            return List.of();
        }
        Result result = study.result();
        var stages = EnumSet.noneOf(Stage.class);
        result.stageImpacts().stream()
                .filter(impact -> impact.bucket() != StageBucket.SUPPLIED
                                && !impact.links().isEmpty()
                        || !impact.scores().isZero())
                .forEach(impact -> stages.add(impact.bucket().stage()));
        Set<DatasetQuality.Compliance> background = study.processes().stream()
                .filter(Contributor::isDataset)
                .map(process -> process.node().quality().compliance())
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        return standard.findings(new Standard.Study(
                result.product(),
                stages,
                result.studied().ruleRows(),
                result.flags().findings(),
                study.quality().study(),
                background,
                study.facts(),
                study.coverages(),
                new TracedResult(study)));
    }
}
