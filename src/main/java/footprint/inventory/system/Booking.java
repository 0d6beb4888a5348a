package footprint.inventory.system;

import static footprint.inventory.system.Slot.DELIVERY_END;
import static footprint.inventory.system.Slot.DISTRIBUTION;
import static footprint.inventory.system.Slot.END_OF_LIFE;
import static footprint.inventory.system.Slot.MANUFACTURING;
import static footprint.inventory.system.Slot.MATERIAL_END;
import static footprint.inventory.system.Slot.PACKAGING_END;
import static footprint.inventory.system.Slot.RAW_MATERIALS;
import static footprint.inventory.system.Slot.USE;

import footprint.input.rows.Entry.Fate;
import footprint.input.rows.Stage;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of a supplying node's slots a line brings, and into which of the consumer's. */
public final class Booking {
    /** From a flow, dataset or material into a dataset, or into an item. */
    public static final Booking SUPPLIED = keeping(Slot.SUPPLIED, MATERIAL_END, Slot.CREDITS);

    /** Own burdens keep their stage. */
    public static final Booking OWN_MAKER = keeping(Slot.values());

    public static final Booking WHOLE_LIFE = keeping(Slot.ALL.stream()
            .filter(slot -> Stage.LIFE_CYCLE.contains(slot.stage()))
            .toArray(Slot[]::new));

    public static final Booking UP_TO_CUSTOMER = keeping(RAW_MATERIALS, MANUFACTURING, Slot.SUPPLIED, DISTRIBUTION);

    /** A product keeps its stages, and an outside maker's distribution is the delivery to us. */
    public static final Booking OUTSIDE_MAKER_OF_PRODUCT = outside(RAW_MATERIALS, MANUFACTURING);

    public static final Booking OUTSIDE_MAKER = outside(Slot.SUPPLIED, Slot.SUPPLIED);

    /** A product that is another item or a dataset under its own name. */
    public static final Booking SOURCE_OF_PRODUCT = keeping(
                    RAW_MATERIALS, MANUFACTURING, MATERIAL_END, PACKAGING_END, Slot.CREDITS)
            .and(Slot.SUPPLIED, RAW_MATERIALS);

    private static final int FATES = Fate.values().length;
    private static final List<Booking> OF_ROWS = IntStream.range(0, Stage.values().length * 2 * FATES)
            .mapToObj(i -> new Booking(
                    bookRow(Stage.values()[i / FATES / 2], i / FATES % 2 == 1, Fate.values()[i % FATES]).moves, i))
            .toList();

    private final List<Move> moves;

    /** For each slot of the supplier, the bits of those that it goes to. */
    private final int[] goesTo = new int[Slot.ALL.size()];

    private final long code;
    private final int number;

    public record Move(Slot from, Slot to) {}

    public Booking(List<Move> moves) {
        this(moves, -1);
    }

    private Booking(List<Move> moves, int number) {
        this.moves = moves;
        this.number = number;
        long sum = 0;
        for (Move move : moves) {
            goesTo[move.from.ordinal()] |= move.to.bit();
            sum = 1_000_003 * sum + Slot.ALL.size() * move.from.ordinal() + move.to.ordinal() + 1;
        }
        code = sum;
    }

    public List<Move> moves() {
        return moves;
    }

    /** Its place among the few dozen ways in which a row is booked, or -1. */
    int number() {
        return number;
    }

    static Booking numbered(int number) {
        return OF_ROWS.get(number);
    }

    /** A hash of its moves that is the same in every run. */
    public long code() {
        return code;
    }

    /** The consumer's slots that these of the supplier go to, both as bits. */
    int brings(int slots) {
        int brought = 0;
        for (int rest = slots; rest != 0; rest &= rest - 1) {
            brought |= goesTo[Integer.numberOfTrailingZeros(rest)];
        }
        return brought;
    }

    /**
     * What a row brings: burdens up to the gate, the end of life of materials and, for resold goods, their use and end of life.
     *
     * @param named whether the row names its stage, which then overrides the stages of own burdens
     */
    public static Booking ofRow(Stage stage, boolean named, Fate fate) {
        return OF_ROWS.get((2 * stage.ordinal() + (named ? 1 : 0)) * FATES + fate.ordinal());
    }

    private static Booking bookRow(Stage stage, boolean named, Fate fate) {
        Slot slot = Slot.of(stage);
        Booking upToGate = keeping(Slot.CREDITS)
                .and(Slot.SUPPLIED, slot)
                .and(RAW_MATERIALS, named ? slot : RAW_MATERIALS)
                .and(MANUFACTURING, named ? slot : MANUFACTURING)
                .and(MATERIAL_END, endOf(stage, fate));
        return fate == Fate.RESOLD
                ? upToGate.and(USE, USE).and(END_OF_LIFE, END_OF_LIFE).and(PACKAGING_END, endOf(stage, Fate.PACKAGING))
                : upToGate.and(PACKAGING_END, stage.isUpToGate() ? MANUFACTURING : slot);
    }

    /** Everything up to the gate of what is consumed, as one burden. */
    public static Booking into(Slot slot) {
        return keeping()
                .and(Slot.SUPPLIED, slot)
                .and(RAW_MATERIALS, slot)
                .and(MANUFACTURING, slot)
                .and(PACKAGING_END, slot);
    }

    public static Booking keeping(Slot... slots) {
        return new Booking(Stream.of(slots).map(slot -> new Move(slot, slot)).toList());
    }

    public Booking and(Slot from, Slot to) {
        return new Booking(
                Stream.concat(moves.stream(), Stream.of(new Move(from, to))).toList());
    }

    private static Slot endOf(Stage stage, Fate fate) {
        if (fate == Fate.WASTE || stage == Stage.BESIDE) {
            return Slot.of(stage);
        }
        if (stage.isUpToGate()) {
            return fate == Fate.PACKAGING ? PACKAGING_END : MATERIAL_END;
        }
        return stage == Stage.DISTRIBUTION ? DELIVERY_END : END_OF_LIFE;
    }

    private static Booking outside(Slot rawMaterials, Slot manufacturing) {
        return keeping(USE, END_OF_LIFE, MATERIAL_END, PACKAGING_END, Slot.CREDITS)
                .and(RAW_MATERIALS, rawMaterials)
                .and(MANUFACTURING, manufacturing)
                .and(DISTRIBUTION, Slot.SUPPLIED)
                .and(DELIVERY_END, PACKAGING_END);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || other instanceof Booking that && moves.equals(that.moves);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(code);
    }
}
