package footprint.standards.pef;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.rows.Stage;
import footprint.input.rows.StandardId;
import footprint.input.table.Fields;
import footprint.input.table.Table;
import footprint.standards.api.ActivityView;
import footprint.standards.api.Emission;
import footprint.standards.api.FieldFactors;
import footprint.standards.api.Modelling;
import footprint.standards.api.Nutrients;
import footprint.standards.api.Purchase;
import footprint.standards.api.RuleRow;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The field emissions of a fertiliser, of manure or of lime (PEF method, 4.4.1.5), by the factors of the standard at hand. */
public record Fertiliser(
        RowContext context,
        String type,
        double nitrogen,
        Phosphorus phosphorus,
        @Nullable Double kilograms,
        String item,
        @Nullable Double ureaShare)
        implements RuleRow {
    /** The PEF method tells only urea and ammonium nitrate from other synthetic ones; the food rules need the rest. */
    static final List<String> TYPES = List.of(
            "synthetic",
            "urea",
            "ammonium-nitrate",
            "manure",
            "residue",
            "limestone",
            "dolomite",
            "anhydrous-ammonia",
            "diammonium-phosphate",
            "monoammonium-phosphate",
            "ammonium-phosphate",
            "ammonium-sulphate",
            "calcium-ammonium-nitrate",
            "sodium-nitrate",
            "nitrogen-solution",
            "other-straight-n",
            "other-np",
            "npk",
            "nk");

    public static final RuleTable TABLE = RuleTable.of(
            "fertilisers",
            "activity* type* n_kg p_kg p2o5_kg p_to_water_kg phosphate_to_water_kg mass_kg item location stage for per year period ter ger tir p urea_share dataset_ter dataset_ger",
            Fertiliser::parse);
    static final String SECTION = "PEF 4.4.1.5";
    private static final double UREA_PER_N = 60.0 / 28;

    /** What is applied, and the run-off where that is known. */
    record Phosphorus(
            double applied,
            @Nullable Double toWater,
            @Nullable Double phosphateToWater) {}

    private static Fertiliser parse(Fields row) {
        String type = row.oneOf("type", TYPES);
        if (isLime(type)) {
            row.forbid("n_kg", "for lime");
            row.forbid("urea_share", "for lime");
        } else {
            row.require("n_kg", "for a fertiliser: the kg of nitrogen applied, or 0");
        }
        if (isLime(type) || !row.raw("item").isEmpty()) {
            row.require("mass_kg", "for lime, and with an item");
        }
        var fertiliser = new Fertiliser(
                RowContext.of(row),
                type,
                row.orZero("n_kg"),
                new Phosphorus(
                        Nutrients.element(row, "p_kg", "p2o5_kg", Nutrients.P_PER_P2O5),
                        row.notNegative("p_to_water_kg"),
                        row.notNegative("phosphate_to_water_kg")),
                row.notNegative("mass_kg"),
                row.text("item"),
                row.share("urea_share"));
        if (fertiliser.kilograms != null
                && fertiliser.nitrogen + fertiliser.phosphorus.applied > fertiliser.kilograms) {
            row.refuse(
                    "out-of-range",
                    "mass_kg",
                    "The nutrients weigh more than the fertiliser. mass_kg is the whole mass applied.");
        }
        return fertiliser;
    }

    private static boolean isLime(String type) {
        return type.equals("limestone") || type.equals("dolomite");
    }

    private boolean isOrganic() {
        return type.equals("manure") || type.equals("residue");
    }

    @Override
    public String buys() {
        return item;
    }

    @Override
    public List<String> amountColumns() {
        return List.of("mass_kg", "n_kg", "p_kg", "p2o5_kg", "p_to_water_kg", "phosphate_to_water_kg");
    }

    @Override
    public String kindBought() {
        return type;
    }

    @Override
    public String section() {
        return SECTION;
    }

    @Override
    public String topic() {
        return type;
    }

    @Override
    public boolean isAmount() {
        return true;
    }

    @Override
    public boolean variesByRules() {
        return true;
    }

    @Override
    public boolean isFarming() {
        return true;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        ActivityView activity = out.activity();
        if (!item.isEmpty()) {
            if (activity.inputs().stream()
                    .anyMatch(input -> input.row().header().table() == Table.INPUTS
                            && input.item().equals(activity.idOf(item)))) {
                out.disclosures()
                        .warn(
                                "counted-twice",
                                "item",
                                "The inputs table has this item too. Both count; clear this cell if they are the same purchase.");
            }
            produce(out, 1, Purchase.Form.CONSUMED, "production");
        }
        FieldFindings.askForCrop(out, this);
        FieldFactors factors = factors(out);
        if (nitrogen > 0) {
            checkCrop(out);
            factors.emitNitrogen(out, nitrogen, "nitrogen in " + type);
        }
        if (!measuresRunOff()) {
            factors.emitPhosphorus(out, phosphorus.applied);
        } else {
            out.exchanges()
                    .emit(Emission.PHOSPHORUS_TO_WATER, Objects.requireNonNullElse(phosphorus.toWater, 0.0), "run-off");
            out.exchanges()
                    .emit(
                            Emission.toWater("phosphate"),
                            Objects.requireNonNullElse(phosphorus.phosphateToWater, 0.0),
                            "run-off");
        }
        if (isLime(type)) {
            FieldFactors.emitCarbon(out, type, Fields.given(kilograms));
        } else if (nitrogen > 0) {
            FieldFactors.emitCarbon(out, "urea", nitrogen * shareInUrea(out) * UREA_PER_N);
        }
    }

    public boolean measuresRunOff() {
        return phosphorus.toWater != null || phosphorus.phosphateToWater != null;
    }

    /** The share of its nitrogen that is bound in urea, whose carbon is fossil. */
    private double shareInUrea(Modelling out) {
        if (ureaShare != null) {
            return ureaShare;
        }
        return switch (type) {
            case "urea" -> 1;
            case "nitrogen-solution" -> out.parameters().value("nitrogen-solution.urea");
            default -> 0;
        };
    }

    private void checkCrop(Modelling out) throws Refusal {
        List<Crop> crops = out.activity().rows(Crop.class);
        if (balances(out)
                && crops.stream().filter(crop -> crop.covers(this)).allMatch(crop -> crop.harvestedN() == null)) {
            throw refusal(
                    "missing-value",
                    "n_kg",
                    Words.figure(nitrogen),
                    "The nitrogen balance needs harvested_n_kg in the crops table, for the same activity, year and output.");
        }
    }

    /**
     * Whether the nitrogen balance is used. It is the PEF method's alternative model, and applies under no other
     * standard.
     */
    static boolean balances(Modelling out) {
        return out.activity().settings().balancesNitrogen()
                && out.standard().id().equals(StandardId.PEF);
    }

    FieldFactors factors(Modelling out) throws Refusal {
        String nitrogenType = nitrogen > 0 ? type : "";
        Optional<FieldFactors> own = out.standard().fieldFactors(out, nitrogenType);
        return own.isPresent() ? own.get() : printed(out, nitrogenType, balances(out));
    }

    /** Tables 3 and 4. Crop residues give off no ammonia there. The type is "" where no nitrogen is applied. */
    public static FieldFactors printed(Modelling out, String type, boolean balance) {
        if (type.isEmpty()) {
            return new FieldFactors(0, 0, 0, 0, 0, Double.NaN);
        }
        double ammonia = type.equals("residue") ? 0 : out.parameters().value(ammoniaParameter(type, balance));
        return new FieldFactors(
                out.parameters().value("nitrogen.nitrous-oxide"),
                ammonia,
                0,
                out.parameters().value(balance ? "balance.nitrate" : "nitrogen.nitrate"),
                balance ? out.parameters().value("balance.dinitrogen") : 0,
                Double.NaN);
    }

    /** Adds the production of this fertiliser's part in making up a deficit. Manure and residues have none unless they name an item. */
    void makeUp(Modelling out, double times) throws Refusal {
        if (nitrogen > 0 && item.isEmpty() && !isOrganic()) {
            throw refusal(
                    "missing-value",
                    "item",
                    "",
                    "The nitrogen balance is negative and is made up with this fertiliser. Name its dataset here, with mass_kg.");
        }
        if (nitrogen > 0 && !item.isEmpty()) {
            produce(out, times, Purchase.Form.TERM, "fertiliser that makes up the nitrogen deficit");
        }
    }

    private void produce(Modelling out, double times, Purchase.Form form, String why) throws Refusal {
        out.in(attributes().stage() == null ? Stage.RAW_MATERIALS : attributes().stage())
                .exchanges()
                .buy(
                        Purchase.of("item", item, times * Fields.given(kilograms), Measure.KILOGRAM)
                                .as(form),
                        why);
    }

    private static String ammoniaParameter(String type, boolean balance) {
        if (type.equals("manure")) {
            return "nitrogen.ammonia.manure";
        }
        if (!balance) {
            return "nitrogen.ammonia.synthetic";
        }
        return "balance.ammonia." + (type.matches("urea|ammonium-nitrate") ? type : "synthetic");
    }

    @Override
    public Unit unitTaken() {
        return Measure.KILOGRAM.unit();
    }
}
