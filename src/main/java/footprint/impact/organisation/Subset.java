package footprint.impact.organisation;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.impact.organisation.Posting.Kind;
import footprint.impact.solve.Account;
import footprint.impact.solve.Blend;
import footprint.impact.solve.Solution;
import footprint.impact.solve.Solutions;
import footprint.impact.solve.Trace;
import footprint.input.rows.Entry;
import footprint.input.rows.Particular;
import footprint.input.rows.Particular.Field;
import footprint.input.rows.Particulars;
import footprint.inventory.system.Network;
import footprint.inventory.system.Node;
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
public record Subset(Particulars particulars, List<String> names) implements Predicate<Entry.Product> {
    public Subset(Particulars particulars) {
        this(particulars, particulars.list(Field.SUBSET));
    }

    @Override
    public boolean test(Entry.Product product) {
        return names.isEmpty()
                || names.contains(Words.key(product.id()))
                || names.contains(Words.key(product.details().group()));
    }

    /** Drops the other products, counts what they take of ours as sold at the gate, and scales what belongs to no product. */
    List<Posting> narrow(Postings postings, Network network, Solution solution) {
        if (names.isEmpty()) {
            return postings.all;
        }
        check(postings, network);
        Map<Node, Network.Listed> inside = network.products().stream()
                .filter(listed -> test(listed.product()))
                .collect(Collectors.toMap(Network.Listed::item, Function.identity()));
        Set<String> ids =
                inside.values().stream().map(listed -> listed.product().id()).collect(Collectors.toSet());
        var taken = new TreeMap<Account, Double>(
                Comparator.comparing(Account::node, Node.ORDER).thenComparing(Account::slot));
        var trace = new Trace(node -> !inside.containsKey(node) && node.kind() != Node.Kind.DATASET, step -> {
            if (inside.containsKey(step.supplier().node())
                    && !step.opened()
                    && step.supplier().slot().stage().isUpToGate()) {
                taken.merge(step.supplier(), step.amount(), Double::sum);
            }
        });
        var kept = new ArrayList<Posting>();
        for (Posting posting : postings.all) {
            if (posting.kind().compareTo(Kind.CORPORATE) >= 0
                    && (posting.term().node().kind() != Node.Kind.ITEM
                            || inside.containsKey(posting.term().node()))) {
                kept.add(posting.times(particulars.figure(Field.SUBSET_SHARE)));
            } else if (ids.contains(posting.name())) {
                kept.add(posting);
            } else {
                posting.term()
                        .each(
                                solution,
                                (account, slot) ->
                                        trace.demand(account, posting.term().amount()));
            }
        }
        trace.run();
        var seen = new HashSet<Node>();
        taken.forEach((account, amount) -> {
            Entry.Product product = requireNonNull(inside.get(account.node())).product();
            if (seen.add(account.node())) {
                kept.add(new Posting(
                        Kind.TRANSFERRED_OUT,
                        product.id(),
                        new Blend.Term(
                                account.node(),
                                amount,
                                Books.AT_GATE,
                                new Solutions.Variant(product.rules(), true),
                                product),
                        postings.sitesOf(Words.key(product.id())),
                        ""));
            }
        });
        return kept;
    }

    private void check(Postings postings, Network network) {
        Particular row = particulars.row(Field.SUBSET).orElseThrow();
        Set<String> known = network.products().stream()
                .flatMap(listed -> Stream.of(
                        listed.product().id(), listed.product().details().group()))
                .map(Words::key)
                .collect(Collectors.toSet());
        names.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> postings.refuse(new Refusal(
                        "unknown-product",
                        row.cell("value"),
                        name,
                        "The subset names this, which is no product or group." + Spelling.hint(name, known))));
        if (particulars.row(Field.SUBSET_SHARE).isEmpty()
                && postings.all.stream().anyMatch(posting -> posting.kind().compareTo(Kind.CORPORATE) >= 0)) {
            postings.refuse(
                    new Refusal(
                            "missing-value",
                            row.cell("value"),
                            row.text(),
                            "A subset needs the field subset-share: its share of the corporate and unattributed burdens, by a key that you justify."));
        }
    }
}
