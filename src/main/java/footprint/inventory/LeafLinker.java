package footprint.inventory;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.input.rows.ProductRows;
import footprint.input.rows.Sale;
import footprint.input.rows.StandardId;
import footprint.inventory.checks.UnusedRowCheck;
import footprint.inventory.index.DisclosureBuilder;
import footprint.inventory.index.LinkContext;
import footprint.inventory.sites.Overheads;
import footprint.inventory.sites.Sales;
import footprint.inventory.system.CutOff;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StudiedProduct;
import footprint.inventory.system.UseMarks;
import footprint.standards.api.Disclosure;
import footprint.standards.api.RuleRow;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Takes the leaf products of one shard through all phases of linking, one product at a time, so that the side effects of each are known. */
final class LeafLinker {
    private final SharedSystem shared;
    private final LinkingParts parts;
    private final LinkContext context;
    private final Sales sales;
    private final Overheads overheads;
    private final ActivityLinker activities;
    private final ModelBuilder builder;
    private final DisclosureBuilder disclosure = new DisclosureBuilder();
    private final Set<String> names = new HashSet<>();
    private final Set<String> unserved = new TreeSet<>();

    /** The places of the shared nodes that are taken. */
    private final BitSet taken = new BitSet();

    /** For each standard, the bits of the buckets that are taken of each of those. */
    private final Map<StandardId, char[]> buckets = new HashMap<>();

    private final Set<InputRow> applied = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<InputRow> counting = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Disclosure.Assumption> assumed = new HashSet<>();
    private final Set<Long> known = new HashSet<>();

    /** The side effects of the product that is being linked. */
    private final List<Long> effects = new ArrayList<>();

    LeafLinker(SharedSystem shared, List<ProductRows> leaves) {
        this.shared = shared;
        parts = shared.parts.forLeaves(leaves, (node, flow) -> note(SideEffects.mapping(flow)));
        context = parts.context();
        sales = shared.model().operations().sales().forLeaves();
        overheads = new Overheads(context, parts.catalogue(), sales, parts.suppliers()::siteOf);
        activities = new ActivityLinker(parts);
        builder = new ModelBuilder(parts);
    }

    LinkedLeaves link(List<ProductRows> leaves) {
        List<LinkedLeaves.Leaf> linked = leaves.stream().map(this::link).toList();
        context.system().finish();
        names.addAll(parts.catalogue().askedFor());
        taken.or(parts.catalogue().placesFound());
        return new LinkedLeaves(
                linked,
                disclosure.build(shared.model().system().use()),
                parts.exchanges().cutOffs(),
                parts.purchases().counted(),
                names,
                taken.stream().mapToObj(shared.model().system().shared()::get).toList(),
                unserved);
    }

    private LinkedLeaves.Leaf link(ProductRows rows) {
        String key = rows.key();
        context.startNextLeaf();
        parts.consumers().clear();
        effects.clear();
        int cutBefore = parts.exchanges().cutOffs().size();
        boolean variedAtGate = context.system().variesAtGate();

        Node item =
                parts.catalogue().addProduct(key, rows.product(), rows.product().measure());
        parts.exchanges().media().add(Set.of(key), parts.catalogue());
        sales.addAll(rows.all(Sale.class), context, parts.catalogue(), parts.suppliers()::siteOf);
        names.add(parts.suppliers().siteOf(key));
        activities.linkItem(requireNonNull(parts.rowsByActivity().get(key)), item);
        overheads.chargeLeaf(key, shared.overheads);
        builder.addSources(key, item);
        builder.checkBeforeJoining(List.of(key), List.of());
        builder.takeBack(Map.of(key, item));
        StudiedProduct studied = builder.studied(key);
        UseMarks use = context.system().complete(studied);
        new UnusedRowCheck(context, use).check(List.of(item));
        shared.boundaries.check(Stream.of(item), context);

        boolean isServed = noteUses(studied, use)
                && variedAtGate == context.system().variesAtGate()
                && studied.ownNodes().containsAll(context.system().madeAfter(item));
        List<CutOff> cutOffs = parts.exchanges().cutOffs();
        for (CutOff cut : cutOffs.subList(cutBefore, cutOffs.size())) {
            isServed &= take(cut.exchange().target(), shared.model().system().leading(), UseMarks.UP_TO_GATE);
        }
        if (!isServed) {
            unserved.add(key);
        }
        noteRows(key, use);
        return new LinkedLeaves.Leaf(
                studied,
                sales.sum(key, Sales.Quantities::sold),
                effects.stream().sorted().toList());
    }

