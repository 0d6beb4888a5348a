package footprint.standards.fertiliser;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Topic;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.input.rows.RuleTable;
import footprint.input.rows.StandardId;
import footprint.input.rows.StudyRow;
import footprint.standards.allocation.Keys;
import footprint.standards.api.AllocationFactors;
import footprint.standards.api.DeclaredUnit;
import footprint.standards.api.Default;
import footprint.standards.api.FieldFactors;
import footprint.standards.api.Modelling;
import footprint.standards.api.MultifunctionalActivity;
import footprint.standards.api.Plant;
import footprint.standards.api.ResultLayout;
import footprint.standards.api.RuleRow;
import footprint.standards.api.Standard;
import footprint.standards.pef.Composting;
import footprint.standards.pef.Fertiliser;
import footprint.standards.pef.LifeCycleFindings;
import footprint.standards.pef.Market;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The rules for compost, digestate and pellets, per kg at the gate. Spreading one on a hectare is a separate product,
 * of the kind service.
 */
public final class BioBasedFertiliser implements Standard, ResultLayout {
    static final StandardId ID = new StandardId("bio-based-fertiliser", 3);
    private static final double MOST_OMITTED = 0.03;
    private static final Set<String> EU_AND_EFTA = Set.of(
            "AT BE BG CH CY CZ DE DK EE ES FI FR GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO SE SI SK".split(" "));
    private static final Set<Indicator> TOXICITY = Set.of(
            Indicator.HUMAN_TOXICITY_CANCER, Indicator.HUMAN_TOXICITY_NON_CANCER, Indicator.ECOTOXICITY_FRESHWATER);

    @Override
    public StandardId id() {
        return ID;
    }

    @Override
    public String label() {
        return "Follows a research proposal, Novafert D2.2, and not an approved PEFCR. Not for comparisons.";
    }

    @Override
    public List<RuleTable> tables() {
        return List.of(Analysis.TABLE, Feedstock.TABLE, Composting.TABLE, Application.TABLE, PlantBook.TABLE);
    }

    @Override
    public List<Default> defaults() {
        return Default.read("bio-based-fertiliser-defaults.csv");
    }

    @Override
    public InputRow.Product declare(InputRow.Product product) {
        return endsAtGate(product)
                ? DeclaredUnit.per(
                        product.with(InputRow.Kind.INTERMEDIATE, product.referenceAmount()),
                        DeclaredUnit.kilograms(product),
                        "kg")
                : product;
    }

    @Override
    public OptionalDouble kilogramsOf(InputRow.Product product, Supplier<List<RuleRow>> rows) {
        return rows.get().stream()
                .filter(Analysis.class::isInstance)
                .limit(1)
                .mapToDouble(row -> ((Analysis) row).density() * DeclaredUnit.litres(product) / 1000)
                .filter(Double::isFinite)
                .findFirst();
    }

    @Override
    public boolean endsAtGate(InputRow.Product product) {
        return product.kind() != InputRow.Kind.SERVICE;
    }

    /** Allocates by economic value, except for livestock and for raw materials that are declared to be alike (5.2). */
    @Override
    public Optional<AllocationFactors> allocate(MultifunctionalActivity activity) throws Refusal {
        boolean isPlant =
                activity.made().stream().anyMatch(product -> product.standard().equals(ID));
        boolean alike = (activity.names("mass") || activity.names("physical"))
                && !activity.activity().justification().isEmpty();
        if (isPlant) {
            activity.forbidSubstitution(
                    "The fertiliser plant is allocated by value, with no credit for its co-products (5.2).");
        }
        if (activity.products().size() == 1 || !isPlant && (alike || activity.namesLivestockRule())) {
            return Optional.empty();
        }
        return Optional.of(new AllocationFactors(
                "economic",
                Keys.economic(activity.products()),
                List.of(
                        new Finding(
                                FertiliserRequirement.ALLOCATION,
                                Topic.allocatedBy("economic"),
                                Verdict.PASS,
                                "The co-products of the plant, and of raw materials that are not alike, are allocated by value.")),
                List.of(),
                activity.objection(
                        isPlant
                                ? "The fertiliser plant is allocated by value (5.2). Write economic."
                                : "Write economic, or say in the column justification that the co-products are physically and chemically alike (5.2).",
                        "economic")));
    }

    /** Table 8 has the PEF method's factors. Its 0.1 for phosphorus is taken to be a misprint of Table 14's 0.05. */
    @Override
    public Optional<FieldFactors> fieldFactors(Modelling out, String fertiliser) {
        return Optional.of(Fertiliser.printed(out, fertiliser, false)
                .withRunOff(out.parameters().value("fertiliser.feedstock.phosphorus")));
    }

