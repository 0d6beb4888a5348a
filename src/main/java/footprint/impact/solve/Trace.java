package footprint.impact.solve;

import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Follows a demand through the supply chain. Each link is visited once, with the total amount that flows along it,
 * loops included.
 */
public final class Trace {
    private final Predicate<StageImpact.Link> opens;
    private final Consumer<Step> each;
    private final TreeMap<StageImpact, Double> demands = new TreeMap<>(StageImpact.BY_RANK);

    /**
     * The flow along one link.
     *
     * @param level how many units of the consumer are needed
     * @param opened whether the supplier's own links are followed too
     */
    public record Step(StageImpact consumer, double level, Exchange exchange, StageImpact supplier, boolean opened) {
        /** The amount that flows, in the supplier's unit. */
        public double amount() {
            return level * exchange.amount();
        }
    }

    /**
     * Follows the links of the suppliers that the predicate accepts. Once a loop is entered, all its members are
     * followed.
     */
    public Trace(Predicate<Node> opens, Consumer<Step> each) {
        this(each, link -> opens.test(link.supplier().node()));
    }

    /** Like the other constructor, but the predicate decides for each link. */
    public Trace(Consumer<Step> each, Predicate<StageImpact.Link> opens) {
        this.opens = opens;
        this.each = each;
    }

    public Trace demand(StageImpact impact, double amount) {
        if (!impact.isShared()) {
            follow(impact, amount);
        } else if (!impact.links.isEmpty() || !impact.cut.isEmpty()) {
            demands.merge(impact, amount, Double::sum);
        }
        return this;
    }

    public void run() {
        while (!demands.isEmpty()) {
            StageImpact impact = demands.lastKey();
            Loop loop = impact.loop;
            if (loop == null) {
                follow(impact, demands.pollLastEntry().getValue());
                continue;
            }
            List<StageImpact> members = loop.members();
            double[] levels = loop.levels(members.stream()
                    .mapToDouble(member -> Objects.requireNonNullElse(demands.remove(member), 0.0))
                    .toArray());
            for (int i = 0; i < levels.length; i++) {
                follow(members.get(i), levels[i]);
            }
        }
    }

    private void follow(StageImpact impact, double level) {
        // A product with losses takes its item once for what is consumed, and again for what is lost.
        Map<StageImpact, Double> ofItem = impact.node().kind() == Node.Kind.DELIVERED ? new LinkedHashMap<>() : null;
        impact.cut.forEach(link -> each.accept(new Step(impact, level, link.exchange(), link.supplier(), false)));
        for (StageImpact.Link link : impact.links) {
            StageImpact supplier = link.supplier();
            boolean inLoop = supplier.loop != null && supplier.loop == impact.loop;
            boolean opened = inLoop || opens.test(link);
            each.accept(new Step(impact, level, link.exchange(), supplier, opened));
            if (opened && ofItem != null) {
                ofItem.merge(supplier, level * link.exchange().amount(), Double::sum);
            } else if (opened && !inLoop) {
                demand(supplier, level * link.exchange().amount());
            }
        }
        if (ofItem != null) {
            ofItem.forEach(this::demand);
        }
    }
}
