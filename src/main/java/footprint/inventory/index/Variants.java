package footprint.inventory.index;

import footprint.basics.problem.Refusal;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.Entry;
import footprint.inventory.system.Booking;
import footprint.inventory.system.Caveat;
import footprint.inventory.system.Line;
import footprint.inventory.system.Node;
import footprint.standards.api.RuleSet;
import footprint.standards.api.RuleSets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Keeps apart what differs between the standards in use. A line names the standards that it holds for, and so can a caveat. */
public final class Variants {
    public final List<RuleSet> inUse;
    private final RuleSets known;
    private final Linking linking;
    private final Map<List<Object>, Node> notes = new HashMap<>();
    private final List<Runnable> afterMarking = new ArrayList<>();

    public Variants(RuleSets known, Linking linking) {
        this.known = known;
        this.linking = linking;
        Set<Entry.Rules> named = linking.ledger().products.values().stream()
                .map(Entry.Product::rules)
                .collect(Collectors.toSet());
        inUse = named.isEmpty()
                ? known.all().subList(0, 1)
                : known.all().stream()
                        .filter(set -> named.contains(set.rules()))
                        .toList();
    }

    public RuleSet of(Entry.Rules rules) {
        return known.of(rules);
    }

    /** The standard of an id's own row in the products table, or else the first in use. */
    public RuleSet ofId(String key) {
        Entry.Product product = linking.ledger().products.get(key);
        return product == null ? inUse.get(0) : of(product.rules());
    }

    public int maskOf(Predicate<RuleSet> holds) {
        return inUse.stream().allMatch(holds)
                ? Line.EVERY
                : inUse.stream()
                        .filter(holds)
                        .mapToInt(set -> Line.bit(set.rules()))
                        .sum();
    }

    public int maskOf(RuleSet set) {
        return maskOf(other -> other == set);
    }

    /** Returns the node that carries the caveat: this one, or one that it draws on under those standards only. */
    public Node flag(Node node, int rules, Caveat caveat) {
        Node carrier = rules == Line.EVERY
                ? node
                : notes.computeIfAbsent(List.of(node, rules), key -> {
                    var note = new Node(
                            Node.Kind.NOTE,
                            "%s %s %d".formatted(node.kind(), node.id(), rules),
                            node.source(),
                            new Measure(Unit.UNKNOWN, null));
                    node.add(new Line(note, 1, Booking.SOURCE_OF_PRODUCT, null).only(rules));
                    return note;
                });
        carrier.flag(caveat);
        return carrier;
    }

    /** A refusal under some standards is a problem only if one of their products draws on the node. */
    public void refuse(Node node, int rules, Refusal refusal) {
        Node carrier = flag(node, rules, Caveat.errorAt(refusal.problem().cell()));
        if (rules == Line.EVERY) {
            linking.problems().add(refusal.problem());
        } else {
            afterMarking.add(() -> {
                if (carrier.isUsed()) {
                    linking.problems().add(refusal.problem());
                }
            });
        }
    }

    /** For what can be decided only once it is known who draws on what. */
    public void later(Runnable action) {
        afterMarking.add(action);
    }

    public void finish() {
        afterMarking.forEach(Runnable::run);
    }
}
