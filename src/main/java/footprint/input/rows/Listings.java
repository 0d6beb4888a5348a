package footprint.input.rows;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.input.table.BillTerms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Counts a bill once that is listed in several places, as a sub-assembly is under each product of an exploded bill.
 * Listings that disagree are an error.
 */
final class Listings {
    /** An export rounds the quantities that it multiplies out. */
    private static final double ROUNDING = 1e-3;

    private final List<ExchangeRow> rows;
    private final BillTerms.Kind kind;
    private final Cell start;

    /** The amount of each item, with all that says how it counts. */
    private final Map<List<Object>, Double> amounts = new HashMap<>();

    private final Set<List<Object>> items = new HashSet<>();

    private Listings(List<ExchangeRow> rows) {
        this.rows = rows;
        kind = rows.get(0).attributes().terms().listing().kind();
        start = rows.get(0).subjectCell();
        for (ExchangeRow row : rows) {
            ExchangeAttributes how = row.attributes();
            List<Object> item = List.of(
                    Words.key(row.subject()), row.stage(), Words.key(how.output()), Words.key(how.compartment()));
            items.add(item);
            amounts.merge(
                    List.of(
                            item,
                            how.unit().dimension(),
                            Objects.requireNonNullElse(how.fate(), InputRow.Fate.PRODUCT),
                            how.terms().partKilograms(),
                            Words.key(how.terms().material()),
                            how.cutOff().isEmpty(),
                            how.serviceLife()),
                    row.amount() * how.unit().size() / how.terms().baseUnit().size(),
                    Double::sum);
        }
    }

    /** One id's rows without the listings that repeat another. */
    static List<ExchangeRow> once(String key, List<ExchangeRow> all, Diagnostics.Builder diagnostics) {
        var repeats = new HashSet<ExchangeRow>();
        all.stream()
                .collect(Collectors.groupingBy(row -> List.of(
                        row.header().table(),
                        row.attributes().year(),
                        Words.key(row.attributes().period()))))
                .values()
                .forEach(rows -> {
                    Collection<List<ExchangeRow>> places = rows.stream()
                            .collect(Collectors.groupingBy(row -> List.of(
                                    row.header().file(),
                                    row.header().sheet(),
                                    row.attributes().terms().listing())))
                            .values();
                    if (places.size() > 1) {
                        compare(
                                key,
                                places.stream()
                                        .map(Listings::new)
                                        .sorted(Comparator.comparing(Listings::isWorkedOut)
                                                .thenComparing(listing -> listing.start))
                                        .toList(),
                                repeats,
                                diagnostics);
                    }
                });
        diagnostics.count(RowCounts.Count.SKIPPED, repeats.size());
        return repeats.isEmpty()
                ? all
                : all.stream().filter(row -> !repeats.contains(row)).toList();
    }

    private static void compare(
            String key, List<Listings> listings, Set<ExchangeRow> repeats, Diagnostics.Builder diagnostics) {
        var kept = new ArrayList<Listings>();
        for (Listings listing : listings) {
            List<Listings> rivals = kept.stream().filter(listing::isRivalOf).toList();
            if (rivals.isEmpty() || listing.isRefused()) {
                kept.add(listing);
                continue;
            }
            repeats.addAll(listing.rows);
            if (rivals.stream().noneMatch(rival -> rival.isRefused() || listing.saysTheSameAs(rival))) {
                ExchangeRow row = listing.firstThatDiffersFrom(rivals.get(0));
                diagnostics
                        .problems()
                        .add(Problem.error(
                                "different-parts",
                                row.subjectCell(),
                                row.subject(),
                                "'%s' is listed with other parts or quantities at %s. One id has one bill: correct or remove one of them, or give each variant its own id."
                                        .formatted(row.id(), rivals.get(0).start)));
                diagnostics.fault(key, row.subjectCell());
            }
        }
    }

    private boolean isWorkedOut() {
        return rows.stream().anyMatch(row -> row.attributes().terms().baseQuantity() > 1);
    }

    private boolean isRefused() {
        return rows.stream().anyMatch(ExchangeRow::isRefused);
    }

    /** Whether the two could be one bill, and not rows that add up. The same row in two files is reported on linking. */
    private boolean isRivalOf(Listings other) {
        if (kind == BillTerms.Kind.SUB_ASSEMBLY && other.kind == kind) {
            return true;
        }
        boolean addUp = kind == other.kind && kind != BillTerms.Kind.BILL;
        boolean nested = kind == BillTerms.Kind.SUB_ASSEMBLY || other.kind == BillTerms.Kind.SUB_ASSEMBLY;
        boolean bills = kind == BillTerms.Kind.BILL && other.kind == kind && saysTheSameAs(other);
        return !addUp
                && (nested || bills || start.file().equals(other.start.file()))
                && !Collections.disjoint(items, other.items);
    }

    private boolean saysTheSameAs(Listings other) {
        double slack = isWorkedOut() || other.isWorkedOut() ? ROUNDING : 1e-9;
        return amounts.keySet().equals(other.amounts.keySet())
                && amounts.entrySet().stream()
                        .allMatch(
                                amount -> Math.abs(amount.getValue() - other.amounts.getOrDefault(amount.getKey(), 0.0))
                                        <= slack * Math.abs(amount.getValue()));
    }

    private ExchangeRow firstThatDiffersFrom(Listings other) {
        return rows.stream()
                .filter(row -> other.rows.stream()
                        .noneMatch(theirs -> Words.key(theirs.subject()).equals(Words.key(row.subject()))
                                && theirs.amount() == row.amount()))
                .findFirst()
                .orElse(rows.get(0));
    }
}
