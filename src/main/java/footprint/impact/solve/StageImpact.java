package footprint.impact.solve;

import footprint.basics.method.Impacts;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The cumulative impacts of one unit of a node in one bucket: its own, plus amount x impacts for each supplier. The
 * solver fills it in; afterwards it is only read.
 */
public final class StageImpact {
    /** Sorts suppliers before their consumers. Ranks repeat between solutions, so the solution's number breaks ties. */
    static final Comparator<StageImpact> BY_RANK = Comparator.comparingInt((StageImpact impact) -> impact.rank)
            .thenComparingInt(impact -> impact.solutionNumber);

    List<Link> links = List.of();

    /** Links that its solution leaves out of the scores, and that a trace still reports. */
    List<Link> cut = List.of();

    Impacts scores = Impacts.ZERO;
    DataFlags flags;

    /** Its place in the order of solving; -1 for a product that no other node uses. */
    int rank = -1;

    int solutionNumber;

    @Nullable
    Loop loop;

    private final Node node;
    private final StageBucket bucket;

    /** An exchange, with one of its target's buckets that it passes on to this one. */
    public record Link(Exchange exchange, StageImpact supplier) {}

    StageImpact(Node node, StageBucket bucket) {
        this.node = node;
        this.bucket = bucket;
        flags = node.flags();
    }

    public boolean isShared() {
        return rank >= 0;
    }

    public DataFlags flags() {
        return flags;
    }

    public Node node() {
        return node;
    }

    public StageBucket bucket() {
        return bucket;
    }

    public List<Link> links() {
        return links;
    }

    /** Its impacts, including those of all its suppliers. */
    public Impacts scores() {
        return scores;
    }

    /** Its own impacts without its suppliers'; null unless it is a dataset or flow. */
    public @Nullable Impacts own() {
        return bucket == StageBucket.SUPPLIED ? node.scores() : null;
    }

    /** Sets scores = own + sum of amount x supplier's scores, over the suppliers that rank below the limit. Returns whether that was all of them. */
    boolean sumUp(int rankLimit) {
        Impacts own = own();
        if (links.isEmpty()) {
            scores = own == null ? Impacts.ZERO : own;
            return true;
        }
        var sum = new Impacts.Sum();
        if (own != null) {
            sum.add(1, own);
        }
        boolean all = true;
        for (Link link : links) {
            if (link.supplier.rank < rankLimit) {
                flags = flags.and(link.supplier.flags);
                sum.add(link.exchange.amount(), link.supplier.scores);
            } else {
                all = false;
            }
        }
        scores = sum.total();
        return all;
    }

    /** Sums over all suppliers. They must be solved already, so this is not for a member of a loop. */
    void sumUp() {
        sumUp(Integer.MAX_VALUE);
    }

    /** How much one unit takes of each supplier, where several links may lead to one. */
    public Map<StageImpact, Double> takes() {
        var amounts = new LinkedHashMap<StageImpact, Double>();
        // The links to one supplier mostly stand together.
        for (int i = 0; i < links.size(); ) {
            StageImpact supplier = links.get(i).supplier;
            double amount = 0;
            for (; i < links.size() && links.get(i).supplier == supplier; i++) {
                amount += links.get(i).exchange.amount();
            }
            amounts.merge(supplier, amount, Double::sum);
        }
        return amounts;
    }
}
