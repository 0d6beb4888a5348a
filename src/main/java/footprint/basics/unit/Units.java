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
import org.jspecify.annotations.Nullable;

/** The known units and their spellings, from units.csv. */
public final class Units {
    private static final Pattern JOINERS = Pattern.compile("(?<=\\S) x (?=\\S)|[\\s*.·⋅×^_-]");
    private static final List<Unit> ALL = new ArrayList<>();
    private static final Map<String, Unit> SPELLINGS = new HashMap<>();

    /** Spellings that people use for two different units. Letter case matters here. */
    private static final Map<String, String> AMBIGUOUS = Map.of(
            "Mg",
            "t (megagram) or mg",
            "MG",
            "t (megagram) or mg",
            "Ml",
            "ml or megalitre",
            "ML",
            "ml or megalitre",
            "mWh",
            "MWh, or milliwatt-hours as Wh",
            "mJ",
            "MJ, or millijoules as J",
            "mBq",
            "MBq, or millibecquerels as Bq",
            "Mm",
            "mm or km");

    private static final Map<String, String> AMBIGUOUS_IN_ANY_CASE = Map.of(
            "ton",
            "t (1,000 kg), short ton or long ton",
            "tons",
            "t (1,000 kg), short ton or long ton",
            "mt",
            "t (metric tonne) or megatonne",
            "gal",
            "US gal or UK gal",
            "gallon",
            "US gal or UK gal",
            "gallons",
            "US gal or UK gal");

    static {
        for (CSVRecord row : BuiltInData.read("units.csv")) {
            var unit = new Unit(
                    row.get("symbol"), Dimension.valueOf(row.get("dimension")), Double.parseDouble(row.get("size")));
            ALL.add(unit);
            for (String spelling : (unit.symbol() + "|" + row.get("spellings")).split("\\|", 0)) {
                SPELLINGS.put(plain(spelling), unit);
            }
        }
    }

    private Units() {}

    public static Optional<Unit> parse(String text) {
        return ambiguity(text) != null ? Optional.empty() : Optional.ofNullable(SPELLINGS.get(plain(text)));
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

    private static Stream<Unit> common(Dimension dimension) {
        return ALL.stream().filter(unit -> unit.dimension() == dimension).limit(6);
    }

    public static String symbols(Dimension dimension) {
        return common(dimension).map(Unit::symbol).collect(Collectors.joining(", "));
    }

    private static @Nullable String ambiguity(String text) {
        return AMBIGUOUS.getOrDefault(text, AMBIGUOUS_IN_ANY_CASE.get(Words.key(text)));
    }

    private static String plain(String text) {
        return JOINERS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
