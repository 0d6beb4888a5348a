package footprint.standards.fertiliser;

import footprint.basics.finding.Requirement;

/** The requirements of Novafert D2.2 for bio-based fertilisers. */
enum FertiliserRequirement implements Requirement {
    MARKETS("2", "Markets"),
    DECLARED_UNIT("3.3", "Declared unit"),
    CUT_OFF("3.4", "Cut-off"),
    ANALYSIS("3.5.1", "Product analysis"),
    DATA("4", "Data needs"),
    ALLOCATION("5.2", "Allocation"),
    FEEDSTOCK_STATUS("5.2.1", "Status of feedstocks"),
    INBOUND_TRANSPORT("6.1", "Transport of feedstocks"),
    PLANT_ENERGY("6.2", "Energy and balance of the plant"),
    APPLICATION("7.1", "Field application"),
    APPLICATION_DATA("7.2", "Data on delivery and spreading");

    private final String citation;
    private final String title;

    FertiliserRequirement(String section, String title) {
        this.title = title;
        citation = "Novafert " + section;
    }

    @Override
    public String citation() {
        return citation;
    }

    @Override
    public String title() {
        return title;
    }
}
