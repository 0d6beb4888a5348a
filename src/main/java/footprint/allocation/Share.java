package footprint.allocation;

/** The part of an activity's burdens that one of its products carries. */
public record Share(String activity, String item, AllocationKey key, double share) {}
