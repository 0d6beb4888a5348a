package footprint.input.rows;

import java.util.List;

/** The life cycle stages (PEF method, 4.2). */
public enum Stage {
    RAW_MATERIALS,
    MANUFACTURING,
    DISTRIBUTION,
    USE,
    END_OF_LIFE,
    /** Added for the rows of the organisation that belong to no product. */
    CORPORATE,
    /** What a standard shows beside a result, and never in it. */
    BESIDE;

    public static final List<Stage> LIFE_CYCLE = List.of(values()).subList(0, CORPORATE.ordinal());

    public boolean isUpToGate() {
        return this == RAW_MATERIALS || this == MANUFACTURING;
    }
}
