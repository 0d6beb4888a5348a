package footprint.interpretation.conformance;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.impact.solve.Trace;
import footprint.input.rows.InputRow;
import footprint.inventory.InventoryModel;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import footprint.standards.api.Disclosure;
import footprint.standards.circular.AnnexLookup;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an intermediate reports beside its results: recycled content and biogenic carbon (PEF method, 3.2.4.2). */
public record Intermediates(InventoryModel model) {
    private static final String SECTION = "PEF 3.2.4.2";

    private static final Finding NO_CARBON = new Finding(
            PefRequirement.BIOGENIC_CARBON,
            Finding.Verdict.FAIL,
            "An intermediate must state its biogenic carbon. Give biogenic_carbon_kg in the products table, with 0 if it holds none.");
    private static final Finding NOT_ALLOCATED = new Finding(
            PefRequirement.BIOGENIC_CARBON,
            Finding.Verdict.FAIL,
            "Its allocated biogenic carbon is unknown. Give biogenic_carbon_kg and a mass for all co-products in the outputs table.");
    private static final Finding STATED = new Finding(
            PefRequirement.BIOGENIC_CARBON,
            Finding.Verdict.PASS,
            "Its biogenic carbon is reported, physical and allocated.");

    public Finding finding(InputRow.Product product) {
        Double carbon = carbonOf(product);
        if (carbon == null) {
            return NO_CARBON;
        }
        double kilograms = product.measure().kilograms().orElse(Double.NaN);
        if (carbon > kilograms * (1 + 1e-9)) {
            return new Finding(
                    PefRequirement.BIOGENIC_CARBON,
                    Finding.Verdict.FAIL,
                    "One unit weighs %s kg, so it cannot hold %s kg of carbon. Give biogenic_carbon_kg for one unit, as carbon and not as CO2."
                            .formatted(Words.figure(kilograms), Words.figure(carbon)));
        }
        return Double.isNaN(model.allocatedCarbon().getOrDefault(Words.key(product.id()), 0.0))
                ? NOT_ALLOCATED
                : STATED;
    }

    /** In one of its own units; null if it is not known. */
    public @Nullable Double carbonOf(InputRow.Product product) {
        Double stated = product.details().biogenicCarbonKg();
        return stated != null ? stated : model.disclosure().carbon().get(Words.key(product.id()));
    }

    public List<Disclosure.Information> of(Result result) {
        InputRow.Product product = result.product();
        var found = new ArrayList<Disclosure.Information>();
        Double carbon = carbonOf(product);
        if (carbon != null) {
            found.add(new Disclosure.Information(
                    product.id(),
                    "biogenic carbon, physical",
                    carbon * product.referenceAmount(),
                    "kg C",
                    SECTION,
                    ""));
            double allocated = model.allocatedCarbon().getOrDefault(Words.key(product.id()), carbon);
            found.add(new Disclosure.Information(
                    product.id(),
                    "biogenic carbon, allocated",
                    allocated * product.referenceAmount(),
                    "kg C",
                    SECTION,
                    Double.isNaN(allocated)
                            ? "Give biogenic_carbon_kg and a mass for all co-products in the outputs table."
                            : ""));
        }
        if (model.materials().isEmpty()
                || model.standards().of(product.standard()).cutsOffRecycling()) {
            return found;
        }
        double[] kilograms = new double[2];
        result.solution().stageImpactsOf(result.studied().item()).stream()
                .filter(impact -> impact.bucket() == StageBucket.MATERIAL_END)
                .forEach(impact -> new Trace(node -> node.kind() != Node.Kind.MATERIAL, step -> {
                            AnnexLookup.Resolved material =
                                    model.materials().get(step.exchange().target());
                            if (material != null) {
                                kilograms[0] += step.amount();
                                kilograms[1] +=
                                        step.amount() * material.formula().r1();
                            }
                        })
                        .demand(impact, 1)
                        .run());
        if (kilograms[0] > 0) {
            found.add(new Disclosure.Information(
                    product.id(),
                    "recycled content R1",
                    kilograms[1] / kilograms[0],
                    "share",
                    SECTION,
                    "Of the %s kg of listed materials in one unit.".formatted(Words.figure(kilograms[0]))));
        }
        return found;
    }
}
