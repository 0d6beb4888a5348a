package footprint.standards.growingmedia;

import footprint.basics.problem.Refusal;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.standards.api.Modelling;
import footprint.standards.api.Nutrients;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Something added by mass, outside the recipe's 100% (4.1.1). Its contents are shares of its mass. */
public record Additive(
        RowContext context,
        String item,
        double kilograms,
        double syntheticN,
        double organicN,
        double phosphorus,
        double potassium,
        Map<String, Double> carbonates,
        boolean statesContents)
        implements MediaRow {
    public Additive {
        carbonates = Collections.unmodifiableMap(carbonates);
    }

    public static final RuleTable TABLE = RuleTable.of(
            "additives",
            "product* item* kg_m3* n_synthetic n_organic phosphorus p2o5 potassium k2o limestone dolomite urea ter ger tir p dataset_ter dataset_ger",
            Additive::parse);
    private static final double N_IN_UREA = 28.0 / 60;

    private static Additive parse(Fields row) {
        List<String> contents = List.of(
                "n_synthetic", "n_organic", "phosphorus", "p2o5", "potassium", "k2o", "limestone", "dolomite", "urea");
        contents.forEach(row::share);
        Map<String, Double> carbonates = Stream.of("limestone", "dolomite", "urea")
                .collect(Collectors.toMap(Function.identity(), row::orZero, Double::sum, TreeMap::new));
        double synthetic =
                row.raw("n_synthetic").isEmpty() ? row.orZero("urea") * N_IN_UREA : row.orZero("n_synthetic");
        if (synthetic < 0.95 * row.orZero("urea") * N_IN_UREA) {
            row.refuse(
                    "out-of-range",
                    "n_synthetic",
                    "This must include the urea's nitrogen, which is 46.7% of the urea.");
        }
        return new Additive(
                RowContext.of(row),
                row.text("item"),
                Fields.given(row.notNegative("kg_m3")),
                synthetic,
                row.orZero("n_organic"),
                Nutrients.element(row, "phosphorus", "p2o5", Nutrients.P_PER_P2O5),
                Nutrients.element(row, "potassium", "k2o", Nutrients.K_PER_K2O),
                carbonates,
                contents.stream().anyMatch(column -> !row.raw(column).isEmpty()));
    }

    @Override
    public String buys() {
        return item;
    }

    @Override
    public List<String> amountColumns() {
        return List.of("kg_m3");
    }

    @Override
    public String section() {
        return "GMEFG 5.3";
    }

    @Override
    public boolean isAmount() {
        return true;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        requireMix(out);
    }

    @Override
    public Unit unitTaken() {
        return Measure.KILOGRAM.unit();
    }
}
