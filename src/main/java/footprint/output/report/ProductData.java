package footprint.output.report;

import static java.util.Objects.requireNonNull;

import footprint.basics.finding.Finding;
import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.interpretation.Assessment;
import footprint.interpretation.Assessor;
import footprint.interpretation.Profile;
import footprint.interpretation.contribution.Hotspots;
import footprint.interpretation.contribution.SupplyChain;
import footprint.interpretation.uncertainty.Intervals;
import footprint.inventory.system.UnitBasis;
import footprint.standards.sampling.Estimate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** What the product page shows of one product. */
record ProductData(Assessor assessor, Method method, Assessment assessment) {
    /** Products share most findings, so each is added to the given map once and referred to by its number. */
    Map<String, Object> of(Profile profile, String study, Map<List<String>, Integer> findings, TreeData tree) {
        Result result = profile.result();
        var stages = new LinkedHashMap<String, Impacts>();
        result.stages().forEach((stage, scores) -> stages.put(Words.label(stage), scores));
        var data = new TreeMap<String, Object>(Map.of(
                "title",
                result.product().title(),
                "per",
                per(result),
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
        data.put("key", result.studied().key());
        data.put(
                "sold",
                List.of(
                        result.studied().referenceFlow(),
                        result.product().measure().unit().symbol(),
                        result.studied().kilograms(),
                        result.studied().basis() != UnitBasis.SOLD));
        data.put("chain", chainOf(profile));
        if (profile.detailed()) {
            data.put("tree", List.of(result.product().referenceAmount(), tree.add(result)));
        }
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

    /** With full detail it has the shares of all scores. Otherwise it has those of climate change and the single score, which keeps a large report small. */
    private List<List<Object>> chainOf(Profile profile) {
        Function<Impacts, double[]> scores = profile.detailed()
                ? method::withSingleScore
                : impacts -> new double[] {impacts.get(Indicator.CLIMATE_CHANGE), method.singleScore(impacts)};
        return SupplyChain.of(profile.result(), scores, profile.detailed() ? 3 : 1).stream()
                .map(branch -> List.<Object>of(
                        branch.parent(),
                        Words.label(branch.stage()),
                        branch.name(),
                        Arrays.stream(branch.shares())
                                .map(share -> Math.rint(1e4 * share) / 1e4)
                                .toArray()))
                .toList();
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

    static String per(Result result) {
        return result.product().isOrganisation()
                ? "reporting interval"
                : result.studied().per();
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
