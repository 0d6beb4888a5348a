package footprint.inventory.background;

import footprint.basics.problem.Words;
import footprint.inventory.system.Node;
import footprint.inventory.system.UseMarks;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the names that found nothing, each at its first place. */
public final class UnmatchedNames {
    private final Map<List<Object>, Noted> noted = new LinkedHashMap<>();

    /** The dataset is null for a name in the user's own rows. */
    private record Noted(UnmatchedName name, @Nullable Node dataset) {}

    public void add(UnmatchedName name) {
        add(name, null);
    }

    /** A name in a dataset matters only if a product uses that dataset. */
    void add(UnmatchedName name, @Nullable Node dataset) {
        noted.merge(
                List.of(
                        name.kind(),
                        Words.key(name.name()),
                        Words.key(name.compartment()),
                        name.unit(),
                        name.name().equals(name.words()) ? "" : name.first()),
                new Noted(name, dataset),
                (one, other) -> one.name.first().compareTo(other.name.first()) <= 0 ? one : other);
    }

    public List<UnmatchedName> thatMatter(UseMarks use) {
        var seen = new HashSet<List<Object>>();
        return noted.values().stream()
                .filter(each -> each.dataset == null || use.isUsed(each.dataset))
                .map(Noted::name)
                .sorted(Comparator.comparing(UnmatchedName::kind)
                        .thenComparing(UnmatchedName::name)
                        .thenComparing(UnmatchedName::first))
                .filter(name -> seen.add(List.of(name.kind(), name.name(), name.compartment(), name.unit())))
                .toList();
    }
}
