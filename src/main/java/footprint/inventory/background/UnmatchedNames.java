package footprint.inventory.background;

import footprint.basics.problem.Words;
import footprint.inventory.system.Node;
import footprint.inventory.system.UseMarks;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the names that found nothing, each at its first place. */
public final class UnmatchedNames {
    private static final Comparator<UnmatchedName> ORDER = Comparator.comparing(UnmatchedName::kind)
            .thenComparing(UnmatchedName::words)
            .thenComparing(UnmatchedName::name)
            .thenComparing(UnmatchedName::first)
            .thenComparing(UnmatchedName::compartment)
            .thenComparing(UnmatchedName::unit);

    private final Map<List<Object>, UnmatchedName> inRows = new LinkedHashMap<>();
    private final Map<Node, List<Gap>> inDatasets = new LinkedHashMap<>();

    public void add(UnmatchedName name) {
        keepFirst(inRows, name);
    }

    /** A gap in a dataset matters only if a product uses that dataset. */
    void add(Node dataset, List<Gap> gaps) {
        inDatasets.put(dataset, gaps);
    }

    public List<UnmatchedName> thatMatter(UseMarks use) {
        var names = new LinkedHashMap<>(inRows);
        var amounts = new HashMap<List<Object>, Map<Node, Double>>();
        inDatasets.forEach((dataset, gaps) -> {
            if (use.isUsed(dataset)) {
                gaps.forEach(gap -> gap.question(dataset.source()).ifPresent(name -> {
                    keepFirst(names, name);
                    if (!inRows.containsKey(keyOf(name))) {
                        amounts.computeIfAbsent(keyOf(name), key -> new LinkedHashMap<>())
                                .merge(dataset, gap.amount(), Double::sum);
                    }
                }));
            }
        });
        // A database can bring hundreds of gaps, which must not bury the names in the user's own rows.
        return names.entrySet().stream()
                .sorted(Comparator.comparing(
                                (Map.Entry<List<Object>, UnmatchedName> entry) -> !inRows.containsKey(entry.getKey()))
                        .thenComparing(Map.Entry::getValue, ORDER))
                .map(entry -> entry.getValue().with(amounts.getOrDefault(entry.getKey(), Map.of())))
                .toList();
    }

    private static void keepFirst(Map<List<Object>, UnmatchedName> names, UnmatchedName name) {
        names.merge(keyOf(name), name, (one, other) -> one.first().compareTo(other.first()) <= 0 ? one : other);
    }

    private static List<Object> keyOf(UnmatchedName name) {
        return List.of(name.kind(), Words.key(name.name()), Words.key(name.compartment()), name.unit());
    }
}
