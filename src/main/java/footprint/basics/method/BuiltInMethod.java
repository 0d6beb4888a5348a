package footprint.basics.method;

import footprint.basics.unit.BuiltInData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVRecord;

/** The part of EF 3.1 that works with no package. */
public final class BuiltInMethod {
    private static final List<String> COUNTRIES = List.of("NL", "DE", "BE");
    public static final Method EF_3_1 = load();

    private BuiltInMethod() {}

    private static Method load() {
        var indicators = new HashMap<String, Indicator>();
        double[] points = new double[Indicator.COUNT];
        double[] perPerson = new double[Indicator.COUNT];
        for (CSVRecord row : BuiltInData.read("ef-3.1-indicators.csv")) {
            Indicator indicator = Indicator.named(row.get("indicator")).orElseThrow();
            indicators.put(row.get("uuid"), indicator);
            if (Indicator.CATEGORIES.contains(indicator)) {
                perPerson[indicator.ordinal()] = Double.parseDouble(row.get("normalisation"));
                points[indicator.ordinal()] = Double.parseDouble(row.get("weight")) / perPerson[indicator.ordinal()];
            }
        }
        var regions = new HashMap<String, List<String>>();
        BuiltInData.read("ef-3.1-regions.csv")
                .forEach(row -> regions.put(
                        row.get("regions"), List.of(row.get("locations").split(" "))));
        var flows = new ArrayList<Flow>();
        for (CSVRecord row : BuiltInData.read("ef-3.1-flows.csv")) {
            var factors = new HashMap<>(Map.of("", factors(row.get("factors"))));
            COUNTRIES.forEach(country -> factors.put(country, factors(row.get(country))));
            var elsewhere = new HashSet<>(regions.getOrDefault(row.get("regions"), List.of()));
            COUNTRIES.forEach(elsewhere::remove);
            flows.add(new Flow(
                    row.get("uuid"),
                    row.get("name"),
                    row.get("group"),
                    row.get("compartment"),
                    row.get("unit"),
                    "",
                    row.get("direction").equals("Input"),
                    factors,
                    elsewhere));
        }
        return new Method(new Method.Edition("EF 3.1, built-in factors", true, indicators, points, perPerson), flows);
    }

    private static double[] factors(String pairs) {
        double[] factors = new double[Indicator.COUNT];
        Arrays.fill(factors, Double.NaN);
        Pattern.compile("(\\w+)=(\\S+)")
                .matcher(pairs)
                .results()
                .forEach(pair -> factors[
                                Indicator.valueOf(pair.group(1).toUpperCase(Locale.ROOT))
                                        .ordinal()] =
                        Double.parseDouble(pair.group(2)));
        return factors;
    }
}
