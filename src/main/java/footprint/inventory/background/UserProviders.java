package footprint.inventory.background;

import footprint.basics.problem.Refusal;
import footprint.basics.process.DatasetFlow;
import footprint.input.rows.Mapping;
import footprint.inventory.system.Node;
import java.util.Optional;

/** The providers that the user names for a database's flows. */
public interface UserProviders {
    record Mapped(Node provider, Mapping row) {}

    /** The item whose id is the flow's, which an activity makes or the supply table gives. */
    Optional<Node> itemFor(String flowKey);

    /** The provider that the mappings table names. */
    Optional<Mapped> mappedFor(DatasetFlow flow) throws Refusal;

    /** Whether it is a waste treatment, or an item that only treatments supply. */
    boolean treats(Node provider);
}
