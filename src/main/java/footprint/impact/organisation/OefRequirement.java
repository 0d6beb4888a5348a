package footprint.impact.organisation;

import footprint.basics.finding.Requirement;

/** The requirements of the OEF method (JRC, 2019), beyond those that it shares with the PEF method. */
enum OefRequirement implements Requirement {
    SECTOR_RULES("1.5"),
    REPORTING_UNIT("3.2.1"),
    BOUNDARY("3.2.2"),
    DIRECT_AND_INDIRECT("4.2"),
    VALIDITY("8.5.3");

    private final String citation;

    OefRequirement(String section) {
        citation = "OEF " + section;
    }

    @Override
    public String citation() {
        return citation;
    }
}
