package footprint.output.search;

import footprint.basics.method.Flow;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.basics.search.NameSearch;
import footprint.basics.search.ProductName;
import footprint.basics.search.Terms;
import footprint.inventory.background.BackgroundDataset;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Answers a search, best first. It finds whatever holds all the words, and whatever has another name for the same thing. */
public final class Finder {
    private final String text;
    private final List<String> words;

    public Finder(String text) {
        this.text = text;
        words = Stream.of(text.split("\\s+", 0)).map(Words::squash).toList();
    }

    public List<CatalogueEntry> datasets(List<CatalogueEntry> all) {
        var search = new NameSearch<>(all, entry -> Candidate.namesOf(entry.dataset()));
        ProductName asked = ProductName.of(text);
        List<String> details = Terms.of(text).stream()
                .filter(term -> !asked.head().contains(term))
                .toList();
        var distance = new IdentityHashMap<CatalogueEntry, Integer>();
        search.named(text).stream()
                .filter(match -> match.name().terms().containsAll(details) || holdsAll(match.thing()))
                .forEach(match ->
                        distance.merge(match.thing(), 2 * match.narrower() + (match.aside() ? 1 : 0), Math::min));
        Set<CatalogueEntry> wholeWords = Collections.newSetFromMap(new IdentityHashMap<>());
        search.having(Terms.of(text)).forEach(match -> wholeWords.add(match.thing()));
        String key = Words.key(text);
        return all.stream()
                .filter(entry -> distance.containsKey(entry) || wholeWords.contains(entry) || holdsAll(entry))
                .sorted(Comparator.comparing(
                                (CatalogueEntry entry) -> !entry.dataset().key().equals(key))
                        .thenComparing(entry -> Candidate.isPartOfDish(entry.dataset()))
                        .thenComparingInt(entry -> distance.getOrDefault(entry, Integer.MAX_VALUE))
                        .thenComparing(entry -> !wholeWords.contains(entry))
                        .thenComparing(entry -> entry.state() == CatalogueEntry.State.UNUSABLE)
                        .thenComparing(entry -> entry.dataset().boundary())
                        .thenComparingInt(entry -> entry.dataset().name().length())
                        .thenComparing(entry -> entry.dataset().name()))
                .toList();
    }

    public List<Flow> flows(Method method) {
        Set<String> same =
                new FlowSearch(method).named(text).stream().map(Flow::uuid).collect(Collectors.toSet());
        return method.flows().stream()
                .filter(flow -> same.contains(flow.uuid())
                        || holdsAll(String.join(" ", flow.uuid(), flow.name(), flow.compartment())))
                .sorted(Comparator.comparing((Flow flow) -> !same.contains(flow.uuid()))
                        .thenComparingInt(flow -> flow.name().length())
                        .thenComparing(Flow::name)
                        .thenComparing(Flow::compartment)
                        .thenComparing(Flow::uuid))
                .toList();
    }

    private boolean holdsAll(CatalogueEntry entry) {
        BackgroundDataset dataset = entry.dataset();
        return holdsAll(String.join(" ", dataset.id(), String.join(" ", dataset.names()), dataset.location()));
    }

    private boolean holdsAll(String searched) {
        return words.stream().allMatch(Words.squash(searched)::contains);
    }
}
