package footprint.impact.solve;

import footprint.basics.method.Indicator;
import footprint.basics.method.Scores;
import footprint.inventory.system.Caveat;
import footprint.inventory.system.Line;
import footprint.inventory.system.Node;
import footprint.inventory.system.Slot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one unit of a node holds in one slot. */
public final class Account {
    static final Comparator<Account> ORDER =
            Comparator.comparing(Account::node, Node.ORDER).thenComparing(Account::slot);

    /** Suppliers come before their consumers. Accounts of two solutions never draw on each other. */
    static final Comparator<Account> BY_RANK =
            Comparator.comparingInt((Account account) -> account.rank).thenComparingInt(account -> account.family);

    final List<Take> takes = new ArrayList<>();

    /** Takes that a variant leaves out of the scores, and that a trace still reports. */
    List<Take> cut = List.of();

    int family;
    final double[] scores;
    Caveat caveat;

    /** Its place among the shared accounts, where suppliers come before their consumers. */
    int rank = -1;

    @Nullable
    Loop loop;

    private final Node node;
    private final Slot slot;

    /** A line's draw on one of its target's accounts. */
    public record Take(Line line, Account supplier) {}

    Account(Node node, Slot slot) {
        this.node = node;
        this.slot = slot;
        double[] own = own();
        scores = own == null ? new double[Indicator.COUNT] : own.clone();
        caveat = node.caveat();
    }

    public boolean isShared() {
        return rank >= 0;
    }

    public Caveat caveat() {
        return caveat;
    }

    public Node node() {
        return node;
    }

    public Slot slot() {
        return slot;
    }

    public List<Take> takes() {
        return takes;
    }

    /** With all that it draws on. Callers must not change them. */
    public double[] scores() {
        return scores;
    }

    /** The scores that it has of itself, if any. */
    public double @Nullable [] own() {
        return slot == Slot.SUPPLIED ? node.scores() : null;
    }

    void add(Take take) {
        caveat = caveat.and(take.supplier.caveat);
        Scores.add(scores, take.line.amount(), take.supplier.scores);
    }
}
