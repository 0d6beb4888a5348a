package footprint.inventory.index;

import footprint.basics.problem.Refusal;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.InputRow;
import footprint.input.rows.StandardId;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageRouting;
import footprint.standards.api.Standard;
import footprint.standards.api.Standards;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The standards that this run's products follow. All share one product system, so an exchange or flag that holds under
 * only some of them carries a bit mask of those.
 */
public final class StandardsInUse {
    private final Standards known;
    private final List<Standard> inUse;
    private final LinkContext context;
    private final Map<Carried, Node> carriers = new HashMap<>();

    private record Carried(Node node, int standards) {}

    public StandardsInUse(Standards known, LinkContext context) {
        this.known = known;
        this.context = context;
        Set<StandardId> named = context.input().products().values().stream()
                .map(InputRow.Product::standard)
                .collect(Collectors.toSet());
        inUse = named.isEmpty()
                ? known.all().subList(0, 1)
                : known.all().stream()
                        .filter(standard -> named.contains(standard.id()))
                        .toList();
    }

    private StandardsInUse(StandardsInUse shared, LinkContext context) {
        known = shared.known;
        inUse = shared.inUse;
        this.context = context;
    }

    public StandardsInUse forLeaves(LinkContext theirs) {
        return new StandardsInUse(this, theirs);
    }

    public List<Standard> all() {
        return inUse;
    }

    public Standard of(StandardId id) {
        return known.of(id);
    }

    /** The standard of an id's own row in the products table, or else the first in use. */
    public Standard ofId(String key) {
        InputRow.Product product = context.input().products().get(key);
        return product == null ? inUse.get(0) : of(product.standard());
    }

    /** The bit mask of the standards that pass the test; {@link Exchange#EVERY} if all in use do. */
    public int maskOf(Predicate<Standard> holds) {
        return inUse.stream().allMatch(holds)
                ? Exchange.EVERY
                : inUse.stream()
                        .filter(holds)
                        .mapToInt(standard -> standard.id().bit())
                        .sum();
    }

    public int maskOf(Standard standard) {
        return maskOf(other -> other == standard);
    }

    /**
     * Flags a node under some standards. Unless those are all, the flags go on an empty supplier node that is linked
     * under those standards only. Returns the node that got them.
     */
    public Node flag(Node node, int standards, DataFlags flags) {
        Node carrier = standards == Exchange.EVERY
                ? node
                : carriers.computeIfAbsent(new Carried(node, standards), this::newCarrier);
        context.system().flag(carrier, flags);
        return carrier;
    }

    private Node newCarrier(Carried of) {
        Node carrier = context.system()
                .node(
                        Node.Kind.NOTE,
                        "%s %s %d".formatted(of.node.kind(), of.node.id(), of.standards),
                        of.node.source(),
                        new Measure(Unit.UNKNOWN, null));
        context.system()
                .add(of.node, new Exchange(carrier, 1, StageRouting.SOURCE_OF_PRODUCT, null).only(of.standards));
        return carrier;
    }

    /** A refusal under some standards is a problem only if one of their products draws on the node. */
    public void refuse(Node node, int standards, Refusal refusal) {
        Node carrier = flag(node, standards, DataFlags.errorAt(refusal.problem().cell()));
        if (standards == Exchange.EVERY) {
            context.problems().add(refusal.problem());
        } else {
            context.problemsIfUsed().add(refusal.problem(), carrier);
        }
    }
}
