package footprint.inventory.index;

import footprint.basics.problem.Refusal;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.InputRow;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageRouting;
import footprint.standards.api.Standard;
import footprint.standards.api.Standards;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Keeps apart what differs between the standards in use. A line names the standards that it holds for, and so can a caveat. */
public final class StandardsInUse {
    public final List<Standard> inUse;
    private final Standards known;
    private final LinkContext context;
    private final Map<List<Object>, Node> notes = new HashMap<>();
    private final List<Runnable> afterMarking = new ArrayList<>();

    public StandardsInUse(Standards known, LinkContext context) {
        this.known = known;
        this.context = context;
        Set<InputRow.Rules> named = context.input().products.values().stream()
                .map(InputRow.Product::standard)
                .collect(Collectors.toSet());
        inUse = named.isEmpty()
                ? known.all().subList(0, 1)
                : known.all().stream()
                        .filter(standard -> named.contains(standard.id()))
                        .toList();
    }

    public Standard of(InputRow.Rules standard) {
        return known.of(standard);
    }

    /** The standard of an id's own row in the products table, or else the first in use. */
    public Standard ofId(String key) {
        InputRow.Product product = context.input().products.get(key);
        return product == null ? inUse.get(0) : of(product.standard());
    }

    public int maskOf(Predicate<Standard> holds) {
        return inUse.stream().allMatch(holds)
                ? Exchange.EVERY
                : inUse.stream()
                        .filter(holds)
                        .mapToInt(standard -> Exchange.bit(standard.id()))
                        .sum();
    }

    public int maskOf(Standard standard) {
        return maskOf(other -> other == standard);
    }

    /** Returns the node that carries the caveat: this one, or one that it draws on under those standards only. */
    public Node flag(Node node, int rules, DataFlags flags) {
        Node carrier = rules == Exchange.EVERY
                ? node
                : notes.computeIfAbsent(List.of(node, rules), key -> {
                    var note = new Node(
                            Node.Kind.NOTE,
                            "%s %s %d".formatted(node.kind(), node.id(), rules),
                            node.source(),
                            new Measure(Unit.UNKNOWN, null));
                    node.add(new Exchange(note, 1, StageRouting.SOURCE_OF_PRODUCT, null).only(rules));
                    return note;
                });
        carrier.flag(flags);
        return carrier;
    }

    /** A refusal under some standards is a problem only if one of their products draws on the node. */
    public void refuse(Node node, int rules, Refusal refusal) {
        Node carrier = flag(node, rules, DataFlags.errorAt(refusal.problem().cell()));
        if (rules == Exchange.EVERY) {
            context.problems().add(refusal.problem());
        } else {
            afterMarking.add(() -> {
                if (carrier.isUsed()) {
                    context.problems().add(refusal.problem());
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
