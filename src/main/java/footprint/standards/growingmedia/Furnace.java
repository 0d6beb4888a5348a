package footprint.standards.growingmedia;

import footprint.basics.problem.Refusal;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.standards.api.Emission;
import footprint.standards.api.Modelling;
import footprint.standards.api.Nutrients;

/** The CO2 from carbonates in a stone wool furnace (5.2.6). */
public record Furnace(RowContext context, double kilograms) implements MediaRow {
    public static final RuleTable TABLE = RuleTable.of(
            "furnaces", "activity* carbonate_co2_kg carbonate_carbon_kg for per year period ter ger tir p", row -> {
                if (row.raw("carbonate_co2_kg").isEmpty()) {
                    row.require("carbonate_carbon_kg", "unless the CO2 is measured");
                }
                return new Furnace(
                        RowContext.of(row),
                        Nutrients.element(row, "carbonate_co2_kg", "carbonate_carbon_kg", Emission.CO2_PER_C));
            });

    @Override
    public String section() {
        return "GMEFG 5.2.6";
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        out.exchanges().emit(Emission.FOSSIL_CO2, kilograms, "carbonates in the furnace");
    }
}
