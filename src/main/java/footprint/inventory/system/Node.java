package footprint.inventory.system;

import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Impacts;
import footprint.basics.method.Inventory;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One unit of a product, an item, an activity's output, a dataset or an elementary flow.
 *
 * <p>Nodes may take each other in loops, so a node must exist before its exchanges do. Only the {@link ProductSystemBuilder} that made it
 * can fill it in, and nothing can once that has finished.
 */
public final class Node {
    /** Kind and id together tell nodes apart, from one run to the next too. */
    public static final Comparator<Node> ORDER = (one, other) -> {
        int order = one.id.compareTo(other.id);
        return order != 0 ? order : one.kind.compareTo(other.kind);
    };

    /** What {@link #exchangeNumber} gives for a node that is in no product system. */
    public static final int UNNUMBERED = -1;

    /** Its place among its builder's nodes. */
    final int number;

    final ExchangeList exchanges = new ExchangeList();
    List<Driver> drivers = List.of();

    @Nullable
    Impacts scores;

    @Nullable
    Inventory inventory;

    DatasetQuality quality = DatasetQuality.UNKNOWN;
    Operator operator = Operator.OTHER;

    @Nullable
    Node soleInput;

    boolean endsAtCustomer;
    DataFlags flags = DataFlags.NONE;

    /** The bits of the buckets that can hold anything. */
    int buckets;

    int firstExchange = UNNUMBERED;

    private final Kind kind;
    private final String id;
    private final String name;
    private final Cell source;
    private final Measure measure;

    /** Kept runs store these names. */
    public enum Kind {
        ITEM,
        /** A product as it reaches the user, after losses. */
        DELIVERED,
        /** The per-unit rows of an item that someone else makes. */
        RECIPE,
        OUTPUT,
        TOTALS,
        OVERHEADS,
        /** The final demand of a group or of the organisation. */
        BLEND,
        MATERIAL,
        ROLE,
        DATASET,
        FLOW,
        /** Carries flags that hold under some standards only. */
        NOTE
    }

    /** Who runs the activity whose rows a node holds. */
    public enum Operator {
        OTHER,
        OWN,
        /** A warehouse of our own, whose rows count after the gate. */
        OWN_AFTER_GATE
    }

    Node(int number, Kind kind, String id, String name, Cell source, Measure measure) {
        this.number = number;
        this.kind = kind;
        this.id = id;
        this.name = name;
        this.source = source;
        this.measure = measure;
    }

    /** A node with no exchanges that stands for a group or the organisation. */
    public static Node ofFinalDemand(InputRow.Product name, DataFlags flags) {
        var node = new Node(-1, Kind.BLEND, name.id(), name.id(), name.idCell(), name.measure());
        node.flags = flags;
        node.endsAtCustomer = name.isIntermediate();
        return node;
    }

    public Kind kind() {
        return kind;
    }

    public String id() {
        return id;
    }

    /** What people call it: a dataset's or flow's name, or the activity that holds its rows. */
    public String name() {
        return name;
    }

    public Cell source() {
        return source;
    }

    public Measure measure() {
        return measure;
    }

    /** In a product system they are sorted by target and amount. Compare them by value, since packed ones are made anew. */
    public List<Exchange> exchanges() {
        return exchanges;
    }

    /** Its exchanges, less some that differ from an earlier one only in target, amount and row. */
    public List<Exchange> kindsOfExchange() {
        return exchanges.kinds();
    }

    /** The number that the exchange at this index has in the whole product system. */
    public int exchangeNumber(int index) {
        return firstExchange == UNNUMBERED ? UNNUMBERED : firstExchange + index;
    }

    /** What the shares of these totals or overheads, or the weights of this item's strata, follow from. */
    public List<Driver> drivers() {
        return drivers;
    }

    /** The impacts that a dataset or flow has of itself, which it holds in the bucket {@link StageBucket#SUPPLIED}. */
    public @Nullable Impacts scores() {
        return scores;
    }

    /** The flows behind its own impacts; null for a dataset that gives only its results. */
    public @Nullable Inventory inventory() {
        return inventory;
    }

    public DatasetQuality quality() {
        return quality;
    }

    /** Whether it holds rows of the organisation's own activities. */
    public boolean isOwn() {
        return operator != Operator.OTHER;
    }

    /** Whether it is a warehouse's, whatever buckets hold its rows. */
    public boolean isPastGate() {
        return operator == Operator.OWN_AFTER_GATE;
    }

    /** What all its activity's rows up to the gate name, if that is one thing. */
    public @Nullable Node soleInput() {
        return soleInput;
    }

    public DataFlags flags() {
        return flags;
    }

    /** Whether the stage counts in its result. An intermediate has no use and no end of life of its own (PEF method, 4.2). */
    public boolean has(Stage stage) {
        return stage != Stage.BESIDE && (!endsAtCustomer || stage != Stage.USE && stage != Stage.END_OF_LIFE);
    }

    /** Whether the bucket can hold anything, be it only flags. */
    public boolean holds(StageBucket bucket) {
        return (buckets & bucket.bit()) != 0;
    }

    @Override
    public String toString() {
        return Words.label(kind) + " " + id;
    }
}
