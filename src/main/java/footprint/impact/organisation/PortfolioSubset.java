package footprint.impact.organisation;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.impact.organisation.ReconciliationItem.Kind;
import footprint.impact.solve.FinalDemand;
import footprint.impact.solve.Solution;
import footprint.impact.solve.Solutions;
import footprint.impact.solve.StageImpact;
import footprint.impact.solve.Trace;
import footprint.input.rows.InputRow;
import footprint.input.rows.OrganisationDetails;
import footprint.input.rows.OrganisationRow;
import footprint.input.rows.OrganisationRow.Field;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StageRouting;
import footprint.inventory.system.StudiedProduct;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The part of the portfolio that is studied (OEF method, 3.2.1): the products and groups named, or all. */
public record PortfolioSubset(OrganisationDetails details, List<String> names) implements Predicate<InputRow.Product> {
    public PortfolioSubset(OrganisationDetails details) {
        this(details, details.list(Field.SUBSET));
    }

    @Override
    public boolean test(InputRow.Product product) {
        return names.isEmpty()
                || names.contains(Words.key(product.id()))
                || names.contains(Words.key(product.details().group()));
    }

    /**
     * Narrows the reconciliation to the subset. Other products are dropped, what they use of the subset's products
     * counts as sold at the gate, and burdens of no product are scaled by the subset's share.
     */
    List<ReconciliationItem> narrow(Reconciliation reconciliation, ProductSystem system, Solution solution) {
        if (names.isEmpty()) {
            return reconciliation.all;
        }
        check(reconciliation, system);
        Map<Node, StudiedProduct> inside = system.products().stream()
                .filter(studied -> test(studied.product()))
                .collect(Collectors.toMap(StudiedProduct::item, Function.identity()));
        Set<String> ids =
                inside.values().stream().map(studied -> studied.product().id()).collect(Collectors.toSet());
        var taken = new TreeMap<StageImpact, Double>(
                Comparator.comparing(StageImpact::node, Node.ORDER).thenComparing(StageImpact::bucket));
        var trace = new Trace(node -> !inside.containsKey(node) && node.kind() != Node.Kind.DATASET, step -> {
            if (inside.containsKey(step.supplier().node())
                    && !step.opened()
                    && step.supplier().bucket().stage().isUpToGate()) {
                taken.merge(step.supplier(), step.amount(), Double::sum);
            }
        });
        var kept = new ArrayList<ReconciliationItem>();
        for (ReconciliationItem item : reconciliation.all) {
            if (item.kind().compareTo(Kind.CORPORATE) >= 0
                    && (item.term().node().kind() != Node.Kind.ITEM
                            || inside.containsKey(item.term().node()))) {
                kept.add(item.times(details.figure(Field.SUBSET_SHARE)));
            } else if (ids.contains(item.name())) {
                kept.add(item);
            } else {
                item.term()
                        .each(
                                solution,
                                (impact, bucket) ->
                                        trace.demand(impact, item.term().amount()));
            }
        }
        trace.run();
        var seen = new HashSet<Node>();
        taken.forEach((impact, amount) -> {
            InputRow.Product product = requireNonNull(inside.get(impact.node())).product();
            if (seen.add(impact.node())) {
                kept.add(new ReconciliationItem(
                        Kind.TRANSFERRED_OUT,
                        product.id(),
                        new FinalDemand.Term(
                                impact.node(),
                                amount,
                                StageRouting.UP_TO_GATE,
                                new Solutions.Variant(product.standard(), true),
                                product),
                        reconciliation.sitesOf(Words.key(product.id())),
                        ""));
            }
        });
        return kept;
    }

    private void check(Reconciliation reconciliation, ProductSystem system) {
        OrganisationRow row = details.row(Field.SUBSET).orElseThrow();
        Set<String> known = system.products().stream()
                .flatMap(studied -> Stream.of(
                        studied.product().id(), studied.product().details().group()))
                .map(Words::key)
                .collect(Collectors.toSet());
        names.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> reconciliation.refuse(new Refusal(
                        "unknown-product",
                        row.cell("value"),
                        name,
                        "The subset names this, which is no product or group." + Spelling.hint(name, known))));
        if (details.row(Field.SUBSET_SHARE).isEmpty()
                && reconciliation.all.stream().anyMatch(item -> item.kind().compareTo(Kind.CORPORATE) >= 0)) {
            reconciliation.refuse(
                    new Refusal(
                            "missing-value",
                            row.cell("value"),
                            row.text(),
                            "A subset needs the field subset-share: its share of the corporate and unattributed burdens, by a key that you justify."));
        }
    }
}
