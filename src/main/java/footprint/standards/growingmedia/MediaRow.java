package footprint.standards.growingmedia;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.StandardId;
import footprint.standards.api.Emission;
import footprint.standards.api.Modelling;
import footprint.standards.api.RuleRow;
import java.util.Optional;

/** A row of one of the guideline's own tables. */
interface MediaRow extends RuleRow {
    @Override
    default Optional<StandardId> standard() {
        return Optional.of(GrowingMedia.ID);
    }

    /** Refuses the row if its product has no mix, since only a mix turns such rows into exchanges. */
    default void requireMix(Modelling out) throws Refusal {
        out.exchanges().serveOthers();
        if (out.activity().rows(Mix.class).isEmpty() && !out.activity().isFaulty()) {
            throw refusal("missing-value", "product", id(), "This product has no row in the mixes table.");
        }
    }

    /** Warns of each emissions row that gives a flow which this row models. Methane is one flow here, whatever its origin. */
    default void warnOfStated(Modelling out, Emission modelled, String message) {
        out.activity().statedEmissions().forEach((stated, flow) -> {
            boolean same = modelled.flow().startsWith("methane")
                    ? Words.key(flow.name()).matches("methane( \\(.*)?")
                    : flow.name().equalsIgnoreCase(modelled.flow());
            if (same
                    && Words.key(flow.compartment()).contains(modelled.compartment())
                    && stated.amount() > 0
                    && stated.stage().isUpToGate()
                    && (stated.attributes().output().isEmpty() || concerns(stated.attributes()))) {
                out.disclosures().warn("measured-and-modelled", stated.subjectCell(), message);
            }
        });
    }
}
