package footprint.standards.pef;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.standards.api.ActivityView;
import footprint.standards.api.Emission;
import footprint.standards.api.Modelling;
import footprint.standards.api.RuleRow;
import java.util.Objects;

/**
 * Direct land use change, spread evenly over the years in which it counts (PEF method, 4.4.10.3).
 *
 * @param changedIn the year of the change, or the earliest in which it is shown to have happened; 0 if neither is known
 */
public record LandUseChange(
        RowContext context,
        double hectares,
        double tonnesPerHectare,
        int changedIn,
        double harvestYears,
        Evidence evidence,
        double coverage,
        String reference)
        implements RuleRow {
    public static final RuleTable TABLE = RuleTable.of(
            "land-use-change",
            "activity* area_ha* co2_t_per_ha* basis* reference* changed_in harvest_years coverage location stage for per year period",
            LandUseChange::parse);

    enum Evidence {
        FORMER_USE,
        CROP_AVERAGE,
        GROWING_COUNTRIES
    }

    private static LandUseChange parse(Fields row) {
        Evidence evidence = row.choice("basis", Evidence.FORMER_USE);
        if (evidence == Evidence.GROWING_COUNTRIES) {
            row.require("coverage", "for an average of growing countries: their share of imports by weight");
        }
        return new LandUseChange(
                RowContext.of(row),
                Fields.given(row.notNegative("area_ha")),
                Fields.given(row.number(
                        "co2_t_per_ha", n -> n >= 0, "0 or more; an uptake belongs in the additional table")),
                row.whole("changed_in", 1000, 2200),
                Objects.requireNonNullElse(row.positive("harvest_years"), 0.0),
                evidence,
                Objects.requireNonNullElse(row.share("coverage"), 1.0),
                row.text("reference"));
    }

    @Override
    public String section() {
        return "PEF 4.4.10.3";
    }

    @Override
    public boolean isFarming() {
        return true;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        double period = Math.max(out.parameters().value("land-use-change.years"), harvestYears);
        int year = assessedYear(out.activity());
        if (changedIn != 0 && year == Integer.MAX_VALUE) {
            throw refusal(
                    "missing-value",
                    "year",
                    "",
                    "Give the year that is assessed, here or in the job, to tell whether the change still counts.");
        }
        if (changedIn > year) {
            throw refusal(
                    "out-of-range",
                    "changed_in",
                    String.valueOf(changedIn),
                    "This is after %d, the year that is assessed.".formatted(year));
        }
        if (changedIn == 0) {
            out.parameters().assume("years since an undated change", 0, "years");
        }
        double counted = yearly(hectares * tonnesPerHectare * 1000, changedIn == 0 ? 0 : year - changedIn, period);
        out.exchanges().emit(Emission.LAND_USE_CO2, counted, "land use change");
        out.disclosures()
                .report(
                        "land use change",
                        counted,
                        "kg CO2 a year",
                        "%s; %s; changed in %s; %s"
                                .formatted(
                                        Words.label(evidence),
                                        attributes().location().isEmpty()
                                                ? out.activity().location()
                                                : attributes().location(),
                                        changedIn == 0 ? "an unknown year" : changedIn,
                                        reference));
        FieldFindings.ofLandUseChange(out, this);
    }

    /** The part of a loss that falls in a year, so many years after it. */
    public static double yearly(double loss, int age, double period) {
        return age < period ? loss / period : 0;
    }

    private int assessedYear(ActivityView activity) {
        if (attributes().year() != 0) {
            return attributes().year();
        }
        return activity.latestYear() != 0
                ? activity.latestYear()
                : activity.settings().lastYear();
    }
}
