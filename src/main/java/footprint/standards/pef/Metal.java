package footprint.standards.pef;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.standards.api.Emission;
import footprint.standards.api.Modelling;
import footprint.standards.api.RuleRow;

/**
 * A heavy metal in a field's inputs (PEF method, 4.4.1.6). Amounts are in kg.
 *
 * @param uptake what the crop takes, which counts only if its release is inside the boundary, as for feed
 */
public record Metal(RowContext context, String metal, double applied, double toWater, String waterFlow, double uptake)
        implements RuleRow {
    public static final RuleTable TABLE = RuleTable.of(
            "metals",
            "activity* metal* amount* unit* to_water water_flow uptake harvest location stage for per year period ter ger tir p",
            Metal::parse);

    enum Harvest {
        FOOD,
        FEED
    }

    private static Metal parse(Fields row) {
        double size = row.unit(Dimension.MASS).size();
        double toWater = row.orZero("to_water");
        if (toWater > 0 && !row.text("water_flow").matches("(?i).*(\\([ivx]+\\)|\\d\\+).*|[0-9a-f-]{36}")) {
            row.refuse(
                    "no-oxidation-state",
                    "water_flow",
                    "A metal to water needs its oxidation state. Name the flow, such as cadmium (ii).");
        }
        double uptake = row.orZero("uptake");
        if (uptake > 0) {
            row.require("harvest", "with an uptake");
        }
        return new Metal(
                RowContext.of(row),
                row.text("metal"),
                size * Fields.given(row.notNegative("amount")),
                size * toWater,
                row.text("water_flow"),
                row.choice("harvest", Harvest.class) == Harvest.FEED ? size * uptake : 0);
    }

    @Override
    public String section() {
        return "PEF 4.4.1.6";
    }

    @Override
    public String topic() {
        return Words.key(metal);
    }

    @Override
    public boolean isFarming() {
        return true;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        var toSoil = new Emission(metal, "agricultural soil", "metal");
        if (toWater > applied) {
            throw refusal("out-of-range", "to_water", "", "More goes to water than was applied.");
        }
        out.exchanges().emit(toSoil, applied - toWater, "metal left in the soil");
        out.exchanges().emit(new Emission(waterFlow, "water", "water_flow"), toWater, "leaching and erosion");
        out.exchanges().emit(toSoil, -uptake, "uptake by a feed crop");
    }
}
