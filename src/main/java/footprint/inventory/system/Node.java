package footprint.inventory.system;

import com.dynatrace.hash4j.hashing.Hashing;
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
    /** Sorts by id and kind, which together identify a node, also from one run to the next. */
    public static final Comparator<Node> ORDER = (one, other) -> {
        int order = one.id.compareTo(other.id);
        return order != 0 ? order : one.kind.compareTo(other.kind);
    };

    /** What {@link #exchangeNumber} gives for a node that is in no product system. */
    public static final int UNNUMBERED = -1;

    /** Its index among its builder's nodes. */
    final int number;

    final ExchangeList exchanges = new ExchangeList();
    List<Driver> drivers = List.of();
    /** Those of its suppliers that only carry flags. */
    List<Node> notes = List.of();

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
    boolean isShared;
    int place = UNNUMBERED;

    private final Kind kind;
    private final String id;
    private final String name;
    private final Cell source;
    private final Measure measure;
    private final long key;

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
        /** The final demand of a product group or of the organisation. */
        BLEND,
        MATERIAL,
        ROLE,
        DATASET,
        FLOW,
        /** Carries flags that hold under some standards only. */
        NOTE
    }

    /** Who runs a node's activity. */
    public enum Operator {
        OTHER,
        OWN,
        /** A sub-assembly that only our own bills name. It is part of those bills, and no process in its own right. */
        COMPONENT,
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
        key = Hashing.komihash5_0()
                .hashStream()
                .putString(kind.name())
                .putString(id)
                .getAsLong();
    }

    /** A node with no exchanges that stands for a group or the organisation. */
    public static Node ofFinalDemand(InputRow.Product name, DataFlags flags) {
        var node = new Node(-1, Kind.BLEND, name.id(), name.id(), name.idCell(), name.measure());
        node.flags = flags;
        node.endsAtCustomer = name.isIntermediate();
        return node;
    }

    /** A hash of its kind and id, which is the same in every run and every later version. Kept runs store it. */
    public long key() {
        return key;
    }

    public Kind kind() {
        return kind;
    }

    public String id() {
        return id;
    }

    /** Its name for readers: that of a dataset or flow, or the id of the activity that it belongs to. */
    public String name() {
        return name;
    }

    public Cell source() {
        return source;
    }

    public Measure measure() {
        return measure;
    }

    /**
     * Its exchanges, sorted by target and amount once the system is built. Compare them with equals, since packed ones
     * are rebuilt on each read.
     */
    public List<Exchange> exchanges() {
        return exchanges;
    }

    /**
     * A short list for checks that need one exchange of each kind. Of those from rows of inputs, emissions or rules,
     * it may leave out any that differs from another only in target, amount and basis, or in a row that has the same attributes.
     */
    public List<Exchange> kindsOfExchange() {
        return exchanges.kinds();
    }

    /** The number that the exchange at this index has in the whole product system. */
    public int exchangeNumber(int index) {
        return firstExchange == UNNUMBERED ? UNNUMBERED : firstExchange + index;
    }

    /**
     * The figures from which the shares of these totals or overheads, or the weights of this item's strata, were
     * worked out.
     */
    public List<Driver> drivers() {
        return drivers;
    }

    /**
     * A dataset's or flow's own impacts, without its suppliers'. They count in the bucket {@link
     * StageBucket#SUPPLIED}.
     */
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

    /** Whether it is part of one of the organisation's own activities. */
    public boolean isOwn() {
        return operator != Operator.OTHER;
    }

    /**
     * Whether it is an own warehouse, whose rows count after the gate although its buckets are those of manufacturing.
     */
    public boolean isPastGate() {
        return operator == Operator.OWN_AFTER_GATE;
    }

    /**
     * The one input that all its activity's rows up to the gate name, or null. A dataset here is a proxy for the
     * activity.
     */
    public @Nullable Node soleInput() {
        return soleInput;
    }

    /** Whether it is solved once for all. Any other node belongs to one product, and is summed up with that. */
    public boolean isShared() {
        return isShared;
    }

    /** Its index among the shared nodes, if it is one. Tables by this are quicker than maps. */
    public int place() {
        return place;
    }

    public DataFlags flags() {
        return flags;
    }

    /** Whether the stage counts in its result. An intermediate has no use and no end of life of its own (PEF method, 4.2). */
    public boolean has(Stage stage) {
        return stage != Stage.BESIDE && (!endsAtCustomer || stage != Stage.USE && stage != Stage.END_OF_LIFE);
    }

    /** Whether the bucket can hold any impacts or flags. */
    public boolean holds(StageBucket bucket) {
        return (buckets & bucket.bit()) != 0;
    }

    @Override
    public String toString() {
        return Words.label(kind) + " " + id;
    }

    /** Whether it is a sub-assembly that only our own bills name. */
    public boolean isComponent() {
        return operator == Operator.COMPONENT;
    }
}
