package footprint.standards.pef;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.rows.Stage;
import footprint.input.table.Fields;
import footprint.standards.api.ActivityView;
import footprint.standards.api.Input;
import footprint.standards.api.Modelling;
import footprint.standards.api.RuleRow;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One leg of transport: of an input, of a given mass, or of the packed product (PEF method, 4.4.3). */
public record Leg(
        RowContext context,
        Mode mode,
        @Nullable Double km,
        String item,
        @Nullable Double kilograms,
        @Nullable Double litres,
        @Nullable Double utilisation,
        boolean cooled)
        implements RuleRow {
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
            return switch (this) {
                case TO_METHANISATION -> Freight.Vehicle.TRUCK;
                case TO_COMPOSTING -> Freight.Vehicle.LORRY;
                default -> Freight.Vehicle.valueOf(name());
            };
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
                RowContext.of(row),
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
        return mode + " " + attributes().stage();
    }

    @Override
    public boolean delivers() {
        return attributes().stage() == null
                ? item.isEmpty() && kilograms == null && !mode.isToTreatment()
                : attributes().stage() == Stage.DISTRIBUTION;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        double distance = km != null ? km : out.parameters().value(Words.label(mode) + ".distance");
        if (!item.isEmpty()) {
            for (Input input : out.activity().purchasesOf(item)) {
                // Reusable packaging comes from its maker once for all its uses, but goes out every time (4.4.9.2).
                boolean everyUse = attributes().stage() == Stage.DISTRIBUTION
                        || attributes().stage() == Stage.USE;
                double mass = Inbound.kilogramsOf(input, kilograms, this)
                        / (everyUse && input.row().stage() != attributes().stage()
                                ? 1
                                : out.activity().usesOf(input));
                new Freight(stage(out.like(input), input.row().stage()), cooled)
                        .carry(mode.vehicle(), mass, distance, utilisation, input.item());
                if (distance > 0 && brings(input, out.activity())) {
                    out.exchanges().bring(input);
                }
            }
            return;
        }
        boolean ofProduct = (mode.isByCar() ? litres : kilograms) == null;
        if (ofProduct && attributes().per() != null && attributes().per() != InputRow.Per.UNIT) {
            throw refusal(
                    "contradiction",
                    "per",
                    Words.label(attributes().per()),
                    "A row with no mass or item carries one unit of the product. Write unit, or give mass_kg.");
        }
        var freight =
                new Freight(stage(out, ofProduct || mode.isByCar() ? Stage.DISTRIBUTION : Stage.RAW_MATERIALS), cooled);
        if (mode.isByCar()) {
            freight.drive(litres != null ? litres : out.activity().packedLitres(), distance, "trip");
        } else {
            freight.carry(
                    mode.vehicle(),
                    kilograms != null ? kilograms : out.activity().packedKilograms(),
                    distance,
                    utilisation,
                    "leg");
        }
        if (distance > 0 && bringsUnnamedGoods()) {
            out.exchanges().bring(mode.name(), Fields.given(kilograms));
        }
        if (carriesProduct()) {
            out.activity().rows(Delivery.class).stream()
                    .filter(delivery -> !mode.isByCar() || delivery.viaRetail() > 0)
                    .findFirst()
                    .ifPresent(delivery -> out.disclosures()
                            .warn(
                                    "counted-twice",
                                    "mode",
                                    "The row at %s gives this product the default way to its client too, and both count. Keep one. If this is a further leg, give its load in mass_kg, or in volume_l for a car."
                                            .formatted(delivery.idCell())));
        }
    }

    @Override
    public boolean actsOnPurchases() {
        return !item.isEmpty();
    }

    /** Whether it takes the whole product towards its client. */
    boolean carriesProduct() {
        return delivers() && item.isEmpty() && kilograms == null && litres == null;
    }

    boolean bringsUnnamedGoods() {
        return item.isEmpty()
                && kilograms != null
                && !mode.isToTreatment()
                && (attributes().stage() == null || attributes().stage() == Stage.RAW_MATERIALS);
    }

    private Modelling stage(Modelling out, Stage fallback) {
        Stage stated = attributes().stage();
        if (stated != null) {
            return out.in(stated);
        }
        return out.in(mode.isToTreatment() ? Stage.END_OF_LIFE : fallback);
    }

    /** Whether this is the user's own figure for bringing an input to the factory. */
    boolean brings(Input input, ActivityView activity) {
        return !item.isEmpty()
                && !mode.isToTreatment()
                && (attributes().stage() == null || attributes().stage().isUpToGate())
                && input.isCalled(activity.idOf(item))
                && concerns(input);
    }

    boolean isDriven() {
        return mode == Mode.CAR;
    }

    /** Whether a freight vehicle takes the whole product some way towards its client. */
    boolean haulsProduct() {
        return carriesProduct() && !mode.isByCar() && Fields.given(km) > 0;
    }
}
