package footprint.standards.allocation;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Topic;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import java.util.List;
import java.util.stream.Stream;

/** The ways in which an activity may share its burdens between co-products. */
public enum AllocationRule {
    MASS,
    ECONOMIC,
    PHYSICAL,
    MANUAL,
    DAIRY,
    DAIRY_DEFAULT,
    SHEEP,
    SHEEP_DEFAULT,
    GOAT,
    GOAT_DEFAULT,
    PIGS,
    PIGS_DEFAULT,
    SLAUGHTER_CATTLE,
    SLAUGHTER_PIGS,
    SLAUGHTER_SHEEP,
    SLAUGHTER_GOAT;

    /** The keys that any activity may be tried with. */
    public static final List<AllocationRule> KEYS = List.of(MASS, ECONOMIC, PHYSICAL, MANUAL);

    public static AllocationRule of(InputRow.Activity activity, int products) throws Refusal {
        List<String> labels = Stream.of(values()).map(Words::label).toList();
        return Stream.of(values())
                .filter(rule -> Words.squash(rule.name()).equals(Words.squash(activity.allocation())))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "no-allocation",
                        activity.cell("allocation"),
                        activity.allocation(),
                        "'%s' makes %s, and needs an allocation in the activities table.%s Accepted: %s."
                                .formatted(
                                        activity.id(),
                                        Words.count(products, "product"),
                                        Spelling.hint(activity.allocation(), labels),
                                        String.join(", ", labels))));
    }

    /** The ratio of pig meat is a setting, since the one in Table 18 is a misprint that a verifier may insist on. */
    public double[] shares(List<Coproduct> products, InputRow.Activity activity, double pigMeatRatio) throws Refusal {
        return switch (this) {
            case MASS -> Keys.mass(products);
            case ECONOMIC, PIGS -> Keys.economic(products);
            case PHYSICAL -> Keys.physical(products);
            case MANUAL -> Keys.manual(products);
            case DAIRY -> Livestock.dairy(products);
            case DAIRY_DEFAULT -> Livestock.dairyDefault(products);
            case SHEEP, GOAT -> Livestock.flock(products, activity);
            case SHEEP_DEFAULT, GOAT_DEFAULT, PIGS_DEFAULT -> Livestock.fixed(products, Words.label(this));
            case SLAUGHTER_CATTLE -> Livestock.slaughter(products, activity, Livestock.printed("slaughter-cattle"));
            case SLAUGHTER_SHEEP, SLAUGHTER_GOAT ->
                Livestock.slaughter(products, activity, Livestock.printed("slaughter-sheep"));
            case SLAUGHTER_PIGS -> {
                var ratios = Livestock.printed("slaughter-pigs");
                ratios.put(InputRow.AnimalProduct.MEAT, pigMeatRatio);
                yield Livestock.slaughter(products, activity, ratios);
            }
        };
    }

    /** Whether one product simply takes all. Fixed factors and manual shares must still hold, and a misspelt rule be refused. */
    public static boolean leavesAllToOne(InputRow.Activity activity) {
        return Words.squash(activity.allocation()).matches("|mass|economic|physical|dairy|sheep|goat|pigs");
    }

    /** The hierarchy puts subdivision and physical relations first, and any other key needs a reason (PEF method, 4.5). */
    public Finding finding(InputRow.Activity activity) {
        String label = Words.label(this);
        if (!KEYS.contains(this)) {
            return new Finding(
                    PefRequirement.ALLOCATION,
                    Topic.allocatedBy(label),
                    Finding.Verdict.PASS,
                    "The method's own rule, %s, is applied.".formatted(label));
        }
        if (!activity.justification().isEmpty()) {
            return new Finding(
                    PefRequirement.ALLOCATION,
                    Topic.allocatedBy(label),
                    Finding.Verdict.PASS,
                    "Allocation by the key %s has a justification.".formatted(label));
        }
        return new Finding(
                PefRequirement.ALLOCATION,
                Topic.allocatedBy(label),
                this == MASS || this == PHYSICAL ? Finding.Verdict.NOT_CHECKED : Finding.Verdict.FAIL,
                "'%s' is allocated by the key %s. Say in the column justification why subdivision%s cannot serve."
                        .formatted(
                                activity.id(),
                                label,
                                this == MASS || this == PHYSICAL ? "" : " or a physical relation"));
    }
}
