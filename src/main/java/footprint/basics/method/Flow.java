package footprint.basics.method;

import footprint.basics.problem.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An elementary flow and its factors.
 *
 * @param group Emissions, Resources or Land use
 * @param cas its CAS number without leading zeros, or ""
 * @param input whether the factors are for the flow as an input
 * @param factors by location, with "" for the general ones; NaN where a location has none of its own
 * @param notBuiltIn locations whose factors only the full package has
 */
public record Flow(
        String uuid,
        String name,
        String group,
        String compartment,
        String unit,
        String cas,
        boolean input,
        Map<String, double[]> factors,
        Set<String> notBuiltIn) {

    public double factor(Indicator indicator, String location) {
        double[] found = factors.get(location);
        if (found == null || Double.isNaN(found[indicator.ordinal()])) {
            found = factors.get("");
        }
        return found == null || Double.isNaN(found[indicator.ordinal()]) ? 0 : found[indicator.ordinal()];
    }

    /**
     * The sign of an exchange: -1 if it runs against the direction of the factors, as water that is given back does. A
     * land flow's name already states its direction.
     */
    public int sign(boolean asInput) {
        return asInput == input || group.equals("Land use") ? 1 : -1;
    }

    public boolean isIn(String given) {
        String word = Words.squash(given);
        return switch (word) {
            case "air", "water", "soil" -> Words.squash(compartment).equals("emissionsto" + word + "unspecified");
            case "resource", "resources" -> group.equals("Resources");
            case "land", "landuse" -> group.equals("Land use");
            default ->
                Words.squash(compartment).equals(word)
                        || Words.squash(compartment).equals("emissionsto" + word);
        };
    }

    boolean hasFactorsOf(Flow other) {
        return unit.equals(other.unit)
                && Stream.concat(factors.keySet().stream(), other.factors.keySet().stream())
                        .allMatch(location ->
                                Indicator.ALL.stream().allMatch(i -> factor(i, location) == other.factor(i, location)));
    }

    public boolean isBiogenicCarbonDioxide() {
        return name.regionMatches(true, 0, "carbon dioxide (biogenic", 0, "carbon dioxide (biogenic".length());
    }

    /** Whether any category counts it. */
    public boolean hasFactors() {
        return factors.values().stream().flatMapToDouble(Arrays::stream).anyMatch(factor -> Math.abs(factor) > 0);
    }

    /** The place whose factors hold: the location itself, else the country that it is part of, else "" for the general ones. */
    public String regionOf(String location) {
        String place = location;
        while (!place.isEmpty() && !isRegionalAt(place)) {
            place = place.substring(0, Math.max(0, place.lastIndexOf('-')));
        }
        return place;
    }

    /** Whether only the full package has the factors for a location. */
    public boolean needsPackageAt(String location) {
        return notBuiltIn.contains(regionOf(location));
    }

    public static String plainCas(String cas) {
        return cas.strip().replaceFirst("^[0-]+", "");
    }

    private boolean isRegionalAt(String location) {
        double[] own = factors.get(location);
        return notBuiltIn.contains(location)
                || own != null && !Arrays.stream(own).allMatch(Double::isNaN);
    }

    /** Its place in the ILCD's tree of elementary flows, from the top. */
    public List<String> categories() {
        String middle = group.equals("Emissions")
                ? Stream.of("water", "soil")
                        .filter(compartment::contains)
                        .findFirst()
                        .map(medium -> "Emissions to " + medium)
                        .orElse("Emissions to air")
                : compartment.replaceFirst(".* from ", "Resources from ");
        return Stream.of(group, middle, compartment).distinct().toList();
    }
}
