package footprint.standards.growingmedia;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.Topic;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.standards.allocation.Coproduct;
import footprint.standards.allocation.Keys;
import footprint.standards.api.AllocationFactors;
import footprint.standards.api.MultifunctionalActivity;
import java.util.List;

/** The types of peat that one site yields. They share its ditches and its energy by the area of each (5.2.1.1, 5.2.1.2). */
record PeatTypes(List<PeatSite> rows) {
    static final String DEMAND =
            "The types of peat of one site are shared by area (5.2.1.2). Give each its own rows in peat-sites, name it in the column for, and leave allocation blank.";

    boolean areNamed() {
        return rows.stream().anyMatch(row -> !row.attributes().output().isEmpty());
    }

    List<PeatSite> of(String item) {
        return rows.stream()
                .filter(row -> Words.key(row.attributes().output()).equals(Words.key(item)))
                .toList();
    }

    AllocationFactors byArea(MultifunctionalActivity activity) throws Refusal {
        return new AllocationFactors(
                "area",
                Keys.proportional(activity.products(), "item", this::hectaresOf),
                List.of(new Finding(
                        GrowingMediaRequirement.ALLOCATION,
                        Topic.allocatedBy("area"),
                        Verdict.PASS,
                        "The types of peat share their site by area.")),
                List.of(),
                activity.objection(DEMAND, "physical", "manual"));
    }

    /** For a site whose rows name no type. Its second product may be wood, so prices are accepted. */
    static double[] byValue(MultifunctionalActivity activity) throws Refusal {
        try {
            return Keys.economic(activity.products());
        } catch (Refusal lacking) {
            throw lacking.because(DEMAND);
        }
    }

    static Finding notByArea(MultifunctionalActivity activity) {
        return new Finding(
                GrowingMediaRequirement.ALLOCATION,
                Topic.allocatedBy("economic"),
                Verdict.FAIL,
                "The products of the peat site '%s' were shared by value. %s"
                        .formatted(activity.activity().id(), DEMAND));
    }

    private double hectaresOf(Coproduct product) throws Refusal {
        List<PeatSite> own = of(product.first().item());
        if (own.isEmpty()) {
            throw new Refusal(
                    "missing-value",
                    product.first().cell("item"),
                    product.first().item(),
                    "The site is shared by area, and no row of peat-sites is for this product. Add its rows, or give it the type residue if it is no peat.");
        }
        return own.stream().mapToDouble(PeatSite::harvested).sum();
    }
}
