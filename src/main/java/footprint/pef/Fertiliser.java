package footprint.pef;

import footprint.ledger.Origin;
import footprint.ledger.RuleTable;
import footprint.ledger.Stage;
import footprint.problem.Refusal;
import footprint.problem.Remark;
import footprint.problem.Words;
import footprint.rule.Emission;
import footprint.rule.Modelling;
import footprint.rule.Statement;
import footprint.rule.Subject;
import footprint.table.Fields;
import footprint.unit.Measure;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The field emissions of a fertiliser, of manure or of lime (PEF method, 4.4.1.5). */
public record Fertiliser(
        Origin at,
        Type type,
        double nitrogen,
        Phosphorus phosphorus,
        @Nullable Double kilograms,
        String item) implements Statement {
    public static final RuleTable TABLE = RuleTable.of(
            "fertilisers",
            "activity* type* n_kg p_kg p_to_water_kg phosphate_to_water_kg mass_kg item location stage for per year period ter ger tir p",
            Fertiliser::parse);
    static final String SECTION = "PEF 4.4.1.5";
    private static final double UREA_PER_N = 60.0 / 28;

    enum Type {
        SYNTHETIC,
        UREA,
        AMMONIUM_NITRATE,
        MANURE,
        RESIDUE,
        LIMESTONE,
        DOLOMITE
    }

    /** What is applied, and the run-off where that is known. */
    record Phosphorus(
            double applied,
            @Nullable Double toWater,
            @Nullable Double phosphateToWater) {}

    /** In kg of each compound per kg of N. */
    record Factors(double nitrousOxide, double ammonia, double nitrate, double dinitrogen) {
        double nitrogenLost() {
            return nitrousOxide / Emission.N2O_PER_N
                    + ammonia / Emission.NH3_PER_N
                    + nitrate / Emission.NO3_PER_N
                    + dinitrogen;
        }
    }

    private static Fertiliser parse(Fields row) {
        Type type = row.choice("type", Type.SYNTHETIC);
        boolean lime = type == Type.LIMESTONE || type == Type.DOLOMITE;
        if (lime) {
            row.forbid("n_kg", "for lime");
        } else {
            row.require("n_kg", "for a fertiliser: the kg of nitrogen applied, or 0");
        }
        if (lime || !row.raw("item").isEmpty()) {
            row.require("mass_kg", "for lime, and with an item");
        }
        var fertiliser = new Fertiliser(
                Origin.of(row),
                type,
                Objects.requireNonNullElse(row.notNegative("n_kg"), 0.0),
                new Phosphorus(
                        Objects.requireNonNullElse(row.notNegative("p_kg"), 0.0),
                        row.notNegative("p_to_water_kg"),
                        row.notNegative("phosphate_to_water_kg")),
                row.notNegative("mass_kg"),
                row.text("item"));
        if (fertiliser.kilograms != null
                && fertiliser.nitrogen + fertiliser.phosphorus.applied > fertiliser.kilograms) {
            row.refuse(
                    "out-of-range",
                    "mass_kg",
                    "The nutrients weigh more than the fertiliser. mass_kg is the whole mass applied.");
        }
        return fertiliser;
    }

    @Override
    public String section() {
        return SECTION;
    }

    @Override
    public String topic() {
        return type.name();
    }

    @Override
    public boolean isAmount() {
        return true;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        Subject subject = out.subject();
        if (!item.isEmpty()) {
            if (subject.inputs().stream().anyMatch(input -> input.item().equals(subject.idOf(item)))) {
                out.warn(
                        "counted-twice",
                        "item",
                        "The inputs table has this item too. Both count; clear this cell if they are the same purchase.");
            }
            produce(out, 1, "production");
        }
        if (nitrogen > 0) {
            emitNitrogen(out);
        }
        if (phosphorus.toWater == null && phosphorus.phosphateToWater == null) {
            out.emit(Emission.PHOSPHORUS_TO_SOIL, phosphorus.applied, "phosphorus applied");
        } else {
            out.emit(Emission.PHOSPHORUS_TO_WATER, Objects.requireNonNullElse(phosphorus.toWater, 0.0), "run-off");
            out.emit(
                    Emission.toWater("phosphate"),
                    Objects.requireNonNullElse(phosphorus.phosphateToWater, 0.0),
                    "run-off");
        }
        if (type == Type.UREA || type == Type.LIMESTONE || type == Type.DOLOMITE) {
            out.emit(
                    Emission.FOSSIL_CO2,
                    (type == Type.UREA ? nitrogen * UREA_PER_N : Fields.given(kilograms))
                            * out.value("carbon." + Words.label(type))
                            * Emission.CO2_PER_C,
                    "carbon in " + Words.label(type));
        }
    }

    private void emitNitrogen(Modelling out) throws Refusal {
        List<Crop> crops = out.subject().rows(Crop.class).stream()
                .filter(crop -> crop.covers(this))
                .toList();
        if (out.subject().options().balancesNitrogen() && crops.stream().allMatch(crop -> crop.harvestedN() == null)) {
            throw refusal(
                    "missing-value",
                    "n_kg",
                    Words.figure(nitrogen),
                    "The nitrogen balance needs harvested_n_kg in the crops table, for the same activity, year and output.");
        }
        if (out.subject().rows(Crop.class).isEmpty()) {
            out.citing("PEF 4.4.1.3")
                    .remark(
                            Remark.Verdict.NOT_CHECKED,
                            "The crops table does not say what kind of crop this is, so the years of its data were not checked.");
        }
        Factors factors = factors(out);
        String why = "nitrogen in " + Words.label(type);
        out.emit(Emission.NITROUS_OXIDE, nitrogen * factors.nitrousOxide, why);
        out.emit(Emission.AMMONIA, nitrogen * factors.ammonia, why);
        out.emit(Emission.NITRATE, nitrogen * factors.nitrate, why);
        out.emit(Emission.toAir("dinitrogen"), nitrogen * factors.dinitrogen, why);
    }

    /** Tables 3 and 4. Crop residues give off no ammonia there. */
    Factors factors(Modelling out) {
        boolean balance = out.subject().options().balancesNitrogen();
        double ammonia =
                switch (type) {
                    case MANURE -> out.value("nitrogen.ammonia.manure");
                    case SYNTHETIC, UREA, AMMONIUM_NITRATE ->
                        out.value(balance ? "balance.ammonia." + Words.label(type) : "nitrogen.ammonia.synthetic");
                    default -> 0;
                };
        return new Factors(
                out.value("nitrogen.nitrous-oxide"),
                ammonia,
                out.value(balance ? "balance.nitrate" : "nitrogen.nitrate"),
                balance ? out.value("balance.dinitrogen") : 0);
    }

    /** Adds the production of this fertiliser's part in making up a deficit. Manure and residues have none unless they name an item. */
    void makeUp(Modelling out, double times) throws Refusal {
        if (nitrogen > 0 && item.isEmpty() && type != Type.MANURE && type != Type.RESIDUE) {
            throw refusal(
                    "missing-value",
                    "item",
                    "",
                    "The nitrogen balance is negative and is made up with this fertiliser. Name its dataset here, with mass_kg.");
        }
        if (nitrogen > 0 && !item.isEmpty()) {
            produce(out, times, "fertiliser that makes up the nitrogen deficit");
        }
    }

    private void produce(Modelling out, double times, String why) throws Refusal {
        out.in(terms().stage() == null ? Stage.RAW_MATERIALS : terms().stage())
                .item("item", item, times * Fields.given(kilograms), Measure.KILOGRAM.unit(), why);
    }
}
