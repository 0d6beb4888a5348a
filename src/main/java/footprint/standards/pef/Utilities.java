package footprint.standards.pef;

import footprint.basics.unit.Dimension;
import footprint.input.rows.ExchangeRow;
import java.util.regex.Pattern;

/** Tells energy, motor fuel and water from other inputs. Litres may be any of them, so the name decides where the unit cannot. */
public final class Utilities {
    private static final Pattern MOTOR_FUEL = word("(bio)?diesel|petrol|gasoline|hvo|lng|cng|fuel(?! oil)");
    private static final Pattern OTHER_FUEL = word("gas|lpg|propane|fuel oil|coke|coal");
    private static final Pattern WATER = word("(?<!waste )(ground|rain|fresh|tap)?water");

    private Utilities() {}

    public static boolean isEnergy(ExchangeRow row) {
        return !row.isEmission()
                && (row.attributes().unit().dimension() == Dimension.ENERGY
                        || isMotorFuel(row.subject())
                        || OTHER_FUEL.matcher(row.subject()).find());
    }

    public static boolean isMotorFuel(String name) {
        return MOTOR_FUEL.matcher(name).find();
    }

    public static boolean isWater(String name) {
        return WATER.matcher(name).find();
    }

    private static Pattern word(String words) {
        return Pattern.compile("(?<![a-z])(" + words + ")(?![a-z])", Pattern.CASE_INSENSITIVE);
    }
}
