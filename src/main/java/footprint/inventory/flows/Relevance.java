package footprint.inventory.flows;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.FlowType;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Units;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a flow that was not counted means for the results, judged by its name, compartment and unit.
 *
 * @param touched the categories that it may add to
 * @param emptied the indicators of which it is a main flow, and which are unknown without it
 */
public record Relevance(Set<Indicator> touched, Set<Indicator> emptied) {
    private static final Pattern CARBON_DIOXIDE =
            Pattern.compile("^(fossil,? )?(carbon ?diox[iy]de?|co2\\b)(?!.*(biogenic|non-fossil|in air))");
    private static final Pattern WATER = Pattern.compile(
            "^(?!.*\\b(energy|power|salt|saline|sea|ocean|rain|vapou?r|in water)\\b)(water\\b|[\\w -]*water(,|$| \\())");
    private static final Pattern FUEL =
            Pattern.compile("\\b(coal|lignite|anthracite|oil|petroleum|gas|peat|uranium|fossil)\\b");
    private static final Set<Indicator> TOXICITY = EnumSet.of(
            Indicator.HUMAN_TOXICITY_CANCER, Indicator.HUMAN_TOXICITY_NON_CANCER, Indicator.ECOTOXICITY_FRESHWATER);

    public static Relevance of(DatasetFlow flow) {
        FlowName name = FlowName.of(flow.name());
        Compartment compartment = FlowMapper.compartmentOf(flow, name);
        Compartment.Medium medium = compartment.medium();
        String words = Words.key(name.text());
        boolean unplaced = medium == Compartment.Medium.UNKNOWN;
        // With neither type nor compartment it may be a product, so only the very name of a resource counts.
        boolean resource = medium == Compartment.Medium.RESOURCE
                || unplaced
                        && (flow.type() == FlowType.ELEMENTARY
                                || BuiltInNames.of(words, Compartment.Medium.RESOURCE)
                                        .isPresent());
        if (NameMatcher.isLand(name, compartment) && !words.startsWith("volume occupied")) {
            return main(Indicator.LAND_USE);
        }
        if ((unplaced || medium == Compartment.Medium.AIR)
                && CARBON_DIOXIDE.matcher(words).find()) {
            return new Relevance(
                    Set.of(Indicator.CLIMATE_CHANGE),
                    Set.of(
                            Indicator.CLIMATE_CHANGE,
                            Indicator.CLIMATE_CHANGE_FOSSIL,
                            Indicator.CLIMATE_CHANGE_BIOGENIC,
                            Indicator.CLIMATE_CHANGE_LAND_USE));
        }
        if ((resource || medium == Compartment.Medium.WATER && !compartment.standsApart())
                && WATER.matcher(words).find()) {
            return main(Indicator.WATER_USE);
        }
        if (resource && FUEL.matcher(words.replaceFirst(" in natural gas", "")).find()) {
            return main(Indicator.RESOURCE_USE_FOSSILS);
        }
        boolean radioactive = Units.parse(flow.unit())
                .filter(unit -> unit.dimension() == Dimension.RADIOACTIVITY)
                .isPresent();
        return new Relevance(radioactive ? Set.of(Indicator.IONISING_RADIATION) : touchedIn(medium, words), Set.of());
    }

    private static Relevance main(Indicator category) {
        return new Relevance(Set.of(category), Set.of(category));
    }

    private static Set<Indicator> touchedIn(Compartment.Medium medium, String words) {
        if (medium == Compartment.Medium.RESOURCE) {
            return Set.of(
                    words.contains("energy") ? Indicator.RESOURCE_USE_FOSSILS : Indicator.RESOURCE_USE_MINERALS_METALS);
        }
        if (!medium.isEmission()) {
            return Set.copyOf(Indicator.CATEGORIES);
        }
        var touched = EnumSet.copyOf(TOXICITY);
        touched.add(Indicator.EUTROPHICATION_MARINE);
        if (words.matches("(?s).*(radi[ou]|[a-z]-\\d{2,3}$).*")) {
            touched.add(Indicator.IONISING_RADIATION);
        }
        touched.addAll(
                medium == Compartment.Medium.AIR
                        ? List.of(
                                Indicator.CLIMATE_CHANGE,
                                Indicator.OZONE_DEPLETION,
                                Indicator.PARTICULATE_MATTER,
                                Indicator.PHOTOCHEMICAL_OZONE_FORMATION,
                                Indicator.ACIDIFICATION,
                                Indicator.EUTROPHICATION_TERRESTRIAL)
                        : List.of(Indicator.EUTROPHICATION_FRESHWATER));
        return touched;
    }

    /** The scores without those that are unknown. */
    public static Impacts empty(Impacts scores, Set<Indicator> emptied) {
        return emptied.isEmpty()
                ? scores
                : Impacts.of(indicator -> emptied.contains(indicator) ? Double.NaN : scores.get(indicator));
    }
}
