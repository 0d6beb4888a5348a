package footprint.impact.solve;

import footprint.basics.method.Impacts;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one unit of a node holds in one bucket, with all that it draws on. The solver fills it in; afterwards it is only read. */
public final class StageImpact {
    /** Suppliers come before their consumers. Those of two solutions never draw on each other. */
    static final Comparator<StageImpact> BY_RANK = Comparator.comparingInt((StageImpact impact) -> impact.rank)
            .thenComparingInt(impact -> impact.solutionNumber);

    List<Link> links = List.of();

    /** Links that its solution leaves out of the scores, and that a trace still reports. */
    List<Link> cut = List.of();

    Impacts scores = Impacts.ZERO;
    DataFlags flags;

    /** Its place in the order of solving; -1 for a product that nothing draws on. */
    int rank = -1;

    int solutionNumber;

    @Nullable
    Loop loop;

    private final Node node;
    private final StageBucket bucket;

    /** An exchange, and one of its target's buckets that it brings. */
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

    /** With all that it draws on. */
    public Impacts scores() {
        return scores;
    }

    /** The impacts that it has of itself, if any. */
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

    /** The same for one that is in no loop, so that all its suppliers are solved. */
    void sumUp() {
        sumUp(Integer.MAX_VALUE);
    }
}
