package footprint.inventory.flows;

import footprint.basics.problem.Words;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a flow goes to or comes from, read from the words of any flow list.
 * The US federal list may come with only its last two levels, such as "troposphere/rural".
 *
 * @param ef EF's name of the compartment of an emission. For a resource, its origin: air, water, sea or ground.
 * @param last the narrowest part, in the list's own words
 */
public record Compartment(Medium medium, String ef, String last) {
    private static final Pattern LEVELS = Pattern.compile("\\s*(/|::)\\s*");
    private static final Pattern LAND = Pattern.compile("(^|/)land( use| occupation| transformation)?(/|$)");
    private static final Pattern RESOURCE = Pattern.compile(
            "resource|(^|/)(raw( materials?)?|in (ground|air|water)|biotic)(/|$)|^(ground|air)/subterranean$");
    private static final Pattern OUTSIDE = Pattern.compile(
            "(^|/)(final waste flows|non.material emissions|(social|economic)( issues)?|inventory indicator)(/|$)");
    private static final Pattern MEDIUM = Pattern.compile(
            "\\b(?:(?<air>air|airborne|atmosphere|(?:high|low)\\.? pop\\w*|stratosphere|troposphere|indoor|^(?:urban|rural)/(?:low|high|ground-level))|(?<water>(?:fresh|sea|ground ?|fossil)?water|waterborne|river|lake|ocean|fossil well)|soil|ground(?!-)|^human-dominated|^terrestrial|^(?:agricultural|industrial|forestry)$)\\b|(?<aquifer>\\bground-|^fossil-)");
    private static final Pattern SALT = Pattern.compile("ocean|\\bsea|saline");

    public enum Medium {
        AIR,
        WATER,
        SOIL,
        RESOURCE,
        LAND,
        /** Bookkeeping that is no exchange with nature, such as SimaPro's social issues. */
        OUTSIDE,
        UNKNOWN;

        public boolean isEmission() {
            return this == AIR || this == WATER || this == SOIL;
        }
    }

    public static Compartment of(String words) {
        String[] levels = LEVELS.split(Words.key(words), -1);
        String path = String.join("/", levels);
        String last = levels[levels.length - 1];
        if (LAND.matcher(path).find()) {
            return new Compartment(Medium.LAND, "", last);
        }
        if (RESOURCE.matcher(path).find()) {
            return new Compartment(Medium.RESOURCE, origin(path), last);
        }
        if (OUTSIDE.matcher(path).find()) {
            return new Compartment(Medium.OUTSIDE, "", last);
        }
        Matcher medium = MEDIUM.matcher(path);
        if (!medium.find()) {
            return new Compartment(Medium.UNKNOWN, "", last);
        }
        if (medium.group("air") != null) {
            return new Compartment(Medium.AIR, "Emissions to " + air(path), last);
        }
        return medium.group("water") != null || medium.group("aquifer") != null
                ? new Compartment(Medium.WATER, "Emissions to " + water(path), last)
                : new Compartment(Medium.SOIL, "Emissions to " + soil(path), last);
    }

    private static String origin(String path) {
        if (has(path, "water")) {
            return SALT.matcher(path).find() ? "sea" : "water";
        }
        return has(path, "air") && !has(path, "subterranean") ? "air" : "ground";
    }

    private static String air(String path) {
        if (isLongTerm(path)) {
            return "air, unspecified (long-term)";
        }
        if (has(path, "indoor")) {
            return "air, indoor";
        }
        if (has(path, "stratosphere")) {
            return "lower stratosphere and upper troposphere";
        }
        if (has(path, "non-urban", "low pop", "low. pop", "rural", "high stack", "/high", "/very high")
                && !has(path, "/high pop", "/high. pop")) {
            return "non-urban air or from high stacks";
        }
        return has(path, "urban", "high pop", "high. pop") ? "urban air close to ground" : "air, unspecified";
    }

    private static String water(String path) {
        if (isLongTerm(path)) {
            return "water, unspecified (long-term)";
        }
        if (SALT.matcher(path).find()) {
            return "sea water";
        }
        return has(path, "fresh", "surface", "river", "lake", "ground", "subterranean")
                ? "fresh water"
                : "water, unspecified";
    }

    private static String soil(String path) {
        if (has(path, "non-agri", "industrial", "forest", "urban", "commercial", "residential")) {
            return "non-agricultural soil";
        }
        return has(path, "agricultur") ? "agricultural soil" : "soil, unspecified";
    }

    private static boolean isLongTerm(String path) {
        return has(path, "long-term", "long term");
    }

    private static boolean has(String path, String... words) {
        return Stream.of(words).anyMatch(path::contains);
    }

    /** The compartment of its medium that says no more. */
    String unspecified() {
        return "Emissions to %s, unspecified".formatted(Words.label(medium));
    }

    /** The sea and the long term have factors of another kind, so the unspecified compartment cannot stand in for them. */
    boolean standsApart() {
        return ef.endsWith("sea water") || ef.endsWith("(long-term)");
    }
}
