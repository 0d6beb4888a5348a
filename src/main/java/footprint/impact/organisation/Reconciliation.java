package footprint.impact.organisation;

import footprint.basics.method.Impacts;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.impact.organisation.ReconciliationItem.Kind;
import footprint.impact.solve.FinalDemand;
import footprint.impact.solve.Solution;
import footprint.impact.solve.Solutions;
import footprint.input.rows.InputRow;
import footprint.input.rows.OrganisationDetails;
import footprint.inventory.sites.OwnOperations;
import footprint.inventory.sites.Sales;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import footprint.inventory.system.StudiedProduct;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Lists what the organisation's total is made of: sales, stock changes, corporate and unattributed burdens. It also
 * checks that produced = sold + stock change + own use, within a tolerance (OEF method, 1.5).
 */
final class Reconciliation {
    private static final StageRouting CORPORATE =
            StageRouting.into(StageBucket.CORPORATE).and(StageBucket.MATERIAL_END, StageBucket.CORPORATE);
    private static final StageRouting UNSHARED =
            StageRouting.into(StageBucket.MANUFACTURING).and(StageBucket.MATERIAL_END, StageBucket.MANUFACTURING);
    private static final double NOISE = 1e-12;

    final List<ReconciliationItem> all = new ArrayList<>();

    /** The total from the reported quantities alone. */
    Impacts reportedTotal = Impacts.UNKNOWN;

    DataFlags flags = DataFlags.NONE;
    private final OwnOperations operations;
    private final Sales sales;
    private final Problems problems;
    private final double tolerance;

    private Reconciliation(OwnOperations operations, double tolerance, Problems problems) {
        this.operations = operations;
        this.problems = problems;
        this.tolerance = tolerance;
        sales = operations.sales();
    }

    static Reconciliation of(
            ProductSystem system,
            Solution solution,
            OwnOperations operations,
            Predicate<InputRow.Product> inScope,
            double tolerance,
            Problems problems) {
        var reconciliation = new Reconciliation(operations, tolerance, problems);
        reconciliation.list(system, solution, inScope);
        return reconciliation;
    }

    private void list(ProductSystem system, Solution solution, Predicate<InputRow.Product> inScope) {
        system.products().forEach(studied -> addSalesAndStock(studied, inScope.test(studied.product())));
        for (OwnOperations.Unshared rows : operations.unshared()) {
            String name = rows.node().id().equals(OrganisationDetails.ID)
                    ? "corporate"
                    : rows.node().id();
            all.add(new ReconciliationItem(
                    rows.corporate() ? Kind.CORPORATE : Kind.UNATTRIBUTED,
                    rows.node().id(),
                    new FinalDemand.Term(
                            rows.node(), rows.share(), rows.corporate() ? CORPORATE : UNSHARED, null, null),
                    Map.of(name, 1.0),
                    rows.corporate() ? "" : "overheads of what the site makes but the products table does not list"));
        }
        OrganisationInventory inventory = OrganisationInventory.of(
                system,
                solution,
                operations,
                all.stream().map(ReconciliationItem::term).toList());
        system.products().forEach(studied -> checkBalance(inventory, studied, inScope.test(studied.product())));
        operations.production().forEach(made -> addUnusedProduction(inventory, made));
        reportedTotal = inventory.total();
        operations.outdated().forEach(this::refuse);
    }

    private void addSalesAndStock(StudiedProduct studied, boolean inScope) {
        InputRow.Product product = studied.product();
        String key = Words.key(product.id());
        if (sales.of(key).isEmpty() && inScope && !sales.faults().containsKey(key)) {
            refuse(new Refusal(
                    "no-sales",
                    product.idCell(),
                    product.id(),
                    "This product has no row in the sales table%s. Add one, with 0 if none was made."
                            .formatted(sales.year() == 0 ? "" : " for " + sales.year())));
        }
        InputRow origin =
                sales.of(key).isEmpty() ? product : sales.of(key).get(0).row();
        // Results are per unit consumed, so the quantity sold is reduced by the losses on the way.
        all.add(new ReconciliationItem(
                Kind.SOLD,
                product.id(),
                FinalDemand.whole(studied, sales.sum(key, Sales.Quantities::sold) * studied.yield(), origin),
                sitesOf(key),
                ""));
        double stocked = sales.sum(key, Sales.Quantities::stockChange);
        if (stocked != 0) {
            all.add(new ReconciliationItem(
                    Kind.STOCK_CHANGE,
                    product.id(),
                    new FinalDemand.Term(
                            studied.item(), stocked, StageRouting.UP_TO_GATE, Solutions.Variant.of(product), origin),
                    sitesOf(key),
                    ""));
        }
    }

