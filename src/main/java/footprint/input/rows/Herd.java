package footprint.input.rows;

import org.jspecify.annotations.Nullable;

/** What the livestock rules need to know of an activity. The last three count its young. */
public record Herd(
        @Nullable Double liveWeightKg,
        @Nullable Double animals,
        @Nullable Double milkingDays,
        @Nullable Double weaningKg,
        @Nullable Double finalKg,
        double males,
        double castrates,
        double females) {
    public static final Herd UNKNOWN = new Herd(null, null, null, null, null, 0, 0, 0);
}
