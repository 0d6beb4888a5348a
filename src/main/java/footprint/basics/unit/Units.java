package footprint.basics.unit;

import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The known units and their spellings, from units.csv. */
public final class Units {
    private static final Pattern JOINERS = Pattern.compile("(?<=\\S) x (?=\\S)|[\\s*.·⋅×^_-]");
    private static final Pattern ACCENTS_AND_PLURALS = Pattern.compile("(?i)\\p{M}|(?<=\\p{L})\\((e?[sn]|e)\\)");
    private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\p{N}]");

    /** Packs, in the languages and codes of units.csv. Each supplier has its own sizes. */
    private static final Pattern PACK = Pattern.compile(
            "(x(bg|bx|cr|cs|ct|pk|px|ro|sx)|box|bx|carton|karton|kar|car|ct|ctn|case|cs|crate|pack|package|packet|packung|paket|pak|pac|pk|pkg|roll|rolle|rol|ro|reel|pallet|palette|palet|pal|set|satz|kit|bag|sack|sac|zak|drum|fass|bottle|flasche|can|dose|sheet|bundle|lot|boite|rouleau|doos|caja|rollo|scatola|rotolo|confezione)(e?s|e?n|x)?");

    private static final Map<String, Unit> CODES = new HashMap<>();
    private static final List<Unit> ALL = new ArrayList<>();
    private static final Map<String, Unit> SPELLINGS = new HashMap<>();

    /** Spellings that people use for two different units. Letter case matters here. */
    private static final Map<String, String> AMBIGUOUS = byEachSpelling(Map.of(
            "Mg MG", "t (megagram) or mg",
            "Ml ML", "ml or megalitre",
            "mWh", "MWh, or milliwatt-hours as Wh",
            "mJ", "MJ, or millijoules as J",
            "mBq", "MBq, or millibecquerels as Bq",
            "Mm", "mm or km",
            "Mm2", "mm2 or km2",
            "Mm3 MM3", "mm3, or millions of cubic metres as m3"));

    private static final Map<String, String> AMBIGUOUS_IN_ANY_CASE = byEachSpelling(
            Map.of(
                    "ton tons", "t (1,000 kg), short ton or long ton",
                    "lt", "l (litre) or long ton",
                    "mt", "t (metric tonne) or megatonne",
                    "gal gallon gallons", "US gal or UK gal",
                    "floz fluidounce fluidounces", "fl oz (US) or fl oz (UK)",
                    "gr", "g for grams, and give grains in g too",
                    "pfund pond livre livres libra libras", "lb, or kg where it means 500 g",
                    "quintal quintals quintale quintali zentner dz cwt", "the amount in kg or piece",
                    "sm3 scm smc",
                            "Nm3 (gas at 0 °C) after converting it, or m3 if the dataset counts gas at the same temperature as your figure"));

    static {
        for (CSVRecord row : BuiltInData.read("units.csv")) {
            var unit = new Unit(
                    row.get("symbol"), Dimension.valueOf(row.get("dimension")), Double.parseDouble(row.get("size")));
            ALL.add(unit);
            for (String spelling : (unit.symbol() + "|" + row.get("spellings")).split("\\|", 0)) {
                SPELLINGS.put(plain(spelling), unit);
            }
            for (String code : StringUtils.split(row.get("codes"), '|')) {
                CODES.put(Words.key(code), unit);
            }
        }
    }

    private Units() {}

    public static Optional<Unit> parse(String text) {
        if (ambiguity(text) != null) {
            return Optional.empty();
        }
        // A code has no parts: KGM is a kilogram, but kg*m is not.
        return Optional.ofNullable(SPELLINGS.get(plain(text)))
                .or(() -> Optional.ofNullable(CODES.get(StringUtils.stripEnd(Words.key(text), "."))));
    }

    /** Whether the text is a spelling of a unit, even an ambiguous one. */
    public static boolean isSpelling(String text) {
        return !text.isEmpty() && (ambiguity(text) != null || parse(text).isPresent());
    }

    public static Unit of(String symbol) {
        return parse(symbol).orElseThrow();
    }

    /** Says why the text is no unit, and what is accepted. */
    public static String refusal(String text) {
        String readings = ambiguity(text);
        if (readings != null) {
            return "This unit has more than one meaning. Write %s.".formatted(readings);
        }
        if (PACK.matcher(Words.squash(text)).matches()) {
            return "A pack has no fixed size. Give what it holds: 2 boxes of 50 screws are 100 piece, and 3 bags of 25 kg are 75 kg. If the item itself is defined per pack, write piece both there and here.";
        }
        return "Unknown unit.%s Accepted: kg, t, l, m3, kWh, MJ, m2, m2a, km, tkm, h, kBq, piece and others in their usual spellings."
                .formatted(Spelling.hint(text, ALL.stream().map(Unit::symbol).toList()));
    }

    /** A unit and the common others of its dimension. */
    public static List<String> like(Unit unit) {
        return Stream.concat(Stream.of(unit), common(unit.dimension()))
                .map(Unit::symbol)
                .distinct()
                .toList();
    }

    /** The unit, and those of its kind in which a site keeps its yearly books. */
    public static List<String> inBooks(Unit unit) {
        List<String> usual =
                switch (unit.dimension()) {
                    case MASS -> List.of("t", "kg");
                    case VOLUME -> List.of("m3", "l");
                    case ENERGY -> List.of("kWh", "MWh", "MJ", "GJ");
                    case AREA -> List.of("ha", "m2");
                    case AREA_TIME -> List.of("ha*a", "m2a");
                    case LENGTH -> List.of("km", "m");
                    default -> List.of();
                };
        return Stream.concat(Stream.of(unit.symbol()), usual.stream())
                .distinct()
                .toList();
    }

    private static Stream<Unit> common(Dimension dimension) {
        return ALL.stream().filter(unit -> unit.dimension() == dimension).limit(6);
    }

    public static String symbols(Dimension dimension) {
        return common(dimension).map(Unit::symbol).collect(Collectors.joining(", "));
    }

    private static Map<String, String> byEachSpelling(Map<String, String> readings) {
        var each = new HashMap<String, String>();
        readings.forEach(
                (spellings, meant) -> Stream.of(spellings.split(" ", 0)).forEach(one -> each.put(one, meant)));
        return each;
    }

    private static @Nullable String ambiguity(String text) {
        String letters = isBare(text) ? text : MARKS.matcher(unadorned(text)).replaceAll("");
        return AMBIGUOUS.getOrDefault(letters, AMBIGUOUS_IN_ANY_CASE.get(letters.toLowerCase(Locale.ROOT)));
    }

    private static String plain(String text) {
        return (isBare(text) ? text : JOINERS.matcher(unadorned(text)).replaceAll("")).toLowerCase(Locale.ROOT);
    }

    /** Nearly all units are, which saves matching patterns for each exchange of a database. */
    private static boolean isBare(String text) {
        return StringUtils.isAsciiPrintable(text) && StringUtils.isAlphanumeric(text);
    }

    private static String unadorned(String text) {
        return ACCENTS_AND_PLURALS
                .matcher(Normalizer.normalize(Words.ordinary(text), Normalizer.Form.NFKD))
                .replaceAll("");
    }
}
