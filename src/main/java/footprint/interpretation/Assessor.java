package footprint.interpretation;

import static java.util.Objects.requireNonNull;

import footprint.basics.finding.Coverage;
import footprint.basics.finding.Finding;
import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.basics.value.Overlay;
import footprint.impact.solve.Calculable;
import footprint.impact.solve.DatasetsUsed;
import footprint.impact.solve.FlowTotals;
import footprint.impact.solve.ProcessContributions;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.input.rows.InputRow;
import footprint.input.rows.OrganisationRow;
import footprint.input.rows.StandardId;
import footprint.input.rows.StudyRow.Field;
import footprint.interpretation.conformance.AssessedStudy;
import footprint.interpretation.conformance.CategoryRules;
import footprint.interpretation.conformance.Conformance;
import footprint.interpretation.conformance.Intermediates;
import footprint.interpretation.contribution.Breakdown;
import footprint.interpretation.contribution.BreakdownRow;
import footprint.interpretation.contribution.Contributor;
import footprint.interpretation.contribution.Hotspots;
import footprint.interpretation.coverage.CoverageIndex;
import footprint.interpretation.quality.CompanyData;
import footprint.interpretation.quality.DataQuality;
import footprint.inventory.InventoryModel;
import footprint.inventory.LinkedLeaves;
import footprint.inventory.system.Node;
import footprint.inventory.system.StudiedProduct;
import footprint.standards.api.Coverages;
import footprint.standards.api.Disclosure;
import footprint.standards.api.RuleRow;
import footprint.standards.api.Standard;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers a result's profile: hotspots, data quality, findings and additional information. Any thread may use it. */
public final class Assessor {
    public static final String OEF = "By the OEF method (JRC, 2019).";

    private final InventoryModel model;
    private final Solutions solutions;

    private final Method method;
    private final List<CategoryRules> categories;
    private final Map<String, List<Disclosure.Information>> stated;
    private final ProcessContributions contributions;
    private final FlowTotals flows;
    private final CoverageIndex coverages;
    private final DatasetsUsed datasetsUsed;
    private final Map<StandardId, CompanyData> company;

    /**
     * Whether any data in use have a quality rating or other metadata. If not, only detailed products and those under
     * category rules are traced to their processes.
     */
    private final boolean rated;

    private Assessor(
            InventoryModel model,
            Solutions solutions,
            Method method,
            List<CategoryRules> categories,
            Map<StandardId, CompanyData> company,
            boolean alwaysJudges) {
        this.model = model;
        this.solutions = solutions;
        this.method = method;
        this.categories = categories;
        this.company = company;
        stated = bySubject(model.disclosure());
        contributions = new ProcessContributions();
        List<Node> used = model.system().shared().stream()
                .filter(model.system().use()::isUsed)
                .toList();
        datasetsUsed = new DatasetsUsed(model.system().shared());
        flows = new FlowTotals(used);
        coverages = new CoverageIndex(model);
        rated = alwaysJudges
                || company().isRated()
                || used.stream().anyMatch(node -> !node.quality().equals(DatasetQuality.UNKNOWN));
    }

    private Assessor(Assessor shared, LinkedLeaves leaves) {
        model = shared.model.with(leaves);
        solutions = shared.solutions;
        method = shared.method;
        categories = shared.categories;
        company = shared.company;
        stated = new Overlay<>(bySubject(leaves.disclosure()), shared.stated);
        contributions = shared.contributions;
        datasetsUsed = shared.datasetsUsed;
        flows = shared.flows;
        coverages = new CoverageIndex(model, shared.coverages);
        rated = shared.rated;
    }

    private static Map<String, List<Disclosure.Information>> bySubject(Disclosure disclosure) {
        return Stream.concat(disclosure.additional().stream(), disclosure.handOver().stream())
                .collect(Collectors.groupingBy(figure -> Words.key(figure.subject())));
    }

    /** One that knows these leaf products too. All that has been worked out for the shared nodes serves both. */
    public Assessor with(LinkedLeaves leaves) {
        return leaves.leaves().isEmpty() ? this : new Assessor(this, leaves);
    }

    /** Rates the company data that products share, once under each standard. */
    public static Assessor of(
            InventoryModel model,
            Solutions solutions,
            Method method,
            List<CategoryRules> categories,
            boolean alwaysJudges) {
        return new Assessor(
                model,
                solutions,
                method,
                categories,
                solutions.standards().stream()
                        .collect(Collectors.toUnmodifiableMap(
                                Function.identity(),
                                standard -> CompanyData.of(
                                        model.system(),
                                        solutions.of(new Solutions.Variant(standard, false)),
                                        method,
                                        model.standards().of(standard).companyLimits()))),
                alwaysJudges);
    }

    public Solutions solutions() {
        return solutions;
    }

    public Method method() {
        return method;
    }

    public InventoryModel model() {
        return model;
    }

    public ProcessContributions contributions() {
        return contributions;
    }

    public DatasetsUsed.Used datasetsUsedBy(Result result) {
        return datasetsUsed.of(result);
    }

    public FlowTotals flows() {
        return flows;
    }

    public CompanyData company() {
        return requireNonNull(company.get(model.system().leading()));
    }

    private CompanyData companyOf(InputRow.Product product) {
        return company.getOrDefault(product.standard(), company());
    }

    private Standard standardOf(InputRow.Product product) {
        return model.standards().of(product.standard());
    }

    /** The statement of the method that goes with a product's results. */
    public String label(InputRow.Product product) {
        return product.isOrganisation() ? OEF : standardOf(product).label();
    }

