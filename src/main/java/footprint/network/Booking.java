package footprint.network;

import footprint.ledger.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Which of a supplying node's slots a line brings, and into which of the consumer's. */
public record Booking(List<Move> moves) {
    /** From a flow or dataset into another dataset, or into an item. */
    public static final Booking SUPPLIED = new Booking(List.of(new Move(Slot.SUPPLIED, Slot.SUPPLIED)));

    /** Own burdens keep their stage. */
    public static final Booking OWN_MAKER =
            new Booking(Slot.ALL.stream().map(slot -> new Move(slot, slot)).toList());

    /** A product keeps its stages, and an outside maker's distribution is the delivery to us. */
    public static final Booking OUTSIDE_MAKER_OF_PRODUCT = outside(Slot.RAW_MATERIALS, Slot.MANUFACTURING);

    public static final Booking OUTSIDE_MAKER = outside(Slot.SUPPLIED, Slot.SUPPLIED);

    private static final Map<Row, Booking> OF_ROWS = new ConcurrentHashMap<>();

    public record Move(Slot from, Slot to) {}

    private record Row(Stage stage, boolean named, boolean resold) {}

    /**
     * What a row brings: burdens up to the gate and, for resold goods, their use and end of life.
     *
     * @param named whether the row names its stage, which then overrides the stages of own burdens
     */
    public static Booking ofRow(Stage stage, boolean named, boolean resold) {
        return OF_ROWS.computeIfAbsent(new Row(stage, named, resold), row -> {
            Slot slot = Slot.of(stage);
            var moves = new ArrayList<>(List.of(
                    new Move(Slot.SUPPLIED, slot),
                    new Move(Slot.RAW_MATERIALS, named ? slot : Slot.RAW_MATERIALS),
                    new Move(Slot.MANUFACTURING, named ? slot : Slot.MANUFACTURING)));
            if (resold) {
                moves.addAll(List.of(new Move(Slot.USE, Slot.USE), new Move(Slot.END_OF_LIFE, Slot.END_OF_LIFE)));
            }
            return new Booking(List.copyOf(moves));
        });
    }

    private static Booking outside(Slot rawMaterials, Slot manufacturing) {
        return new Booking(List.of(
                new Move(Slot.RAW_MATERIALS, rawMaterials),
                new Move(Slot.MANUFACTURING, manufacturing),
                new Move(Slot.DISTRIBUTION, Slot.SUPPLIED),
                new Move(Slot.USE, Slot.USE),
                new Move(Slot.END_OF_LIFE, Slot.END_OF_LIFE)));
    }
}
