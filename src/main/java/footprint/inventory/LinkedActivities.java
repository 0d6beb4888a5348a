package footprint.inventory;

import footprint.inventory.sites.OwnOperations;

/** A model in which every activity has its exchanges, but no output has its share yet. Only {@link Allocator} can go on from it, and only once. */
public final class LinkedActivities {
    final Handover<LinkingParts> parts;
    final OwnOperations operations;

    LinkedActivities(LinkingParts parts, OwnOperations operations) {
        this.parts = new Handover<>(parts);
        this.operations = operations;
    }
}
