package footprint.inventory;

import footprint.inventory.sites.Overheads;
import footprint.inventory.sites.OwnOperations;

/** A model in which every activity has its exchanges, but no output has its share yet. Only {@link Allocator} can go on from it, and only once. */
public final class LinkedActivities {
    final Handover<LinkingParts> parts;
    final OwnOperations operations;
    final Handover<Overheads> overheads;

    LinkedActivities(LinkingParts parts, OwnOperations operations, Overheads overheads) {
        this.overheads = new Handover<>(overheads);
        this.parts = new Handover<>(parts);
        this.operations = operations;
    }
}
