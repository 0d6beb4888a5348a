package footprint.standards.food;

import footprint.basics.problem.Refusal;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.standards.api.ActivityView;
import footprint.standards.api.Emission;
import footprint.standards.api.Modelling;
import footprint.standards.pef.Fertiliser;

/** The draft's undecided alternative for phosphorus (4.9.5), which replaces the fixed share for this field. Inputs are kg of P2O5 per ha. */
public record PhosphorusLoss(RowContext context, double hectares, double mineral, double slurry, double solid)
        implements FoodRow {
    public static final RuleTable TABLE = RuleTable.of(
            "phosphorus-losses",
            "activity* area_ha* mineral* slurry* solid_manure* for per year",
            row -> new PhosphorusLoss(
                    RowContext.of(row),
                    Fields.given(row.notNegative("area_ha")),
                    Fields.given(row.notNegative("mineral")),
                    Fields.given(row.notNegative("slurry")),
                    Fields.given(row.notNegative("solid_manure"))));
    private static final double PHOSPHATE_PER_P = 95.0 / 31;
    private static final double USUAL_DOSE = 80;

    @Override
    public String section() {
        return "Food PCR 4.9.5";
    }

    @Override
    public boolean variesByRules() {
        return true;
    }

    /** Whether the field's run-off has been measured. */
    boolean givesWayIn(ActivityView activity) {
        return activity.rows(Fertiliser.class).stream()
                .anyMatch(row -> row.measuresRunOff() && overlaps(row.attributes()));
    }

    @Override
    public boolean isFarming() {
        return true;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        out.exchanges().serveOthers();
        if (!out.standard().id().equals(FoodAndBeverage.ID)) {
            return;
        }
        if (givesWayIn(out.activity())) {
            out.disclosures()
                    .warn(
                            "ignored-value",
                            "activity",
                            "The fertilisers table gives this field's measured run-off, which comes before any model (4.9). So this row was left out. Remove it, or clear the measured run-off.");
        } else {
            double leached = out.parameters().value("food.phosphorus.ground-water") * (1 + 0.2 * slurry / USUAL_DOSE);
            double runOff = out.parameters().value("food.phosphorus.run-off")
                    * (1 + (0.2 * mineral + 0.7 * slurry + 0.4 * solid) / USUAL_DOSE);
            out.exchanges()
                    .emit(
                            Emission.toWater("phosphate"),
                            hectares * (leached + runOff) * PHOSPHATE_PER_P,
                            "leaching and run-off");
            out.exchanges()
                    .emit(
                            Emission.PHOSPHORUS_TO_WATER,
                            hectares * out.parameters().value("food.phosphorus.erosion"),
                            "erosion");
        }
    }
}
