package footprint.network;

import footprint.ledger.Stage;
import java.util.List;

/** Where a node holds a burden: a stage, or SUPPLIED for burdens that take the stage of whoever consumes them. */
public enum Slot {
    RAW_MATERIALS,
    MANUFACTURING,
    SUPPLIED,
    DISTRIBUTION,
    USE,
    END_OF_LIFE;

    public static final List<Slot> ALL = List.of(values());

    static Slot of(Stage stage) {
        return valueOf(stage.name());
    }

    /** What a product itself holds as supplied is an outside maker's delivery. */
    public Stage stage() {
        return this == SUPPLIED ? Stage.DISTRIBUTION : Stage.valueOf(name());
    }
}
