package footprint.standards.growingmedia;

import footprint.basics.method.Pedigree;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Remark;
import footprint.basics.problem.Remark.Verdict;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.input.rows.Entry;
import footprint.input.rows.Fact;
import footprint.input.rows.RuleTable;
import footprint.input.rows.Stage;
import footprint.standards.allocation.Keys;
import footprint.standards.api.Declared;
import footprint.standards.api.Default;
import footprint.standards.api.Layout;
import footprint.standards.api.RuleSet;
import footprint.standards.api.Shares;
import footprint.standards.api.Sharing;
import footprint.standards.pef.Composting;
import footprint.standards.pef.Delivery;
import footprint.standards.pef.Electricity;
import footprint.standards.pef.Inbound;
import footprint.standards.pef.Leg;
import footprint.standards.pef.Market;
import java.util.List;
import java.util.Optional;

/** Potting mixes and substrates, per m3 at the user's. A final product is sold to consumers (B2C), and an intermediate to growers (B2B). */
public final class GrowingMedia implements RuleSet, Layout {
    static final String CONSTITUENTS = "constituents";
    private static final List<String> PARTS =
            List.of(CONSTITUENTS, "inbound", "processing", "packaging", "outbound", "use", "end-of-life");
    private static final double WORST_STUDY_RATING = 3;

    @Override
    public Entry.Rules rules() {
        return Entry.Rules.GROWING_MEDIA;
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
    public Entry.Product declare(Entry.Product product) {
        return Declared.per(product, Declared.litres(product) / 1000);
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
        return new CompanyLimits("GMEFG 4.2.1", new Ratings(2, 2, 3, 3), Double.POSITIVE_INFINITY);
    }

    /** Co-products share by value (3.5). The livestock rules have no counterpart here, and stand. */
    @Override
    public Optional<Shares> allocate(Sharing activity) throws Refusal {
        if (activity.products().size() == 1 || activity.namesLivestockRule()) {
            return Optional.empty();
        }
        return Optional.of(new Shares(
                "economic",
                Keys.economic(activity.products()),
                List.of(new Remark(
                        "GMEFG 3.5",
                        Remark.ALLOCATED_BY + "economic",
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
    public Optional<Remark> adapt(Remark finding) {
        if (finding.rule().equals("PEF 4.6.4")) {
            return Optional.of(new Remark(
                    "GMEFG 5.2.8",
                    "inputs",
                    Verdict.FAIL,
                    "Only constituents of the kind other may be left out. Clear the column cut_off."));
        }
        return Optional.of(finding)
                .filter(remark -> !remark.rule().matches("PEF (3\\.1|3\\.2|4\\.6\\.1|4\\.6\\.5\\.[34]|8)")
                        && !(remark.rule().equals("PEF 4.6.3") && remark.topic().isEmpty()));
    }

    @Override
    public List<Remark> findings(Study study) {
        double dqr = study.quality().overall();
        return List.of(
                Declared.check("GMEFG 3.3", study.product(), Declared.litres(study.product()) / 1000, "m3"),
                Remark.of(
                        "GMEFG 2.4",
                        study.has(Market.TABLE),
                        "Its markets are listed.",
                        "List the countries of sale in the markets table. Without them the regional grid mix stands in."),
                Remark.of(
                        "GMEFG 4.1.1",
                        study.has(Mix.TABLE),
                        "Its recipe is primary data.",
                        "It has no row in the mixes table, so its recipe, losses and use are not modelled."),
                study.has(Utility.TABLE) || study.has(Electricity.TABLE)
                        ? new Remark("GMEFG 4.1.2", Verdict.PASS, "The plant's utilities are primary data.")
                        : new Remark(
                                "GMEFG 4.1.2",
                                study.stages().contains(Stage.MANUFACTURING) ? Verdict.NOT_CHECKED : Verdict.FAIL,
                                "It has no row in the utilities table. The plant's energy and water must be primary data for a whole year."),
                Remark.of(
                        "GMEFG 4.1.3",
                        study.hasRemark("GMEFG 5.1.5") && !study.has(Delivery.TABLE),
                        "Outbound transport is primary data.",
                        "Outbound transport must be your own fuel use or legs, not the default scenario. Add rows in the stage distribution."),
                study.background().contains(Pedigree.Compliance.EF)
                        ? new Remark(
                                "GMEFG 4.3",
                                Verdict.FAIL,
                                "It uses EF datasets, which the guideline bars. Replace them.")
                        : new Remark(
                                "GMEFG 4.3",
                                study.background().isEmpty() ? Verdict.NOT_CHECKED : Verdict.PASS,
                                study.background().isEmpty()
                                        ? "Its datasets do not say what they comply with, and EF datasets are barred."
                                        : "No dataset is declared to be an EF dataset."),
                Double.isNaN(dqr)
                        ? new Remark(
                                "GMEFG 4.2.3", Verdict.NOT_CHECKED, "Its most relevant processes are not all rated.")
                        : Remark.of(
                                "GMEFG 4.2.3",
                                Ratings.atMost(dqr, WORST_STUDY_RATING),
                                "The study's DQR is 3 or better.",
                                "The study's DQR is %s. Accepted: up to 3.".formatted(Words.figure(dqr))),
                !Fact.isVerified(study.fact())
                        ? new Remark(
                                "GMEFG 7",
                                Verdict.NOT_CHECKED,
                                "It needs a verifier and a validation-statement in the study table. Results for third parties must be verified, and comparisons need the same application and market.")
                        : new Remark(
                                "GMEFG 7",
                                Verdict.PASS,
                                "The study table names a verifier and has a validation statement."));
    }

    @Override
    public Optional<Layout> layout() {
        return Optional.of(this);
    }

    @Override
    public List<String> parts() {
        return PARTS;
    }

    @Override
    public Optional<String> partOf(Piece piece) {
        Entry.Booked row = piece.row();
        if (row == null && !piece.last()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (piece.stage()) {
                    case DISTRIBUTION -> "outbound";
                    case USE, BESIDE -> "use";
                    case END_OF_LIFE -> "end-of-life";
                    default ->
                        row != null && row.terms().fate() == Entry.Fate.PACKAGING
                                ? "packaging"
                                : piece.isFrom(Leg.TABLE, Inbound.TABLE) || piece.dimension() == Dimension.FREIGHT
                                        ? "inbound"
                                        : piece.stage() == Stage.RAW_MATERIALS ? CONSTITUENTS : "processing";
                });
    }
}
