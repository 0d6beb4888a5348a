package footprint.standards.food;

import footprint.basics.finding.Requirement;

/** The requirements of the draft rules for food and beverage products. */
enum FoodRequirement implements Requirement {
    COMPLEMENTARY_RULES("Food PCR 1.1", "Complementary rules"),
    VALIDITY("Food PCR 2.2", "Validity of the declaration"),
    DECLARED_UNIT("Food PCR 4.2", "Declared unit"),
    BOUNDARY("Food PCR 4.3", "System boundary and cut-off"),
    INBOUND_TRANSPORT("Food PCR 4.3.1.1", "Transport to the factory (A2)"),
    ALLOCATION("Food PCR 4.6.1", "Allocation of co-products"),
    RICE("Food PCR 4.9.3", "Methane from rice"),
    DECLARATION("Food PCR 6", "Content of the declaration"),
    CONTENT("Food PCR 6.4", "Description of the product"),
    STATEMENTS("Food PCR 6.4.7", "Statements on land use and fishing"),
    /** What the draft leaves to the programme's own instructions. */
    GENERAL_INSTRUCTIONS("EPD GPI 5.0", "General programme instructions");

    private final String citation;
    private final String title;

    FoodRequirement(String citation, String title) {
        this.title = title;
        this.citation = citation;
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
