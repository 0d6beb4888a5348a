package footprint.basics.method;

import footprint.basics.problem.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The 16 impact categories and the three parts of climate change. Result files list them in this order. */
public enum Indicator {
    CLIMATE_CHANGE("Climate change", "kg CO2 eq", "climatechange"),
    CLIMATE_CHANGE_FOSSIL("Climate change, fossil", "kg CO2 eq", "climatechangefossil"),
    CLIMATE_CHANGE_BIOGENIC("Climate change, biogenic", "kg CO2 eq", "climatechangebiogenic"),
    CLIMATE_CHANGE_LAND_USE("Climate change, land use", "kg CO2 eq", "climatechangelanduse.*"),
    OZONE_DEPLETION("Ozone depletion", "kg CFC-11 eq", "ozonedepletion"),
    HUMAN_TOXICITY_CANCER("Human toxicity, cancer", "CTUh", "humantoxicitycancer"),
    HUMAN_TOXICITY_NON_CANCER("Human toxicity, non-cancer", "CTUh", "humantoxicitynoncancer"),
    PARTICULATE_MATTER("Particulate matter", "disease incidence", "(ef)?particulatematter"),
    IONISING_RADIATION("Ionising radiation", "kBq U-235 eq", "ioni[sz]ingradiation(humanhealth)?"),
    PHOTOCHEMICAL_OZONE_FORMATION(
            "Photochemical ozone formation", "kg NMVOC eq", "photochemicalozoneformation(humanhealth)?"),
    ACIDIFICATION("Acidification", "mol H+ eq", "acidification"),
    EUTROPHICATION_TERRESTRIAL("Eutrophication, terrestrial", "mol N eq", "eutrophicationterrestrial"),
    EUTROPHICATION_FRESHWATER("Eutrophication, freshwater", "kg P eq", "eutrophicationfreshwater"),
    EUTROPHICATION_MARINE("Eutrophication, marine", "kg N eq", "eutrophicationmarine"),
    ECOTOXICITY_FRESHWATER("Ecotoxicity, freshwater", "CTUe", "ecotoxicityfreshwater"),
    LAND_USE("Land use", "pt", "landuse"),
    WATER_USE("Water use", "m3 deprived", "wateruse"),
    RESOURCE_USE_MINERALS_METALS(
            "Resource use, minerals and metals", "kg Sb eq", "resource(use|depletion)minerals(and)?metals"),
    RESOURCE_USE_FOSSILS("Resource use, fossils", "MJ", "resource(use|depletion)fossils");

    public static final List<Indicator> ALL = List.of(values());
    public static final int COUNT = ALL.size();
    public static final List<Indicator> CATEGORIES =
            ALL.stream().filter(i -> !i.name().startsWith("CLIMATE_CHANGE_")).toList();

    private final Pattern names;

    private final String title;
    private final String unit;
    private final String column = name().toLowerCase(Locale.ROOT);

    Indicator(String title, String unit, String names) {
        this.title = title;
        this.unit = unit;
        this.names = Pattern.compile(names);
    }

    /** Finds an indicator by name, since UUIDs change between EF releases. */
    public static Optional<Indicator> named(String name) {
        String squashed = Words.squash(name);
        return ALL.stream().filter(i -> i.names.matcher(squashed).matches()).findFirst();
    }

    public String column() {
        return column;
    }

    public String title() {
        return title;
    }

    public String unit() {
        return unit;
    }

    /** The column name for a score's index. The index after the last indicator is the single score. */
    public static String columnOf(int score) {
        return score == COUNT ? "single_score" : ALL.get(score).column();
    }

    /** The indices of all scores in the order of the files: the single score, and then the indicators. */
    public static IntStream scores() {
        return IntStream.concat(IntStream.of(COUNT), IntStream.range(0, COUNT));
    }
}
