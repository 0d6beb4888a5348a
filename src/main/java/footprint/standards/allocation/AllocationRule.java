package footprint.standards.allocation;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Statement;
import footprint.basics.finding.Topic;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import java.util.List;
import java.util.stream.Collectors;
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

    /**
     * The hierarchy puts subdivision and physical relations first, and any other key needs a reason (PEF method, 4.5).
     *
     * @param secondary whether the activity is only a dataset, with no data of its own
     */
    public Finding finding(InputRow.Activity activity, List<Coproduct> products, boolean secondary) {
        String label = Words.label(this);
        String fault = KEYS.contains(this) ? faultForAnimals(products) : faultForFarm(secondary);
        if (!fault.isEmpty()) {
            return finding(Finding.Verdict.FAIL, "'%s' %s".formatted(activity.id(), fault));
        }
        if (!KEYS.contains(this)) {
            return finding(Finding.Verdict.PASS, "The method's own rule, %s, is applied.".formatted(label));
        }
        if (Statement.says(activity.justification())) {
            return finding(Finding.Verdict.PASS, "Allocation by the key %s has a justification.".formatted(label));
        }
        boolean physical = this == MASS || this == PHYSICAL;
        return finding(
                physical ? Finding.Verdict.NOT_CHECKED : Finding.Verdict.FAIL,
                "'%s' is allocated by the key %s. Say in the column justification why subdivision%s cannot serve."
                        .formatted(activity.id(), label, physical ? "" : " or a physical relation"));
    }

    private Finding finding(Finding.Verdict verdict, String message) {
        return new Finding(PefRequirement.ALLOCATION, Topic.allocatedBy(Words.label(this)), verdict, message);
    }

    /**
     * A farm on secondary data keeps the default factors (4.5.1.1). With its own data, those of cattle, sheep and goats must be
     * worked out anew (4.5.1.2 and 4.5.1.3), whereas those of pigs only may be.
     */
    private String faultForFarm(boolean secondary) {
        String label = Words.label(this);
        return switch (this) {
            case DAIRY, SHEEP, GOAT, PIGS ->
                secondary
                        ? "rests on one dataset, so it must keep the default factors. Write %s-default as its allocation, or give the farm's own inputs and emissions."
                                .formatted(label)
                        : "";
            case DAIRY_DEFAULT, SHEEP_DEFAULT, GOAT_DEFAULT ->
                secondary
                        ? ""
                        : "has data of its own, so its factors must be worked out from them. Write %s as its allocation."
                                .formatted(label.replace("-default", ""));
            default -> "";
        };
    }

    /** No justification replaces the rules for farms and slaughterhouses (4.5.1). That for piglets and sows is economic itself. */
    private String faultForAnimals(List<Coproduct> products) {
        List<InputRow.AnimalProduct> roles = products.stream()
                .flatMap(product ->
                        Stream.ofNullable(product.first().allocationData().role()))
                .filter(role -> role != InputRow.AnimalProduct.MANURE)
                .distinct()
                .sorted()
                .toList();
        return roles.size() < 2 || this == ECONOMIC && roles.contains(InputRow.AnimalProduct.PIGLETS)
                ? ""
                : "yields %s, for which the method has a rule of its own. Name that livestock rule as its allocation, in place of %s."
                        .formatted(
                                roles.stream().map(Words::label).collect(Collectors.joining(", ")), Words.label(this));
    }
}
