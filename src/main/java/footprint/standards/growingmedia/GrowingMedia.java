package footprint.standards.growingmedia;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Requirement;
import footprint.basics.finding.Topic;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.input.rows.InputRow;
import footprint.input.rows.RuleTable;
import footprint.input.rows.Stage;
import footprint.input.rows.StandardId;
import footprint.standards.allocation.Keys;
import footprint.standards.api.AllocationFactors;
import footprint.standards.api.DeclaredUnit;
import footprint.standards.api.Default;
import footprint.standards.api.MultifunctionalActivity;
import footprint.standards.api.ResultLayout;
import footprint.standards.api.ResultView;
import footprint.standards.api.RuleRow;
import footprint.standards.api.Standard;
import footprint.standards.pef.Composting;
import footprint.standards.pef.Inbound;
import footprint.standards.pef.Leg;
import footprint.standards.pef.LifeCycleFindings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Potting mixes and substrates, per m3 at the user's. A final product is sold to consumers (B2C), and an intermediate to growers (B2B). */
public final class GrowingMedia implements Standard, ResultLayout {
    static final StandardId ID = new StandardId("growing-media", 1);
    static final String CONSTITUENTS = "constituents";
    private static final List<String> PARTS =
            List.of(CONSTITUENTS, "inbound", "processing", "packaging", "outbound", "use", "end-of-life");
    private static final Set<Requirement> NOT_ASKED = Set.of(
            PefRequirement.BIOGENIC_CARBON,
            PefRequirement.GOAL,
            PefRequirement.SCOPE,
            PefRequirement.COMPANY_DATA,
            PefRequirement.SECONDARY_DATA_QUALITY,
            PefRequirement.DATA_NEEDS,
            PefRequirement.VERIFICATION);

    @Override
    public StandardId id() {
        return ID;
    }

    @Override
    public String label() {
        return "By the Growing Media Environmental Footprint Guideline 2.0. Not an EF-compliant study, and not for comparison or publication unless externally verified.";
    }

    @Override
    public List<RuleTable> tables() {
        return List.of(
                Mix.TABLE,
                Constituent.TABLE,
                Additive.TABLE,
                Utility.TABLE,
                PeatSite.TABLE,
                Coir.TABLE,
                Furnace.TABLE,
                Composting.TABLE,
                ValidatedResult.TABLE);
    }

    @Override
    public List<Default> defaults() {
        return Default.read("growing-media-defaults.csv");
    }

    @Override
    public InputRow.Product declare(InputRow.Product product) {
        return DeclaredUnit.per(product, DeclaredUnit.litres(product) / 1000, "m3");
    }

    @Override
    public OptionalDouble kilogramsOf(InputRow.Product product, Supplier<List<RuleRow>> rows) {
        List<RuleRow> all = rows.get();
        List<Additive> additives = all.stream()
                .filter(Additive.class::isInstance)
                .map(Additive.class::cast)
                .toList();
        return all.stream()
                .filter(Mix.class::isInstance)
                .limit(1)
                .mapToDouble(mix -> ((Mix) mix).delivered(additives) * DeclaredUnit.litres(product) / 1000)
                .filter(Double::isFinite)
                .findFirst();
    }

    @Override
    public boolean endsPackagingAtOnce() {
        return true;
    }

    @Override
    public boolean cutsOffFeedstock() {
        return true;
    }

    @Override
    public boolean passesOnUse() {
        return true;
    }

    @Override
    public CompanyLimits companyLimits() {
        return new CompanyLimits(
                GrowingMediaRequirement.COMPANY_DATA_QUALITY, new Ratings(2, 2, 3, 3), Double.POSITIVE_INFINITY);
    }

