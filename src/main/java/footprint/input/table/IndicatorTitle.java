package footprint.input.table;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An impact category as LCA software titles it, such as "Climate change (g CO2 eq/kg)".
 *
 * @param unit as written, without what it is per; "" if the title states none
 * @param per what follows a slash in the unit, or ""
 */
public record IndicatorTitle(Indicator indicator, String unit, String per) {
    private static final int LONGEST = 200;
    private static final int UNITS_THAT_SHOW_A_METHOD = 3;
    private static final Pattern UNIT_START = Pattern.compile("[(\\[]|\\sin\\s");
    private static final Pattern PER = Pattern.compile("/|\\sper\\s");
    private static final Pattern EQUIVALENT = Pattern.compile("equivalents?|equiv|eqv?|(?<=co2)e$");
    private static final Pattern LAND_USE_CHANGE = Pattern.compile(
            "(climatechange|gwp)(luluc|landuse(change|and(landuse|lu)?(change|transformation|transform))?)");
    private static final Pattern OF_OTHER_METHODS =
            Pattern.compile(".*(so2|14dc?b|pm25|pm10|co60|kgoil|kgcu|kgfe|po4|c2h4|ethylene|kgnox|kgo3|m2a).*");
    private static final Pattern NOT_DECLARED = Pattern.compile(
            "[-–—]+|n[./]?[adr]\\.?|ina|mn[dra]|unknown|not (declared|assessed|available|applicable|relevant|reported)");
    private static final Map<String, Double> MASS =
            Map.of("kg", 1.0, "g", 1e-3, "mg", 1e-6, "t", 1e3, "tonne", 1e3, "tonnes", 1e3);
    private static final Map<String, Double> MOLES =
            Map.of("mol", 1.0, "mole", 1.0, "molc", 1.0, "moleof", 1.0, "mmol", 1e-3, "kmol", 1e3);
    private static final Map<String, Double> PLAIN = Map.of("", 1.0);

    /** The names of ecoinvent and EN 15804, where they are not EF's own. */
    private static final Map<String, Indicator> OTHER_NAMES = Map.of(
            "climatechangetotal", Indicator.CLIMATE_CHANGE,
            "humantoxicitycarcinogenic", Indicator.HUMAN_TOXICITY_CANCER,
            "humantoxicitynoncarcinogenic", Indicator.HUMAN_TOXICITY_NON_CANCER,
            "particulatematterformation", Indicator.PARTICULATE_MATTER,
            "photochemicaloxidantformationhumanhealth", Indicator.PHOTOCHEMICAL_OZONE_FORMATION,
            "materialresourcesmetalsminerals", Indicator.RESOURCE_USE_MINERALS_METALS,
            "resourceusemineralandmetals", Indicator.RESOURCE_USE_MINERALS_METALS,
            "energyresourcesnonrenewable", Indicator.RESOURCE_USE_FOSSILS,
            "resourceusefossil", Indicator.RESOURCE_USE_FOSSILS);

    /** For a title that may end with its unit. */
    public static Optional<IndicatorTitle> parse(String title) {
        return of(title, "")
                .or(() -> withoutUnit(title).stream()
                        .flatMap(parts -> of(parts.get(0), parts.get(1)).stream())
                        .findFirst());
    }

    /** For a name and a unit that stand in separate cells. */
    public static Optional<IndicatorTitle> of(String name, String unit) {
        String[] parts = PER.split(unit, 2);
        return named(name)
                .map(indicator ->
                        new IndicatorTitle(indicator, parts[0].strip(), parts.length > 1 ? parts[1].strip() : ""));
    }

    /** Each way to cut a title into a name and a unit, the longest name first. */
    public static List<List<String>> withoutUnit(String title) {
        var cuts = new ArrayList<List<String>>();
        Matcher start = UNIT_START.matcher(title.length() > LONGEST ? "" : title);
        while (start.find()) {
            cuts.add(
                    0,
                    List.of(
                            title.substring(0, start.start()),
                            title.substring(start.end())
                                    .replaceFirst("^in ", "")
                                    .replaceFirst("[)\\]]\\s*$", "")));
        }
        return cuts;
    }

