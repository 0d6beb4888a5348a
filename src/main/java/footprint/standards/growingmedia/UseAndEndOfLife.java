package footprint.standards.growingmedia;

import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.Statement;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.Stage;
import footprint.input.table.Fields;
import footprint.standards.api.Emission;
import footprint.standards.api.FieldFactors;
import footprint.standards.api.Modelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a mix gives off in use and at its end (5.4). It counts in a B2C total, and stands beside a B2B one. Spent media are cut off.
 *
 * @param indoorYears null for use by consumers or in the open field
 * @param runOff the share of its phosphorus that reaches water; null to send it all to soil
 */
record UseAndEndOfLife(
        @Nullable Double indoorYears, @Nullable Double runOff, String justification) {
    void apply(Modelling out, Contents contents, double cubicMetres, Mix row) throws Refusal {
        boolean toGrowers = out.activity().product().isIntermediate();
        if (indoorYears != null && !toGrowers) {
            throw row.refusal(
                    "contradiction",
                    "indoor_years",
                    Words.figure(indoorYears),
                    "Only a grower's indoor use oxidises part of the peat. Clear this, or make the product an intermediate.");
        }
        Modelling use = out.in(toGrowers ? Stage.BESIDE : Stage.USE).as("use");
        double carbon = contents.carbon();
        double inUse = indoorYears == null ? 1 : Math.min(1, out.parameters().value("media.oxidation") * indoorYears);
        use.exchanges().emit(Emission.FOSSIL_CO2, cubicMetres * carbon * inUse * Emission.CO2_PER_C, "peat carbon");
        out.in(Stage.BESIDE)
                .as("end-of-life")
                .exchanges()
                .emit(
                        Emission.FOSSIL_CO2,
                        cubicMetres * carbon * (1 - inUse) * Emission.CO2_PER_C,
                        "peat carbon left after use");
        if (indoorYears != null) {
            out.disclosures().handOver("peat carbon left after use", carbon * (1 - inUse), "kg C per m3");
        }
        nitrogen(use, "synthetic", cubicMetres * contents.syntheticN());
        nitrogen(use, "organic", cubicMetres * contents.organicN());
        double phosphorus = cubicMetres * contents.phosphorus();
        new FieldFactors(0, 0, 0, 0, 0, Fields.given(runOff)).emitPhosphorus(use, phosphorus);
        for (String substance : List.of("limestone", "dolomite", "urea")) {
            FieldFactors.emitCarbon(
                    use, substance, cubicMetres * contents.carbonates().getOrDefault(substance, 0.0));
        }
        String destination = runOff == null ? "soil" : "water at this rate";
        boolean justified = phosphorus == 0 || toGrowers || Statement.says(justification);
        out.disclosures()
                .finding(
                        GrowingMediaRequirement.USE,
                        justified ? Verdict.PASS : Verdict.FAIL,
                        justified
                                ? "Use and end of life are modelled."
                                : "Say in p_justification why phosphorus goes to %s.".formatted(destination));
    }

    private static void nitrogen(Modelling out, String form, double kilograms) throws Refusal {
        if (kilograms > 0) {
            FieldFactors.ipcc(
                            out.parameters().value("media.volatilised." + form),
                            out.parameters().value("media.leached"),
                            out.parameters().value("media.nitrous-oxide.direct"),
                            out.parameters().value("media.nitrous-oxide.volatilised"),
                            out.parameters().value("media.nitrous-oxide.leached"))
                    .emitNitrogen(out, kilograms, form + " nitrogen");
        }
    }
}
