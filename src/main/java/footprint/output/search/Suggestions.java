package footprint.output.search;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.ProcessDataset;
import footprint.basics.search.NameSearch;
import footprint.basics.search.NameSearch.Match;
import footprint.basics.search.ProductName;
import footprint.basics.search.Terms;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.impact.solve.Solutions;
import footprint.input.rows.Mapping;
import footprint.inventory.InventoryModel;
import footprint.inventory.background.BackgroundDataset;
import footprint.inventory.background.Gap;
import footprint.inventory.background.UnmatchedName;
import footprint.inventory.rules.UnboundRole;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Suggests what an unmatched name or an unbound role could be. An index is built only when it is first needed, as most runs need none. */
public final class Suggestions {
    private final InventoryModel model;
    private final Solutions solutions;
    private @Nullable NameSearch<Candidate> candidates;
    private @Nullable NameSearch<BackgroundDataset> withoutUnit;
    private @Nullable FlowSuggestions flows;

    /** An exchange of each unmatched flow of a dataset, by its place and name. It tells the compartment and the direction. */
    private final Map<List<Object>, DatasetExchange> exchanges = new HashMap<>();

    public Suggestions(InventoryModel model, Solutions solutions) {
        this.model = model;
        this.solutions = solutions;
        Set<Cell> places = model.unmatched().stream().map(UnmatchedName::first).collect(Collectors.toSet());
        Set<String> names = model.unmatched().stream().map(UnmatchedName::name).collect(Collectors.toSet());
        for (BackgroundDataset dataset : model.background().all()) {
            ProcessDataset process = dataset.process();
            if (process != null && places.contains(dataset.source())) {
                process.exchanges()
                        .forEach(exchange -> Stream.of(
                                        exchange.flow().id(), exchange.flow().name())
                                .filter(names::contains)
                                .forEach(name -> exchanges.putIfAbsent(List.of(dataset.source(), name), exchange)));
            }
        }
    }

    public Offer of(UnmatchedName name) {
        DatasetExchange exchange = exchanges.get(List.of(name.first(), name.name()));
        if (name.kind() == Mapping.Kind.ITEM) {
            return ofDefect(name).orElseGet(() -> ofItem(name, exchange));
        }
        if (flows == null) {
            flows = new FlowSuggestions(model.background().method());
        }
        return flows.of(name, exchange);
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

    /** A row that names a dataset for a defect of its own takes no other dataset. */
    private Optional<Offer> ofDefect(UnmatchedName name) {
        return model.background()
                .withId(Words.key(name.name()))
                .map(BackgroundDataset::process)
                .flatMap(process ->
                        process.defects().stream().filter(Gap::isAcceptable).findFirst())
                .map(defect -> Offer.of(List.of(), defect.message() + " Or write none and a reason."));
    }

    /** What leaves a dataset can only go to a treatment. */
    private Offer ofItem(UnmatchedName name, @Nullable DatasetExchange exchange) {
        boolean leavesDataset = exchange != null && !exchange.input();
        Unit unit = Units.parse(name.unit()).orElse(Unit.UNKNOWN);
        boolean isWaste = leavesDataset || ProductName.of(name.words()).mentionsWaste();
        List<Match<Candidate>> named = candidates().named(name.words()).stream()
                .filter(match -> match.thing().treats()
                        ? isWaste
                        : !leavesDataset || match.name().isWaste())
                .filter(match -> !match.thing().has(exchange))
                .sorted(bestFirst(name.words()))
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
                            .map(other ->
                                    "'%s' is per %s. In a row of inputs it serves if you give in factor how many %2$s one %s is."
                                            .formatted(
                                                    other.text(),
                                                    other.measure().unit(),
                                                    unit))
                            .orElseGet(() -> noteOnUnitless(name)));
        }
        // Celery salt is no choice where there is salt, nor a food on the plate where it can be had at the gate.
        Match<Candidate> best = fitting.get(0);
        return Offer.of(
                fitting.stream()
                        .filter(match -> (match.narrower() == 0 || best.narrower() > 0)
                                && (!match.aside() || best.aside())
                                && (!match.thing().isPastGate() || best.thing().isPastGate()))
                        .map(match -> new Offer.Suggestion(
                                match.thing().text(), match.thing().description()))
                        .distinct()
                        .limit(Offer.MOST)
                        .toList(),
                noteOnUnitless(name));
    }

    /** A dataset with no unit cannot be suggested, as copying it would fail, but one row makes it usable. */
    private String noteOnUnitless(UnmatchedName name) {
        if (withoutUnit == null) {
            withoutUnit = new NameSearch<>(
                    model.background().all().stream()
                            .filter(dataset ->
                                    dataset.process() != null && dataset.unit().equals(Unit.UNKNOWN))
                            .toList(),
                    Candidate::namesOf);
        }
        return withoutUnit.named(name.words()).stream()
                .filter(match -> match.narrower() == 0)
                .min(Comparator.comparingDouble((Match<BackgroundDataset> match) -> -match.score())
                        .thenComparing(match -> match.thing().id()))
                .map(match ->
                        "'%s' fits, but names no unit. To use it, add a row to the datasets table with the id %s and the unit that its figures are for."
                                .formatted(match.thing().name(), match.thing().id()))
                .orElse("");
    }

    private static Comparator<Match<Candidate>> bestFirst(String words) {
        Set<String> asked = Set.copyOf(Terms.of(words));
        return Comparator.comparingInt((Match<Candidate> match) -> match.narrower())
                .thenComparing(match -> match.thing().isPastGate())
                .thenComparing(Match::aside)
                .thenComparing(Match::renamed)
                .thenComparing(match -> !asked.contains(Words.key(match.thing().location())))
                .thenComparingDouble(match -> -match.score())
                .thenComparing(match -> match.thing().isIllustrative())
                .thenComparing(match -> match.name().mentionsWaste())
                .thenComparing(match -> !match.name().isPlain())
                .thenComparing(match -> match.thing().isIncomplete())
                .thenComparingInt(match -> match.name().terms().size())
                .thenComparing(match -> match.thing().text());
    }
}
