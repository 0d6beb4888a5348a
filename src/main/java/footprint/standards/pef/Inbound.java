package footprint.standards.pef;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.standards.api.ActivityView;
import footprint.standards.api.Input;
import footprint.standards.api.Modelling;
import footprint.standards.api.RuleRow;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The default transport from supplier to factory (PEF method, 4.4.3.4), for one input or for all that are bought. */
public record Inbound(
        RowContext context,
        String item,
        String origin,
        @Nullable Goods goods,
        boolean byAir,
        @Nullable Double overseasKm,
        @Nullable Double kilogramsEach,
        boolean cooled)
        implements RuleRow {
    public static final RuleTable TABLE =
            RuleTable.of("inbound", "activity* item origin goods by_air overseas_km mass_kg cooled", Inbound::parse);
    static final String MODELLED = "Transport to the factory is modelled.";
    private static final Pattern EUROPE = Pattern.compile(
            "RER|WEU|EU.*|(AD|AL|AT|AX|BA|BE|BG|BY|CH|CY|CZ|DE|DK|EE|ES|FI|FO|FR|GB|GG|GI|GR|HR|HU|IE|IM|IS|IT|JE|LI|LT|LU|LV|MC|MD|ME|MK|MT|NL|NO|PL|PT|RO|RS|SE|SI|SK|SM|UA|VA|XK)(-.*)?");
    private static final Set<Dimension> GOODS =
            Set.of(Dimension.MASS, Dimension.VOLUME, Dimension.COUNT, Dimension.AREA, Dimension.LENGTH);

    enum Goods {
        PACKAGING,
        EMPTY_BOTTLES,
        OTHER,
        NONE
    }

    private static Inbound parse(Fields row) {
        String origin = row.location("origin");
        if (EUROPE.matcher(origin).matches()) {
            row.forbid("overseas_km", "for an origin in Europe; give such a route in the transport table");
            if (row.isYes("by_air")) {
                row.forbid("by_air", "for an origin in Europe; give such a route in the transport table");
            }
        }
        // The star means all in the first column, so it is natural to write it here too.
        String item = row.raw("item").equals("*") ? "" : row.text("item");
        if (item.isEmpty()) {
            row.forbid("mass_kg", "unless the row names an item");
        }
        return new Inbound(
                RowContext.of(row),
                item,
                origin,
                row.choice("goods", Goods.class),
                row.isYes("by_air"),
                row.positive("overseas_km"),
                row.positive("mass_kg"),
                row.isYes("cooled"));
    }

    @Override
    public String section() {
        return "PEF 4.4.3.4";
    }

    @Override
    public Joining joining() {
        return Joining.ONE;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        ActivityView activity = out.activity();
        List<Input> inputs = item.isEmpty()
                ? activity.inputs().stream()
                        .filter(input -> isLeftToThisRow(input, activity))
                        .toList()
                : activity.inputsOf(item);
        for (Input input : inputs) {
            out.exchanges().serveOthers();
            out.disclosures().finding(PefRequirement.INBOUND_TRANSPORT, Finding.Verdict.PASS, MODELLED);
            if (goods != Goods.NONE
                    && activity.rows(Leg.class).stream().noneMatch(leg -> leg.brings(input, activity))) {
                carry(
                        out.like(input),
                        input,
                        (item.isEmpty() || input.undelivered() > 0 ? input.undelivered() : 1)
                                * kilogramsOf(input, kilogramsEach, this, activity));
            }
        }
    }

    private boolean isLeftToThisRow(Input input, ActivityView activity) {
        return input.undelivered() > 0
                && input.row().amount() > 0
                && input.row().stage().isUpToGate()
                && GOODS.contains(input.row().attributes().unit().dimension())
                && activity.rows(Inbound.class).stream()
                        .noneMatch(other -> !other.item.isEmpty()
                                && activity.idOf(other.item).equals(input.item()));
    }

    private void carry(Modelling out, Input input, double kilograms) {
        var freight = new Freight(out, cooled);
        boolean near = EUROPE.matcher(origin).matches();
        String scenario = near ? Words.label(goodsOf(input)) : "overseas";
        Freight.Vehicle overseas = byAir ? Freight.Vehicle.PLANE : Freight.Vehicle.SHIP;
        for (Freight.Vehicle vehicle : near
                ? List.of(Freight.Vehicle.TRUCK, Freight.Vehicle.TRAIN, Freight.Vehicle.BARGE)
                : List.of(Freight.Vehicle.TRUCK, overseas)) {
            freight.carry(
                    vehicle,
                    kilograms,
                    overseasKm != null && !vehicle.isOnRoad()
                            ? overseasKm
                            : out.parameters().value("inbound.%s.%s".formatted(scenario, Words.label(vehicle))),
                    input.item());
        }
    }

    /** The mass to transport. Reusable packaging comes only once for all its uses (PEF method, 4.4.9.2). */
    static double kilogramsOf(Input input, @Nullable Double each, RuleRow asking, ActivityView activity)
            throws Refusal {
        if (each != null && input.kilograms().isPresent()) {
            throw asking.refusal(
                    "contradiction",
                    "mass_kg",
                    Words.figure(each),
                    "The mass of '%s' is known from %s. Leave mass_kg blank."
                            .formatted(input.item(), input.row().cell("amount")));
        }
        double kilograms = each != null
                ? each * input.row().amount()
                : input.kilograms()
                        .orElseThrow(() -> new Refusal(
                                "missing-value",
                                input.row().cell("unit"),
                                input.row().attributes().unit().symbol(),
                                "The row at %s transports this, but its mass is not known. Name the item in a row of that table, with the mass of one unit in mass_kg, or with the goods none in the inbound table."
                                        .formatted(asking.idCell())));
        return kilograms / activity.usesOf(input);
    }

    private Goods goodsOf(Input input) {
        if (goods != null) {
            return goods;
        }
        return input.row().attributes().fate() == InputRow.Fate.PACKAGING ? Goods.PACKAGING : Goods.OTHER;
    }
}
