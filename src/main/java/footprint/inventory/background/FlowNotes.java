package footprint.inventory.background;

import footprint.basics.process.DatasetFlow;
import footprint.input.rows.Mapping;
import footprint.inventory.flows.FlowMatch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What linking has to disclose about flows, apart from defects.
 *
 * @param accepted the gaps that the mappings table accepts, each with its reason
 * @param doubts what is named about the datasets in use, but leaves them complete
 * @param mapped the flows of every dataset that a product uses, and the foreign spellings in the user's own rows
 */
public record FlowNotes(List<Defect> accepted, List<Defect> doubts, List<MappedFlow> mapped) {
    public record MappedFlow(
            String file,
            DatasetFlow flow,
            FlowMatch match,
            @Nullable Mapping acceptance) {}
}
