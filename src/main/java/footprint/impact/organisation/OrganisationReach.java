package footprint.impact.organisation;

import static java.util.Objects.requireNonNull;

import footprint.basics.finding.Coverage;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.impact.solve.StageImpact;
import footprint.input.rows.InputRow;
import footprint.inventory.InventoryModel;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StudiedProduct;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * How much of the organisation has direct burdens, and how much of what it sells has downstream ones.
 *
 * @param sites how many make the products in scope
 * @param finals the final products that are sold
 */
public record OrganisationReach(boolean hasDirect, int sites, List<String> sitesWithoutDirect, List<Sold> finals) {
    /** The kg are 0 where they are not known. */
    record Sold(StudiedProduct product, String name, double kilograms, boolean hasDownstream) {}

    static final OrganisationReach UNKNOWN = new OrganisationReach(false, 0, List.of(), List.of());

    /** The keys are those of the products, activities and sites that have a direct row. */
    static OrganisationReach of(
            InventoryModel model, Result result, List<ReconciliationItem> items, Set<String> withDirect) {
        Predicate<String> states = key ->
                withDirect.contains(key) || model.operations().withZeroFlow().contains(key);
        Map<String, String> names = model.operations().siteNames();
        var covered = new HashSet<String>();
        names.keySet().stream().filter(states).forEach(key -> covered.add(names.getOrDefault(key, key)));
        model.operations().production().stream()
                .filter(made -> states.test(Words.key(made.node().name())))
                .forEach(made -> covered.add(names.getOrDefault(made.site(), "")));
        List<ReconciliationItem> sold = items.stream()
                .filter(item -> item.kind() == ReconciliationItem.Kind.SOLD)
                .toList();
        var producing = new TreeSet<String>();
        for (ReconciliationItem item : sold) {
            List<String> sites = item.sites().entrySet().stream()
                    .filter(site -> site.getValue() > 0)
                    .map(Map.Entry::getKey)
                    .toList();
            producing.addAll(sites);
            if (states.test(Words.key(item.name()))) {
                covered.addAll(sites);
            }
        }
        producing.retainAll(Set.copyOf(names.values()));
        return new OrganisationReach(
                !withDirect.isEmpty() || !covered.isEmpty(),
                producing.size(),
                producing.stream().filter(site -> !covered.contains(site)).toList(),
                finals(model, result, sold));
    }

    /** A service has later stages only where they apply, and an intermediate may end at the gate (OEF method, 4.2.2). */
    private static List<Sold> finals(InventoryModel model, Result result, List<ReconciliationItem> sold) {
        Map<Node, StudiedProduct> finals = model.system().products().stream()
                .filter(studied -> studied.product().kind() == InputRow.Kind.FINAL)
                .collect(Collectors.toMap(StudiedProduct::node, Function.identity()));
        Set<Node> followed = result.stageImpacts().stream()
                .filter(impact -> !impact.bucket().stage().isUpToGate() && impact.bucket() != StageBucket.CORPORATE)
                .flatMap(impact -> impact.links().stream())
                .map(StageImpact.Link::supplier)
                .filter(supplier -> !supplier.scores().isZero())
                .map(StageImpact::node)
                .collect(Collectors.toSet());
        return sold.stream()
                .filter(item -> item.term().amount() > 0
                        && finals.containsKey(item.term().node()))
                .map(item -> new Sold(
                        requireNonNull(finals.get(item.term().node())),
                        item.name(),
                        item.term().amount()
                                * item.term().node().measure().kilograms().orElse(0),
                        followed.contains(item.term().node())))
                .toList();
    }

    /** A product is covered if it has burdens after the gate, and an end of life for all of it. */
    Coverage downstream(Predicate<StudiedProduct> endsWholly) {
        var lacking = new TreeMap<String, Double>();
        var unweighed = new ArrayList<String>();
        finals.stream()
                .filter(sold -> !sold.hasDownstream || !endsWholly.test(sold.product))
                .forEach(sold -> {
                    if (sold.kilograms > 0) {
                        lacking.put(sold.name, sold.kilograms);
                    } else {
                        unweighed.add(sold.name);
                    }
                });
        double all = finals.stream().mapToDouble(Sold::kilograms).sum();
        return new Coverage(
                all, lacking.values().stream().mapToDouble(Double::doubleValue).sum(), lacking, unweighed);
    }
}
