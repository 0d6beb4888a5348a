package footprint.output.search;

import footprint.basics.problem.Words;
import footprint.basics.search.NameSearch;
import footprint.basics.search.NameSearch.Match;
import footprint.basics.search.ProductName;
import footprint.basics.search.Terms;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.impact.solve.Solutions;
import footprint.input.rows.Mapping;
import footprint.inventory.InventoryModel;
import footprint.inventory.background.UnmatchedName;
import footprint.inventory.rules.UnboundRole;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Suggests what an unmatched name or an unbound role could be. An index is built only when it is first needed, as most runs need none. */
public final class Suggestions {
    private final InventoryModel model;
    private final Solutions solutions;
    private @Nullable NameSearch<Candidate> candidates;
    private @Nullable FlowSuggestions flows;

    public Suggestions(InventoryModel model, Solutions solutions) {
        this.model = model;
        this.solutions = solutions;
    }

    public Offer of(UnmatchedName name) {
        if (name.kind() == Mapping.Kind.ITEM) {
            return ofItem(name.words(), Units.parse(name.unit()).orElse(Unit.UNKNOWN));
        }
        if (flows == null) {
            flows = new FlowSuggestions(model);
        }
        return flows.of(name);
    }

    public Offer of(UnboundRole role) {
        return new RoleSuggestions(candidates(), role).offer();
    }

    private NameSearch<Candidate> candidates() {
        if (candidates == null) {
            candidates = new NameSearch<>(Candidate.of(model, solutions), Candidate::names);
        }
        return candidates;
    }

    private Offer ofItem(String words, Unit unit) {
        boolean isWaste = ProductName.of(words).mentionsWaste();
        List<Match<Candidate>> named = candidates().named(words).stream()
                .filter(match -> isWaste
                        || !match.thing().treats()
                        || match.name().head().size() > 1 && match.narrower() == 0)
                .sorted(bestFirst(words))
                .toList();
        List<Match<Candidate>> fitting = named.stream()
                .filter(match -> match.thing().measure().per(unit).isPresent())
                .toList();
        if (fitting.isEmpty()) {
            return Offer.of(
                    List.of(),
                    named.stream()
                            .findFirst()
                            .map(Match::thing)
                            .map(other -> "'%s' is per %s. It serves if you give in factor how many %2$s one %s is."
                                    .formatted(other.text(), other.measure().unit(), unit))
                            .orElse(""));
        }
        // Celery salt is no choice where there is salt, nor a food on the plate where it can be had at the gate.
        Match<Candidate> best = fitting.get(0);
        return Offer.of(
                fitting.stream()
                        .filter(match -> (match.narrower() == 0 || best.narrower() > 0)
                                && (!match.thing().isPastGate() || best.thing().isPastGate()))
                        .map(match -> new Offer.Suggestion(
                                match.thing().text(), match.thing().description()))
                        .distinct()
                        .limit(Offer.MOST)
                        .toList(),
                "");
    }

    private static Comparator<Match<Candidate>> bestFirst(String words) {
        Set<String> asked = Set.copyOf(Terms.of(words));
        return Comparator.comparingInt((Match<Candidate> match) -> match.narrower())
                .thenComparing(match -> match.thing().isPastGate())
                .thenComparing(Match::renamed)
                .thenComparing(match -> !asked.contains(Words.key(match.thing().location()))
                        && !match.name().terms().containsAll(asked))
                .thenComparingDouble(match -> -match.score())
                .thenComparing(match -> match.thing().isIllustrative())
                .thenComparing(match -> match.thing().isIncomplete())
                .thenComparing(match -> !match.name().terms().contains("market"))
                .thenComparingInt(match -> match.name().terms().size())
                .thenComparing(match -> match.thing().text());
    }
}