    /** A product's shares by site: by the quantities produced, or else by those sold, or else equal. */
    Map<String, Double> sitesOf(String product) {
        ToDoubleFunction<Sales.Quantities> weight = siteWeightOf(product);
        double whole = sales.sum(product, weight);
        List<Sales.Quantities> rows = sales.of(product);
        if (rows.size() < 2) {
            return Map.of(siteName(rows.isEmpty() ? "" : rows.get(0).site()), 1.0);
        }
        return rows.stream()
                .collect(Collectors.toMap(
                        row -> siteName(row.site()), row -> weight.applyAsDouble(row) / whole, Double::sum));
    }

    private String siteName(String key) {
        return key.isEmpty() ? "no site" : operations.siteNames().getOrDefault(key, key);
    }

    private void checkBalance(OrganisationInventory inventory, StudiedProduct studied, boolean inScope) {
        Node item = studied.item();
        String key = Words.key(studied.product().id());
        if (!item.holds(StageBucket.RAW_MATERIALS) && !item.holds(StageBucket.MANUFACTURING)) {
            return;
        }
        double produced = inventory.reported(item);
        double needed = inventory.needed(item);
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
        addUnattributed(
                item, StageRouting.UP_TO_GATE, produced - needed, scale, sitesOf(key), "rounding in the quantities");
    }

    private void addUnusedProduction(OrganisationInventory inventory, OwnOperations.Production made) {
        Node node = made.node();
        Map<String, Double> site = Map.of(siteName(made.site()), 1.0);
        boolean totals = node.kind() == Node.Kind.TOTALS;
        double rest = made.amount() - inventory.needed(node);
        if (node.holds(StageBucket.RAW_MATERIALS) || node.holds(StageBucket.MANUFACTURING)) {
            if (!totals && rest < -tolerance * made.amount()) {
                refuse(new Refusal(
                        "quantity-balance",
                        node.source(),
                        node.id(),
                        "Recipes and sales take %s %s, but only %s were made; the setting balance-tolerance allows %s%%. Correct the quantities, or list the item as a product and give its stock change in the sales table."
                                .formatted(
                                        Words.figure(inventory.needed(node)),
                                        node.measure().unit(),
                                        Words.figure(made.amount()),
                                        Words.figure(100 * tolerance))));
            }
            addUnattributed(
                    node,
                    StageRouting.UP_TO_GATE,
                    rest,
                    made.amount(),
                    site,
                    reasonForRest(made, rest, inventory.needed(node)));
        }
        if (totals && node.holds(StageBucket.DISTRIBUTION)) {
            addUnattributed(
                    node,
                    StageRouting.keeping(StageBucket.DISTRIBUTION),
                    1 - inventory.needed(node, StageBucket.DISTRIBUTION),
                    1,
                    site,
                    "distribution that no sale accounts for");
        }
    }

    private void addUnattributed(
            Node node, StageRouting routing, double amount, double scale, Map<String, Double> sites, String reason) {
        if (Math.abs(amount) > NOISE * scale || node.flags().error() != null && node.kind() != Node.Kind.ITEM) {
            all.add(new ReconciliationItem(
                    Kind.UNATTRIBUTED,
                    node.id(),
                    new FinalDemand.Term(node, amount, routing, null, null),
                    sites,
                    reason));
        }
    }

    void refuse(Refusal refusal) {
        flags = flags.and(DataFlags.report(refusal, problems));
    }

    private ToDoubleFunction<Sales.Quantities> siteWeightOf(String product) {
        if (sales.sum(product, Sales.Quantities::produced) > 0) {
            return Sales.Quantities::produced;
        }
        return sales.sum(product, Sales.Quantities::sold) > 0 ? Sales.Quantities::sold : row -> 1;
    }

    private String reasonForRest(OwnOperations.Production made, double rest, double needed) {
        if (made.node().kind() == Node.Kind.TOTALS) {
            return "burdens that the allocation gives to no output";
        }
        if (Math.abs(rest) <= tolerance * made.amount()) {
            return "rounding in the quantities";
        }
        return needed == 0 ? "a co-product that no product lists" : "made, but in no recipe, sale or stock";
    }
}
