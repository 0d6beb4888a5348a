package footprint.inventory.system;

import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Inventory;
import footprint.basics.problem.Cell;
import footprint.basics.unit.Measure;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One unit of a product, an item, an activity's output, a dataset or a flow. Linking fills it in; solving only reads it. */
public final class Node {
    /** Kind and id together tell nodes apart, from one run to the next too. */
    public static final Comparator<Node> ORDER = Node::compare;

    private static final Comparator<Exchange> LINE_ORDER = (one, other) -> {
        int order = compare(one.target(), other.target());
        return order != 0 ? order : Double.compare(one.amount(), other.amount());
    };

    private final Kind kind;
    private final String id;
    private final Cell source;
    private final Measure measure;
    private List<Exchange> exchanges = new ArrayList<>();
    private List<Driver> drivers = List.of();
    private String name;
    private double @Nullable [] scores;
    private @Nullable Inventory inventory;
    private DatasetQuality quality = DatasetQuality.UNKNOWN;
    private boolean own;
    private boolean pastGate;
    private @Nullable Node soleInput;
    private DataFlags flags = DataFlags.NONE;
    private boolean endsAtCustomer;
    /** Sixteen bits of slots for each standard. */
    private long usedSlots;

    private int filledSlots;

    public enum Kind {
        ITEM,
        /** A product as it reaches the user, after losses. */
        DELIVERED,
        /** The per-unit rows of an item that someone else makes. */
        RECIPE,
        OUTPUT,
        TOTALS,
        OVERHEADS,
        /** A group or the organisation. */
        BLEND,
        MATERIAL,
        ROLE,
        DATASET,
        FLOW,
        /** Carries a caveat that holds under some standards only. */
        NOTE
    }

    public Node(Kind kind, String id, Cell source, Measure measure) {
        this.kind = kind;
        this.id = id;
        this.source = source;
        this.measure = measure;
        name = id;
    }

