package footprint.link;

import footprint.ledger.Entry;
import footprint.ledger.Ledger;
import footprint.ledger.Tally;
import footprint.problem.Words;
import footprint.rule.Statement;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of one activity, product or item in the years that count. */
record Book(
        String key,
        Years years,
        List<Entry.Output> outputs,
        List<Entry.Burden> burdens,
        List<Statement> statements,
        boolean reportsOutputs,
        boolean reportsBurdens) {
    static Book of(String key, Ledger ledger, List<Statement> statements, int upTo) {
        List<Entry.Output> outputs = ledger.outputs.getOrDefault(key, List.of());
        List<Entry.Burden> burdens = ledger.burdens.getOrDefault(key, List.of());
        Entry.Activity activity = ledger.activities.get(key);
        var years = Years.latest(
                IntStream.concat(
                        outputs.stream().mapToInt(Entry.Output::year),
                        Stream.<Entry.Booked>concat(burdens.stream(), statements.stream())
                                .mapToInt(row -> row.terms().year())),
                activity == null ? 1 : activity.years(),
                upTo);
        var book = new Book(
                key,
                years,
                outputs.stream()
                        .filter(row -> years.include(row.year()))
                        .sorted(Comparator.comparingDouble(Entry.Output::amount))
                        .toList(),
                years.chosen().isEmpty() && upTo == Integer.MAX_VALUE
                        ? burdens
                        : burdens.stream()
                                .filter(row -> years.include(row.terms().year()))
                                .toList(),
                statements.stream()
                        .filter(row -> years.include(row.terms().year()))
                        .toList(),
                !outputs.isEmpty(),
                !burdens.isEmpty());
        ledger.tally.add(
                Tally.Count.SKIPPED, outputs.size() - book.outputs.size() + burdens.size() - book.burdens.size());
        return book;
    }

    /** Its inputs and emissions, and its own statements of amounts. A scenario alone does not make an inventory. */
    List<? extends Entry.Booked> amounts() {
        return statements.isEmpty()
                ? burdens
                : Stream.<Entry.Booked>concat(
                                burdens.stream(),
                                statements.stream()
                                        .filter(row -> row.joining() == Statement.Joining.ADD
                                                && Words.key(row.id()).equals(key)))
                        .toList();
    }
}
