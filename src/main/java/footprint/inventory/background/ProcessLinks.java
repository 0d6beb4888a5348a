package footprint.inventory.background;

import footprint.basics.problem.Cell;
import footprint.basics.process.DatasetFlow;
import footprint.inventory.system.Exchange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one unit of a background process draws on, and what could not be linked.
 *
 * @param uncertain those of the draws that have a distribution
 * @param lostFiles those that held one of its providers, and can no longer be read
 * @param emptyProduct its product, if nothing at all is counted for it
 */
record ProcessLinks(
        BackgroundDataset dataset,
        Characterisation content,
        List<Exchange> draws,
        List<UncertainExchange> uncertain,
        List<Gap> gaps,
        List<Cell> lostFiles,
        @Nullable DatasetFlow emptyProduct) {}
