package footprint.basics.process;

/** What kind of flow an exchange has. */
public enum FlowType {
    ELEMENTARY,
    PRODUCT,
    WASTE,
    OTHER,
    /** The file does not say, as when an ILCD zip lacks the flow's own dataset. */
    UNKNOWN
}
