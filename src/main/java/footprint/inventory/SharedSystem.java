package footprint.inventory;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Words;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.ProductRows;
import footprint.input.rows.Sale;
import footprint.input.rows.StandardId;
import footprint.inventory.background.DatasetNodes;
import footprint.inventory.checks.BoundaryCheck;
import footprint.inventory.index.NameResolver;
import footprint.inventory.shares.AlternativeAllocation;
import footprint.inventory.sites.Overheads;
import footprint.inventory.system.Node;
import footprint.inventory.system.StudiedProduct;
import footprint.standards.api.ResultLayout;
import footprint.standards.api.RuleRow;
import footprint.standards.api.Standard;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * A finished model, to which the leaf products that it has left out can be linked a shard at a time. Any thread may use it.
 * If it has left none out, its model is that of the whole portfolio.
 */
public final class SharedSystem {
    final LinkingParts parts;
    final Overheads overheads;
    final BoundaryCheck boundaries;
    private final InventoryModel model;

    SharedSystem(LinkingParts parts, Overheads overheads, InventoryModel model) {
        this.parts = parts;
        this.overheads = overheads;
        this.model = model;
        parts.catalogue().prepareForLeaves();
        boundaries =
                BoundaryCheck.of(parts.catalogue().datasets(), model.system().use());
    }

    public InventoryModel model() {
        return model;
    }

    /** The input as it was linked, with each product's declared unit and mass. */
    public InputData input() {
        return parts.context().input();
    }

    /** The keys of the products that the model lacks. */
    public Set<String> leaves() {
        return Collections.unmodifiableSet(parts.leaves());
    }

    /** All products in the order of their keys. A leaf product's node has only its unit. */
    public List<StudiedProduct> products() {
        Iterator<StudiedProduct> linked = model.system().products().iterator();
        return input().products().entrySet().stream()
                .map(product -> parts.leaves().contains(product.getKey())
                        ? StudiedProduct.of(
                                product.getValue(), parts.catalogue().item(product.getKey()), 0)
                        : linked.next())
                .toList();
    }

    public ProductRows rowsOf(String leaf) {
        var others = new ArrayList<InputRow.OfRuleTable>(parts.sales().getOrDefault(leaf, List.of()));
        others.addAll(ruleRowsOf(leaf));
        return new ProductRows(
                requireNonNull(input().products().get(leaf)),
                input().activities().get(leaf),
                input().exchangeRows().getOrDefault(leaf, List.of()),
                others);
    }

    /** The rows of the rules' tables that have an activity's own id. */
    public List<RuleRow> ruleRowsOf(String key) {
        return parts.ruleRows().ownOf(key);
    }

    /** What is left of the stated input without the leaf products. With the {@link #siteKeys} it gives the same shared nodes. */
    public InputData withoutLeaves(InputData stated) {
        return stated.without(parts.leaves(), row -> isOf(parts.leaves(), row));
    }

    /** The same for some of the leaves. It keeps the errors in the rows that are left. */
    public InputData without(Set<String> leaves, InputData stated) {
        return leaves.isEmpty()
                ? stated
                : stated.without(leaves, row -> isOf(leaves, row)).withProblemsOf(stated);
    }

    private static boolean isOf(Set<String> leaves, InputRow.OfRuleTable row) {
        return (row instanceof Sale || row instanceof RuleRow) && leaves.contains(Words.key(row.id()));
    }

    /** The sum of each site's key over the whole portfolio. */
    public Map<String, Double> siteKeys() {
        return overheads.siteKeys();
    }

    public LinkedLeaves link(List<ProductRows> leaves) {
        return leaves.isEmpty() ? LinkedLeaves.NONE : new LeafLinker(this, leaves).link(leaves);
    }

    public DatasetNodes datasets() {
        return parts.catalogue().datasets();
    }

    /** Finds what a name stands for in this model, and changes nothing in it. One thread at a time may use it. */
    public NameResolver names() {
        return parts.forLeaves(List.of(), (node, flow) -> {}).rules().names();
    }

    /** Those of an activity's own, and those for its group and for all products. */
    public List<RuleRow> ruleRowsFor(String key) {
        return parts.ruleRows().of(key);
    }

    /** The side effects of all that is in the model. */
    public Set<Long> sideEffects() {
        return SideEffects.ofModel(parts, model);
    }

    /** Passes on each item, material and dataset, with each key that may find it. */
    public void forEachName(BiConsumer<String, Node> action) {
        parts.catalogue().forEachName(action);
    }

    /** What linking has worked out from the whole portfolio that bears on every product. */
    public List<Object> generalFacts() {
        List<StandardId> standards =
                parts.standardsInUse().all().stream().map(Standard::id).toList();
        // A layout that is no record is the same for any input.
        List<ResultLayout> layouts = standards.stream()
                .map(model.layouts()::get)
                .filter(Record.class::isInstance)
                .toList();
        return List.of(
                standards,
                parts.rules().yearOfStudy(),
                model.operations().sales().year(),
                model.operations().sales().isEmpty(),
                parts.suppliers().lastYear(),
                parts.orphans().flagsOfLosses(),
                model.system().variesAtGate(),
                layouts,
                model.background().hasProcesses(),
                model.materials().isEmpty(),
                model.alternatives().stream().map(AlternativeAllocation::rule).toList());
    }

    /** The shared nodes, and those that nothing takes yet. */
    public Set<Node> nodesOfNoProduct() {
        var all = new LinkedHashSet<>(parts.context().system().nodes());
        model.system().products().forEach(product -> product.ownNodes().forEach(all::remove));
        parts.leaves().forEach(key -> all.remove(parts.catalogue().item(key)));
        return all;
    }
}
