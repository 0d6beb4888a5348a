package footprint.standards.growingmedia;

import footprint.basics.finding.Requirement;

/** The requirements of the Growing Media Environmental Footprint Guideline 2.0. */
enum GrowingMediaRequirement implements Requirement {
    MARKETS("2.4", "Geographical validity: the markets"),
    DECLARED_UNIT("3.3", "Reference flow"),
    ALLOCATION("3.5", "Multifunctionality and allocation"),
    IMPACT_ASSESSMENT("3.6", "Impact categories and the parts of climate change"),
    COMPARISONS("3.9", "Comparisons and comparative assertions"),
    PRIMARY_RECIPE("4.1.1", "Primary data on the composition"),
    PRIMARY_UTILITIES("4.1.2", "Primary data on energy and water"),
    PRIMARY_OUTBOUND("4.1.3", "Primary data on outbound transport"),
    COMPANY_DATA_QUALITY("4.2.1", "Quality of company-specific data"),
    STUDY_QUALITY("4.2.3", "Data quality of the study"),
    SECONDARY_DATA("4.3", "Choice of secondary data"),
    MIX("5.1.1", "Composition of the mix"),
    PACKAGING("5.1.3", "Packaging"),
    INBOUND_TRANSPORT("5.1.4", "Inbound transport"),
    OUTBOUND_TRANSPORT("5.1.5", "Outbound transport"),
    PEAT("5.2.1", "Peat constituents"),
    PEAT_HARVESTING("5.2.1.2", "Energy for harvesting peat"),
    COIR("5.2.2", "Coconut-based constituents"),
    MASS_BALANCE("5.2.6", "Bill of materials of stone wool"),
    OTHER_CONSTITUENTS("5.2.8", "Other constituents"),
    USE("5.4.1", "Emissions in use"),
    VERIFICATION("7", "Verification and validation"),
    VALIDITY("Appendix IV", "Validity of the validation, and updates");

    private final String citation;
    private final String title;

    GrowingMediaRequirement(String section, String title) {
        this.title = title;
        citation = "GMEFG " + section;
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
