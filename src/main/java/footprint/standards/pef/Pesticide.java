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
import java.util.List;

/** An active ingredient, split between soil, air and water (PEF method, 4.4.1.4). */
public record Pesticide(RowContext context, String ingredient, double kilograms, boolean unknown) implements RuleRow {
    public static final RuleTable TABLE = RuleTable.of(
            "pesticides",
            "activity* ingredient* amount* unit* unknown_active location stage for per year period ter ger tir p",
            row -> new Pesticide(
                    RowContext.of(row),
                    row.text("ingredient"),
                    Fields.given(row.notNegative("amount"))
                            * row.unit(Dimension.MASS).size(),
                    row.isYes("unknown_active")));

    @Override
    public String section() {
        return "PEF 4.4.1.4";
    }

    @Override
    public String topic() {
        return Words.key(ingredient);
    }

    @Override
    public boolean isFarming() {
        return true;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        FieldFindings.askForCrop(out, this);
        if (unknown && !out.standard().usesPefFieldModels()) {
            out.exchanges()
                    .emit(
                            new Emission(ingredient, "agricultural soil", "ingredient"),
                            kilograms,
                            "pesticide of unknown content, to soil");
            return;
        }
        for (var part : out.parameters()
                .split(List.of("soil", "air", "water"), "pesticide.")
                .entrySet()) {
            out.exchanges()
                    .emit(
                            new Emission(
                                    ingredient,
                                    part.getKey().equals("soil") ? "agricultural soil" : part.getKey(),
                                    "ingredient"),
                            kilograms * part.getValue(),
                            "pesticide to " + part.getKey());
        }
    }

    @Override
    public boolean variesByRules() {
        return unknown;
    }
}
