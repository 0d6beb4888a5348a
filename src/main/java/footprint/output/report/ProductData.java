package footprint.output.report;

import static java.util.Objects.requireNonNull;

import footprint.basics.finding.Finding;
import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.input.rows.InputRow;
import footprint.input.table.Table;
import footprint.interpretation.Assessment;
import footprint.interpretation.Assessor;
import footprint.interpretation.Profile;
import footprint.interpretation.contribution.Hotspots;
import footprint.interpretation.contribution.SupplyChain;
import footprint.interpretation.uncertainty.Intervals;
import footprint.standards.sampling.Estimate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What the product page shows of one product. */
record ProductData(Assessor assessor, Method method, Assessment assessment) {
    /** Products share most findings, so each is added to the given map once and referred to by its number. */
    Map<String, Object> of(Profile profile, String study, Map<List<String>, Integer> findings) {
        Result result = profile.result();
        var stages = new LinkedHashMap<String, Impacts>();
        result.stages().forEach((stage, scores) -> stages.put(Words.label(stage), scores));
        var data = new TreeMap<String, Object>(Map.of(
                "title",
                result.product().title(),
                "per",
                per(result.product()),
                "label",
                assessor.label(result.product()),
                "note",
                result.note(),
                "status",
                Words.label(result.status()),
                "total",
                result.total(),
                "score",
                method.singleScore(result.total()),
                "dqr",
                profile.quality().study().overall(),
                "stages",
                stages,
                "study",
                study));
        data.put(
                "chain",
                SupplyChain.of(result, method, profile.detailed() ? 3 : 1).stream()
                        .map(branch -> Map.of(
                                "parent",
                                branch.parent(),
                                "stage",
                                Words.label(branch.stage()),
                                "name",
                                branch.name(),
                                "share",
                                branch.share()))
                        .toList());
        data.put(
                "hotspots",
                profile.hotspots().stream()
                        .filter(hotspot -> hotspot.level() == Hotspots.Level.PROCESS)
                        .map(hotspot -> List.of(
                                hotspot.category().title(),
                                Words.label(requireNonNull(hotspot.stage())),
                                hotspot.name(),
                                hotspot.share()))
                        .toList());
        data.put(
                "parts",
                profile.parts().stream()
                        .map(part -> Map.of("name", part.title(), "scores", part.scores()))
                        .toList());
        data.put(
                "additional",
                assessor.informationOn(profile).stream()
                        .map(figure -> List.of(
                                figure.name(),
                                Double.isNaN(figure.value()) ? "" : figure.value(),
                                figure.unit(),
                                figure.note()))
                        .toList());
        data.put(
                "findings",
                profile.findings().stream()
                        .filter(profile::lists)
                        .sorted(Comparator.comparing(Finding::verdict))
                        .map(finding -> findings.computeIfAbsent(
                                List.of(
                                        Words.label(finding.verdict()),
                                        finding.citation(),
                                        finding.requirement().title(),
                                        finding.message()),
                                key -> findings.size()))
                        .toList());
        addSampling(profile, data);
        return data;
    }

    private void addSampling(Profile profile, Map<String, Object> data) {
        Result result = profile.result();
        List<Intervals.Interval> sampled = assessment.behind(result);
        data.put(
                "sampling",
                sampled.stream()
                        .filter(interval -> interval.category().equals(Indicator.CLIMATE_CHANGE.column()))
                        .map(ProductData::describe)
                        .toList());
        data.put("margins", profile.detailed() && !sampled.isEmpty() ? assessment.marginsOf(result) : new double[0]);
    }

    static String per(InputRow.Product product) {
        return product.header().table().equals(Table.ORGANISATION) ? "reporting interval" : product.per();
    }

    private static String describe(Intervals.Interval interval) {
        Estimate estimate = interval.estimate();
        return "%s is estimated from a sample, at %s%s kg CO2 eq per %s. %s"
                .formatted(
                        interval.item().id(),
                        Grid.figure(estimate.value()),
                        Double.isNaN(estimate.margin()) ? "" : " ± " + Grid.figure(estimate.margin()),
                        interval.item().measure().unit(),
                        interval.note());
    }
}
