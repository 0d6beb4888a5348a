package footprint.standards.food;

import footprint.basics.finding.Requirement;

/** The requirements of the draft rules for food and beverage products. */
enum FoodRequirement implements Requirement {
    COMPLEMENTARY_RULES("Food PCR 1.1"),
    VALIDITY("Food PCR 2.2"),
    DECLARED_UNIT("Food PCR 4.2"),
    BOUNDARY("Food PCR 4.3"),
    ALLOCATION("Food PCR 4.6.1"),
    RICE("Food PCR 4.9.3"),
    DECLARATION("Food PCR 6"),
    CONTENT("Food PCR 6.4"),
    STATEMENTS("Food PCR 6.4.7"),
    /** What the draft leaves to the programme's own instructions. */
    GENERAL_INSTRUCTIONS("EPD GPI 5.0");

    private final String citation;

    FoodRequirement(String citation) {
        this.citation = citation;
    }

    @Override
    public String citation() {
        return citation;
    }
}
