package footprint.inventory.system;

import footprint.input.rows.Stage;
import java.util.List;

/**
 * A compartment of a node's impacts. Most are life cycle stages. The others hold impacts whose stage depends on the
 * consumer: a dataset's electricity is manufacturing in a factory, but use in a kitchen. {@link StageRouting} moves
 * impacts between buckets.
 */
public enum StageBucket {
    RAW_MATERIALS(Stage.RAW_MATERIALS),
    MANUFACTURING(Stage.MANUFACTURING),
    /**
     * Impacts that take the stage in which they are consumed. In a product's own node, these are an outside maker's
     * delivery.
     */
    SUPPLIED(Stage.DISTRIBUTION),
    DISTRIBUTION(Stage.DISTRIBUTION),
    USE(Stage.USE),
    END_OF_LIFE(Stage.END_OF_LIFE),
    /** The end of life of the materials that stay in an item, which is passed on to the final product. */
    MATERIAL_END(Stage.END_OF_LIFE),
    /** The end of life of an item's packaging, which falls to whoever unpacks it. */
    PACKAGING_END(Stage.END_OF_LIFE),
    /** The end of life of packaging added in distribution, which an item made and used in-house never gets. */
    DELIVERY_END(Stage.END_OF_LIFE),
    CORPORATE(Stage.CORPORATE),
    /** Impacts reported beside a product's total, and not passed on to its consumers. */
    BESIDE(Stage.BESIDE),
    /**
     * The benefits of recovery, where a standard keeps them outside the total. They are passed on with their
     * materials.
     */
    CREDITS(Stage.BESIDE);

    public static final List<StageBucket> ALL = List.of(values());
    private final Stage stage;

    StageBucket(Stage stage) {
        this.stage = stage;
    }

    public static StageBucket of(Stage stage) {
        return valueOf(stage.name());
    }

    /** The stage in which a product's result shows this bucket. */
    public Stage stage() {
        return stage;
    }

    int bit() {
        return 1 << ordinal();
    }
}
