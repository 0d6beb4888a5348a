package footprint.inventory.index;

import footprint.standards.api.Options;
import footprint.standards.sampling.Design;

/**
 * The job's settings that bear on linking.
 *
 * @param planning true while a sample is being drawn, when nobody need have answered yet
 */
public record Choices(Options options, double pigMeatRatio, Design sampling, boolean planning, boolean organisation) {
    /** The organisation's footprint takes no row from after its reporting year. */
    public Choices forReportingYear(int year) {
        return !organisation || year == 0
                ? this
                : new Choices(new Options(year, options.balancesNitrogen()), pigMeatRatio, sampling, planning, true);
    }
}
