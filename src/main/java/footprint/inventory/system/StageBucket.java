package footprint.inventory.system;

import footprint.input.rows.Stage;
import java.util.List;

/** Where a node holds a burden: a stage, or a place from which its consumer moves it to one. */
public enum StageBucket {
    RAW_MATERIALS(Stage.RAW_MATERIALS),
    MANUFACTURING(Stage.MANUFACTURING),
    /** Takes the stage of whoever consumes it. What a product itself holds here is an outside maker's delivery. */
    SUPPLIED(Stage.DISTRIBUTION),
    DISTRIBUTION(Stage.DISTRIBUTION),
    USE(Stage.USE),
    END_OF_LIFE(Stage.END_OF_LIFE),
    /** The end of life of the materials that stay in an item, which travels on to the final product. */
    MATERIAL_END(Stage.END_OF_LIFE),
    /** The end of life of an item's packaging, which falls to whoever unpacks it. */
    PACKAGING_END(Stage.END_OF_LIFE),
    /** The same for what is added in distribution, which an item made and used in-house never gets. */
    DELIVERY_END(Stage.END_OF_LIFE),
    CORPORATE(Stage.CORPORATE),
    /** Shown beside the product that holds it, and passed on to no other. */
    BESIDE(Stage.BESIDE),
    /** The benefits of recovery where a standard keeps them outside the total. They travel with their materials. */
    CREDITS(Stage.BESIDE);

    public static final List<StageBucket> ALL = List.of(values());
    private final Stage stage;

    StageBucket(Stage stage) {
        this.stage = stage;
    }

    public static StageBucket of(Stage stage) {
        return valueOf(stage.name());
    }

    /** The stage of what a product holds here. */
    public Stage stage() {
        return stage;
    }

    int bit() {
        return 1 << ordinal();
    }
}
