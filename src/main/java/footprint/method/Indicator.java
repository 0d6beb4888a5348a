package footprint.method;

import footprint.problem.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The 16 impact categories and the three parts of climate change. Arrays of scores are in this order. */
public enum Indicator {
    CLIMATE_CHANGE("climatechange"),
    CLIMATE_CHANGE_FOSSIL("climatechangefossil"),
    CLIMATE_CHANGE_BIOGENIC("climatechangebiogenic"),
    CLIMATE_CHANGE_LAND_USE("climatechangelanduse.*"),
    OZONE_DEPLETION("ozonedepletion"),
    HUMAN_TOXICITY_CANCER("humantoxicitycancer"),
    HUMAN_TOXICITY_NON_CANCER("humantoxicitynoncancer"),
    PARTICULATE_MATTER("(ef)?particulatematter"),
    IONISING_RADIATION("ioni[sz]ingradiation(humanhealth)?"),
    PHOTOCHEMICAL_OZONE_FORMATION("photochemicalozoneformation(humanhealth)?"),
    ACIDIFICATION("acidification"),
    EUTROPHICATION_TERRESTRIAL("eutrophicationterrestrial"),
    EUTROPHICATION_FRESHWATER("eutrophicationfreshwater"),
    EUTROPHICATION_MARINE("eutrophicationmarine"),
    ECOTOXICITY_FRESHWATER("ecotoxicityfreshwater"),
    LAND_USE("landuse"),
    WATER_USE("wateruse"),
    RESOURCE_USE_MINERALS_METALS("resource(use|depletion)minerals(and)?metals"),
    RESOURCE_USE_FOSSILS("resource(use|depletion)fossils");

    public static final List<Indicator> ALL = List.of(values());
    public static final int COUNT = ALL.size();
    public static final List<Indicator> CATEGORIES =
            ALL.stream().filter(i -> !i.name().startsWith("CLIMATE_CHANGE_")).toList();

    private final Pattern names;

    Indicator(String names) {
        this.names = Pattern.compile(names);
    }

    /** By name, since UUIDs change between EF releases. */
    public static Optional<Indicator> named(String name) {
        String squashed = Words.squash(name);
        return ALL.stream().filter(i -> i.names.matcher(squashed).matches()).findFirst();
    }

    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The columns of the categories whose score is unknown, which is NaN. */
    public static List<String> unknownIn(double[] scores) {
        return CATEGORIES.stream()
                .filter(i -> Double.isNaN(scores[i.ordinal()]))
                .map(Indicator::column)
                .toList();
    }

    /** The parts of climate change above 5% of their absolute sum, which are reported apart (PEF method, 4.4.10). */
    public static List<Indicator> climatePartsToReport(double[] scores) {
        List<Indicator> parts = List.of(CLIMATE_CHANGE_FOSSIL, CLIMATE_CHANGE_BIOGENIC, CLIMATE_CHANGE_LAND_USE);
        double sum = parts.stream()
                .mapToDouble(part -> Math.abs(scores[part.ordinal()]))
                .sum();
        return parts.stream()
                .filter(part -> Math.abs(scores[part.ordinal()]) > 0.05 * sum)
                .toList();
    }
}
