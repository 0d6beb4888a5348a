package footprint.basics.unit;

import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Countries and regions, as the codes that regional factors use. */
public final class Locations {
    private static final Set<String> COUNTRIES = Set.of(Locale.getISOCountries());
    private static final Pattern SUBDIVISION = Pattern.compile("[A-Z]{2}(-[A-Z0-9]{1,4})+");
    private static final Pattern REGION =
            Pattern.compile("GLO|ROW|RER|RAF|RAS|RLA|RNA|RME|OCE|WEU|CS|XK|EU(-?\\d\\d)?(\\+(3|EFTA)(\\+UK)?)?");
    private static final Map<String, String> NAMES = new HashMap<>(Map.of(
            "uk",
            "GB",
            "great britain",
            "GB",
            "el",
            "GR",
            "czech republic",
            "CZ",
            "the netherlands",
            "NL",
            "türkiye",
            "TR",
            "world",
            "GLO",
            "global",
            "GLO",
            "europe",
            "RER"));

    static {
        for (String code : COUNTRIES) {
            var country = new Locale("", code);
            NAMES.put(Words.key(country.getDisplayCountry(Locale.ENGLISH)), code);
            NAMES.put(Words.key(country.getISO3Country()), code);
        }
    }

    private Locations() {}

    public static Optional<String> parse(String text) {
        String code = text.toUpperCase(Locale.ROOT);
        boolean known = COUNTRIES.contains(code)
                || REGION.matcher(code).matches()
                || SUBDIVISION.matcher(code).matches() && COUNTRIES.contains(code.substring(0, 2));
        return known ? Optional.of(code) : Optional.ofNullable(NAMES.get(Words.key(text)));
    }

    public static String refusal(String text) {
        return "Unknown location.%s Accepted: a country's code (DE) or English name, or a region (GLO, RER, EU-27)."
                .formatted(Spelling.hint(
                        text,
                        NAMES.keySet().stream()
                                .filter(name -> name.length() > 3)
                                .toList()));
    }
}
