package footprint.input.format.simapro;

import footprint.input.formula.ParameterScope;
import java.util.Deque;
import java.util.Map;

/**
 * What one CSV file holds.
 *
 * @param processes a queue, so that each can be let go of once it has become datasets
 * @param parameters the project's, within the database's
 */
record Export(
        String project,
        Deque<ProcessBlock> processes,
        UnitTable units,
        ParameterScope parameters,
        Map<Substance, String> casNumbers) {

    /** An elementary flow, whatever its sub-compartment, by the key of its name. */
    record Substance(Section section, String key) {}
}
