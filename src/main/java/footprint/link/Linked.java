package footprint.link;

import footprint.allocation.AllocationRule;
import footprint.allocation.Share;
import footprint.background.Defects;
import footprint.network.Line;
import footprint.network.Network;
import java.util.List;
import java.util.Map;

/**
 * What linking found.
 *
 * @param alternatives for each other allocation key, the lines that would stand in for the chosen ones
 */
public record Linked(
        Network network,
        List<Share> shares,
        Map<AllocationRule, Map<Line, Line>> alternatives,
        List<Survey> surveys,
        List<Defects.Defect> defects) {}
