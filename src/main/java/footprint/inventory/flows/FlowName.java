package footprint.inventory.flows;

import footprint.basics.problem.Words;
import footprint.basics.unit.Locations;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A flow's name, taken apart by the conventions of the flow lists.
 *
 * @param text without a compartment in brackets, a unit after a slash or a heating value
 * @param compartment the one that was in brackets, or ""
 * @param heatingValue null if it states none
 */
record FlowName(String text, String compartment, @Nullable HeatingValue heatingValue) {
    private static final Pattern BRACKETS = Pattern.compile(
            "(?i)\\s*[\\[(]((?:emissions to|[\\w -]{0,30}resources from|land (?:occupation|transformation))[^\\[\\]]{0,80})[\\])]$");
    private static final Pattern UNIT = Pattern.compile("/(m3|kg)(?=,|$)");
    private static final Pattern HEATING =
            Pattern.compile("[,;]? ?\\(?(\\d{1,9}(?:\\.\\d{1,9})?) ?([MG]J) ?(?:per |/)(kg|m3)\\)?");
    private static final Pattern FILLER = Pattern.compile(
            "(?i)(, in (ground|air|water)|,? ion|, unspecified| \\((unspecified|non-use|obsolete)\\))$");
    private static final Pattern CODE = Pattern.compile(".*, ((?:H?C?FC|HCC|HFE|PFC|Halon|R)[- ]\\d\\w*)");
    private static final Pattern INVERTED = Pattern.compile("([A-Za-z ]+), (\\S+)-(, \\S+( \\d+)?)?");
    private static final Pattern ORE_GRADE = Pattern.compile("([A-Za-z]+), (?:[A-Z][a-z]? )?\\d[\\d.E+-]* ?%.*");
    private static final Pattern REGION = Pattern.compile(
            ", (RoW|RoE|Europe[\\w ,]*|IAI Area.*|UN-[A-Z]+|UCTE|ENTSO-E|NORDEL|NAFTA|OECD|Canada without Quebec|WECC|SAS)$");
    private static final Pattern PLACE = Pattern.compile("[A-Z]{2}(-[A-Z0-9]+)*|R[A-Z]{2}|GLO|OCE|WEU|[A-Z][a-z]{3}.*");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}<>+]");

    record HeatingValue(double megajoules, Unit per) {}

    /** A name that ended in a place. The location is "" for a region, which has no factors of its own. */
    record Located(FlowName name, String location) {}

    static FlowName of(String name) {
        String text = Words.trim(name);
        Matcher brackets = BRACKETS.matcher(text);
        String compartment = brackets.find() ? brackets.group(1) : "";
        text = brackets.replaceFirst("");
        Matcher heating = HEATING.matcher(text);
        HeatingValue value = heating.find()
                ? new HeatingValue(
                        Double.parseDouble(heating.group(1))
                                * Units.of(heating.group(2)).size(),
                        Units.of(heating.group(3)))
                : null;
        return new FlowName(UNIT.matcher(heating.replaceFirst("")).replaceFirst(""), compartment, value);
    }

    /** Names are the same if they differ only in case, punctuation or British and American spelling. "<" and ">" count. */
    static String key(String name) {
        String plain = Words.key(name)
                .replace('≤', '<')
                .replace('≥', '>')
                .replace('µ', 'u')
                .replace('μ', 'u');
        return PUNCTUATION
                .matcher(plain)
                .replaceAll("")
                .replace("sulph", "sulf")
                .replace("aluminum", "aluminium")
                .replace("caesium", "cesium");
    }

    /** The name, and then the same without endings that say nothing of the substance, such as ", in ground". */
    static List<String> withoutFillers(String name) {
        var names = new ArrayList<>(List.of(name));
        for (Matcher filler = FILLER.matcher(name);
                filler.find();
                filler = FILLER.matcher(names.get(names.size() - 1))) {
            names.add(filler.replaceFirst(""));
        }
        return names;
    }

    /** Its ways of being written, the most literal first: "Benzene, ethyl-" is also "ethylbenzene". */
    List<String> spellings(boolean resource) {
        var names = new ArrayList<>(withoutFillers(text));
        Matcher code = CODE.matcher(text);
        Matcher inverted = INVERTED.matcher(text);
        Matcher grade = ORE_GRADE.matcher(text);
        if (code.matches()) {
            names.add(code.group(1));
        }
        if (inverted.matches()) {
            names.add(inverted.group(2) + inverted.group(1));
        }
        if (resource && grade.matches()) {
            names.add(grade.group(1));
        }
        return names;
    }

    Optional<Located> withoutPlace() {
        Matcher region = REGION.matcher(text);
        if (region.find()) {
            return Optional.of(located(region.start(), ""));
        }
        int comma = text.lastIndexOf(", ");
        String place = comma < 0 ? "" : text.substring(comma + 2);
        // After a metal, VI is a valency and not the Virgin Islands.
        boolean isPlace = PLACE.matcher(place).matches()
                && (!place.equals("VI") || text.matches("(?s)(Water|Occupation|Transformation).*"));
        return isPlace ? Locations.parse(place).map(code -> located(comma, code)) : Optional.empty();
    }

    private Located located(int end, String location) {
        return new Located(new FlowName(text.substring(0, end), compartment, heatingValue), location);
    }
}