    /** The additional information reported beside a product's results, from the rules and from its profile. */
    public List<Disclosure.Information> informationOn(Profile profile) {
        return Stream.concat(statedOf(profile.result().studied()).stream(), profile.additional().stream())
                .toList();
    }

    /** That from the rules alone. */
    public List<Disclosure.Information> statedOf(StudiedProduct studied) {
        return stated.getOrDefault(studied.key(), List.of());
    }

    /**
     * A field of the study table, or else what the organisation's or the product's rows say of it; "" if nothing does.
     */
    public String fact(StudiedProduct studied, Field field) {
        String stated = model.study().of(studied.product(), field);
        if (!stated.isEmpty()) {
            return stated;
        }
        return switch (field) {
            case OWNER -> ownerOf(studied.product());
            case LOCATION -> studied.location();
            case REFERENCE_YEAR -> studied.year() == 0 ? "" : String.valueOf(studied.year());
            default -> "";
        };
    }

    /** The owner of a product's study, or else the organisation's name. */
    public String ownerOf(InputRow.Product product) {
        String stated = model.study().of(product, Field.OWNER);
        return stated.isEmpty() ? model.operations().details().text(OrganisationRow.Field.NAME) : stated;
    }

    public Profile profile(StudiedProduct studied, boolean detailed) {
        return profile(solutions.calculate(studied), detailed);
    }

    /** Whether profiles may be traced to their processes, even those without full detail. */
    public boolean judgesDatasets() {
        return rated || !categories.isEmpty();
    }

    /**
     * The run-wide state that affects every profile. Rating one product's rows can change it, so a stored result may
     * be reused only if it is the same.
     */
    public String mode() {
        return rated + " " + company().isRated();
    }

    public Profile forDataset(Calculable subject) {
        return profile(subject.in(solutions.withDefaultA()), false);
    }

    public Profile profile(Result result, boolean detailed) {
        StudiedProduct studied = result.studied();
        boolean intermediate =
                studied.product().isIntermediate() && studied.node().kind() != Node.Kind.BLEND;
        Result atDefaultA =
                intermediate && !(model.materials().isEmpty() && !model.system().variesAtGate())
                        ? solutions.withDefaultA().calculate(studied)
                        : null;
        if (result.isWithheld()) {
            return new Profile(
                    result,
                    detailed,
                    List.of(),
                    DataQuality.UNKNOWN,
                    List.of(),
                    Conformance.ofWithheld(result, standardOf(studied.product())),
                    List.of(),
                    atDefaultA,
                    List.of());
        }
        List<CategoryRules> covering = categories.stream()
                .filter(category -> category.covers(studied.product()))
                .toList();
        boolean judgesDatasets = rated || !covering.isEmpty();
        List<Contributor> processes = detailed || judgesDatasets ? Contributor.of(contributions.of(result)) : List.of();
        Standard standard = standardOf(studied.product());
        var hotspots = new Hotspots(method, flows, standard.relevance());
        List<Hotspots.Hotspot> ranked = hotspots.of(result, processes);
        String published = fact(studied, Field.PUBLISHED);
        DataQuality quality = DataQuality.of(
                result,
                ranked,
                method,
                published.isEmpty() ? 0 : Integer.parseInt(published.substring(0, 4)),
                !covering.isEmpty(),
                companyOf(studied.product())::ratingsOf);
        var additional = new ArrayList<>(intermediate ? new Intermediates(model).of(result) : List.of());
        hotspots.withAllCategories(result).ifPresent(additional::add);
        covering.forEach(category ->
                additional.addAll(category.figures(result, method.singleScore(result.total()), processes, quality)));
        var study = new AssessedStudy(
                result,
                method,
                field -> fact(studied, field),
                processes,
                quality,
                judgesDatasets,
                detailed,
                coverages.of(studied, detailed));
        CompanyData.Behind companyData = companyOf(studied.product()).behind(result);
        List<Finding> further = Stream.concat(
                        Stream.ofNullable(companyData.worst()),
                        intermediate
                                ? Stream.of(new Intermediates(model).finding(studied.product()))
                                : Stream.<Finding>empty())
                .toList();
        return new Profile(
                result,
                detailed,
                detailed
                        ? hotspots.withFlows(ranked)
                        : ranked.stream()
                                .filter(hotspot -> hotspot.process() == null)
                                .toList(),
                quality,
                companyData.own(),
                new Conformance(standard, model.cutOffs(), covering).findings(study, further),
                additional,
                atDefaultA,
                breakdown(result, standard));
    }

    private List<BreakdownRow> breakdown(Result result, Standard standard) {
        if (result.studied().node().kind() == Node.Kind.BLEND) {
            return List.of();
        }
        return Optional.ofNullable(model.layouts().get(standard.id()))
                .map(layout -> new Breakdown(result, layout)
                        .parts(model.disclosure()
                                .otherUnits()
                                .getOrDefault(result.studied().key(), List.of())))
                .orElse(List.of());
    }

    /** Whether all of a product that must have an end of life has one, be it by rows of its own in that stage. */
    public boolean endsWholly(StudiedProduct studied) {
        Coverages all = coverages.of(studied, false);
        Coverage coverage = studied.product().standard().equals(StandardId.PEF)
                        && studied.ruleRows().stream().noneMatch(RuleRow::marksFood)
                ? all.materials()
                : all.packaging();
        return coverage.isFull() || coverage.mayBeCovered();
    }
}
