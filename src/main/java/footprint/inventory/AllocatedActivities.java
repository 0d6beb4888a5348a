package footprint.inventory;

import footprint.inventory.shares.CoproductShares;
import footprint.inventory.sites.Overheads;
import footprint.inventory.sites.OwnOperations;

/** A model in which every output has its share, but no item has its sources yet. Only {@link ModelBuilder} can go on from it, and only once. */
public final class AllocatedActivities {
    final Handover<LinkingParts> parts;
    final Handover<CoproductShares> shares;
    final OwnOperations operations;
    final Handover<Overheads> overheads;

    AllocatedActivities(
            LinkingParts parts, CoproductShares shares, OwnOperations operations, Handover<Overheads> overheads) {
        this.overheads = overheads;
        this.parts = new Handover<>(parts);
        this.shares = new Handover<>(shares);
        this.operations = operations;
    }
}
