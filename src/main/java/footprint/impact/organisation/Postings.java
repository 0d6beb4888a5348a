package footprint.impact.organisation;

import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.impact.organisation.Posting.Kind;
import footprint.impact.solve.Blend;
import footprint.impact.solve.Solutions;
import footprint.input.rows.Entry;
import footprint.input.rows.Particulars;
import footprint.inventory.sites.Sales;
import footprint.inventory.sites.Works;
import footprint.inventory.system.Booking;
import footprint.inventory.system.Caveat;
import footprint.inventory.system.Network;
import footprint.inventory.system.Node;
import footprint.inventory.system.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Lists what the organisation's total is made of, and checks the quantities on the way (OEF method, 1.5). */
final class Postings {
    private static final Booking CORPORATE = Booking.into(Slot.CORPORATE).and(Slot.MATERIAL_END, Slot.CORPORATE);
    private static final Booking UNSHARED = Booking.into(Slot.MANUFACTURING).and(Slot.MATERIAL_END, Slot.MANUFACTURING);
    private static final double NOISE = 1e-12;

    final List<Posting> all = new ArrayList<>();
    final Books books;
    Caveat caveat = Caveat.NONE;
    private final Works works;
    private final Sales sales;
    private final Problems problems;
    private final double tolerance;

    Postings(
            Network network,
            Solutions solutions,
            Works works,
            Predicate<Entry.Product> inScope,
            double tolerance,
            Problems problems) {
        this.works = works;
        this.problems = problems;
        this.tolerance = tolerance;
        sales = works.sales();
        network.products().forEach(listed -> post(listed, inScope.test(listed.product())));
        for (Works.Unshared rows : works.unshared()) {
            String name = rows.node().id().equals(Particulars.ID)
                    ? "corporate"
                    : rows.node().id();
            all.add(new Posting(
                    rows.corporate() ? Kind.CORPORATE : Kind.UNATTRIBUTED,
                    rows.node().id(),
                    new Blend.Term(rows.node(), rows.share(), rows.corporate() ? CORPORATE : UNSHARED, null, null),
                    Map.of(name, 1.0),
                    rows.corporate() ? "" : "overheads of what the site makes but the products table does not list"));
        }
        books = new Books(
                network, solutions, works, all.stream().map(Posting::term).toList());
        network.products().forEach(listed -> balance(listed, inScope.test(listed.product())));
        works.made().forEach(this::leftOver);
        works.outdated().forEach(this::refuse);
    }

    private void post(Network.Listed listed, boolean inScope) {
        Entry.Product product = listed.product();
        String key = Words.key(product.id());
        if (sales.of(key).isEmpty() && inScope && !sales.faults().containsKey(key)) {
            refuse(new Refusal(
                    "no-sales",
                    product.idCell(),
                    product.id(),
                    "This product has no row in the sales table%s. Add one, with 0 if none was made."
                            .formatted(sales.year() == 0 ? "" : " for " + sales.year())));
        }
        Entry origin = sales.of(key).isEmpty() ? product : sales.of(key).get(0).row();
        // What is sold includes what will be lost on the way, and a result is per unit consumed.
        all.add(new Posting(
                Kind.SOLD,
                product.id(),
                Blend.whole(listed, sales.sum(key, Sales.Quantities::sold) * listed.yield(), origin),
                sitesOf(key),
                ""));
        double stocked = sales.sum(key, Sales.Quantities::stockChange);
        if (stocked != 0) {
            all.add(new Posting(
                    Kind.STOCK_CHANGE,
                    product.id(),
                    new Blend.Term(listed.item(), stocked, Books.AT_GATE, Solutions.Variant.of(product), origin),
                    sitesOf(key),
                    ""));
        }
    }

    /** A product counts where it was produced, or else where it was sold. */
    Map<String, Double> sitesOf(String product) {
        ToDoubleFunction<Sales.Quantities> weight = sales.sum(product, Sales.Quantities::produced) > 0
                ? Sales.Quantities::produced
                : sales.sum(product, Sales.Quantities::sold) > 0 ? Sales.Quantities::sold : row -> 1;
        double whole = sales.sum(product, weight);
        List<Sales.Quantities> rows = sales.of(product);
        return rows.size() < 2
                ? Map.of(siteName(rows.isEmpty() ? "" : rows.get(0).site()), 1.0)
                : rows.stream()
                        .collect(Collectors.toMap(
                                row -> siteName(row.site()), row -> weight.applyAsDouble(row) / whole, Double::sum));
    }

