package footprint.standards.pef;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.rows.Stage;
import footprint.input.table.Fields;
import footprint.standards.api.ActivityView;
import footprint.standards.api.Input;
import footprint.standards.api.Modelling;
import footprint.standards.api.RuleRow;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    private static final Pattern EUROPE = Pattern.compile(
            "RER|WEU|EU.*|(AD|AL|AT|AX|BA|BE|BG|BY|CH|CY|CZ|DE|DK|EE|ES|FI|FO|FR|GB|GG|GI|GR|HR|HU|IE|IM|IS|IT|JE|LI|LT|LU|LV|MC|MD|ME|MK|MT|NL|NO|PL|PT|RO|RS|SE|SI|SK|SM|UA|VA|XK)(-.*)?");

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
    public boolean actsOnPurchases() {
        return true;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        ActivityView activity = out.activity();
        List<String> named = activity.rows(Inbound.class).stream()
                .filter(other -> !other.item.isEmpty())
                .map(other -> activity.idOf(other.item))
                .toList();
        List<Input> inputs = item.isEmpty()
                ? activity.purchases().stream()
                        .filter(input -> input.isBoughtIn()
                                && input.undelivered() > 0
                                && (named.isEmpty() || named.stream().noneMatch(input::isCalled)))
                        .toList()
                : activity.purchasesOf(item);
        // A row that names what would otherwise get no transport asks for it all the same.
        boolean whole = inputs.stream().allMatch(input -> input.undelivered() == 0);
        List<Leg> legs = activity.rows(Leg.class);
        var routes = new Routes(out);
        for (Input input : inputs) {
            // Of two rows, that for the source itself comes before that for the item it supplies.
            boolean ownRow =
                    !item.isEmpty() && !input.item().equals(activity.idOf(item)) && named.contains(input.item());
            if (ownRow) {
                continue;
            }
            out.exchanges().bring(input);
            if (goods != Goods.NONE
                    && (legs.isEmpty() || legs.stream().noneMatch(leg -> leg.brings(input, activity)))) {
                routes.carry(
                        out.like(input),
                        input,
                        (whole ? 1 : input.undelivered())
                                * kilogramsOf(input, kilogramsEach, this)
                                / activity.usesOf(input));
            }
        }
        if (item.isEmpty() && goods != Goods.NONE && !inputs.isEmpty()) {
            legs.stream()
                    .filter(Leg::bringsUnnamedGoods)
                    .forEach(leg -> out.about(leg)
                            .disclosures()
                            .warn(
                                    "counted-twice",
                                    "mass_kg",
                                    "The row at %s gives every purchase the default transport, so these goods may travel twice. Name their item here, which takes the default off it."
                                            .formatted(idCell())));
            activity.inputs().stream()
                    .filter(input -> input.row().stage() == Stage.RAW_MATERIALS
                            && input.amount() > 0
                            && input.row().attributes().unit().dimension() == Dimension.FREIGHT)
                    .forEach(input -> out.disclosures()
                            .warn(
                                    "counted-twice",
                                    input.row().cell("amount"),
                                    "This freight counts beside the default transport that the row at %s gives every purchase. Move it to the transport table as a leg of its item, or give it the stage manufacturing if it runs between your own sites."
                                            .formatted(idCell())));
        }
    }

    /** The default routes of one activity. Each is worked out once, and then scaled by the mass of every purchase that takes it. */
    private final class Routes {
        private final Modelling activity;
        private final Map<String, Boolean> inEurope = new HashMap<>(2);
        private final Map<String, Map<Freight.Vehicle, Double>> distances = new HashMap<>(4);
        private final Map<String, List<Freight.Haul>> hauls = new HashMap<>(4);

        Routes(Modelling activity) {
            this.activity = activity;
        }

        void carry(Modelling out, Input input, double kilograms) {
            // The narrower statement counts: this row's for its own item, else the purchase's.
            boolean ofPurchase = !input.origin().isEmpty() && (item.isEmpty() || origin.isEmpty());
            boolean near = inEurope.computeIfAbsent(
                    ofPurchase ? input.origin() : origin,
                    place -> EUROPE.matcher(place).matches());
            String scenario = near ? Words.label(goodsOf(input)) : "overseas";
            Map<Freight.Vehicle, Double> route = distances.computeIfAbsent(scenario, name -> distancesOf(name, near));
            if (kilograms != 0) {
                hauls.computeIfAbsent(scenario, name -> haulsOf(route))
                        .forEach(haul -> haul.carry(out, kilograms, input.item()));
            }
        }

        private Map<Freight.Vehicle, Double> distancesOf(String scenario, boolean near) {
            var route = new EnumMap<Freight.Vehicle, Double>(Freight.Vehicle.class);
            Freight.Vehicle overseas = byAir ? Freight.Vehicle.PLANE : Freight.Vehicle.SHIP;
            for (Freight.Vehicle vehicle : near
                    ? List.of(Freight.Vehicle.TRUCK, Freight.Vehicle.TRAIN, Freight.Vehicle.BARGE)
                    : List.of(Freight.Vehicle.TRUCK, overseas)) {
                route.put(
                        vehicle,
                        overseasKm != null && !near && !vehicle.isOnRoad()
                                ? overseasKm
                                : activity.parameters().value("inbound." + scenario + "." + Words.label(vehicle)));
            }
            return route;
        }

        private List<Freight.Haul> haulsOf(Map<Freight.Vehicle, Double> route) {
            var freight = new Freight(activity, cooled);
            return route.entrySet().stream()
                    .filter(leg -> leg.getValue() != 0)
                    .map(leg -> freight.haul(leg.getKey(), leg.getValue(), null))
                    .toList();
        }
    }

    /** The mass of a purchase, which the asking row may have to give. */
    static double kilogramsOf(Input input, @Nullable Double each, RuleRow asking) throws Refusal {
        if (each != null && input.kilograms().isPresent()) {
            throw asking.refusal(
                    "contradiction",
                    "mass_kg",
                    Words.figure(each),
                    "The mass of '%s' is known from %s. Leave mass_kg blank."
                            .formatted(input.item(), input.row().cell("amount")));
        }
        return each != null
                ? each * input.amount()
                : input.kilograms()
                        .orElseThrow(() -> new Refusal(
                                "missing-value",
                                input.row().cell("unit"),
                                input.row().attributes().unit().symbol(),
                                "The row at %s transports '%s', but its mass is not known. Name it in a row of that table, with the mass of one unit in mass_kg, or with the goods none in the inbound table."
                                        .formatted(asking.idCell(), input.item())));
    }

    private Goods goodsOf(Input input) {
        if (goods != null) {
            return goods;
        }
        return input.isPackaging() ? Goods.PACKAGING : Goods.OTHER;
    }
}
