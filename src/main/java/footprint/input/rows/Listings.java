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
    private final BillTerms.Listing listing;
    private final Cell start;

    /** The amount of each item, with all that says how it counts. */
    private final Map<List<Object>, Double> amounts = new HashMap<>();

    private final Set<List<Object>> items = new HashSet<>();

    /** The items that go into the product, without its energy and packaging. */
    private final Set<List<Object>> goods = new HashSet<>();

    private Listings(List<ExchangeRow> rows) {
        this.rows = rows;
        listing = rows.get(0).attributes().terms().listing();
        start = rows.get(0).subjectCell();
        for (ExchangeRow row : rows) {
            ExchangeAttributes how = row.attributes();
            List<Object> item = List.of(
                    Words.key(row.subject()), row.stage(), Words.key(how.output()), Words.key(how.compartment()));
            items.add(item);
            if (row.stage() == Stage.RAW_MATERIALS && how.fate() == null) {
                goods.add(item);
            }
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
                                "'%s' is listed with other parts or quantities at %s. One id has one bill: correct or remove one of them, or give each variant its own id.%s"
                                        .formatted(
                                                row.id(),
                                                rivals.get(0).start,
                                                listing.isBesideExport(rivals.get(0))
                                                        ? " If both sheets count, start their names with inputs. If one does not, leave it out with a layout that says 'table: none'."
                                                        : "")));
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
        if (listing.kind() == BillTerms.Kind.SUB_ASSEMBLY && other.listing.kind() == listing.kind()) {
            return true;
        }
        boolean overlap = !Collections.disjoint(items, other.items);
        boolean nested =
                listing.kind() == BillTerms.Kind.SUB_ASSEMBLY || other.listing.kind() == BillTerms.Kind.SUB_ASSEMBLY;
        boolean bills = listing.kind() == BillTerms.Kind.BILL && other.listing.kind() == BillTerms.Kind.BILL;
        if (!start.file().equals(other.start.file())) {
            return overlap && (nested || bills && saysTheSameAs(other));
        }
        if (listing.export() != other.listing.export()) {
            // A table of ours is the user's word on the product's goods, and an export beside it may be what it was
            // made from.
            return overlap || !goods.isEmpty() && !other.goods.isEmpty();
        }
        boolean oneSheet = start.sheet().equals(other.start.sheet());
        return nested || bills && oneSheet
                ? overlap
                : listing.export() && !Collections.disjoint(goods, other.goods) || bills && saysTheSameAs(other);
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

    private boolean isBesideExport(Listings other) {
        return start.file().equals(other.start.file())
                && !start.sheet().equals(other.start.sheet())
                && (listing.export() || other.listing.export());
    }
}
