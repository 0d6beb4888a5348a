package footprint.inventory.index;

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
    public LinkSettings forReportingYear(int year) {
        return !organisation || year == 0
                ? this
                : new LinkSettings(
                        new RuleSettings(year, rules.balancesNitrogen()), pigMeatRatio, sampling, planning, true);
    }
}
