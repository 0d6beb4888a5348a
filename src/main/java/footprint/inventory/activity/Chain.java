package footprint.inventory.activity;

import footprint.basics.problem.Words;
import footprint.input.rows.Entry;
import footprint.input.rows.Ledger;
import footprint.input.rows.Stage;
import footprint.inventory.index.Book;
import footprint.inventory.index.Owners;
import footprint.inventory.system.Node;
import footprint.standards.api.Statement;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Who makes what, for the rules that look one step up or down the supply chain. */
public record Chain(Ledger ledger, Map<String, Book> books, Map<String, List<Plant>> makers, int lastYear) {
    public List<Plant> makersOf(String item) {
        return makers.getOrDefault(item, List.of());
    }

    /** The books of an item's makers, and of what an activity makes. */
    public Stream<Book> neighbours(Book book) {
        return Stream.concat(
                        makersOf(book.key()).stream().map(plant -> plant.book),
                        book.outputs().stream()
                                .map(row -> books.get(Words.key(row.item())))
                                .filter(Objects::nonNull))
                .filter(other -> other != book);
    }

    /** The share of a purchase that still has to be brought to us: not what we make, nor what its maker delivers. */
    public double undelivered(Node target) {
        String key = Words.key(target.id());
        if (target.kind() != Node.Kind.ITEM) {
            return 1;
        }
        if (arrives(key)) {
            return 0;
        }
        List<Entry.Source> all = ledger.supply.getOrDefault(key, List.of());
        if (!all.isEmpty()) {
            int latest = all.stream()
                    .mapToInt(Entry.Source::year)
                    .filter(year -> year <= lastYear)
                    .max()
                    .orElse(0);
            return all.stream()
                    .filter(row -> (row.year() == 0 || row.year() == latest) && !arrives(Words.key(row.from())))
                    .mapToDouble(Entry.Source::share)
                    .sum();
        }
        double made = makersOf(key).stream()
                .mapToDouble(plant -> plant.output(key).amount)
                .sum();
        return made == 0
                ? 1
                : makersOf(key).stream()
                                .filter(plant -> !arrives(plant.book.key()))
                                .mapToDouble(plant -> plant.output(key).amount)
                                .sum()
                        / made;
    }

    private boolean arrives(String key) {
        Book book = books.get(key);
        return book != null
                && (new Owners(ledger).isOwn(key)
                        || book.burdens().stream().anyMatch(row -> row.stage() == Stage.DISTRIBUTION)
                        || book.statements().stream().anyMatch(Statement::delivers));
    }

    /** A product's own site, or else the one site of its makers; a key, or "". */
    public String siteOf(String product) {
        var owners = new Owners(ledger);
        List<String> sites = makersOf(product).stream()
                .map(plant -> owners.siteOf(plant.book.key()))
                .filter(site -> !site.isEmpty())
                .distinct()
                .toList();
        return owners.siteOf(product).isEmpty() && sites.size() == 1 ? sites.get(0) : owners.siteOf(product);
    }

    /** Whether it is an activity of our own whose site reports overheads. */
    public boolean hasOverheads(String activity) {
        var owners = new Owners(ledger);
        Book site = owners.isOwn(activity) ? books.get(owners.siteOf(activity)) : null;
        return site != null && !site.reportsOutputs() && !site.amounts().isEmpty();
    }
}
