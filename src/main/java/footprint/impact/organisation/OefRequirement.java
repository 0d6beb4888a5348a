package footprint.impact.organisation;

import footprint.basics.finding.Requirement;

/** The requirements of the OEF method (JRC, 2019), beyond those that it shares with the PEF method. */
enum OefRequirement implements Requirement {
    SECTOR_RULES("1.6", "Sector rules"),
    REPORTING_UNIT("3.2.1", "Reporting unit"),
    BOUNDARY("3.2.2", "System boundary"),
    DIRECT_AND_INDIRECT("4.2", "Direct and indirect activities"),
    VALIDITY("8.5.3", "Validity of the verification");

    private final String citation;
    private final String title;

    OefRequirement(String section, String title) {
        this.title = title;
        citation = "OEF " + section;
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
