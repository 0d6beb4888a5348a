package footprint.standards.food;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Requirement;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.RuleTable;
import footprint.input.rows.StandardId;
import footprint.standards.api.AllocationFactors;
import footprint.standards.api.Default;
import footprint.standards.api.Emission;
import footprint.standards.api.FieldFactors;
import footprint.standards.api.Modelling;
import footprint.standards.api.MultifunctionalActivity;
import footprint.standards.api.ResultLayout;
import footprint.standards.api.Standard;
import footprint.standards.pef.LifeCycleFindings;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Foods per kg and beverages per litre of net content, by the modules of an environmental product declaration. */
public final class FoodAndBeverage implements Standard {
    static final StandardId ID = new StandardId("food-beverage", 2);
    private static final double MOST_OMITTED = 0.05;
    private static final Set<Requirement> STILL_ASKED =
            Set.of(PefRequirement.LIFE_CYCLE_STAGES, PefRequirement.SAMPLING);

    /** Table 17, by shares of the nitrogen. */
    private static final Map<String, List<String>> BLENDS = Map.of(
            "nitrogen-solution",
            List.of("urea", "urea", "ammonium-nitrate", "calcium-ammonium-nitrate"),
            "other-straight-n",
            List.of("ammonium-nitrate", "calcium-ammonium-nitrate"),
            "other-np",
            List.of("ammonium-nitrate", "calcium-ammonium-nitrate"),
            "npk",
            List.of("ammonium-nitrate", "calcium-ammonium-nitrate"),
            "ammonium-phosphate",
            List.of("monoammonium-phosphate", "diammonium-phosphate"),
            "nk",
            List.of("sodium-nitrate"));

    private static final List<String> DEFERRED = List.of(
            "the list of indicators and their factors",
            "exclusions",
            "the allocation of waste",
            "data quality",
            "electricity and biogas",
            "the scenarios of the modules",
            "the layout");

    @Override
    public StandardId id() {
        return ID;
    }

    @Override
    public String label() {
        return "Follows draft rules: the International EPD System's draft PCR 1.0.0 for food and beverage products. Not a PEF result, and not EF-compliant.";
    }

    @Override
    public List<RuleTable> tables() {
        return List.of(Declaration.TABLE, FoodProcess.TABLE, CoproductRow.TABLE, Cattle.TABLE, PhosphorusLoss.TABLE);
    }

    @Override
    public List<Default> defaults() {
        return Default.read("food-beverage-defaults.csv");
    }

    /** A product's own declaration comes before its group's, and that before the one for all. */
    @Override
    public UnaryOperator<InputRow.Product> declaring(InputData input) {
        Map<String, String> codes = input.all(Declaration.class).stream()
                .collect(Collectors.toMap(row -> Words.key(row.id()), Declaration::cpc, (one, other) -> one));
        return product -> FoodUnit.of(
                        product,
                        Stream.of(product.id(), product.details().group(), "*")
                                .map(id -> codes.get(Words.key(id)))
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(""))
                .declare(product);
    }

    @Override
    public boolean makesUpForConsumerLosses() {
        return false;
    }

    @Override
    public boolean cutsOffRecycling() {
        return true;
    }

    @Override
    public boolean usesPefFieldModels() {
        return false;
    }

    @Override
    public Optional<AllocationFactors> allocate(MultifunctionalActivity activity) throws Refusal {
        return new PrescribedAllocation(activity).shares();
    }