    private static Optional<Indicator> named(String name) {
        if (name.length() > LONGEST || name.contains("%")) {
            return Optional.empty();
        }
        String squashed = Words.squash(name);
        if (LAND_USE_CHANGE.matcher(squashed).matches()) {
            return Optional.of(Indicator.CLIMATE_CHANGE_LAND_USE);
        }
        // The method's own pattern for land use change has an open end, which would swallow a unit.
        return Indicator.named(squashed)
                .filter(found -> found != Indicator.CLIMATE_CHANGE_LAND_USE)
                .or(() -> Optional.ofNullable(OTHER_NAMES.get(squashed)));
    }

    /** Whether a cell says that the category was not assessed, as n/a, ND, INA and MND do. */
    public static boolean isNotDeclared(String text) {
        return !text.isEmpty() && NOT_DECLARED.matcher(Words.key(text)).matches();
    }

    /** Whether a table's units show that all of it is for another method, even the categories whose unit is also EF's. */
    public static boolean showAnotherMethod(Stream<String> units) {
        return units.map(Words::squash)
                        .filter(unit -> OF_OTHER_METHODS.matcher(unit).matches())
                        .count()
                >= UNITS_THAT_SHOW_A_METHOD;
    }

    /** The factor from its unit to EF's, such as 0.001 for g CO2 eq. Empty if the unit is another method's, or is not stated. */
    public OptionalDouble factor() {
        // Mg is a tonne, but is also how some programs capitalise mg.
        if (unit.startsWith("Mg") || unit.contains("%")) {
            return OptionalDouble.empty();
        }
        return switch (indicator) {
            case CLIMATE_CHANGE, CLIMATE_CHANGE_FOSSIL, CLIMATE_CHANGE_BIOGENIC, CLIMATE_CHANGE_LAND_USE ->
                factor(MASS, "co2");
            case OZONE_DEPLETION -> factor(MASS, "cfc11|r11");
            case HUMAN_TOXICITY_CANCER, HUMAN_TOXICITY_NON_CANCER -> factor(PLAIN, "ctuh");
            case PARTICULATE_MATTER -> factor(PLAIN, "diseaseinc(idences?|idents?)?");
            case IONISING_RADIATION -> factor(Map.of("kbq", 1.0, "bq", 1e-3), "u235|235u");
            case PHOTOCHEMICAL_OZONE_FORMATION -> factor(MASS, "nmvoc");
            case ACIDIFICATION -> factor(MOLES, "h");
            case EUTROPHICATION_TERRESTRIAL -> factor(MOLES, "n");
            case EUTROPHICATION_FRESHWATER -> factor(MASS, "p");
            case EUTROPHICATION_MARINE -> factor(MASS, "n");
            case ECOTOXICITY_FRESHWATER -> factor(PLAIN, "ctue");
            case LAND_USE -> factor(PLAIN, "pt|points?|dimensionless(pt)?");
            case WATER_USE ->
                factor(
                        Map.of("m3", 1.0, "l", 1e-3),
                        "(water|world)(ofdeprivedwater)?|(water|world)?depriv(ed)?(water)?");
            case RESOURCE_USE_MINERALS_METALS -> factor(MASS, "sb");
            case RESOURCE_USE_FOSSILS ->
                factor(Map.of("mj", 1.0, "gj", 1e3, "kj", 1e-3), "(netcalorificvalue|ncv|lhv)?");
        };
    }

    private OptionalDouble factor(Map<String, Double> sizes, String substance) {
        String plain = EQUIVALENT.matcher(Words.squash(unit)).replaceAll("");
        return sizes.entrySet().stream()
                .filter(size -> plain.matches(size.getKey() + "(" + substance + ")"))
                .mapToDouble(Map.Entry::getValue)
                .findFirst();
    }

    /** Why a result in this unit cannot be used. */
    public String refusal() {
        return "%s is given in '%s', which does not convert to EF's %s, so it is unknown. Calculate it with EF 3.1."
                .formatted(indicator.title(), unit, indicator.unit());
    }
}
