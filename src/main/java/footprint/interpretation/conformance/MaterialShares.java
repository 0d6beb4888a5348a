package footprint.interpretation.conformance;

import footprint.basics.finding.Coverage;
import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Requirement;
import footprint.impact.solve.Result;
import footprint.interpretation.contribution.ForegroundDemand;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Linking keeps the finding on one material only. This adds how much of a result's materials it holds for. */
record MaterialShares(Result result) {
    private static final Set<Requirement> OF_MATERIALS =
            Set.of(PefRequirement.ANNEX_C, PefRequirement.PRE_CONSUMER_SCRAP, PefRequirement.RECYCLABILITY);

    Finding addTo(Finding finding) {
        if (finding.verdict() == Finding.Verdict.PASS || !OF_MATERIALS.contains(finding.requirement())) {
            return finding;
        }
        var all = new TreeMap<String, Double>();
        var lacking = new TreeMap<String, Double>();
        ForegroundDemand.of(result).uses().stream()
                .filter(use -> use.exchange().target().kind() == Node.Kind.MATERIAL
                        && use.consumer().kind() != Node.Kind.MATERIAL)
                .forEach(use -> {
                    Node material = use.exchange().target();
                    List<Finding> own = Stream.concat(
                                    Stream.of(material),
                                    material.exchanges().stream()
                                            .map(Exchange::target)
                                            .filter(node -> node.kind() == Node.Kind.MATERIAL))
                            .flatMap(node -> node.flags().findings().stream())
                            .filter(other -> other.requirement() == finding.requirement())
                            .toList();
                    all.merge(material.id(), Math.abs(use.amount()), Double::sum);
                    if (own.stream().anyMatch(other -> other.verdict() != Finding.Verdict.PASS)) {
                        lacking.merge(material.id(), Math.abs(use.amount()), Double::sum);
                    }
                });
        var coverage = new Coverage(sum(all), sum(lacking), lacking, List.of());
        return coverage.isFull()
                ? finding
                : new Finding(
                        finding.requirement(),
                        finding.topic(),
                        finding.verdict(),
                        "%s Of the listed materials, this holds for %s.".formatted(finding.message(), coverage.gap()));
    }

    private static double sum(Map<String, Double> kilograms) {
        return kilograms.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
