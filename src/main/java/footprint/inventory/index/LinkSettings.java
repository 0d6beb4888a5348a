package footprint.inventory.index;

import footprint.input.rows.InputData;
import footprint.input.rows.OrganisationDetails;
import footprint.standards.api.RuleSettings;
import footprint.standards.sampling.Design;

/**
 * The job's settings that bear on linking.
 *
 * @param planning true while a sample is being drawn, when nobody need have answered yet
 */
public record LinkSettings(
        RuleSettings rules, double pigMeatRatio, Design sampling, boolean planning, boolean organisation) {
    /** The organisation's footprint takes no row from after its reporting year. */
    public LinkSettings forReportingYearOf(InputData input) {
        int year = organisation ? OrganisationDetails.reportingYear(input, rules.lastYear()) : 0;
        return year == 0
                ? this
                : new LinkSettings(
                        new RuleSettings(year, rules.balancesNitrogen()), pigMeatRatio, sampling, planning, true);
    }
}
