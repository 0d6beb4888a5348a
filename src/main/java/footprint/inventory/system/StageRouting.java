package footprint.inventory.system;

import static footprint.inventory.system.StageBucket.DELIVERY_END;
import static footprint.inventory.system.StageBucket.DISTRIBUTION;
import static footprint.inventory.system.StageBucket.END_OF_LIFE;
import static footprint.inventory.system.StageBucket.MANUFACTURING;
import static footprint.inventory.system.StageBucket.MATERIAL_END;
import static footprint.inventory.system.StageBucket.PACKAGING_END;
import static footprint.inventory.system.StageBucket.RAW_MATERIALS;
import static footprint.inventory.system.StageBucket.USE;

import footprint.input.rows.InputRow.Fate;
import footprint.input.rows.Stage;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says which of a supplier's buckets an exchange passes on, and to which of the consumer's buckets. A raw material's
 * row, for example, moves its dataset's SUPPLIED impacts to RAW_MATERIALS. A bucket with no move is not passed on.
 */
public final class StageRouting {
    /**
     * For a flow, dataset or material that feeds a dataset or an item: the stage is left for a later consumer to
     * decide.
     */
    public static final StageRouting SUPPLIED = keeping(StageBucket.SUPPLIED, MATERIAL_END, StageBucket.CREDITS);

    /** For what we make ourselves: all impacts keep their stage. */
    public static final StageRouting OWN_MAKER = keeping(StageBucket.values());

    public static final StageRouting WHOLE_LIFE = keeping(StageBucket.ALL.stream()
            .filter(bucket -> Stage.LIFE_CYCLE.contains(bucket.stage()))
            .toArray(StageBucket[]::new));

    public static final StageRouting UP_TO_GATE = keeping(RAW_MATERIALS, MANUFACTURING);

    public static final StageRouting UP_TO_CUSTOMER =
            keeping(RAW_MATERIALS, MANUFACTURING, StageBucket.SUPPLIED, DISTRIBUTION);

    /** For a product made by someone else: its stages are kept, and the maker's distribution is the delivery to us. */
    public static final StageRouting OUTSIDE_MAKER_OF_PRODUCT = outside(RAW_MATERIALS, MANUFACTURING);

    public static final StageRouting OUTSIDE_MAKER = outside(StageBucket.SUPPLIED, StageBucket.SUPPLIED);

    /**
     * For a product that is supplied by another item or a dataset: impacts that have no stage yet count as raw
     * materials.
     */
    public static final StageRouting SOURCE_OF_PRODUCT = keeping(
                    RAW_MATERIALS, MANUFACTURING, MATERIAL_END, PACKAGING_END, StageBucket.CREDITS)
            .and(StageBucket.SUPPLIED, RAW_MATERIALS);

    private static final int FATES = Fate.values().length;
    private static final List<StageRouting> OF_ROWS = IntStream.range(0, Stage.values().length * 2 * FATES)
            .mapToObj(i -> new StageRouting(
                    routeRow(Stage.values()[i / FATES / 2], i / FATES % 2 == 1, Fate.values()[i % FATES]).moves, i))
            .toList();

    private final List<Move> moves;

    /** For each of the supplier's buckets, the bits of the consumer's buckets that it goes to. */
    private final int[] goesTo = new int[StageBucket.ALL.size()];

    /** Its moves of the bucket SUPPLIED, which is all that most suppliers hold. */
    private final List<Move> ofSupplied;

    private final long code;
    private final int number;

    public record Move(StageBucket from, StageBucket to) {}

    public StageRouting(List<Move> moves) {
        this(moves, -1);
    }

    private StageRouting(List<Move> moves, int number) {
        this.moves = List.copyOf(moves);
        this.number = number;
        ofSupplied =
                moves.stream().filter(move -> move.from == StageBucket.SUPPLIED).toList();
        long sum = 0;
        for (Move move : moves) {
            goesTo[move.from.ordinal()] |= move.to.bit();
            sum = 1_000_003 * sum + StageBucket.ALL.size() * move.from.ordinal() + move.to.ordinal() + 1;
        }
        code = sum;
    }

    public List<Move> moves() {
        return moves;
    }