    @Override
    public Optional<FieldFactors> fieldFactors(Modelling any, String fertiliser) throws Refusal {
        Modelling out = any.citing("Food PCR 4.9");
        double runOff = out.activity().rowsAlike(PhosphorusLoss.class).stream()
                        .allMatch(model -> model.givesWayIn(out.activity()))
                ? out.parameters().value("food.phosphorus")
                : 0;
        if (fertiliser.isEmpty()) {
            return Optional.of(new FieldFactors(0, 0, 0, 0, 0, runOff));
        }
        List<String> blend = BLENDS.getOrDefault(fertiliser, List.of(fertiliser));
        if (out.parameters().defaultNamed("food.ammonia." + blend.get(0)).isEmpty()) {
            throw out.refusal(
                    "unknown-choice",
                    "type",
                    fertiliser,
                    "The food rules have no factors for this type (4.9.1). Name the fertiliser, such as urea, calcium-ammonium-nitrate or npk.");
        }
        ToDoubleFunction<String> mean = gas -> blend.stream()
                .mapToDouble(type -> out.parameters().value("food.%s.%s".formatted(gas, type)))
                .average()
                .orElseThrow();
        return Optional.of(new FieldFactors(
                out.parameters().value("food.nitrous-oxide"),
                mean.applyAsDouble("ammonia") * Emission.NH3_PER_N,
                mean.applyAsDouble("nitric-oxide") * Emission.NO_PER_N,
                out.parameters().value("food.leached") * Emission.NO3_PER_N,
                0,
                runOff));
    }

    @Override
    public Optional<ResultLayout> layout() {
        return Optional.of(new Modules(Set.of(), Map.of()));
    }

    /** Keeps only those PEF findings that concern rows which the user chose to give. */
    @Override
    public Optional<Finding> adapt(Finding finding) {
        if (finding.requirement() == PefRequirement.CUT_OFF && !Double.isNaN(finding.figure())) {
            return Optional.of(new Finding(
                    FoodRequirement.BOUNDARY,
                    finding.topic(),
                    finding.figure() <= MOST_OMITTED + 1e-12 ? Verdict.PASS : Verdict.FAIL,
                    "What is cut off makes %s by %s. Accepted: up to 5%%."
                            .formatted(Words.percent(finding.figure()), finding.topic())));
        }
        if (finding.requirement() == PefRequirement.CUT_OFF && finding.verdict() == Verdict.NOT_CHECKED) {
            return Optional.of(
                    new Finding(FoodRequirement.BOUNDARY, finding.topic(), Verdict.NOT_CHECKED, finding.message()));
        }
        if (finding.requirement() == PefRequirement.RICE) {
            return Optional.of(new Finding(FoodRequirement.RICE, finding.verdict(), finding.message()));
        }
        if (finding.requirement() == PefRequirement.ALLOCATION) {
            return Optional.of(new Finding(
                    FoodRequirement.ALLOCATION,
                    finding.topic(),
                    finding.verdict() == Verdict.FAIL ? Verdict.FAIL : Verdict.NOT_CHECKED,
                    "A process of the kind other is left to the programme's general instructions, which were not checked. "
                            + finding.message()));
        }
        return finding.requirement() instanceof PefRequirement && !STILL_ASKED.contains(finding.requirement())
                ? Optional.empty()
                : Optional.of(finding);
    }

    @Override
    public List<Finding> findings(Study study) {
        InputRow.Product product = study.product();
        Optional<Declaration> declaration =
                study.rows(Declaration.class).stream().findFirst();
        List<Finding> always = List.of(
                FoodUnit.of(product, declaration.map(Declaration::cpc).orElse(""))
                        .check(product),
                Finding.of(
                        FoodRequirement.DECLARATION,
                        declaration.isPresent(),
                        "It has a row in the declarations table.",
                        "It has no row in the declarations table, so its boundary, statements and validity are not stated."),
                new BoundaryCheck(study).finding(),
                new LifeCycleFindings(study).inbound(FoodRequirement.INBOUND_TRANSPORT),
                new Finding(
                        FoodRequirement.GENERAL_INSTRUCTIONS,
                        Verdict.NOT_CHECKED,
                        "The draft leaves these to the programme's general instructions, which were not checked: %s."
                                .formatted(String.join("; ", DEFERRED))));
        // Every field in the supply chain leaves a finding on its crop data.
        boolean hasFields = study.hasFinding(PefRequirement.CROP_DATA);
        return Stream.concat(always.stream(), declaration.stream().flatMap(row -> row.findings(hasFields).stream()))
                .toList();
    }
}
