package footprint.inventory;

import footprint.input.rows.Diagnostics;
import footprint.input.rows.StandardId;
import footprint.input.rows.StudyDetails;
import footprint.inventory.background.Background;
import footprint.inventory.background.BackgroundDataset;
import footprint.inventory.background.Defect;
import footprint.inventory.background.FlowNotes;
import footprint.inventory.background.UnmatchedName;
import footprint.inventory.rules.UnboundRole;
import footprint.inventory.shares.AlternativeAllocation;
import footprint.inventory.sites.OwnOperations;
import footprint.inventory.system.CutOff;
import footprint.inventory.system.Haulage;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.Survey;
import footprint.standards.allocation.Share;
import footprint.standards.api.Disclosure;
import footprint.standards.api.ResultLayout;
import footprint.standards.api.Standards;
import footprint.standards.circular.AnnexLookup;
import java.util.List;
import java.util.Map;

/**
 * The result of linking: the product system, with the shares, disclosures and problems found on the way. It is
 * immutable.
 *
 * @param datasets the dataset behind each node that is one, in the order of their keys
 * @param allocatedCarbon kg of biogenic carbon in one unit of each co-product, by its key
 * @param items the items and materials that a row may name
 * @param diagnostics those of reading and of linking
 */
public record InventoryModel(
        ProductSystem system,
        List<Share> shares,
        List<AlternativeAllocation> alternatives,
        List<Survey> surveys,
        Map<Node, BackgroundDataset> datasets,
        Background background,
        List<Defect> defects,
        FlowNotes flowNotes,
        Map<Node, AnnexLookup.Resolved> materials,
        Disclosure disclosure,
        Map<String, Double> allocatedCarbon,
        StudyDetails study,
        OwnOperations operations,
        List<CutOff> cutOffs,
        Standards standards,
        Map<StandardId, ResultLayout> layouts,
        List<UnmatchedName> unmatched,
        List<UnboundRole> unboundRoles,
        List<Node> items,
        Haulage haulage,
        Diagnostics diagnostics) {}
