package footprint.standards.pef;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Unit;
import footprint.standards.api.Modelling;
import footprint.standards.api.Role;
import org.jspecify.annotations.Nullable;

/** Carries a mass over a distance (PEF method, 4.4.3.1 and 4.4.3.2). */
public record Freight(Modelling out, boolean cooled) {
    public enum Vehicle {
        TRUCK,
        BULK_TRUCK,
        VAN,
        LORRY,
        TRAIN,
        BARGE,
        SHIP,
        PLANE;

        private final String by = " by " + Words.label(this);

        boolean isOnRoad() {
            return compareTo(LORRY) <= 0;
        }
    }

    void carry(Vehicle vehicle, double kilograms, double km, String why) {
        carry(vehicle, kilograms, km, null, why);
    }

    /**
     * Adds the transport. A dataset per tkm assumes a utilisation, so the tkm are scaled by assumed / actual: a truck
     * half as full has twice the burden per tonne.
     *
     * @param utilisation returns included; null for the default
     */
    void carry(Vehicle vehicle, double kilograms, double km, @Nullable Double utilisation, String why) {
        if (kilograms * km == 0) {
            out.exchanges().serveOthers();
        } else {
            haul(vehicle, km, utilisation).carry(out, kilograms, why);
        }
    }

    /**
     * One vehicle over one distance, whatever it carries.
     *
     * @param load its actual utilisation over that which its dataset assumes
     */
    record Haul(Role role, String by, double km, double load) {
        void carry(Modelling out, double kilograms, String why) {
            out.exchanges().roleFor(why, role, kilograms / 1000 * km / load, by);
        }
    }

    Haul haul(Vehicle vehicle, double km, @Nullable Double utilisation) {
        Vehicle used = vehicle == Vehicle.VAN
                        && !out.exchanges().isBound(role(Vehicle.VAN))
                        && out.exchanges().isBound(role(Vehicle.LORRY))
                ? Vehicle.LORRY
                : vehicle;
        Role role = role(used);
        // A van's load fills less of the lorry that serves as its proxy.
        Double stated = utilisation == null || used == vehicle
                ? utilisation
                : Double.valueOf(utilisation
                        * out.parameters().value("lorry.utilisation")
                        / out.parameters().value("van.utilisation"));
        double load = 1;
        if (used.isOnRoad()) {
            double actual = stated != null ? stated : out.parameters().value(Words.label(used) + ".utilisation");
            load = actual / out.exchanges().utilisationOf(role);
        }
        return new Haul(role, used.by, km, load);
    }

    /**
     * The car is shared by volume, and one article takes at most a whole trip (PEF method, 4.4.3.3). Goods that are
     * weighed or measured are no article, however large their unit.
     */
    void drive(double litres, double km, String why) throws Refusal {
        double trips = litres / out.parameters().value("car.volume");
        Unit unit =
                out.activity().isProduct() ? out.activity().product().measure().unit() : Unit.UNKNOWN;
        double most = unit.dimension() == Dimension.COUNT ? unit.size() : Double.POSITIVE_INFINITY;
        out.exchanges().role(Role.of("car"), "", km * Math.min(most, trips), why + " by car");
    }

    private Role role(Vehicle vehicle) {
        return Role.of((vehicle == Vehicle.BULK_TRUCK ? "truck" : Words.label(vehicle)) + (cooled ? "-cooled" : ""));
    }
}
