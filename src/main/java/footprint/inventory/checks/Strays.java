package footprint.inventory.checks;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.input.rows.Entry;
import footprint.input.rows.Ledger;
import footprint.input.rows.Particulars;
import footprint.input.rows.Tally.Count;
import footprint.inventory.activity.Burdens;
import footprint.inventory.index.Book;
import footprint.inventory.index.Catalogue;
import footprint.inventory.index.Linking;
import footprint.inventory.system.Caveat;
import footprint.inventory.system.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rows that belong to nothing we calculate, and what their absence means for the products. */
public final class Strays {
    private final Linking linking;
    private final Ledger ledger;
    private final Catalogue catalogue;
    private final Burdens burdens;
    private final Problems problems;

    private final Set<String> knownIds;

    public Strays(Linking linking, Burdens burdens, Set<String> groups) {
        this.linking = linking;
        ledger = linking.ledger();
        catalogue = linking.catalogue();
        problems = linking.problems();
        this.burdens = burdens;
        knownIds = new HashSet<>(catalogue.items.keySet());
        Stream.of(ledger.outputs, ledger.sites, ledger.datasets).forEach(table -> knownIds.addAll(table.keySet()));
        knownIds.addAll(groups);
        knownIds.add(Particulars.ID);
    }

    public boolean isKnown(String key) {
        return knownIds.contains(key);
    }

    public void add(Book book) {
        if (book.burdens().isEmpty() && book.statements().isEmpty()) {
            return;
        }
        Entry first = book.burdens().isEmpty()
                ? book.statements().get(0)
                : book.burdens().get(0);
        if (ledger.spoilt.containsKey(book.key())) {
            // What defined this id was itself refused, and has been reported.
            ledger.tally.add(Count.REFUSED, book.burdens().size());
        } else {
            refuse(book, first);
        }
    }

    private void refuse(Book book, Entry first) {
        List<String> meant = Spelling.probably(book.key(), knownIds);
        String message = "This is no product, item, site or activity with outputs."
                + (meant.isEmpty()
                        ? " Add it to the products table, or give it outputs."
                        : " It is probably a misspelling of '%s', which is withheld.".formatted(Words.some(meant)));
        for (String key : meant) {
            ledger.spoilt.putIfAbsent(key, first.idCell());
            Optional.ofNullable(catalogue.materials.get(key))
                    .or(() -> catalogue.dataset(key))
                    .ifPresent(dataset -> dataset.flag(Caveat.errorAt(first.idCell())));
        }
        book.burdens().forEach(row -> problems.add(Problem.error("unknown-activity", row.idCell(), row.id(), message)));
        book.statements()
                .forEach(row -> linking.refuse(row, new Refusal("unknown-activity", row.idCell(), row.id(), message)));
        burdens.link(book, "", (row, flow) -> {
            throw new Refusal("unknown-activity", row.idCell(), row.id(), message);
        });
    }

    /** Marks a product as incomplete where something that it may need was left out. */
    public void flagGaps(String key) {
        Node node = requireNonNull(catalogue.items.get(key));

        if (!ledger.unknownLosses.isEmpty()) {
            node.flag(Caveat.gapAt(ledger.unknownLosses.first()));
        }
    }

    /** Rows of activities and supply that describe nothing. If the id is misspelt, what it means would go without them. */
    public void checkDescriptions(Predicate<String> isSampledSite) {
        ledger.activities.forEach((key, row) -> {
            if (!knownIds.contains(key)
                    && !ledger.burdens.containsKey(key)
                    && !ledger.unanswered.containsKey(key)
                    && !isSampledSite.test(key)) {
                describesNothing(key, row, ledger.activities.keySet());
            }
        });
        Set<String> named = Stream.concat(
                        ledger.supply.values().stream().flatMap(List::stream).map(Entry.Source::from),
                        ledger.outputs.values().stream()
                                .flatMap(List::stream)
                                .flatMap(row -> Stream.of(
                                        row.item(),
                                        row.treatment(),
                                        row.traits().substitutes())))
                .map(Words::key)
                .collect(Collectors.toSet());
        ledger.supply.forEach((key, rows) -> {
            if (!named.contains(key) && !ledger.products.containsKey(key) && !catalogue.wasAskedFor(key)) {
                describesNothing(key, rows.get(0), ledger.supply.keySet());
            }
        });
    }

    private void describesNothing(String key, Entry row, Set<String> described) {
        if (ledger.spoilt.containsKey(key)) {
            return;
        }
        List<String> meant = Spelling.probably(
                key,
                knownIds.stream()
                        .filter(id -> !described.contains(id) && !ledger.datasets.containsKey(id))
                        .toList());
        if (meant.isEmpty()) {
            problems.warn(
                    "counts-nowhere", row.idCell(), row.id(), "No other row has this id, so this one has no effect.");
            return;
        }
        problems.add(Problem.error(
                "unknown-id",
                row.idCell(),
                row.id(),
                "No other row has this id. It is probably a misspelling of '%s', which is withheld. Correct or remove it."
                        .formatted(Words.some(meant))));
        meant.forEach(id -> ledger.spoilt.putIfAbsent(id, row.idCell()));
    }
}
