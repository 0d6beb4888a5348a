package footprint.standards.growingmedia;

import footprint.basics.finding.Requirement;

/** The requirements of the Growing Media Environmental Footprint Guideline 2.0. */
enum GrowingMediaRequirement implements Requirement {
    MARKETS("2.4"),
    DECLARED_UNIT("3.3"),
    ALLOCATION("3.5"),
    PRIMARY_RECIPE("4.1.1"),
    PRIMARY_UTILITIES("4.1.2"),
    PRIMARY_OUTBOUND("4.1.3"),
    COMPANY_DATA_QUALITY("4.2.1"),
    STUDY_QUALITY("4.2.3"),
    SECONDARY_DATA("4.3"),
    MIX("5.1.1"),
    PACKAGING("5.1.3"),
    OUTBOUND_TRANSPORT("5.1.5"),
    PEAT("5.2.1"),
    COIR("5.2.2"),
    MASS_BALANCE("5.2.6"),
    OTHER_CONSTITUENTS("5.2.8"),
    USE("5.4.1"),
    VERIFICATION("7");

    private final String citation;

    GrowingMediaRequirement(String section) {
        citation = "GMEFG " + section;
    }

    @Override
    public String citation() {
        return citation;
    }
}
