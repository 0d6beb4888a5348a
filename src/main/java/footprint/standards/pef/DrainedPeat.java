package footprint.standards.pef;

import footprint.basics.problem.Refusal;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.standards.api.Emission;
import footprint.standards.api.Modelling;
import footprint.standards.api.RuleRow;
import java.util.Objects;

/** Fossil CO2 from drained peat soil, by a linear model of the drainage level that the user cites (PEF method, 4.4.1.8). */
public record DrainedPeat(RowContext context, double hectares, double tonnesPerHectare, String model)
        implements RuleRow {
    public static final RuleTable TABLE = RuleTable.of(
            "drained-peat",
            "activity* area_ha* drainage_cm* co2_t_per_ha_cm* co2_t_per_ha model* stage for per year period",
            row -> new DrainedPeat(
                    RowContext.of(row),
                    Fields.given(row.notNegative("area_ha")),
                    Fields.given(row.notNegative("drainage_cm")) * Fields.given(row.notNegative("co2_t_per_ha_cm"))
                            + Objects.requireNonNullElse(row.number("co2_t_per_ha", n -> true, ""), 0.0),
                    row.text("model")));

    @Override
    public String section() {
        return "PEF 4.4.1.8";
    }

    @Override
    public boolean isFarming() {
        return true;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        FieldFindings.askForCrop(out, this);
        if (tonnesPerHectare < 0) {
            throw refusal(
                    "out-of-range",
                    "co2_t_per_ha",
                    "",
                    "The model gives an uptake, which belongs in the additional table.");
        }
        out.exchanges().emit(Emission.FOSSIL_CO2, hectares * tonnesPerHectare * 1000, "oxidation of drained peat");
        out.disclosures().report("oxidation of drained peat", tonnesPerHectare, "t CO2 per ha and year", model);
    }
}
