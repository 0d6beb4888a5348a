package footprint.interpretation.conformance;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Topic;
import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.interpretation.contribution.Contributor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Checks that the datasets behind a result are EF-compliant, and reports data gaps. ILCD entry-level datasets may serve as proxies for up to 10% of the single score. */
record SecondaryDataCheck(AssessedStudy study) {
    private static final double MOST_PROXIES = 0.1;
    private static final Finding UNKNOWN_COMPLIANCE = new Finding(
            PefRequirement.SECONDARY_DATA,
            Verdict.NOT_CHECKED,
            "Its datasets do not say whether they are EF-compliant. Fill in the column compliance of the datasets table.");

    List<Finding> findings() {
        Result result = study.result();
        var found = new ArrayList<Finding>();
        if (result.flags().gap() != null) {
            found.add(new Finding(
                    PefRequirement.SECONDARY_DATA,
                    Topic.of("gaps"),
                    Verdict.NOT_CHECKED,
                    "It has a data gap at %s. Close it, or list it under limitations."
                            .formatted(result.flags().gap())));
        }
        if (!study.hasSingleScore()) {
            found.add(study.cannotJudgeWithoutScore(PefRequirement.SECONDARY_DATA));
        } else if (!study.judgesDatasets()) {
            found.add(UNKNOWN_COMPLIANCE);
        }
        if (study.judgesDatasets()) {
            compliance().ifPresent(found::add);
        }
        return found;
    }

    /** The 10% are taken of the net single score, after credits. A proxy that is itself a credit counts by its absolute value. */
    private Optional<Finding> compliance() {
        List<Contributor> processes = study.processes();
        Method method = study.method();
        List<String> barred = processes.stream()
                .filter(process -> process.node().quality().compliance() == DatasetQuality.Compliance.OTHER)
                .map(Contributor::name)
                .distinct()
                .toList();
        if (!barred.isEmpty()) {
            return Optional.of(new Finding(
                    PefRequirement.SECONDARY_DATA,
                    Verdict.FAIL,
                    "These datasets are neither EF-compliant nor ILCD entry-level: %s. Replace them, or leave them out as a data gap."
                            .formatted(Words.some(barred))));
        }
        double total = Math.abs(method.singleScore(study.result().total()));
        List<Contributor> proxies = processes.stream()
                .filter(process -> process.node().quality().compliance() == DatasetQuality.Compliance.ILCD_ENTRY_LEVEL)
                .toList();
        double entryLevel = points(proxies);
        if (Double.isNaN(total)) {
            return Optional.empty();
        }
        if (entryLevel > (MOST_PROXIES + 1e-12) * total) {
            return Optional.of(new Finding(
                    PefRequirement.SECONDARY_DATA,
                    Verdict.FAIL,
                    "ILCD entry-level datasets make %s of the single score. Accepted: up to 10%%. Replace the largest with EF-compliant ones: %s. Commission guidance of July 2026 is reported to allow other datasets where no EF-compliant one can be had. Ask your verifier whether it lifts this limit."
                            .formatted(excessiveShare(entryLevel, total), largest(proxies))));
        }
        List<Contributor> unstated = processes.stream()
                .filter(process ->
                        process.isDataset() && process.node().quality().compliance() == null)
                .toList();
        if (!unstated.isEmpty()) {
            return Optional.of(
                    !study.detailed()
                            ? UNKNOWN_COMPLIANCE
                            : new Finding(
                                    PefRequirement.SECONDARY_DATA,
                                    Verdict.NOT_CHECKED,
                                    "Datasets that make %s of the single score do not say whether they are EF-compliant: %s. Fill in the column compliance of the datasets table."
                                            .formatted(
                                                    Words.percent(points(unstated) / points(processes)),
                                                    largest(unstated))));
        }
        return Optional.of(new Finding(
                PefRequirement.SECONDARY_DATA,
                Verdict.PASS,
                proxies.isEmpty()
                        ? "Its datasets are EF-compliant."
                        : "Its datasets are EF-compliant, but for entry-level proxies that make %s of the single score."
                                .formatted(Words.percent(entryLevel / total))));
    }

    private double points(List<Contributor> processes) {
        return processes.stream().mapToDouble(this::points).sum();
    }

    private double points(Contributor process) {
        return Math.abs(study.method().singleScore(process.scores()));
    }

    private String largest(List<Contributor> processes) {
        return Words.some(processes.stream()
                .sorted(Comparator.<Contributor>comparingDouble(this::points).reversed())
                .map(Contributor::name)
                .distinct()
                .toList());
    }

    /** Avoids printing a share above the limit as "10.0%". */
    private static String excessiveShare(double entryLevel, double total) {
        if (total == 0) {
            return "all";
        }
        return entryLevel / total < 0.101 ? "just over 10%" : Words.percent(entryLevel / total);
    }
}
