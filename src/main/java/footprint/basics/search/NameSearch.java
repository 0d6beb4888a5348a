package footprint.basics.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Finds the things that a name may stand for. One fits if it has every word of the name's head, and is itself such a thing: "Salt, white" and
 * "Celery salt" fit "Salt", but "Salt cod" and "Butter, with salt" do not.
 */
public final class NameSearch<T> {
    private final TermIndex<Named<T>> index;
    private final Map<String, ProductName> parsed = new HashMap<>();

    private record Named<T>(T thing, String name, String mainName) {}

    /**
     * A thing that fits, under one of its names.
     *
     * @param narrower how many words of its head were not asked for: 1 for "Celery salt"
     * @param renamed whether it was found under another name of the substance
     * @param aside whether its main name is that of something else, as for the electricity that a pulp mill also makes
     * @param score how well it has the other words that were asked for
     */
    public record Match<T>(T thing, ProductName name, int narrower, boolean renamed, boolean aside, double score) {}

    /** A thing's first name is its main one. */
    public NameSearch(List<T> things, Function<T, List<String>> names) {
        var all = new ArrayList<Named<T>>();
        for (T thing : things) {
            List<String> own = names.apply(thing);
            own.stream().distinct().forEach(name -> all.add(new Named<>(thing, name, own.get(0))));
        }
        index = new TermIndex<>(all, named -> Terms.of(named.name));
    }

    /** A thing may come more than once, under several names. */
    public List<Match<T>> named(String text) {
        ProductName asked = ProductName.of(text);
        var found = new ArrayList<>(matches(asked, false));
        for (String other : CommonNames.of(asked.head())) {
            List<String> head = NameWords.telling(Terms.of(other));
            // A short formula is also a word or a country, as NO and CO are.
            if (!head.equals(asked.head()) && other.length() > 2) {
                found.addAll(matches(asked.renamed(head), true));
            }
        }
        if (found.isEmpty()) {
            List<String> corrected = asked.head().stream().map(index::corrected).toList();
            if (!corrected.equals(asked.head())) {
                found.addAll(matches(asked.renamed(corrected), true));
            }
        }
        return found;
    }

    private List<Match<T>> matches(ProductName asked, boolean renamed) {
        var found = new ArrayList<Match<T>>();
        String first = asked.head().isEmpty() ? "" : asked.head().get(0);
        for (TermIndex.Hit<Named<T>> hit : index.search(asked.head(), asked.details())) {
            Named<T> named = hit.thing();
            ProductName name = parse(named.name);
            ProductName main = parse(named.mainName);
            if (name.head().stream().noneMatch(asked.head()::contains)
                    || name.isWaste() && !asked.mentionsWaste()
                    || negates(name) != negates(asked)
                    || !name.terms().containsAll(asked.sources())) {
                continue;
            }
            if (asked.terms().contains(name.noun())) {
                int narrower = (int) name.head().stream()
                        .filter(term -> !asked.terms().contains(term) && !NameWords.PLAIN.has(term))
                        .count();
                found.add(new Match<>(
                        named.thing, name, narrower, renamed, !asked.terms().contains(main.noun()), hit.score()));
            } else if (name.head().indexOf(first) == 0 && !main.terms().contains(first)) {
                // A translation, such as "Sel blanc", where the noun comes first.
                found.add(new Match<>(named.thing, name, 0, renamed, true, hit.score()));
            }
        }
        return found;
    }

    /** Non-hazardous waste has all the words of hazardous waste. */
    private static boolean negates(ProductName name) {
        return name.head().contains("non");
    }

    /** The things with a name that has all these terms. */
    public List<Match<T>> having(List<String> terms) {
        return index.search(terms, List.of()).stream()
                .map(hit -> new Match<>(
                        hit.thing().thing,
                        parse(hit.thing().name),
                        0,
                        false,
                        !hit.thing().name.equals(hit.thing().mainName),
                        0))
                .toList();
    }

    private ProductName parse(String name) {
        return parsed.computeIfAbsent(name, ProductName::of);
    }
}
