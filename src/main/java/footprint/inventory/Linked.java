package footprint.inventory;

import footprint.input.rows.Facts;
import footprint.input.rows.Mappings;
import footprint.inventory.background.Defects;
import footprint.inventory.sites.Works;
import footprint.inventory.system.CutOff;
import footprint.inventory.system.Line;
import footprint.inventory.system.Network;
import footprint.inventory.system.Node;
import footprint.inventory.system.Survey;
import footprint.standards.allocation.AllocationRule;
import footprint.standards.allocation.Share;
import footprint.standards.api.Disclosure;
import footprint.standards.api.RuleSets;
import footprint.standards.circular.Resolution;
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
