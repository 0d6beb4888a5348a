package footprint.standards.fertiliser;

import footprint.basics.finding.Requirement;

/** The requirements of Novafert D2.2 for bio-based fertilisers. */
enum FertiliserRequirement implements Requirement {
    MARKETS("2"),
    DECLARED_UNIT("3.3"),
    CUT_OFF("3.4"),
    ANALYSIS("3.5.1"),
    DATA("4"),
    ALLOCATION("5.2"),
    FEEDSTOCK_STATUS("5.2.1"),
    INBOUND_TRANSPORT("6.1"),
    PLANT_ENERGY("6.2"),
    APPLICATION("7.1"),
    APPLICATION_DATA("7.2");

    private final String citation;

    FertiliserRequirement(String section) {
        citation = "Novafert " + section;
    }

    @Override
    public String citation() {
        return citation;
    }
}
