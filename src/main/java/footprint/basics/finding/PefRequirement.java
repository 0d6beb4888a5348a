package footprint.basics.finding;

/** The requirements of the PEF method (JRC, 2019). */
public enum PefRequirement implements Requirement {
    GOAL("3.1", "Goal of the study"),
    SCOPE("3.2", "Scope of the study"),
    ALL_CATEGORIES("3.2.3", "Impact categories"),
    BIOGENIC_CARBON("3.2.4.2", "Biogenic carbon of an intermediate"),
    LIFE_CYCLE_STAGES("4.2", "Life cycle stages"),
    CROP_DATA("4.4.1.3", "Years of crop data"),
    RICE("4.4.1.7", "Methane from rice"),
    FIELD_OPERATIONS("4.4.1.9", "Field operations"),
    ELECTRICITY_PER_PRODUCT("4.4.2.4", "Electricity of a single product"),
    INBOUND_TRANSPORT("4.4.3.4", "Transport to the factory"),
    TRANSPORT_TO_CLIENT("4.4.3.5", "Transport to the client"),
    CAPITAL_GOODS("4.4.4", "Capital goods"),
    STORAGE("4.4.5", "Storage in distribution centres and shops"),
    SAMPLING("4.4.6", "Sampling"),
    USE("4.4.7", "Use stage"),
    USE_APPROACH("4.4.7.1", "Approach to the use stage"),
    END_OF_LIFE("4.4.8", "End of life"),
    ANNEX_C("4.4.8.2", "A factor and recycling rate from Annex C"),
    PRE_CONSUMER_SCRAP("4.4.8.8", "Pre-consumer scrap"),
    RECYCLABILITY("4.4.8.9", "Recyclability"),
    SUBSTITUTED_MATERIAL("4.4.8.11", "Substituted material"),
    LAND_USE_CHANGE("4.4.10.3", "Land use change"),
    LOSSES("Annex F", "Losses in distribution and at the consumer"),
    ALLOCATION("4.5", "Allocation"),
    COMPANY_DATA("4.6.1", "Company-specific data"),
    SECONDARY_DATA("4.6.3", "Choice of secondary datasets"),
    CUT_OFF("4.6.4", "Cut-off"),
    COMPANY_DATA_QUALITY("4.6.5.2", "Quality of company-specific data"),
    SECONDARY_DATA_QUALITY("4.6.5.3", "Quality of secondary datasets"),
    DATA_NEEDS("4.6.5.4", "Data needs matrix"),
    RELEVANT_STAGES("6.3.2", "Most relevant life cycle stages"),
    VERIFICATION("8", "Verification and validation"),
    SAMPLING_UNDER_CATEGORY_RULES("A.4.2.5", "Sampling under category rules"),
    MANDATORY_COMPANY_DATA("A.4.4.1", "Mandatory company-specific data"),
    CUT_OFF_UNDER_CATEGORY_RULES("A.4.4.3", "Cut-off under category rules"),
    DATA_NEEDS_UNDER_CATEGORY_RULES("A.4.4.4", "Data needs matrix under category rules");

    private final String section;
    private final String citation;
    private final String title;

    PefRequirement(String section, String title) {
        this.title = title;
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

    @Override
    public String title() {
        return title;
    }
}
