package footprint.standards.pef;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Remark;
import footprint.basics.problem.Words;
import footprint.input.rows.Entry;
import footprint.input.rows.Origin;
import footprint.input.rows.RuleTable;
import footprint.input.rows.Stage;
import footprint.input.table.Fields;
import footprint.standards.api.Input;
import footprint.standards.api.Modelling;
import footprint.standards.api.Statement;
import footprint.standards.api.Subject;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One leg of transport: of an input, of a given mass, or of the packed product (PEF method, 4.4.3). */
public record Leg(
        Origin at,
        Mode mode,
        @Nullable Double km,
        String item,
        @Nullable Double kilograms,
        @Nullable Double litres,
        @Nullable Double utilisation,
        boolean cooled)
        implements Statement {
    public static final RuleTable TABLE = RuleTable.of(
            "transport",
            "activity* mode* km item mass_kg volume_l cooled utilisation empty_return load_t payload_t return_load_t cargo_m3 density_kg_m3 stage class for per year period",
            Leg::parse);

    enum Mode {
        TRUCK,
        BULK_TRUCK,
        VAN,
        LORRY,
        TRAIN,
        BARGE,
        SHIP,
        PLANE,
        CAR,
        TO_SORTING,
        TO_METHANISATION,
        TO_COMPOSTING;

        boolean isToTreatment() {
            return compareTo(TO_SORTING) >= 0;
        }

        boolean isByCar() {
            return this == CAR || this == TO_SORTING;
        }

        Freight.Vehicle vehicle() {
            return this == TO_METHANISATION
                    ? Freight.Vehicle.TRUCK
                    : this == TO_COMPOSTING ? Freight.Vehicle.LORRY : Freight.Vehicle.valueOf(name());
        }
    }

    private static Leg parse(Fields row) {
        Mode mode = row.choice("mode", Mode.TRUCK);
        if (!mode.isToTreatment()) {
            row.require("km", "for this mode");
        }
        if (mode.isByCar() || !mode.vehicle().isOnRoad()) {
            Stream.of("utilisation", "load_t", "cargo_m3")
                    .forEach(column -> row.forbid(column, "for anything but a truck, lorry or van"));
        }
        Stream.of(mode.isByCar() ? new String[] {"item", "mass_kg"} : new String[] {"volume_l"})
                .forEach(column -> row.forbid(column, "for this mode: a car is shared by volume, and freight by mass"));
        return new Leg(
                Origin.of(row),
                mode,
                row.notNegative("km"),
                row.text("item"),
                row.notNegative("mass_kg"),
                row.positive("volume_l"),
                Load.utilisation(row),
                row.isYes("cooled"));
    }

    @Override
    public String section() {
        return mode.isToTreatment() ? "PEF 4.4.3.6" : "PEF 4.4.3";
    }

    @Override
    public String topic() {
        return mode + " " + terms().stage();
    }

    @Override
    public boolean delivers() {
        return terms().stage() == null
                ? item.isEmpty() && kilograms == null && !mode.isToTreatment()
                : terms().stage() == Stage.DISTRIBUTION;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        double distance = km != null ? km : out.value(Words.label(mode) + ".distance");
        if (!item.isEmpty()) {
            for (Input input : out.subject().inputsOf(item)) {
                Modelling booked = stage(out.like(input), input.row().stage());
                new Freight(booked, cooled)
                        .carry(
                                mode.vehicle(),
                                Inbound.kilogramsOf(input, kilograms, this, out.subject()),
                                distance,
                                utilisation,
                                input.item());
                if (input.row().stage().isUpToGate() && brings(input, out.subject())) {
                    out.citing(Inbound.SECTION).remark(Remark.Verdict.PASS, Inbound.MODELLED);
                }
            }
            return;
        }
        boolean ofProduct = (mode.isByCar() ? litres : kilograms) == null;
        if (ofProduct && terms().per() != null && terms().per() != Entry.Per.UNIT) {
            throw refusal(
                    "contradiction",
                    "per",
                    Words.label(terms().per()),
                    "A row with no mass or item carries one unit of the product. Write unit, or give mass_kg.");
        }
        var freight =
                new Freight(stage(out, ofProduct || mode.isByCar() ? Stage.DISTRIBUTION : Stage.RAW_MATERIALS), cooled);
        if (mode.isByCar()) {
            freight.drive(litres != null ? litres : out.subject().packedLitres(), distance, "trip");
        } else {
            freight.carry(
                    mode.vehicle(),
                    kilograms != null ? kilograms : out.subject().packedKilograms(),
                    distance,
                    utilisation,
                    "leg");
        }
        if (!ofProduct
                && !mode.isByCar()
                && !mode.isToTreatment()
                && (terms().stage() == null || terms().stage() == Stage.RAW_MATERIALS)) {
            out.citing(Inbound.SECTION).remark(Remark.Verdict.PASS, Inbound.MODELLED);
        }
    }

    private Modelling stage(Modelling out, Stage fallback) {
        return out.in(terms().stage() != null ? terms().stage() : mode.isToTreatment() ? Stage.END_OF_LIFE : fallback);
    }

    /** Whether this is the user's own figure for bringing an input to the factory. */
    boolean brings(Input input, Subject subject) {
        return !item.isEmpty()
                && !mode.isToTreatment()
                && (terms().stage() == null || terms().stage().isUpToGate())
                && subject.idOf(item).equals(input.item())
                && concerns(input);
    }
}
