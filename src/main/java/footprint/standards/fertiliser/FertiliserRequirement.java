package footprint.standards.fertiliser;

import footprint.basics.finding.Requirement;

/** The requirements of Novafert D2.2 for bio-based fertilisers. */
enum FertiliserRequirement implements Requirement {
    MARKETS("2", "Countries of sale"),
    DECLARED_UNIT("3.3", "Reference flow"),
    CUT_OFF("3.4", "Cut-off"),
    ANALYSIS("3.5.1", "Product analysis and biogenic carbon"),
    DATA("4", "Screening study and primary data"),
    ALLOCATION("5.2", "Allocation"),
    FEEDSTOCK_STATUS("5.2.1", "Status of feedstocks"),
    INBOUND_TRANSPORT("6.1", "Transport of feedstocks"),
    PLANT_ENERGY("6.2", "Period and balance of the plant's energy"),
    APPLICATION("7.1", "Dose per hectare"),
    APPLICATION_DATA("7.2", "Delivery to the farm"),
    FIELD_USE("7.3", "Spreading and field emissions");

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