    /** Returns whether the shared system has all that the product takes, and counts it as used. */
    private boolean noteUses(StudiedProduct studied, UseMarks use) {
        boolean isServed = true;
        List<Node> own = studied.ownNodes();
        for (Node node : own) {
            Node target = null;
            int bits = 0;
            InputRow last = null;
            for (Exchange exchange : node.exchanges()) {
                int brought = use.bucketsBrought(node, exchange);
                // Exchanges are sorted by target, and rules give many to one.
                if ((exchange.target() != target || (brought & ~bits) != 0) && !own.contains(exchange.target())) {
                    target = exchange.target();
                    bits = brought;
                    isServed &= take(target, studied.product().standard(), brought);
                }
                if (exchange.origin() != last
                        && exchange.origin() instanceof RuleRow row
                        && use.counts(node, exchange)) {
                    last = row;
                    noteCounting(row, studied.key());
                }
            }
        }
        return isServed;
    }

    private boolean take(Node node, StandardId standard, int bits) {
        if (!node.isShared()) {
            return false;
        }
        char[] before = buckets.computeIfAbsent(
                standard, key -> new char[shared.model().system().shared().size()]);
        int fresh = bits & ~before[node.place()];
        if (bits == 0) {
            note(SideEffects.using(node, standard, 0));
        }
        taken.set(node.place());
        if (fresh == 0) {
            return true;
        }
        before[node.place()] |= (char) fresh;
        for (int rest = fresh; rest != 0; rest &= rest - 1) {
            effects.add(SideEffects.using(node, standard, Integer.lowestOneBit(rest)));
        }
        return (fresh & ~shared.model().system().use().bucketsUnder(node, standard.bit())) == 0;
    }

    private void noteCounting(InputRow row, String product) {
        if (counting.add(row) && !isOwn(row, product)) {
            note(SideEffects.counting(row));
        }
    }

    private static boolean isOwn(InputRow row, String product) {
        return row instanceof RuleRow && Words.key(row.id()).equals(product);
    }

    private void noteRows(String product, UseMarks use) {
        parts.rules().takeEffectiveRows().forEach(row -> noteCounting(row, product));
        parts.parameters().used().forEach(row -> noteCounting(row, product));
        for (RuleRow row : parts.rules().appliedTo(product)) {
            if (applied.add(row) && !isOwn(row, product)) {
                note(SideEffects.applying(row));
            }
        }
        if (requireNonNull(parts.rowsByActivity().get(product)).ruleRows().stream()
                .anyMatch(row -> !counting.contains(row) && isOwn(row, product))) {
            note(SideEffects.ofOnly(product));
        }
        context.refused().forEach(row -> note(SideEffects.refusing(row)));
        Stream.concat(context.problems().drain().stream(), context.problemsIfUsed().thatMatter(use).stream())
                .forEach(problem -> note(SideEffects.raising(problem)));
        Disclosure own = context.disclosure().build(use);
        for (Disclosure.Assumption assumption : own.defaults()) {
            if (!assumed.add(assumption)) {
                continue;
            }
            if (isOwn(assumption.row(), product)) {
                disclosure.assume(assumption);
            } else {
                note(SideEffects.assuming(assumption));
            }
        }
        own.additional().forEach(disclosure::report);
        own.handOver().forEach(disclosure::handOver);
        own.otherUnits().forEach((key, units) -> units.forEach(unit -> disclosure.alsoPer(key, unit)));
        own.carbon().forEach(disclosure::containCarbon);
    }

    private void note(long effect) {
        if (known.add(effect)) {
            effects.add(effect);
        }
    }
}