    private String siteName(String key) {
        return key.isEmpty() ? "no site" : works.siteNames().getOrDefault(key, key);
    }

    private void balance(Network.Listed listed, boolean inScope) {
        Node item = listed.item();
        String key = Words.key(listed.product().id());
        if (!item.holds(Slot.RAW_MATERIALS) && !item.holds(Slot.MANUFACTURING)) {
            return;
        }
        double produced = books.reported(item);
        double needed = books.needed(item);
        double sold = sales.sum(key, Sales.Quantities::sold);
        double stocked = sales.sum(key, Sales.Quantities::stockChange);
        double scale = Math.max(Math.max(produced, sold), Math.abs(needed));
        if (Math.abs(produced - needed) > (tolerance + NOISE) * scale
                && inScope
                && !sales.of(key).isEmpty()
                && !sales.faults().containsKey(key)) {
            refuse(new Refusal(
                    "quantity-balance",
                    sales.of(key).get(0).row().cell("produced"),
                    Words.figure(produced),
                    "'%s': %s %s produced, but %s sold + %s stock change + %s used by our own recipes make %s. That is %s off; the setting balance-tolerance allows %s%%."
                            .formatted(
                                    item.id(),
                                    Words.figure(produced),
                                    item.measure().unit(),
                                    Words.figure(sold),
                                    Words.figure(stocked),
                                    Words.figure(
                                            Math.abs(needed - sold - stocked) < NOISE * scale
                                                    ? 0
                                                    : needed - sold - stocked),
                                    Words.figure(needed),
                                    Words.figure(Math.round(1e4 * Math.abs(produced - needed) / scale) / 100.0) + "%",
                                    Words.figure(100 * tolerance))));
        }
        unattributed(item, Books.AT_GATE, produced - needed, scale, sitesOf(key), "rounding in the quantities");
    }

    private void leftOver(Works.Made made) {
        Node node = made.node();
        Map<String, Double> site = Map.of(siteName(made.site()), 1.0);
        boolean totals = node.kind() == Node.Kind.TOTALS;
        double rest = made.amount() - books.needed(node);
        if (node.holds(Slot.RAW_MATERIALS) || node.holds(Slot.MANUFACTURING)) {
            if (!totals && rest < -tolerance * made.amount()) {
                refuse(new Refusal(
                        "quantity-balance",
                        node.source(),
                        node.id(),
                        "Recipes and sales take %s %s, but only %s were made; the setting balance-tolerance allows %s%%. Correct the quantities, or list the item as a product and give its stock change in the sales table."
                                .formatted(
                                        Words.figure(books.needed(node)),
                                        node.measure().unit(),
                                        Words.figure(made.amount()),
                                        Words.figure(100 * tolerance))));
            }
            unattributed(
                    node,
                    Books.AT_GATE,
                    rest,
                    made.amount(),
                    site,
                    totals
                            ? "burdens that the allocation gives to no output"
                            : Math.abs(rest) <= tolerance * made.amount()
                                    ? "rounding in the quantities"
                                    : books.needed(node) == 0
                                            ? "a co-product that no product lists"
                                            : "made, but in no recipe, sale or stock");
        }
        if (totals && node.holds(Slot.DISTRIBUTION)) {
            unattributed(
                    node,
                    Booking.keeping(Slot.DISTRIBUTION),
                    1 - books.needed(node, Slot.DISTRIBUTION),
                    1,
                    site,
                    "distribution that no sale accounts for");
        }
    }

    private void unattributed(
            Node node, Booking booking, double amount, double scale, Map<String, Double> sites, String reason) {
        if (Math.abs(amount) > NOISE * scale || node.caveat().error() != null && node.kind() != Node.Kind.ITEM) {
            all.add(new Posting(
                    Kind.UNATTRIBUTED, node.id(), new Blend.Term(node, amount, booking, null, null), sites, reason));
        }
    }

    void refuse(Refusal refusal) {
        caveat = caveat.and(Caveat.report(refusal, problems));
    }
}
