package footprint.input.format.results;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import footprint.input.sheet.Row;
import footprint.input.sheet.Value;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The lines in which a program says what it calculated, such as "Method: EF 3.1". They are by their squashed labels. */
record Setup(Map<String, String> lines) {
    private static final Pattern EF = Pattern.compile(
            "(?i)\\b(?:EF|PEF|Environmental\\s+Footprint)[\\s_]*(?:\\(EF\\)\\s*|method\\s*)?v?(\\d)[._](\\d)(?!\\d)");
    private static final Pattern NOT_PLAIN_EF = Pattern.compile("(?i)EN\\s*15804|\\bno\\s+LT\\b");

    /** EF 3.1 changed the factors of these categories . */
    private static final Set<Indicator> CHANGED_IN_3_1 = EnumSet.of(
            Indicator.CLIMATE_CHANGE,
            Indicator.CLIMATE_CHANGE_FOSSIL,
            Indicator.CLIMATE_CHANGE_BIOGENIC,
            Indicator.CLIMATE_CHANGE_LAND_USE,
            Indicator.HUMAN_TOXICITY_CANCER,
            Indicator.HUMAN_TOXICITY_NON_CANCER,
            Indicator.PHOTOCHEMICAL_OZONE_FORMATION,
            Indicator.ACIDIFICATION,
            Indicator.ECOTOXICITY_FRESHWATER);

    /** A label has its text in the next cell, or after a colon in its own. */
    static Setup of(List<Row> rows) {
        var lines = new LinkedHashMap<String, String>();
        for (Row row : rows) {
            List<String> cells = row.values().stream()
                    .map(Value::text)
                    .filter(text -> !text.isEmpty())
                    .toList();
            String[] parts = String.join(
                            cells.isEmpty() || cells.get(0).contains(":") ? " " : ":",
                            cells.subList(0, Math.min(2, cells.size())))
                    .split(":", 2);
            if (parts.length == 2) {
                String rest = cells.stream().skip(2).map(text -> " " + text).collect(Collectors.joining());
                lines.putIfAbsent(Words.squash(parts[0]), (parts[1] + rest).strip());
            }
        }
        return new Setup(lines);
    }

    /** The texts whose labels match. */
    List<String> all(String labels) {
        return lines.entrySet().stream()
                .filter(line ->
                        line.getKey().matches(labels) && !line.getValue().isEmpty())
                .map(Map.Entry::getValue)
                .toList();
    }

    String first(String labels) {
        return all(labels).stream().findFirst().orElse("");
    }

    String method() {
        return first("(impact|impactassessment|lcia)?method");
    }

    /** The categories in which a method's results are not those of EF 3.1. SimaPro adds its weighting set after a slash. */
    static Set<Indicator> differingIn(String method) {
        String name = method.split("\\s/\\s", 2)[0];
        Matcher release = EF.matcher(name);
        var differing = EnumSet.copyOf(CHANGED_IN_3_1);
        switch (release.find() && !NOT_PLAIN_EF.matcher(name).find() ? release.group(1) + release.group(2) : "") {
            case "31" -> differing.clear();
            case "30" -> {}
            case "20" -> differing.add(Indicator.LAND_USE);
            default -> differing.addAll(Indicator.ALL);
        }
        return differing;
    }

    /** What the calculation was told to leave out. */
    List<String> omissions() {
        var omissions = new ArrayList<String>();
        if (Words.key(first("excludeinfrastructure.*")).equals("yes")) {
            omissions.add("infrastructure");
        }
        if (Words.key(first("excludelongterm.*")).equals("yes")) {
            omissions.add("long-term emissions");
        }
        return omissions;
    }
}
