package footprint.input.format.ecospold;

import static java.util.Map.entry;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.StatedAmounts;
import footprint.input.xml.Element;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The EF results among the hundreds that one of ecoinvent's LCIA files gives. */
final class ImpactIndicators {
    /** "EF v3.0" and "EF v3.1 no LT" have the same categories and other figures. */
    static final String METHOD = "EF v3.1";

    /** The organic and inorganic parts of the toxicity categories are no totals, and are not here. */
    private static final Map<String, Indicator> CATEGORIES = Map.ofEntries(
            entry("acidification", Indicator.ACIDIFICATION),
            entry("climate change", Indicator.CLIMATE_CHANGE),
            entry("climate change: biogenic", Indicator.CLIMATE_CHANGE_BIOGENIC),
            entry("climate change: fossil", Indicator.CLIMATE_CHANGE_FOSSIL),
            entry("climate change: land use and land use change", Indicator.CLIMATE_CHANGE_LAND_USE),
            entry("ecotoxicity: freshwater", Indicator.ECOTOXICITY_FRESHWATER),
            entry("energy resources: non-renewable", Indicator.RESOURCE_USE_FOSSILS),
            entry("eutrophication: freshwater", Indicator.EUTROPHICATION_FRESHWATER),
            entry("eutrophication: marine", Indicator.EUTROPHICATION_MARINE),
            entry("eutrophication: terrestrial", Indicator.EUTROPHICATION_TERRESTRIAL),
            entry("human toxicity: carcinogenic", Indicator.HUMAN_TOXICITY_CANCER),
            entry("human toxicity: non-carcinogenic", Indicator.HUMAN_TOXICITY_NON_CANCER),
            entry("ionising radiation: human health", Indicator.IONISING_RADIATION),
            entry("land use", Indicator.LAND_USE),
            entry("material resources: metals/minerals", Indicator.RESOURCE_USE_MINERALS_METALS),
            entry("ozone depletion", Indicator.OZONE_DEPLETION),
            entry("particulate matter formation", Indicator.PARTICULATE_MATTER),
            entry("photochemical oxidant formation: human health", Indicator.PHOTOCHEMICAL_OZONE_FORMATION),
            entry("water use", Indicator.WATER_USE));

    private ImpactIndicators() {}

    /** A category that is given twice with different figures is unknown. */
    static List<ProcessDataset.Result> resultsOf(List<Element> indicators) {
        var amounts = new EnumMap<Indicator, Double>(Indicator.class);
        for (Element stated : indicators) {
            Indicator indicator = stated.text("impactMethodName").equals(METHOD)
                    ? CATEGORIES.get(Words.key(stated.text("impactCategoryName")))
                    : null;
            if (indicator != null) {
                amounts.merge(
                        indicator,
                        StatedAmounts.number(stated.attribute("amount")),
                        (first, next) -> first.equals(next) ? first : Double.valueOf(Double.NaN));
            }
        }
        return amounts.entrySet().stream()
                .map(amount -> ProcessDataset.Result.of(amount.getKey(), amount.getValue()))
                .toList();
    }
}
