package footprint.inventory;

import footprint.input.rows.Mappings;
import footprint.input.rows.StudyDetails;
import footprint.inventory.background.Defects;
import footprint.inventory.sites.OwnOperations;
import footprint.inventory.system.CutOff;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.Survey;
import footprint.standards.allocation.AllocationRule;
import footprint.standards.allocation.Share;
import footprint.standards.api.Disclosure;
import footprint.standards.api.Standards;
import footprint.standards.circular.AnnexLookup;
import java.util.List;
import java.util.Map;

/**
 * What linking found.
 *
 * @param alternatives for each other allocation key, the lines that would stand in for the chosen ones
 * @param allocatedCarbon kg of biogenic carbon in one unit of each co-product, by its key
 * @param names all that a row may name, if any name is unmatched
 */
public record InventoryModel(
        ProductSystem system,
        List<Share> shares,
        Map<AllocationRule, Map<Exchange, Exchange>> alternatives,
        List<Survey> surveys,
        List<Defects.Defect> defects,
        Map<Node, AnnexLookup.Resolved> materials,
        Disclosure disclosure,
        Map<String, Double> allocatedCarbon,
        StudyDetails study,
        OwnOperations operations,
        List<CutOff> cutOffs,
        Standards standards,
        List<Mappings.Unmatched> unmatched,
        List<String> names) {}
