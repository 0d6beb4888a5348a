package footprint.standards.api;

import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.input.rows.ExchangeRow;
import java.util.List;
import java.util.regex.Pattern;

/** Tells energy and water from other inputs. The unit alone does not: gas is bought in m3, and water by the kg. */
public enum InputKind {
    ENERGY,
    WATER,
    OTHER;

    private static final Pattern FUEL = word(
            "(natural|bio|town)?gas|(bio)?diesel|petrol|gasoline|gasoil|hvo|fuels?|(heating|furnace) oil|lpg|lng|cng|(bio)?methane|propane|butane|kerosene|paraffin|(char)?coal|lignite|coke|firewood|fuelwood|wood (logs|pellets)|briquettes?|steam|heat|electricity|burn(t|ed)");
    private static final Pattern WATERY =
            word("(waste|tap|ground|rain|fresh)?water|(trink|leitungs)?wasser|eau|acqua|agua");

    private static final Pattern MOTOR_FUEL =
            word("(bio)?diesel|petrol|gasoline|hvo|lng|cng|(?<!heating )fuel(?! oil)");

    private static Pattern word(String choices) {
        return Pattern.compile("(?i)(?<!\\p{L})(" + choices + ")(?!\\p{L})");
    }

    /** By its unit, or else by a word in one of its names. */
    public static InputKind of(Dimension dimension, List<String> names) {
        String words = String.join(" | ", names).replaceAll("[-_]", " ");
        if (dimension == Dimension.ENERGY || FUEL.matcher(words).find()) {
            return ENERGY;
        }
        return (dimension == Dimension.MASS || dimension == Dimension.VOLUME)
                        && WATERY.matcher(words).find()
                ? WATER
                : OTHER;
    }

    public static boolean isEnergy(ExchangeRow row) {
        return !row.isEmission() && of(row.attributes().unit().dimension(), List.of(row.subject())) == ENERGY;
    }

    public static boolean isMotorFuel(String name) {
        return MOTOR_FUEL.matcher(name).find();
    }

    /** Whether a name is that of water that is taken in. */
    public static boolean isWater(String name) {
        return WATERY.matcher(name).find() && !Words.squash(name).contains("wastewater");
    }
}
