package footprint.standards.api;

import footprint.basics.problem.Refusal;

/**
 * The emissions from 1 kg of nitrogen on a field, in kg of each compound. Every standard's field model is expressed in
 * these.
 *
 * @param phosphorusToWater the share of applied phosphorus that runs off; NaN where it goes to soil instead
 */
public record FieldFactors(
        double nitrousOxide,
        double ammonia,
        double nitricOxide,
        double nitrate,
        double dinitrogen,
        double phosphorusToWater) {
    /** Tier 1 of the 2019 IPCC Refinement, volume 4, chapter 11. The last three are kg of N2O-N per kg of N applied, volatilised and leached. */
    public static FieldFactors ipcc(
            double volatilised, double leached, double direct, double ofVolatilised, double ofLeached) {
        return new FieldFactors(
                (direct + volatilised * ofVolatilised + leached * ofLeached) * Emission.N2O_PER_N,
                volatilised * Emission.NH3_PER_N,
                0,
                leached * Emission.NO3_PER_N,
                0,
                Double.NaN);
    }

    public FieldFactors withAmmonia(double other) {
        return new FieldFactors(nitrousOxide, other, nitricOxide, nitrate, dinitrogen, phosphorusToWater);
    }

    public FieldFactors withRunOff(double share) {
        return new FieldFactors(nitrousOxide, ammonia, nitricOxide, nitrate, dinitrogen, share);
    }

    /** The nitrogen in these emissions, in kg of N. */
    public double nitrogenLost() {
        return nitrousOxide / Emission.N2O_PER_N
                + ammonia / Emission.NH3_PER_N
                + nitricOxide / Emission.NO_PER_N
                + nitrate / Emission.NO3_PER_N
                + dinitrogen;
    }

    public void emitNitrogen(Modelling out, double kilograms, String why) throws Refusal {
        out.exchanges().emit(Emission.NITROUS_OXIDE, kilograms * nitrousOxide, why);
        out.exchanges().emit(Emission.AMMONIA, kilograms * ammonia, why);
        out.exchanges().emit(Emission.toAir("nitrogen monoxide"), kilograms * nitricOxide, why);
        out.exchanges().emit(Emission.NITRATE, kilograms * nitrate, why);
        out.exchanges().emit(Emission.toAir("dinitrogen"), kilograms * dinitrogen, why);
    }

    /** Emits applied phosphorus to water or to soil, never to both. */
    public void emitPhosphorus(Modelling out, double kilograms) throws Refusal {
        if (Double.isNaN(phosphorusToWater)) {
            out.exchanges().emit(Emission.PHOSPHORUS_TO_SOIL, kilograms, "phosphorus applied");
        } else {
            out.exchanges().emit(Emission.PHOSPHORUS_TO_WATER, kilograms * phosphorusToWater, "run-off");
        }
    }

    /** Emits the CO2 from applying limestone, dolomite or urea. */
    public static void emitCarbon(Modelling out, String substance, double kilograms) throws Refusal {
        if (kilograms > 0) {
            out.exchanges()
                    .emit(
                            Emission.FOSSIL_CO2,
                            kilograms * out.parameters().value("carbon." + substance) * Emission.CO2_PER_C,
                            "carbon in " + substance);
        }
    }
}
