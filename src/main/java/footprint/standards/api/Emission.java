package footprint.standards.api;

/**
 * An elementary flow that a rule emits.
 *
 * @param column where the user named it; "" for a flow that the rule itself names
 */
public record Emission(String flow, String compartment, String column) {
    public static final Emission FOSSIL_CO2 = toAir("carbon dioxide (fossil)");
    public static final Emission LAND_USE_CO2 = toAir("carbon dioxide (land use change)");
    public static final Emission BIOGENIC_METHANE = toAir("methane (biogenic)");
    public static final Emission NITROUS_OXIDE = toAir("nitrous oxide");
    public static final Emission AMMONIA = toAir("ammonia");
    public static final Emission NITRATE = toWater("nitrate");
    public static final Emission PHOSPHORUS_TO_WATER = toWater("phosphorus");
    static final Emission PHOSPHORUS_TO_SOIL = new Emission("phosphorus", "agricultural soil", "");

    /** Mass ratios of a compound to its carbon or nitrogen. */
    public static final double CO2_PER_C = 44.0 / 12;

    public static final double N2O_PER_N = 44.0 / 28;
    public static final double NH3_PER_N = 17.0 / 14;
    public static final double NO_PER_N = 30.0 / 14;
    public static final double NO3_PER_N = 62.0 / 14;

    public static Emission toAir(String flow) {
        return new Emission(flow, "air", "");
    }

    public static Emission toWater(String flow) {
        return new Emission(flow, "water", "");
    }
}
