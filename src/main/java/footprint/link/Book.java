package footprint.link;

import footprint.ledger.Entry;
import footprint.ledger.Entry.Burden;
import footprint.ledger.Entry.Output;
import footprint.ledger.Ledger;
import footprint.ledger.Tally.Count;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The rows of one activity, product or item in the years that count. */
record Book(
        String key,
        Years years,
        List<Output> outputs,
        List<Burden> burdens,
        boolean reportsOutputs,
        boolean reportsBurdens) {

    static Book of(String key, Ledger ledger, int upTo) {
        List<Output> outputs = ledger.outputs.getOrDefault(key, List.of());
        List<Burden> burdens = ledger.burdens.getOrDefault(key, List.of());
        Entry.Activity activity = ledger.activities.get(key);
        var years = Years.latest(
                IntStream.concat(
                        outputs.stream().mapToInt(Output::year),
                        burdens.stream().mapToInt(row -> row.terms().year())),
                activity == null ? 1 : activity.years(),
                upTo);
        var book = new Book(
                key,
                years,
                outputs.stream()
                        .filter(row -> years.include(row.year()))
                        .sorted(Comparator.comparingDouble(Output::amount))
                        .toList(),
                burdens.stream()
                        .filter(row -> years.include(row.terms().year()))
                        .toList(),
                !outputs.isEmpty(),
                !burdens.isEmpty());
        ledger.tally.add(Count.SKIPPED, outputs.size() - book.outputs.size() + burdens.size() - book.burdens.size());
        return book;
    }
}
