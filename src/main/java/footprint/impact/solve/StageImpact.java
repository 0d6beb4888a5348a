package footprint.impact.solve;

import footprint.basics.method.Indicator;
import footprint.basics.method.Scores;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one unit of a node holds in one slot. */
public final class StageImpact {
    static final Comparator<StageImpact> ORDER =
            Comparator.comparing(StageImpact::node, Node.ORDER).thenComparing(StageImpact::bucket);

    /** Suppliers come before their consumers. Accounts of two solutions never draw on each other. */
    static final Comparator<StageImpact> BY_RANK =
            Comparator.comparingInt((StageImpact impact) -> impact.rank).thenComparingInt(impact -> impact.family);

    final List<Link> links = new ArrayList<>();

    /** Takes that a variant leaves out of the scores, and that a trace still reports. */
    List<Link> cut = List.of();

    int family;
    final double[] scores;
    DataFlags flags;

    /** Its place among the shared accounts, where suppliers come before their consumers. */
    int rank = -1;

    @Nullable
    Loop loop;

    private final Node node;
    private final StageBucket bucket;

    /** A line's draw on one of its target's accounts. */
    public record Link(Exchange exchange, StageImpact supplier) {}

    StageImpact(Node node, StageBucket bucket) {
        this.node = node;
        this.bucket = bucket;
        double[] own = own();
        scores = own == null ? new double[Indicator.COUNT] : own.clone();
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

    /** With all that it draws on. Callers must not change them. */
    public double[] scores() {
        return scores;
    }

    /** The scores that it has of itself, if any. */
    public double @Nullable [] own() {
        return bucket == StageBucket.SUPPLIED ? node.scores() : null;
    }

    void add(Link link) {
        flags = flags.and(link.supplier.flags);
        Scores.add(scores, link.exchange.amount(), link.supplier.scores);
    }
}
