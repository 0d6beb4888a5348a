package footprint.standards.growingmedia;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Requirement;
import footprint.basics.finding.Topic;
import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.input.rows.InputRow;
import footprint.input.rows.RuleTable;
import footprint.input.rows.Stage;
import footprint.input.rows.StandardId;
import footprint.input.rows.StudyRow;
import footprint.standards.allocation.Keys;
import footprint.standards.api.AllocationFactors;
import footprint.standards.api.DeclaredUnit;
import footprint.standards.api.Default;
import footprint.standards.api.MultifunctionalActivity;
import footprint.standards.api.ResultLayout;
import footprint.standards.api.Standard;
import footprint.standards.pef.Composting;
import footprint.standards.pef.Delivery;
import footprint.standards.pef.Electricity;
import footprint.standards.pef.Inbound;
import footprint.standards.pef.Leg;
import footprint.standards.pef.Market;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Potting mixes and substrates, per m3 at the user's. A final product is sold to consumers (B2C), and an intermediate to growers (B2B). */
public final class GrowingMedia implements Standard, ResultLayout {
    static final StandardId ID = new StandardId("growing-media", 1);
    static final String CONSTITUENTS = "constituents";
    private static final List<String> PARTS =
            List.of(CONSTITUENTS, "inbound", "processing", "packaging", "outbound", "use", "end-of-life");
    private static final Set<Requirement> NOT_ASKED = Set.of(
            PefRequirement.GOAL,
            PefRequirement.SCOPE,
            PefRequirement.COMPANY_DATA,
            PefRequirement.SECONDARY_DATA_QUALITY,
            PefRequirement.DATA_NEEDS,
            PefRequirement.VERIFICATION);
    private static final double WORST_STUDY_RATING = 3;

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
                Composting.TABLE);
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
    public boolean endsPackagingAtOnce() {
        return true;
    }

    @Override
    public boolean cutsOffFeedstock() {
        return true;
    }

    @Override
    public String cautionForBuyers() {
        return "What a growing medium gives off in use, such as its peat carbon, does not come with it as an input. Add that as emissions rows; hand-over.csv has the figures.";
    }

    @Override
    public CompanyLimits companyLimits() {
        return new CompanyLimits(
                GrowingMediaRequirement.COMPANY_DATA_QUALITY, new Ratings(2, 2, 3, 3), Double.POSITIVE_INFINITY);
    }

    /** Co-products share by value (3.5). The livestock rules have no counterpart here, and stand. */
    @Override
    public Optional<AllocationFactors> allocate(MultifunctionalActivity activity) throws Refusal {
        if (activity.products().size() == 1 || activity.namesLivestockRule()) {
            return Optional.empty();
        }
        return Optional.of(new AllocationFactors(
                "economic",
                Keys.economic(activity.products()),
                List.of(new Finding(
                        GrowingMediaRequirement.ALLOCATION,
                        Topic.allocatedBy("economic"),
                        Verdict.PASS,
                        "Co-products are allocated by value.")),
                List.of(),
                activity.objection(
                        "The growing media guideline allocates by value (3.5). Write economic.", "economic")));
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
        double dqr = study.quality().overall();
        return List.of(
                DeclaredUnit.check(
                        GrowingMediaRequirement.DECLARED_UNIT,
                        study.product(),
                        DeclaredUnit.litres(study.product()) / 1000,
                        "m3"),
                Finding.of(
                        GrowingMediaRequirement.MARKETS,
                        study.has(Market.TABLE),
                        "Its markets are listed.",
                        "List the countries of sale in the markets table. Without them the regional grid mix stands in."),
                Finding.of(
                        GrowingMediaRequirement.PRIMARY_RECIPE,
                        study.has(Mix.TABLE),
                        "Its recipe is primary data.",
                        "It has no row in the mixes table, so its recipe, losses and use are not modelled."),
                utilitiesFinding(study),
                Finding.of(
                        GrowingMediaRequirement.PRIMARY_OUTBOUND,
                        study.hasFinding(GrowingMediaRequirement.OUTBOUND_TRANSPORT) && !study.has(Delivery.TABLE),
                        "Outbound transport is primary data.",
                        "Outbound transport must be your own fuel use or legs, not the default scenario. Add rows in the stage distribution."),
                secondaryDataFinding(study),
                Double.isNaN(dqr)
                        ? new Finding(
                                GrowingMediaRequirement.STUDY_QUALITY,
                                Verdict.NOT_CHECKED,
                                "Its most relevant processes are not all rated.")
                        : Finding.of(
                                GrowingMediaRequirement.STUDY_QUALITY,
                                Ratings.atMost(dqr, WORST_STUDY_RATING),
                                "The study's DQR is 3 or better.",
                                "The study's DQR is %s. Accepted: up to 3.".formatted(Words.figure(dqr))),
                !StudyRow.isVerified(study.fact())
                        ? new Finding(
                                GrowingMediaRequirement.VERIFICATION,
                                Verdict.NOT_CHECKED,
                                "It needs a verifier and a validation-statement in the study table. Results for third parties must be verified, and comparisons need the same application and market.")
                        : new Finding(
                                GrowingMediaRequirement.VERIFICATION,
                                Verdict.PASS,
                                "The study table names a verifier and has a validation statement."));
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

    private static Finding utilitiesFinding(Study study) {
        if (study.has(Utility.TABLE) || study.has(Electricity.TABLE)) {
            return new Finding(
                    GrowingMediaRequirement.PRIMARY_UTILITIES, Verdict.PASS, "The plant's utilities are primary data.");
        }
        return new Finding(
                GrowingMediaRequirement.PRIMARY_UTILITIES,
                study.stages().contains(Stage.MANUFACTURING) ? Verdict.NOT_CHECKED : Verdict.FAIL,
                "It has no row in the utilities table. The plant's energy and water must be primary data for a whole year.");
    }

    private static Finding secondaryDataFinding(Study study) {
        Requirement requirement = GrowingMediaRequirement.SECONDARY_DATA;
        if (study.background().contains(DatasetQuality.Compliance.EF)) {
            return new Finding(
                    requirement, Verdict.FAIL, "It uses EF datasets, which the guideline bars. Replace them.");
        }
        if (study.background().isEmpty()) {
            return new Finding(
                    requirement,
                    Verdict.NOT_CHECKED,
                    "Its datasets do not say what they comply with, and EF datasets are barred.");
        }
        return new Finding(requirement, Verdict.PASS, "No dataset is declared to be an EF dataset.");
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
}
