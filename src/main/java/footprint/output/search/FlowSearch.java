package footprint.output.search;

import footprint.basics.method.Flow;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.basics.search.CommonNames;
import footprint.basics.search.TermIndex;
import footprint.basics.search.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the EF flows that are the same substance as a name. Names that differ in a word are different substances, so none is ranked as merely near. */
final class FlowSearch {
    private static final Pattern BIOGENIC =
            Pattern.compile("(?i)\\b(non[- ]?fossil|biogenic|biotic|renewable|biomass|bio)\\b(?![- ]100)");
    private static final Pattern LAND_USE =
            Pattern.compile("(?i)\\b(land use change|land transformation|(from|to) soil or biomass stock|luc)\\b");
    private static final Pattern FOSSIL = Pattern.compile("(?i)\\bfossil\\b");
    private static final Pattern VALENCY = Pattern.compile("(?i)[ (]+\\+?(i{1,3}|iv|vi?)\\)?$");
    private static final Pattern ASIDE = Pattern.compile(
            "(?i)\\[[^\\[]*]$|^(occupation|transformation),|\\b(in ground|to air|to water|to soil|unspecified( natural)?( origin)?|ions?|emissions?|refrigerant|leaks?|leakage)\\b");

    private final TermIndex<Map.Entry<Substance, List<Flow>>> index;

    /**
     * A flow's name taken apart.
     *
     * @param form its carbon's origin or its valency, or ""
     */
    private record Substance(String name, String form) {
        static Substance of(String text) {
            String name = ASIDE.matcher(text).replaceAll(" ").strip();
            for (var origin : List.of(
                    Map.entry(LAND_USE, "land use"), Map.entry(BIOGENIC, "biogenic"), Map.entry(FOSSIL, "fossil"))) {
                Matcher stated = origin.getKey().matcher(name);
                if (stated.find()) {
                    return new Substance(stated.replaceAll(" "), origin.getValue());
                }
            }
            Matcher valency = VALENCY.matcher(name);
            return valency.find()
                    ? new Substance(name.substring(0, valency.start()), Words.squash(valency.group()))
                    : new Substance(name, "");
        }
    }

    FlowSearch(Method method) {
        Map<String, List<Flow>> byName = method.flows().stream().collect(Collectors.groupingBy(Flow::name));
        index = new TermIndex<>(
                byName.entrySet().stream()
                        .map(named -> Map.entry(Substance.of(named.getKey()), named.getValue()))
                        .toList(),
                entry -> List.of(key(entry.getKey().name)));
    }

    /** The signs count, as "> PM10" is not PM10. */
    private static String key(String name) {
        return String.join("", Terms.of(name.replace(">", " over ")));
    }

    /** In all compartments, best first. A name that states no form finds every form. */
    List<Flow> named(String text) {
        Substance asked = Substance.of(text);
        List<String> spellings = spellings(asked.name);
        List<Flow> found = flows(
                Stream.concat(
                                spellings.stream(),
                                spellings.stream().flatMap(name -> CommonNames.of(List.of(key(name))).stream()))
                        .map(FlowSearch::key),
                asked.form);
        return found.isEmpty()
                ? flows(spellings.stream().map(FlowSearch::key).map(index::corrected), asked.form)
                : found;
    }

    /** As written; turned round, as lists write "Coal, hard"; and a code at its end, as in "Ethane, 1,1,1,2-tetrafluoro-, HFC-134a". */
    private static List<String> spellings(String name) {
        List<String> parts = Stream.of(name.split(", |[()]", 0))
                .filter(part -> !key(part).isEmpty())
                .toList();
        var all = new ArrayList<>(List.of(name));
        if (parts.size() == 2) {
            all.add(parts.get(1) + " " + parts.get(0));
            // "Nitrous oxide (N2O)" says the same twice.
            if (CommonNames.of(Terms.of(parts.get(0))).stream()
                    .map(FlowSearch::key)
                    .anyMatch(key(parts.get(1))::equals)) {
                all.add(parts.get(0));
            }
        }
        if (parts.size() > 1 && key(parts.get(parts.size() - 1)).matches("(h?c?fc|pfc|halon)\\d.*")) {
            all.add(parts.get(parts.size() - 1));
        }
        return all;
    }

    private List<Flow> flows(Stream<String> keys, String form) {
        return keys.distinct()
                .flatMap(key -> index.search(List.of(key), List.of()).stream()
                        .map(TermIndex.Hit::thing)
                        .filter(entry -> form.isEmpty() || entry.getKey().form.equals(form))
                        .sorted(Comparator.comparing((Map.Entry<Substance, List<Flow>> entry) ->
                                        !entry.getKey().form.equals("fossil"))
                                .thenComparing(entry -> entry.getKey().form)
                                .thenComparing(entry -> entry.getValue().get(0).name())))
                .flatMap(entry -> entry.getValue().stream()
                        .sorted(Comparator.comparing(Flow::compartment).thenComparing(Flow::uuid)))
                .toList();
    }
}
