package footprint.app.pipeline;

import footprint.interpretation.Assessor;
import footprint.inventory.InventoryModel;
import footprint.inventory.SharedSystem;
import footprint.inventory.system.StudiedProduct;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A shared system, solved, with all that its products and any leaf products share when they are calculated. */
public record SolvedSystem(SharedSystem shared, Portfolio portfolio, Map<String, StudiedProduct> products) {
    /** The size is that of the whole portfolio. */
    public static SolvedSystem of(Pipeline pipeline, SharedSystem shared, int size) {
        InventoryModel model = shared.model();
        return new SolvedSystem(
                shared,
                pipeline.calculate(model, pipeline.solve(model), size),
                model.system().products().stream().collect(Collectors.toMap(StudiedProduct::key, Function.identity())));
    }

    /** See {@link Assessor#mode}. */
    String mode() {
        return portfolio.assessor().mode();
    }
}
