package footprint.standards.pef;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.standards.api.Emission;
import footprint.standards.api.Modelling;
import footprint.standards.api.RuleRow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Methane from rice fields, by Equations 5.1 to 5.3 of the 2006 IPCC Guidelines, volume 4 (PEF method, 4.4.1.7). */
public record Rice(
        RowContext context,
        double hectareDays,
        Water water,
        Before before,
        List<Amendment> amendments,
        @Nullable Double measured)
        implements RuleRow {
    public static final RuleTable TABLE = RuleTable.of(
            "rice",
            "activity* area_ha* days* water* before fresh_straw_t old_straw_t compost_t manure_t green_manure_t methane_kg stage for per year period",
            Rice::parse);

    enum Water {
        UPLAND,
        CONTINUOUSLY_FLOODED,
        SINGLE_AERATION,
        MULTIPLE_AERATION,
        IRRIGATED,
        REGULAR_RAINFED,
        DROUGHT_PRONE,
        DEEP_WATER
    }

    enum Before {
        DRY_UNDER_180_DAYS,
        DRY_OVER_180_DAYS,
        FLOODED,
        UNKNOWN
    }

    record Amendment(String column, double tonnesPerHectare) {}

    private static Rice parse(Fields row) {
        List<Amendment> amendments = TABLE.table().columns().stream()
                .filter(column -> column.endsWith("_t"))
                .map(column -> new Amendment(column, row.orZero(column)))
                .filter(amendment -> amendment.tonnesPerHectare > 0)
                .toList();
        return new Rice(
                RowContext.of(row),
                Fields.given(row.notNegative("area_ha"))
                        * Fields.given(row.number("days", n -> n > 0 && n <= 366, "above 0, up to 366")),
                row.choice("water", Water.IRRIGATED),
                row.choice("before", Before.UNKNOWN),
                amendments,
                row.notNegative("methane_kg"));
    }

    @Override
    public String section() {
        return "PEF 4.4.1.7";
    }

    @Override
    public boolean isFarming() {
        return true;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        FieldFindings.askForCrop(out, this);
        if (measured != null) {
            out.exchanges().emit(Emission.BIOGENIC_METHANE, measured, "flooded field, own figure");
            return;
        }
        if (!out.standard().usesPefFieldModels()) {
            throw refusal(
                    "missing-value",
                    "methane_kg",
                    "",
                    "The rules %s need the methane of rice as measured, or as worked out by the 2019 IPCC Refinement."
                            .formatted(out.standard().id().label()));
        }
        double amended = amendments.stream()
                .mapToDouble(amendment ->
                        amendment.tonnesPerHectare * out.parameters().value("rice." + amendment.column))
                .sum();
        out.exchanges()
                .emit(
                        Emission.BIOGENIC_METHANE,
                        hectareDays
                                * out.parameters().value("rice.baseline")
                                * out.parameters().value("rice.water." + Words.label(water))
                                * out.parameters().value("rice.before." + Words.label(before))
                                * (amended == 0
                                        ? 1
                                        : Math.pow(1 + amended, out.parameters().value("rice.exponent"))),
                        "flooded field");
    }

    /** Whether it gives the methane of some field, which may be none only on dry land. */
    boolean givesMethane() {
        return measured == null ? hectareDays > 0 : measured > 0 || water == Water.UPLAND;
    }

    @Override
    public boolean variesByRules() {
        return measured == null;
    }
}
