package footprint.inventory.index;

import footprint.basics.problem.Words;
import footprint.input.rows.Burden;
import footprint.input.rows.Entry;
import footprint.input.rows.Ledger;
import footprint.input.rows.Tally;
import footprint.standards.api.Statement;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows of one activity, product or item in the years that count.
 *
 * @param statements its own, then its group's, then the star's
 * @param stated the years that count in each table of statements, where they are not the activity's
 */
public record Book(
        String key,
        Years years,
        List<Entry.Output> outputs,
        List<Burden> burdens,
        List<Statement> statements,
        Map<Entry, Years> stated,
        boolean reportsOutputs,
        boolean reportsBurdens) {
    public static Book of(String key, Ledger ledger, List<Statement> statements, int upTo) {
        List<Entry.Output> outputs = ledger.outputs.getOrDefault(key, List.of());
        List<Burden> burdens = ledger.burdens.getOrDefault(key, List.of());
        if (outputs.isEmpty() && statements.isEmpty() && isUndated(burdens)) {
            return new Book(key, Years.NONE, outputs, burdens, statements, Map.of(), false, !burdens.isEmpty());
        }
        Entry.Activity activity = ledger.activities.get(key);
        int pooled = Math.max(
                activity == null ? 1 : activity.years(),
                statements.isEmpty()
                        ? 1
                        : statements.stream()
                                .mapToInt(Statement::pooledYears)
                                .max()
                                .orElse(1));
        var years = Years.latest(
                IntStream.concat(
                        outputs.stream().mapToInt(Entry.Output::year),
                        burdens.stream().mapToInt(row -> row.terms().year())),
                pooled,
                upTo);
        Map<Entry, Years> stated = statements.isEmpty()
                ? Map.of()
                : yearsOf(
                        statements,
                        outputs.stream().anyMatch(row -> row.year() != 0) ? years : Years.NONE,
                        pooled,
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
                        .filter(row -> stated.getOrDefault(row, years)
                                .include(row.terms().year()))
                        .toList(),
                stated,
                !outputs.isEmpty(),
                !burdens.isEmpty());
        ledger.tally.add(
                Tally.Count.SKIPPED, outputs.size() - book.outputs.size() + burdens.size() - book.burdens.size());
        return book;
    }

    private static boolean isUndated(List<Burden> rows) {
        for (Burden row : rows) {
            if (row.terms().year() != 0) {
                return false;
            }
        }
        return true;
    }

    /** A table of statements has its own latest years, so that it never displaces an inventory. Totals follow the years of the outputs where they can. */
    private static Map<Entry, Years> yearsOf(List<Statement> statements, Years ofOutputs, int pooled, int upTo) {
        var stated = new IdentityHashMap<Entry, Years>(0);
        statements.stream()
                .filter(row -> row.terms().year() != 0)
                .collect(Collectors.groupingBy(row -> List.of(row.header().table(), Words.key(row.id()))))
                .values()
                .forEach(rows -> {
                    Years years = rows.stream()
                                    .anyMatch(
                                            row -> ofOutputs.include(row.terms().year()))
                            ? ofOutputs
                            : Years.latest(
                                    rows.stream().mapToInt(row -> row.terms().year()), pooled, upTo);
                    rows.forEach(row -> stated.put(row, years));
                });
        return stated.isEmpty() ? Map.of() : stated;
    }

    public double weightOf(Entry.Booked row) {
        return stated.getOrDefault(row, years).weight(row.terms().year());
    }

    /** The years of its inventory, or else of its statements. */
    public Set<Integer> allYears() {
        return !years.chosen().isEmpty()
                ? years.chosen()
                : amounts().stream()
                        .map(row -> row.terms().year())
                        .filter(year -> year != 0)
                        .collect(Collectors.toSet());
    }

    /** Its inputs and emissions, and its own statements of amounts. A scenario alone does not make an inventory. */
    public List<? extends Entry.Booked> amounts() {
        return statements.isEmpty()
                ? burdens
                : Stream.<Entry.Booked>concat(
                                burdens.stream(),
                                statements.stream()
                                        .filter(row -> row.isAmount()
                                                && Words.key(row.id()).equals(key)))
                        .toList();
    }
}
