package footprint.standards.growingmedia;

import footprint.basics.finding.Finding;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import footprint.standards.api.DeclaredUnit;
import footprint.standards.api.Standard;
import footprint.standards.pef.Market;
import java.util.List;
import java.util.stream.Stream;

/** Checks a study's markets, reference flow and impact categories (2.4, 3.3, 3.6). */
record ScopeCheck(Standard.Study study) {
    private static final List<Indicator> CLIMATE_PARTS = List.of(
            Indicator.CLIMATE_CHANGE_FOSSIL, Indicator.CLIMATE_CHANGE_BIOGENIC, Indicator.CLIMATE_CHANGE_LAND_USE);

    List<Finding> findings() {
        List<String> unknown = Stream.concat(CLIMATE_PARTS.stream(), Indicator.CATEGORIES.stream())
                .filter(indicator -> Double.isNaN(study.result().total().get(indicator)))
                .map(Indicator::column)
                .toList();
        return List.of(
                DeclaredUnit.check(
                        GrowingMediaRequirement.DECLARED_UNIT,
                        study.product(),
                        DeclaredUnit.litres(study.product()) / 1000,
                        "m3"),
                Finding.of(
                        GrowingMediaRequirement.MARKETS,
                        study.has(Market.TABLE),
                        "Its markets are listed, and their shares total 100%.",
                        "List the countries of sale in the markets table. Without them the regional grid mix stands in."),
                Finding.of(
                        GrowingMediaRequirement.IMPACT_ASSESSMENT,
                        unknown.isEmpty(),
                        "All 16 categories and the three parts of climate change have a result.",
                        "It has no result for %s. Use datasets that give all 16 categories and the three parts of climate change."
                                .formatted(Words.some(unknown))));
    }
}
