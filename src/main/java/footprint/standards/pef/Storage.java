package footprint.standards.pef;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.rows.Stage;
import footprint.input.table.Fields;
import footprint.standards.api.ActivityView;
import footprint.standards.api.Emission;
import footprint.standards.api.Modelling;
import footprint.standards.api.Role;
import footprint.standards.api.RuleRow;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Storage at a distribution centre or shop, shared by volume and time (PEF method, 4.4.5), and at home or in a pub (Annex D). */
public record Storage(
        RowContext context,
        Place place,
        Temperature temperature,
        @Nullable Double days,
        double share,
        @Nullable Shop shop,
        @Nullable Double equipmentYears)
        implements RuleRow {
    public static final RuleTable TABLE = RuleTable.of(
            "storage", "product* place* temperature days share shop location equipment_years", Storage::parse);
    private static final double WEEKS_A_YEAR = 52;
    private static final Map<String, String> R404A =
            Map.of("hfc-125", "HFC-125", "hfc-143a", "1,1,1-trifluoroethane", "hfc-134a", "HFC-134a");

    enum Place {
        CENTRE,
        RETAIL,
        HOME,
        PUB
    }

    enum Temperature {
        AMBIENT,
        CHILLED,
        FROZEN
    }

    enum Shop {
        GENERAL,
        NON_FOOD,
        FOOD
    }

    private static Storage parse(Fields row) {
        Place place = row.choice("place", Place.HOME);
        Temperature temperature =
                row.choice("temperature", place == Place.PUB ? Temperature.CHILLED : Temperature.AMBIENT);
        if (place == Place.CENTRE || place == Place.RETAIL) {
            row.require("days", "for a distribution centre or shop; the method has no default");
        }
        if (place == Place.PUB) {
            row.forbid("days", "for a pub, whose figure covers the whole stay");
            if (temperature != Temperature.CHILLED) {
                row.forbid("temperature", "for a pub, which chills");
            }
        }
        if (place != Place.RETAIL) {
            row.forbid("shop", "unless the place is retail");
        }
        if (place != Place.CENTRE || temperature == Temperature.AMBIENT) {
            row.forbid("equipment_years", "except for a cold distribution centre");
        }
        return new Storage(
                RowContext.of(row),
                place,
                temperature,
                row.notNegative("days"),
                Objects.requireNonNullElse(row.share("share"), 1.0),
                row.choice("shop", Shop.class),
                row.positive("equipment_years"));
    }

    @Override
    public String section() {
        return "PEF 4.4.5";
    }

    @Override
    public Joining joining() {
        return Joining.PARTS;
    }

    @Override
    public String topic() {
        return place.name();
    }

    @Override
    public boolean suits(InputRow.Product product) {
        return product.kind() == InputRow.Kind.FINAL || product.isIntermediate() && place == Place.CENTRE;
    }

    boolean isColdInTrade() {
        return temperature != Temperature.AMBIENT && !isAtConsumer();
    }

    boolean isAtConsumer() {
        return place == Place.HOME || place == Place.PUB;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        ActivityView activity = out.activity();
        if (activity.rows(Storage.class).stream()
                        .filter(other -> other.place == place && other.temperature == temperature)
                        .mapToDouble(Storage::share)
                        .sum()
                > 1 + 1e-6) {
            out.disclosures()
                    .warn(
                            "stored-twice",
                            "place",
                            "The shares of rows like this one sum to more than 100%, so some units are stored there twice. All count.");
        }
        switch (place) {
            case CENTRE -> inCentre(out.in(Stage.DISTRIBUTION), cubicMetreWeeks(activity));
            case RETAIL -> inShop(out.in(Stage.DISTRIBUTION), cubicMetreWeeks(activity));
            case PUB -> inPub(out.in(Stage.USE).citing("PEF Annex D"), share * activity.netLitres());
            case HOME -> {
                out.exchanges().serveOthers();
                if (temperature != Temperature.AMBIENT) {
                    atHome(
                            out.in(Stage.USE).citing("PEF Annex D"),
                            temperature,
                            days,
                            share,
                            attributes().location());
                }
            }
        }
    }

    private double cubicMetreWeeks(ActivityView activity) throws Refusal {
        return share * activity.packedLitres() / 1000 * Fields.given(days) / 7;
    }

    private void inCentre(Modelling out, double stay) throws Refusal {
        double area =
                out.parameters().value("centre.area") * stay / out.parameters().value("centre.capacity");
        draw(
                out,
                Electricity.RESIDUAL,
                attributes().location(),
                area * out.parameters().value("centre.electricity"),
                "distribution centre");
        out.exchanges()
                .role(
                        Role.of("gas-heat"),
                        attributes().location(),
                        area * out.parameters().value("centre.gas"),
                        "distribution centre");
        if (temperature != Temperature.AMBIENT) {
            draw(
                    out,
                    Electricity.RESIDUAL,
                    attributes().location(),
                    stay / WEEKS_A_YEAR * out.parameters().value("centre.cooling"),
                    "cold store");
            leak(
                    out,
                    stay
                            / WEEKS_A_YEAR
                            / out.parameters().value("centre.cold-height")
                            * out.parameters().value("refrigerant.charge"));
        }
    }

    /** The charge is in kg held for a year. What leaks is topped up. */
    private void leak(Modelling out, double charge) throws Refusal {
        double leaked = charge * out.parameters().value("refrigerant.leak");
        double retired = equipmentYears == null ? 0 : (charge - leaked) / equipmentYears;
        double vented = retired == 0 ? 0 : retired * out.parameters().value("refrigerant.final-leak");
        for (var gas : new TreeMap<>(R404A).entrySet()) {
            out.exchanges()
                    .emit(
                            Emission.toAir(gas.getValue()),
                            (leaked + vented) * out.parameters().value("refrigerant." + gas.getKey()),
                            "leak of R404A");
        }
        out.exchanges().role(Role.of("refrigerant"), "", leaked + retired, "refill of R404A");
        out.exchanges().role(Role.of("hazardous-waste"), "", retired - vented, "spent R404A");
        if (equipmentYears == null) {
            out.disclosures()
                    .finding(
                            PefRequirement.STORAGE,
                            Finding.Verdict.FAIL,
                            "The refrigerant's end of life is left out, as the method gives no life for the equipment. Give it in equipment_years.");
        }
    }

    private void inShop(Modelling out, double stay) {
        boolean cold = temperature != Temperature.AMBIENT;
        Shop usual = cold ? Shop.FOOD : Shop.GENERAL;
        double perArea = out.parameters().value("retail." + Words.label(shop != null ? shop : usual))
                + (cold ? out.parameters().value("retail." + Words.label(temperature)) : 0);
        draw(
                out,
                Electricity.RESIDUAL,
                attributes().location(),
                perArea
                        * out.parameters().value("retail.area")
                        * stay
                        / out.parameters().value("retail.capacity"),
                "shop");
    }

    private void inPub(Modelling out, double litres) {
        double years = litres / out.parameters().value("pub.throughput");
        draw(
                out,
                Electricity.CONSUMPTION,
                attributes().location(),
                years * out.parameters().value("pub.electricity"),
                "pub's fridge");
        out.exchanges().role(Role.of("pub-fridge"), "", years / out.parameters().value("fridge.life"), "pub's fridge");
    }

    static void atHome(Modelling out, Temperature temperature, @Nullable Double days, double share, String location)
            throws Refusal {
        String appliance = temperature == Temperature.FROZEN ? "freezer" : "fridge";
        double litreDays = share
                * out.activity().netLitres()
                * out.parameters().value(appliance + ".volume")
                * (days != null ? days : out.parameters().value(appliance + ".days"));
        draw(
                out,
                Electricity.CONSUMPTION,
                location,
                litreDays * out.parameters().value(appliance + ".electricity"),
                appliance);
        out.exchanges()
                .role(
                        Role.of(appliance),
                        "",
                        litreDays / (365 * out.parameters().value(appliance + ".life")),
                        appliance);
    }

    private static void draw(Modelling out, Role mix, String location, double kilowattHours, String why) {
        if (location.isEmpty()) {
            Market.draw(out, mix, kilowattHours, why);
        } else {
            out.exchanges().role(mix, location, kilowattHours, why);
        }
    }

    @Override
    public boolean isPastGate() {
        return true;
    }
}
