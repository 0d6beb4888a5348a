package footprint.standards.food;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.standards.allocation.Livestock;
import footprint.standards.api.Modelling;
import java.util.List;

/**
 * The carcass of a cull cow or of a calf from a dairy herd (4.6.1.4, Appendix I). Each phase of life is an item, per head.
 *
 * @param byWeight whether the dam's rearing is split by live weight, where the draft charges it in full to each animal
 */
public record Cattle(RowContext context, boolean isCow, Phases phases, Herd herd, double carcass, boolean byWeight)
        implements FoodRow {
    public static final RuleTable TABLE = RuleTable.of(
            "cattle",
            "activity* animal* rearing* calves* cow_kg* calves_kg* milk_kg* carcass_kg* breeding own_life rearing_split",
            Cattle::parse);

    /** The last is the cow's life after breeding, or the calf's own. */
    record Phases(String rearing, String breeding, String ownLife) {}

    /** Live weights, and the dam's lifetime of fat and protein corrected milk. */
    public record Herd(double calves, double cowKg, double calvesKg, double milkKg) {
        /** A herd with no milk gives all to meat. */
        double meatShare(double liveWeight) {
            return milkKg == 0 ? 1 : 1 - Livestock.milkShare(liveWeight, milkKg);
        }
    }

    private static Cattle parse(Fields row) {
        boolean cow = row.oneOf("animal", List.of("cull-cow", "calf")).equals("cull-cow");
        var herd = new Herd(
                Fields.given(row.positive("calves")),
                Fields.given(row.positive("cow_kg")),
                Fields.given(row.positive("calves_kg")),
                Fields.given(row.notNegative("milk_kg")));
        if (!cow || herd.milkKg == 0) {
            row.require("breeding", "for a calf, and in a herd with no milk");
        }
        if (herd.milkKg > 0 && herd.meatShare(herd.cowKg + herd.calvesKg) >= 1) {
            row.refuse(
                    "bad-allocation",
                    "milk_kg",
                    "Against this live weight, the milk's share is 0 or less. Give the dam's whole life of corrected milk, in kg.");
        }
        return new Cattle(
                RowContext.of(row),
                cow,
                new Phases(row.text("rearing"), row.text("breeding"), row.text("own_life")),
                herd,
                Fields.given(row.positive("carcass_kg")),
                row.oneOf("rearing_split", List.of("as-printed", "by-live-weight"))
                                .equals("by-live-weight")
                        || herd.milkKg == 0);
    }

    @Override
    public String section() {
        return "Food PCR 4.6.1.4";
    }

    @Override
    public boolean isAmount() {
        return true;
    }

    @Override
    public boolean isFarming() {
        return true;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        double heads = out.activity().made(Measure.KILOGRAM) / carcass;
        double all = herd.cowKg + herd.calvesKg;
        double ofWeight = (isCow ? herd.cowKg : herd.calvesKg / herd.calves) / all;
        double breeding = herd.milkKg == 0 ? ofWeight : dairyBreedingShare();
        Unit head = Units.of("piece");
        out.exchanges()
                .item(
                        "rearing",
                        phases.rearing,
                        heads * herd.meatShare(all) * (byWeight ? ofWeight : 1),
                        head,
                        "the dam's rearing");
        if (breeding > 0) {
            out.exchanges().item("breeding", phases.breeding, heads * breeding, head, "the dam's breeding years");
        }
        if (!phases.ownLife.isEmpty()) {
            out.exchanges().item("own_life", phases.ownLife, heads, head, "the animal's own life");
        }
        if (!byWeight) {
            out.disclosures()
                    .warn(
                            "shares-do-not-close",
                            "rearing_split",
                            "As printed, the cow and each calf carry the meat's whole share of the dam's rearing, so %s of that rearing is handed out too much. Write by-live-weight here to avoid it."
                                    .formatted(Words.percent(herd.calves * herd.meatShare(all))));
        }
    }

    /** One animal's share of a dairy herd's breeding phase. A culled cow carries none of it. */
    private double dairyBreedingShare() {
        return isCow ? 0 : herd.meatShare(herd.calvesKg) / herd.calves;
    }
}
