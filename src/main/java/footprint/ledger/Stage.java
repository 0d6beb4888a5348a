package footprint.ledger;

/** The life cycle stages (PEF method, 4.2). */
public enum Stage {
    RAW_MATERIALS,
    MANUFACTURING,
    DISTRIBUTION,
    USE,
    END_OF_LIFE,
    /** Added for the rows of the organisation that belong to no product. */
    CORPORATE;

    public boolean isUpToGate() {
        return this == RAW_MATERIALS || this == MANUFACTURING;
    }
}
