package footprint.standards.pef;

import footprint.basics.problem.Refusal;
import footprint.basics.unit.Dimension;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.rows.Stage;
import footprint.input.table.Fields;
import footprint.standards.api.ActivityView;
import footprint.standards.api.Modelling;
import footprint.standards.api.RuleRow;
import org.jspecify.annotations.Nullable;

/** The default transport from factory to final client (PEF method, 4.4.3.5). */
public record Delivery(
        RowContext context,
        double viaCentre,
        double viaRetail,
        double local,
        double intracontinental,
        double international,
        Overseas overseas,
        boolean cooled,
        @Nullable Double returnedKilograms,
        @Nullable Double returnUtilisation)
        implements RuleRow {
    public static final RuleTable TABLE = RuleTable.of(
            "delivery",
            "product* direct centre retail local intracontinental international overseas cooled returned_kg return_utilisation",
            Delivery::parse);

    enum Overseas {
        SHIP,
        PLANE,
        TRAIN
    }

    private static Delivery parse(Fields row) {
        double[] channels = row.split("direct", "centre", "retail");
        double[] ranges = row.split("local", "intracontinental", "international");
        if (Fields.given(row.notNegative("returned_kg")) > 0) {
            row.require("return_utilisation", "with returned_kg");
        }
        return new Delivery(
                RowContext.of(row),
                channels[1],
                channels[2],
                ranges[0],
                ranges[1],
                ranges[2],
                row.choice("overseas", Overseas.SHIP),
                row.isYes("cooled"),
                row.notNegative("returned_kg"),
                row.number("return_utilisation", n -> n > 0 && n <= 1, "a share above 0, up to 1"));
    }

    @Override
    public String section() {
        return "PEF 4.4.3.5";
    }

    @Override
    public Joining joining() {
        return Joining.ONE;
    }

    @Override
    public boolean delivers() {
        return true;
    }

    /** An intermediate is not taken home from a shop, so a row with a share via retail does not apply to it. */
    @Override
    public boolean suits(InputRow.Product product) {
        return product.kind() == InputRow.Kind.FINAL || product.isIntermediate() && viaRetail == 0;
    }

    @Override
    public void apply(Modelling any) throws Refusal {
        Modelling out = any.in(Stage.DISTRIBUTION);
        ActivityView activity = out.activity();
        double kilograms = activity.packedKilograms();
        boolean cold = cooled || activity.rows(Storage.class).stream().anyMatch(Storage::isColdInTrade);
        var freight = new Freight(out, cold);
        haul(freight, kilograms, null, "delivery");
        if (viaCentre > 0) {
            freight.carry(
                    Freight.Vehicle.LORRY,
                    viaCentre * kilograms,
                    out.parameters().value("delivery.centre.van"),
                    "from the distribution centre");
        }
        if (viaRetail > 0) {
            freight.drive(
                    activity.packedLitres(),
                    viaRetail
                            * out.parameters().value("delivery.retail.by-car")
                            * out.parameters().value("delivery.retail.car"),
                    "from the shop");
            freight.carry(
                    Freight.Vehicle.LORRY,
                    viaRetail * out.parameters().value("delivery.retail.by-van") * kilograms,
                    out.parameters().value("delivery.retail.van"),
                    "from the shop");
        }
        activity.inputs().stream()
                .filter(input -> input.row().stage() == Stage.DISTRIBUTION
                        && input.row().attributes().unit().dimension() == Dimension.FREIGHT
                        && input.amount() > 0)
                .findFirst()
                .ifPresent(input -> out.disclosures()
                        .warn(
                                "counted-twice",
                                "product",
                                "The freight at %s counts beside this default way to the client. Keep one. If that is a further leg, move it to the transport table, with its load in mass_kg."
                                        .formatted(input.row().cell("amount"))));
        if (returnedKilograms != null) {
            haul(new Freight(out, false), returnedKilograms, returnUtilisation, "return of empties");
            return;
        }
        if (activity.hasNeighbourWith(Reuse.class)) {
            throw refusal(
                    "missing-value",
                    "returned_kg",
                    "",
                    "The product's maker reuses packaging. Give the kg that go back for each unit in returned_kg, or 0.");
        }
        for (Reuse reuse : activity.rows(Reuse.class)) {
            haul(
                    new Freight(out, false),
                    reuse.returnedKilograms(activity),
                    reuse.returnUtilisation(),
                    "return of empties");
        }
    }

    private void haul(Freight freight, double kilograms, @Nullable Double utilisation, String why) {
        Modelling out = freight.out();
        if (local > 0) {
            freight.carry(
                    Freight.Vehicle.TRUCK,
                    local * kilograms,
                    out.parameters().value("delivery.local.truck"),
                    utilisation,
                    "local " + why);
        }
        if (intracontinental > 0) {
            freight.carry(
                    Freight.Vehicle.TRUCK,
                    intracontinental * kilograms,
                    out.parameters().value("delivery.intracontinental.truck"),
                    utilisation,
                    "intracontinental " + why);
        }
        if (international > 0) {
            freight.carry(
                    Freight.Vehicle.TRUCK,
                    international * kilograms,
                    out.parameters().value("delivery.international.truck"),
                    utilisation,
                    "international " + why);
            freight.carry(
                    Freight.Vehicle.valueOf(overseas.name()),
                    international * kilograms,
                    out.parameters().value("delivery.international.ship"),
                    "international " + why);
        }
    }
}
