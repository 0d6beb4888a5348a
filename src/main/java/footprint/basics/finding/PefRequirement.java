package footprint.basics.finding;

/** The requirements of the PEF method (JRC, 2019). */
public enum PefRequirement implements Requirement {
    GOAL("3.1"),
    SCOPE("3.2"),
    ALL_CATEGORIES("3.2.3"),
    LIFE_CYCLE_STAGES("4.2"),
    CROP_DATA("4.4.1.3"),
    RICE("4.4.1.7"),
    FIELD_OPERATIONS("4.4.1.9"),
    ELECTRICITY_PER_PRODUCT("4.4.2.4"),
    INBOUND_TRANSPORT("4.4.3.4"),
    TRANSPORT_TO_CLIENT("4.4.3.5"),
    CAPITAL_GOODS("4.4.4"),
    STORAGE("4.4.5"),
    SAMPLING("4.4.6"),
    USE("4.4.7"),
    USE_APPROACH("4.4.7.1"),
    END_OF_LIFE("4.4.8"),
    PRE_CONSUMER_SCRAP("4.4.8.8"),
    RECYCLABILITY("4.4.8.9"),
    SUBSTITUTED_MATERIAL("4.4.8.11"),
    LAND_USE_CHANGE("4.4.10.3"),
    LOSSES("Annex F"),
    ALLOCATION("4.5"),
    COMPANY_DATA("4.6.1"),
    SECONDARY_DATA("4.6.3"),
    CUT_OFF("4.6.4"),
    COMPANY_DATA_QUALITY("4.6.5.2"),
    SECONDARY_DATA_QUALITY("4.6.5.3"),
    DATA_NEEDS("4.6.5.4"),
    RELEVANT_STAGES("6.3.2"),
    VERIFICATION("8"),
    SAMPLING_UNDER_CATEGORY_RULES("A.4.2.5"),
    MANDATORY_COMPANY_DATA("A.4.4.1"),
    CUT_OFF_UNDER_CATEGORY_RULES("A.4.4.3"),
    DATA_NEEDS_UNDER_CATEGORY_RULES("A.4.4.4");

    private final String section;
    private final String citation;

    PefRequirement(String section) {
        this.section = section;
        citation = "PEF " + section;
    }

    public String section() {
        return section;
    }

    @Override
    public String citation() {
        return citation;
    }
}