    @Override
    public Optional<String> treatmentDefaults(String system, String basis) {
        return Optional.of("fertiliser.%s.%s.".formatted(system.equals("digestion") ? system : "composting", basis));
    }

    @Override
    public Relevance relevance() {
        return new Relevance(
                Indicator.CATEGORIES.stream()
                        .filter(category -> !TOXICITY.contains(category))
                        .toList(),
                true);
    }

    /** Exactly 3% passes, and impact is judged by the single score (3.4). */
    @Override
    public Optional<Finding> adapt(Finding finding) {
        if (finding.requirement() == PefRequirement.CUT_OFF && finding.verdict() == Verdict.NOT_CHECKED) {
            return Optional.of(new Finding(
                            FertiliserRequirement.CUT_OFF, finding.topic(), Verdict.NOT_CHECKED, finding.message()))
                    .filter(kept -> !kept.topic().equals(Topic.CUT_OFF_IMPACT));
        }
        if (finding.requirement() != PefRequirement.CUT_OFF || Double.isNaN(finding.figure())) {
            return Optional.of(finding);
        }
        return Optional.of(new Finding(
                        FertiliserRequirement.CUT_OFF,
                        finding.topic(),
                        finding.figure() <= MOST_OMITTED + 1e-12 ? Verdict.PASS : Verdict.FAIL,
                        "What is cut off makes %s by %s. Accepted: up to 3%%."
                                .formatted(Words.percent(finding.figure()), finding.topic())))
                .filter(kept -> !kept.topic().equals(Topic.CUT_OFF_IMPACT));
    }

    @Override
    public List<Finding> findings(Study study) {
        if (!endsAtGate(study.product())) {
            Finding dose = Finding.of(
                    FertiliserRequirement.APPLICATION,
                    study.has(Application.TABLE),
                    "Its dose is given per hectare, apart from the gate result.",
                    "It has no row in the applications table.");
            return Stream.concat(
                            Stream.of(dose),
                            study.rows(Application.class).stream().flatMap(row -> row.findings().stream()))
                    .toList();
        }
        return List.of(
                DeclaredUnit.check(
                        FertiliserRequirement.DECLARED_UNIT,
                        study.product(),
                        DeclaredUnit.kilograms(study.product()),
                        "kg"),
                markets(study.rows(Market.class)),
                study.rows(Analysis.class).stream()
                        .findFirst()
                        .map(Analysis::finding)
                        .orElse(new Finding(
                                FertiliserRequirement.ANALYSIS,
                                Verdict.FAIL,
                                "It has no row in the analyses table, so there are no results per nutrient.")),
                Finding.of(
                        FertiliserRequirement.DATA,
                        !study.fact().apply(StudyRow.Field.SCREENING).isEmpty(),
                        "A screening study is described.",
                        "A screening study is required. Describe it in the study table."),
                new Finding(
                        FertiliserRequirement.DATA,
                        Topic.of("primary data"),
                        Verdict.NOT_CHECKED,
                        "The processes that make 80% of a category need primary data where you control them. improvements.csv shows which rest on datasets."),
                new LifeCycleFindings(study).inbound(FertiliserRequirement.INBOUND_TRANSPORT));
    }

    private static Finding markets(List<Market> markets) {
        if (markets.isEmpty()) {
            return new Finding(
                    FertiliserRequirement.MARKETS,
                    Verdict.FAIL,
                    "List the countries of sale in the markets table. If they are not known, list those of the EU and EFTA with equal shares.");
        }
        List<Market> outside = markets.stream()
                .filter(market -> market.share() > 0
                        && !EU_AND_EFTA.contains(market.country().replaceFirst("^([A-Z]{2})-[A-Z].*", "$1")))
                .toList();
        return Finding.of(
                FertiliserRequirement.MARKETS,
                outside.isEmpty(),
                "All its sales are listed by country, within the EU and EFTA.",
                "The proposal asks for countries of the EU and EFTA, but %s of sales go to %s."
                        .formatted(
                                Words.percent(outside.stream()
                                        .mapToDouble(Market::share)
                                        .sum()),
                                Words.some(outside.stream().map(Market::country).toList())));
    }

    @Override
    public List<Finding> findingsOn(Plant plant) {
        return new PlantFindings(plant).findings();
    }

    @Override
    public Optional<ResultLayout> layout() {
        return Optional.of(this);
    }

    @Override
    public List<String> parts() {
        return List.of(
                "raw materials",
                Feedstock.MINERAL,
                "manufacturing",
                Application.PRODUCTION,
                Application.DELIVERY,
                Application.FIELD,
                "other");
    }

    @Override
    public Optional<String> partOf(Contribution contribution) {
        if (contribution.row() == null && !contribution.last()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (contribution.stage()) {
                    case RAW_MATERIALS -> "raw materials";
                    case MANUFACTURING -> "manufacturing";
                    default -> "other";
                });
    }
}