    private static int compare(Node one, Node other) {
        int order = one.id.compareTo(other.id);
        return order != 0 ? order : one.kind.compareTo(other.kind);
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

    public Node named(String text) {
        name = text;
        return this;
    }

    public Cell source() {
        return source;
    }

    public Measure measure() {
        return measure;
    }

    public List<Exchange> exchanges() {
        return exchanges;
    }

    /** Its lines, less some that differ from an earlier one only in target, amount and row. */
    public List<Exchange> kindsOfExchange() {
        return exchanges instanceof ExchangeList packed ? packed.kinds() : exchanges;
    }

    /** A line with no amount brings nothing, not even an unknown. */
    public void add(Exchange exchange) {
        if (exchange.amount() != 0) {
            exchanges.add(exchange);
        }
    }

    /** A share is kept even at 0, since another allocation key may be tried in its place. */
    public void addShare(Exchange exchange) {
        exchanges.add(exchange);
    }

    /** What the shares of these totals or overheads, or the weights of this item's strata, follow from. */
    public List<Driver> drivers() {
        return drivers;
    }

    public void drive(Driver driver) {
        if (drivers.isEmpty()) {
            drivers = new ArrayList<>(2);
        }
        drivers.add(driver);
    }

    /** Sums then come out the same to the last digit, whatever the order of rows and files. Lines that restate a row lose their identity. */
    public void sortAndPack() {
        if (!(exchanges instanceof ExchangeList packed && packed.isAsPacked())) {
            var sorted = new ArrayList<>(exchanges);
            sorted.sort(LINE_ORDER);
            exchanges = ExchangeList.of(sorted);
        }
    }

    /** The scores that a dataset or flow has of itself, held as supplied. NaN is unknown. */
    public double @Nullable [] scores() {
        return scores;
    }

    /** The inventory is null for a dataset that gives only its results. */
    public void score(double[] itsOwn, @Nullable Inventory flows) {
        scores = itsOwn;
        inventory = flows;
    }

    public @Nullable Inventory inventory() {
        return inventory;
    }

    public DatasetQuality quality() {
        return quality;
    }

    public void describe(DatasetQuality stated) {
        quality = stated;
    }

    /** Whether it holds rows of the organisation's own activities. */
    public boolean isOwn() {
        return own;
    }

    public void markOwn(boolean afterTheGate) {
        own = true;
        pastGate = afterTheGate;
    }

    /** Whether it is a warehouse's, whatever slots hold its rows. */
    public boolean isPastGate() {
        return pastGate;
    }

    /** What all its activity's rows up to the gate name, if that is one thing. */
    public @Nullable Node soleInput() {
        return soleInput;
    }

    public void restOn(Node input) {
        soleInput = input;
    }

    public DataFlags flags() {
        return flags;
    }

    public void flag(DataFlags added) {
        flags = flags.and(added);
    }

    /** An intermediate has no use and no end of life of its own (PEF method, 4.2). */
    public void endAtCustomer() {
        endsAtCustomer = true;
    }

    public boolean has(Stage stage) {
        return stage != Stage.BESIDE && (!endsAtCustomer || stage != Stage.USE && stage != Stage.END_OF_LIFE);
    }

    /** Whether the slot can hold anything, be it only a caveat. */
    public boolean holds(StageBucket bucket) {
        return (filledSlots & bucket.bit()) != 0;
    }

    /** Works out from its suppliers which slots it holds, and says whether there are new ones. */
    boolean fill() {
        int slots = filledSlots
                | (scores == null ? 0 : StageBucket.SUPPLIED.bit())
                | (flags == DataFlags.NONE
                        ? 0
                        : StageBucket.SUPPLIED.bit()
                                | (kind == Kind.DATASET || kind == Kind.FLOW ? 0 : StageBucket.RAW_MATERIALS.bit()));
        for (Exchange exchange : exchanges) {
            slots |= exchange.routing().brings(exchange.target().filledSlots);
        }
        slots &= endsAtCustomer ? ~(StageBucket.USE.bit() | StageBucket.END_OF_LIFE.bit()) : -1;
        boolean news = slots != filledSlots;
        filledSlots = slots;
        return news;
    }

    boolean isIdle() {
        return filledSlots == 0;
    }

    void open() {
        filledSlots = StageBucket.RAW_MATERIALS.bit();
    }

    /** Marks a slot as counting in some product's result, and says whether that is news. */
    boolean use(InputRow.Rules standard, StageBucket bucket) {
        boolean news =
                (has(bucket.stage()) || bucket.compareTo(StageBucket.END_OF_LIFE) > 0) && !isUsed(standard, bucket);
        usedSlots |= news ? (long) bucket.bit() << Short.SIZE * standard.ordinal() : 0;
        return news;
    }

    boolean isUsed(InputRow.Rules standard, StageBucket bucket) {
        return (usedSlots >>> Short.SIZE * standard.ordinal() & bucket.bit()) != 0;
    }

    /** Whether marking it again can bring no news. */
    boolean isWhollyUsed(InputRow.Rules standard) {
        return ((filledSlots | StageBucket.SUPPLIED.bit()) & ~(usedSlots >>> Short.SIZE * standard.ordinal())) == 0;
    }

    public boolean isUsed() {
        return usedSlots != 0;
    }

    public boolean isUsedUnder(int mask) {
        return slotsUsedUnder(mask) != 0;
    }

    private int slotsUsedUnder(int mask) {
        int slots = 0;
        for (int rules = 0; rules < Long.SIZE / Short.SIZE; rules++) {
            slots |= (mask >>> rules & 1) == 0 ? 0 : (char) (usedSlots >>> Short.SIZE * rules);
        }
        return slots;
    }

    public boolean counts(Exchange exchange) {
        return (slotsUsedUnder(exchange.standards())
                        & exchange.routing().brings(exchange.target().filledSlots | StageBucket.SUPPLIED.bit()))
                != 0;
    }
}
