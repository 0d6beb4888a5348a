package footprint.basics.method;

import footprint.basics.problem.Failure;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gathers a package's parts, which may come in any order and from several files. */
public final class MethodBuilder {
    private static final Pattern DESCRIPTION = Pattern.compile(
            "(.*?)\\s*\\([^,()]+,\\s*([^,]+),\\s*((?:Other e|E)missions to .*|Land .*|.*esources .*)\\)");

    private final Map<String, Flow> listed = new HashMap<>();
    private final Map<String, String> casNumbers = new HashMap<>();
    private final Map<String, Factors> factors = new HashMap<>();
    private final Map<String, Indicator> indicators = new HashMap<>();
    private final Map<Indicator, Double> normalisation = new EnumMap<>(Indicator.class);
    private final Map<Indicator, Double> weights = new EnumMap<>(Indicator.class);

    private record Factors(String description, boolean input, Map<String, double[]> byLocation) {}

    public void flow(String uuid, String name, String group, String compartment, String unit) {
        listed.put(uuid, new Flow(uuid, name, group, compartment, unit, "", false, Map.of(), Set.of()));
    }

    public void cas(String uuid, String cas) {
        casNumbers.put(uuid, Flow.plainCas(cas));
    }

    public void indicator(String uuid, Indicator indicator) {
        if (!indicators.containsKey(uuid) && indicators.containsValue(indicator)) {
            throw twoReleases(indicator);
        }
        indicators.put(uuid, indicator);
    }

    public void factor(
            Indicator indicator, String flow, String description, String location, boolean input, double value) {
        double[] row = factors.computeIfAbsent(flow, uuid -> new Factors(description, input, new HashMap<>(2)))
                .byLocation
                .computeIfAbsent(location, place -> {
                    double[] none = new double[Indicator.COUNT];
                    Arrays.fill(none, Double.NaN);
                    return none;
                });
        if (!Double.isNaN(row[indicator.ordinal()]) && row[indicator.ordinal()] != value) {
            throw twoReleases(indicator);
        }
        row[indicator.ordinal()] = value;
    }

    public void normalisation(Indicator indicator, double perPerson) {
        normalisation.put(indicator, perPerson);
    }

    public void weight(Indicator indicator, double weight) {
        weights.put(indicator, weight);
    }

    public boolean isEf31() {
        return BuiltInMethod.EF_3_1.edition().indicators().keySet().containsAll(indicators.keySet());
    }

    public Method build() {
        if (indicators.isEmpty()) {
            throw new Failure("input/method/ holds no characterisation factors. " + Method.DOWNLOAD);
        }
        factors.forEach((uuid, own) -> {
            // With no flow list, a method's own description of the flow has to serve.
            Matcher described = DESCRIPTION.matcher(own.description);
            if (!listed.containsKey(uuid) && described.matches()) {
                String compartment = described.group(3);
                flow(uuid, described.group(1), groupOf(compartment), compartment, described.group(2));
            }
        });
        if (listed.isEmpty()) {
            throw new Failure("input/method/ holds factors but no flows. Add the package's list of elementary flows.");
        }
        List<Flow> flows = listed.values().stream()
                .map(flow -> {
                    Factors own = factors.getOrDefault(
                            flow.uuid(), new Factors("", !flow.group().equals("Emissions"), Map.of()));
                    return new Flow(
                            flow.uuid(),
                            flow.name(),
                            flow.group(),
                            flow.compartment(),
                            flow.unit(),
                            casNumbers.getOrDefault(flow.uuid(), ""),
                            own.input,
                            own.byLocation,
                            Set.of());
                })
                .toList();
        return new Method(
                new Method.Edition(
                        isEf31() ? "EF 3.1 package" : "EF package other than 3.1",
                        false,
                        indicators,
                        points(),
                        normalisation.isEmpty()
                                ? BuiltInMethod.EF_3_1.edition().perPerson()
                                : Indicator.ALL.stream()
                                        .mapToDouble(category -> normalisation.getOrDefault(category, 0.0))
                                        .toArray()),
                flows);
    }

    private double[] points() {
        if (normalisation.isEmpty() && weights.isEmpty() && isEf31()) {
            return BuiltInMethod.EF_3_1.edition().points();
        }
        double total =
                weights.values().stream().mapToDouble(Double::doubleValue).sum();
        double whole = Math.abs(total - 100) < 0.1 ? 100 : 1;
        double[] points = new double[Indicator.COUNT];
        for (Indicator category : Indicator.CATEGORIES) {
            Double perPerson = normalisation.get(category);
            Double weight = weights.get(category);
            if (perPerson == null || weight == null || !(perPerson > 0) || Math.abs(total / whole - 1) > 0.001) {
                throw new Failure(
                        "input/method/ lacks a usable normalisation factor or weight for %s. Add normalisation-weighting.csv with the columns method_name, normalisation and weight, the weights summing to 1."
                                .formatted(category.column()));
            }
            points[category.ordinal()] = weight / whole / perPerson;
        }
        return points;
    }

    private static Failure twoReleases(Indicator indicator) {
        return new Failure("input/method/ holds two different versions of %s. Keep the files of one EF release there."
                .formatted(indicator.column()));
    }

    private static String groupOf(String compartment) {
        if (compartment.startsWith("Land")) {
            return "Land use";
        }
        return compartment.contains("missions to") ? "Emissions" : "Resources";
    }
}
