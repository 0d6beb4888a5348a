package footprint.inventory;

import footprint.basics.value.Overlay;
import footprint.input.rows.Diagnostics;
import footprint.input.rows.OrganisationRow;
import footprint.input.rows.StandardId;
import footprint.input.rows.StudyDetails;
import footprint.input.rows.StudyRow;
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
import java.util.stream.Stream;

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
        Diagnostics diagnostics) {
    /** The model as these leaf products see it. Its lists of products and nodes stay those of the shared system. */
    public InventoryModel with(LinkedLeaves leaves) {
        Disclosure theirs = leaves.disclosure();
        return new InventoryModel(
                system,
                shares,
                alternatives,
                surveys,
                datasets,
                background,
                defects,
                flowNotes,
                materials,
                new Disclosure(
                        disclosure.defaults(),
                        disclosure.additional(),
                        disclosure.handOver(),
                        disclosure.markets(),
                        new Overlay<>(theirs.otherUnits(), disclosure.otherUnits()),
                        new Overlay<>(theirs.carbon(), disclosure.carbon())),
                allocatedCarbon,
                study,
                operations,
                Stream.concat(cutOffs.stream(), leaves.cutOffs().stream()).toList(),
                standards,
                layouts,
                unmatched,
                unboundRoles,
                items,
                new Haulage(
                        new Overlay<>(leaves.counted(), haulage.counted()),
                        haulage.contractors(),
                        haulage.undelivered(),
                        haulage.noGoods()),
                diagnostics);
    }

    /** The organisation's name, or else the owner of all studies; "" if neither is given. */
    public String company() {
        String name = operations.details().text(OrganisationRow.Field.NAME);
        return name.isEmpty() ? study.ofAll(StudyRow.Field.OWNER) : name;
    }
}