    /** The bucket in which it books the end of life of its supplier's materials, if that is before the product's own. */
    public @Nullable StageBucket discardsIn() {
        int first = Integer.numberOfTrailingZeros(goesTo[MATERIAL_END.ordinal()]);
        return first <= USE.ordinal() ? StageBucket.ALL.get(first) : null;
    }

    /** At least those of its moves that can bring anything from this supplier. */
    public List<Move> movesFrom(Node supplier) {
        return supplier.buckets == StageBucket.SUPPLIED.bit() ? ofSupplied : moves;
    }

    /** Its index among the routings that {@link #ofRow} gives, or -1 if it is none of them. */
    int number() {
        return number;
    }

    static StageRouting numbered(int number) {
        return OF_ROWS.get(number);
    }

    /** A hash of its moves that is the same in every run. */
    public long code() {
        return code;
    }

    /** The consumer's buckets that receive these buckets of the supplier, both as bit masks. */
    int brings(int supplierBuckets) {
        int brought = 0;
        for (int rest = supplierBuckets; rest != 0; rest &= rest - 1) {
            brought |= goesTo[Integer.numberOfTrailingZeros(rest)];
        }
        return brought;
    }

    /**
     * The routing of an input or emission row. It passes on burdens up to the gate, the end of life of materials and,
     * for resold goods, their use and end of life.
     *
     * @param named whether the row names its stage, which then overrides the supplier's own stages
     */
    public static StageRouting ofRow(Stage stage, boolean named, Fate fate) {
        return OF_ROWS.get((2 * stage.ordinal() + (named ? 1 : 0)) * FATES + fate.ordinal());
    }

    private static StageRouting routeRow(Stage stage, boolean named, Fate fate) {
        StageBucket bucket = StageBucket.of(stage);
        StageRouting upToGate = keeping(StageBucket.CREDITS)
                .and(StageBucket.SUPPLIED, bucket)
                .and(RAW_MATERIALS, named ? bucket : RAW_MATERIALS)
                .and(MANUFACTURING, named ? bucket : MANUFACTURING)
                .and(MATERIAL_END, endOf(stage, fate));
        if (fate == Fate.RESOLD) {
            return upToGate.and(USE, USE)
                    .and(END_OF_LIFE, END_OF_LIFE)
                    .and(PACKAGING_END, endOf(stage, Fate.PACKAGING));
        }
        return upToGate.and(PACKAGING_END, stage.isUpToGate() ? MANUFACTURING : bucket);
    }

    /** Moves all the supplier's burdens up to the gate, and its packaging's end of life, into one bucket. */
    public static StageRouting into(StageBucket bucket) {
        return keeping()
                .and(StageBucket.SUPPLIED, bucket)
                .and(RAW_MATERIALS, bucket)
                .and(MANUFACTURING, bucket)
                .and(PACKAGING_END, bucket);
    }

    public static StageRouting keeping(StageBucket... buckets) {
        return new StageRouting(
                Stream.of(buckets).map(bucket -> new Move(bucket, bucket)).toList());
    }

    public StageRouting and(StageBucket from, StageBucket to) {
        return new StageRouting(
                Stream.concat(moves.stream(), Stream.of(new Move(from, to))).toList());
    }

    private static StageBucket endOf(Stage stage, Fate fate) {
        if (fate == Fate.WASTE || stage == Stage.BESIDE) {
            return StageBucket.of(stage);
        }
        if (stage.isUpToGate()) {
            return fate == Fate.PACKAGING ? PACKAGING_END : MATERIAL_END;
        }
        return stage == Stage.DISTRIBUTION ? DELIVERY_END : END_OF_LIFE;
    }

    private static StageRouting outside(StageBucket rawMaterials, StageBucket manufacturing) {
        return keeping(USE, END_OF_LIFE, MATERIAL_END, PACKAGING_END, StageBucket.CREDITS)
                .and(RAW_MATERIALS, rawMaterials)
                .and(MANUFACTURING, manufacturing)
                .and(DISTRIBUTION, StageBucket.SUPPLIED)
                .and(DELIVERY_END, PACKAGING_END);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || other instanceof StageRouting that && moves.equals(that.moves);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(code);
    }
}
