package footprint.link;

import footprint.allocation.AllocationRule;
import footprint.allocation.Share;
import footprint.background.Defects;
import footprint.circular.Resolution;
import footprint.ledger.Facts;
import footprint.ledger.Mappings;
import footprint.network.Line;
import footprint.network.Network;
import footprint.network.Node;
import footprint.rule.Disclosure;
import footprint.rule.RuleSets;
import java.util.List;
import java.util.Map;

/**
 * What linking found.
 *
 * @param alternatives for each other allocation key, the lines that would stand in for the chosen ones
 * @param allocatedCarbon kg of biogenic carbon in one unit of each co-product, by its key
 * @param names all that a row may name, if any name is unmatched
 */
public record Linked(
        Network network,
        List<Share> shares,
        Map<AllocationRule, Map<Line, Line>> alternatives,
        List<Survey> surveys,
        List<Defects.Defect> defects,
        Map<Node, Resolution.Settled> materials,
        Disclosure disclosure,
        Map<String, Double> allocatedCarbon,
        Facts facts,
        Works works,
        List<CutOff> cutOffs,
        RuleSets standards,
        List<Mappings.Unmatched> unmatched,
        List<String> names) {}