    /** Co-products share by value (3.5), and the types of peat of one site by area (5.2.1.2). The livestock rules have no counterpart here, and stand. */
    @Override
    public Optional<AllocationFactors> allocate(MultifunctionalActivity activity) throws Refusal {
        if (activity.products().size() == 1 || activity.namesLivestockRule()) {
            return Optional.empty();
        }
        var peat = new PeatTypes(activity.rows(PeatSite.class).stream()
                .filter(row ->
                        Words.key(row.id()).equals(Words.key(activity.activity().id())))
                .toList());
        if (peat.areNamed()) {
            return Optional.of(peat.byArea(activity));
        }
        boolean isPeatSite = !peat.rows().isEmpty();
        if (isPeatSite && (activity.names("physical") || activity.names("manual"))) {
            return Optional.empty();
        }
        return Optional.of(new AllocationFactors(
                "economic",
                isPeatSite ? PeatTypes.byValue(activity) : Keys.economic(activity.products()),
                List.of(
                        isPeatSite
                                ? PeatTypes.notByArea(activity)
                                : new Finding(
                                        GrowingMediaRequirement.ALLOCATION,
                                        Topic.allocatedBy("economic"),
                                        Verdict.PASS,
                                        "Co-products are allocated by value.")),
                List.of(),
                activity.objection(
                        isPeatSite
                                ? PeatTypes.DEMAND
                                : "The growing media guideline allocates by value (3.5). Write economic.",
                        "economic")));
    }

    @Override
    public Optional<String> treatmentDefaults(String system, String basis) {
        return Optional.of("media." + system + ".")
                .filter(prefix -> basis.equals("wet") && !system.equals("digestion"));
    }

    /** It has no data needs matrix, cut-off by impact or order of datasets. */
    @Override
    public Optional<Finding> adapt(Finding finding) {
        if (finding.requirement() == PefRequirement.CUT_OFF) {
            return Optional.of(new Finding(
                    GrowingMediaRequirement.OTHER_CONSTITUENTS,
                    Topic.of("inputs"),
                    Verdict.FAIL,
                    "Only constituents of the kind other may be left out. Clear the column cut_off."));
        }
        boolean isOrderOfDatasets = finding.requirement() == PefRequirement.SECONDARY_DATA
                && finding.topic().equals(Topic.NONE);
        return isOrderOfDatasets || NOT_ASKED.contains(finding.requirement()) ? Optional.empty() : Optional.of(finding);
    }

    @Override
    public List<Finding> findings(Study study) {
        List<ResultView.Booking> own = study.result().ownBookings();
        return Stream.of(
                        new ScopeCheck(study).findings(),
                        new RecipeCheck(study, own).findings(),
                        List.of(new UtilitiesCheck(study, own).finding()),
                        List.of(
                                new LifeCycleFindings(study).inbound(GrowingMediaRequirement.INBOUND_TRANSPORT),
                                new LifeCycleFindings(study).endOfPackaging(GrowingMediaRequirement.PACKAGING)),
                        new OutboundCheck(study, own).findings(),
                        new PeatYearsCheck(study).findings(),
                        new DataCheck(study).findings(),
                        new ClaimsCheck(study).findings())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Optional<ResultLayout> layout() {
        return Optional.of(this);
    }

    @Override
    public List<String> parts() {
        return PARTS;
    }

    @Override
    public Optional<String> partOf(Contribution contribution) {
        InputRow.WithAttributes row = contribution.row();
        if (row == null && !contribution.last()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (contribution.stage()) {
                    case DISTRIBUTION -> "outbound";
                    case USE, BESIDE -> "use";
                    case END_OF_LIFE -> "end-of-life";
                    default -> partUpToGate(contribution);
                });
    }

    private static String partUpToGate(Contribution contribution) {
        InputRow.WithAttributes row = contribution.row();
        if (row != null && row.attributes().fate() == InputRow.Fate.PACKAGING) {
            return "packaging";
        }
        if (contribution.isFrom(Leg.TABLE, Inbound.TABLE) || contribution.dimension() == Dimension.FREIGHT) {
            return "inbound";
        }
        return contribution.stage() == Stage.RAW_MATERIALS ? CONSTITUENTS : "processing";
    }

    @Override
    public boolean informationShowsRecipe() {
        return true;
    }
}
