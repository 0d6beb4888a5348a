package footprint.inventory.activity;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Units;
import footprint.inventory.index.Catalogue;
import footprint.inventory.index.LinkContext;
import footprint.inventory.index.StandardsInUse;
import footprint.inventory.index.UnitConversion;
import footprint.inventory.system.Basis;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import footprint.standards.api.Disclosure;
import footprint.standards.api.Standard;
import footprint.standards.circular.AnnexLookup;
import footprint.standards.circular.AnnexRow;
import footprint.standards.circular.Formula;
import footprint.standards.circular.Material;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Turns each row of the materials table into a node whose exchanges are the terms of the circular footprint formula
 * (PEF method, 4.4.8.1).
 */
public final class MaterialLinker {

    private static final Measure MEGAJOULE = new Measure(Units.of("MJ"), null);
    private static final StageRouting AS_SUPPLIED = StageRouting.into(StageBucket.SUPPLIED);
    private static final StageRouting TRAVELLING =
            StageRouting.keeping().and(StageBucket.SUPPLIED, StageBucket.MATERIAL_END);
    private static final StageRouting BEYOND = StageRouting.keeping().and(StageBucket.SUPPLIED, StageBucket.CREDITS);

    private static final String SECTION = "PEF 4.4.8.1";

    private final Map<Node, AnnexLookup.Resolved> resolved = new LinkedHashMap<>();
    private final Map<Node, Node> wasted = new HashMap<>();
    private final Map<String, Material> rows = new TreeMap<>();
    private final LinkContext context;
    private final Catalogue catalogue;

    /** Bit masks of the standards that use the formula, and of those that use the cut-off approach instead. */
    private final int circular;

    private final int cutOff;

    private MaterialLinker(LinkContext context, Catalogue catalogue, StandardsInUse standards) {
        this.context = context;
        this.catalogue = catalogue;
        circular = standards.maskOf(standard -> !standard.cutsOffRecycling());
        cutOff = standards.maskOf(Standard::cutsOffRecycling);
    }

    /** Gives leaf products the same copies of wasted materials. */
    public MaterialLinker forLeaves(LinkContext theirs, StandardsInUse standards) {
        var materials = new MaterialLinker(theirs, catalogue, standards);
        materials.wasted.putAll(wasted);
        return materials;
    }

    /** Adds the materials to the catalogue. They are linked later, since they may name items that the supply table adds. */
    public static MaterialLinker declare(LinkContext context, Catalogue catalogue, StandardsInUse standards) {
        var materials = new MaterialLinker(context, catalogue, standards);
        for (Material row : context.input().all(Material.class)) {
            Material first = materials.rows.putIfAbsent(Words.key(row.id()), row);
            Node node = catalogue.addMaterial(row);
            if (first != null && !first.saysTheSameAs(row)) {
                context.system()
                        .flag(
                                node,
                                context.refuse(
                                        row,
                                        new Refusal(
                                                "defined-twice",
                                                row.idCell(),
                                                row.id(),
                                                "This id has another definition in %s. Keep one."
                                                        .formatted(first.idCell()))));
            }
        }
        return materials;
    }

    /** The parameters that each material ended up with, in the order of their keys. */
    public Map<Node, AnnexLookup.Resolved> resolved() {
        return Collections.unmodifiableMap(resolved);
    }

    public void link() {
        List<AnnexRow> annex = context.input().all(AnnexRow.class);
        checkRepeats(annex);
        String prefix = AnnexRow.TABLE.table().keyOf("");
        List<Map.Entry<String, Cell>> annexFaults = context.faults().entrySet().stream()
                .filter(fault -> fault.getKey().startsWith(prefix))
                .toList();
        rows.forEach((key, row) -> {
            Node node = catalogue.material(key).orElseThrow();
            Stream.concat(
                            Stream.ofNullable(context.faults().get(key)),
                            annexFaults.stream()
                                    .filter(fault ->
                                            AnnexLookup.bearsOn(fault.getKey().substring(prefix.length()), row))
                                    .map(Map.Entry::getValue))
                    .forEach(cell -> context.system().flag(node, DataFlags.errorAt(cell)));
            try {
                link(node, AnnexLookup.of(row, annex));
            } catch (Refusal refusal) {
                context.system().flag(node, context.refuse(row, refusal));
            }
        });
    }

    private void checkRepeats(List<AnnexRow> annex) {
        var seen = new HashMap<List<String>, AnnexRow>();
        for (AnnexRow row : annex) {
            AnnexRow first = row.isQualityRatio()
                    ? null
                    : seen.putIfAbsent(List.of(AnnexRow.materialOf(row.id()), row.application(), row.country()), row);
            if (first != null) {
                context.refuse(
                        row,
                        new Refusal(
                                "defined-twice",
                                row.idCell(),
                                row.id(),
                                "Annex C has this material, application and country in %s too. Keep one."
                                        .formatted(first.idCell())));
                context.diagnostics().fault(row.header().table().keyOf(row.id()), row.idCell());
            }
        }
    }

    /**
     * A copy of a material for use as waste. Waste is not the product in scope, so the copy keeps the default A even
     * in an intermediate's result.
     */
    Node asWaste(Node material) {
        return wasted.computeIfAbsent(material, key -> {
            Node node = context.system()
                    .node(Node.Kind.MATERIAL, material.id() + ", wasted", material.source(), Measure.KILOGRAM);
            material.exchanges()
                    .forEach(exchange -> context.system().add(node, exchange.withAmount(exchange.amount())));
            context.system().flag(node, material.flags());
            return node;
        });
    }

    private void link(Node node, AnnexLookup.Resolved material) {
        Material row = material.material();
        Material.Sources from = row.sources();
        Formula formula = material.formula();
        resolved.put(node, material);
        material.assumed().forEach(used -> context.disclosure().assume(new Disclosure.Assumption(row, used)));
        var terms = new Terms(row, circular);
        Formula full = formula.withA(1);
        terms.atGate(full.virgin() / formula.virgin())
                .add(node, "virgin", from.virgin(), formula.virgin(), Measure.KILOGRAM, "(1 - R1) + R1 (1 - A) Qin");
        terms.atGate(1 / formula.a())
                .add(node, "recycled", from.recycled(), formula.recycled(), Measure.KILOGRAM, "R1 A");

        Node end =
                context.system().node(Node.Kind.MATERIAL, row.id() + ", end of life", row.idCell(), Measure.KILOGRAM);
        context.system().add(node, new Exchange(end, 1, TRAVELLING, row, Basis.rule(SECTION, "end of life")));
        terms.add(end, "recycling", from.recycling(), formula.recycling(), Measure.KILOGRAM, "(1 - A) R2");
        terms.add(
                end,
                from.substitutes().isEmpty() ? "virgin" : "substitutes",
                from.substitutes().isEmpty() ? from.virgin() : from.substitutes(),
                formula.credit(),
                Measure.KILOGRAM,
                "-(1 - A) R2 Qout");
        new Terms(row, Exchange.EVERY)
                .add(end, "incineration", from.incineration(), formula.r3(), Measure.KILOGRAM, "R3");
        double energy = formula.r3() * Objects.requireNonNullElse(row.energy().lhvMj(), 0.0);
        terms.add(end, "heat", from.heat(), -energy * row.energy().toHeat(), MEGAJOULE, "-R3 LHV Xheat");
        terms.add(
                end,
                "electricity",
                from.electricity(),
                -energy * row.energy().toElectricity(),
                MEGAJOULE,
                "-R3 LHV Xelec");
        if (cutOff != 0) {
            cutOff(node, end, material);
        }
        if (from.disposal().isEmpty() && formula.disposal() > 0) {
            // A material that ends only in intermediates needs no disposal.
            context.system().flag(end, DataFlags.errorAt(row.cell("disposal")));
            context.problemsIfUsed().add(Terms.lacking(row, "disposal").problem(), end);
        } else {
            new Terms(row, Exchange.EVERY)
                    .add(end, "disposal", from.disposal(), formula.disposal(), Measure.KILOGRAM, "1 - R2 - R3");
        }
        judge(node, end, row, formula);
        judgeAnnex(node, end, material);
    }

    /**
     * The cut-off approach: whoever uses recycled material bears its recycling, and none of the virgin material.
     * Processing it for recycling after use stays inside the total (Food PCR 4.3.1.4). Benefits beyond the system count only for the net outflow, R2 - R1, and stay outside the total.
     */
    private void cutOff(Node node, Node end, AnnexLookup.Resolved material) {
        Material row = material.material();
        Material.Sources from = row.sources();
        Formula formula = material.formula();
        var terms = new Terms(row, cutOff);
        terms.add(node, "virgin", from.virgin(), 1 - formula.r1(), Measure.KILOGRAM, "1 - R1, cut off");
        terms.add(node, "recycled", from.recycled(), formula.r1(), Measure.KILOGRAM, "R1, cut off");
        Node beyond = context.system()
                .node(Node.Kind.MATERIAL, row.id() + ", beyond the system", row.idCell(), Measure.KILOGRAM);
        context.system().add(node, new Exchange(beyond, 1, BEYOND, row).only(cutOff));
        double net = Math.max(0, formula.r2() - formula.r1());
        double energy = formula.r3() * Objects.requireNonNullElse(row.energy().lhvMj(), 0.0);
        terms.add(end, "recycling", from.recycling(), formula.r2(), Measure.KILOGRAM, "R2, cut off");
        terms.add(
                beyond,
                from.substitutes().isEmpty() ? "virgin" : "substitutes",
                from.substitutes().isEmpty() ? from.virgin() : from.substitutes(),
                -net * formula.substituted(),
                Measure.KILOGRAM,
                "-(R2 - R1) Qout");
        terms.add(beyond, "heat", from.heat(), -energy * row.energy().toHeat(), MEGAJOULE, "-R3 LHV Xheat");
        terms.add(
                beyond,
                "electricity",
                from.electricity(),
                -energy * row.energy().toElectricity(),
                MEGAJOULE,
                "-R3 LHV Xelec");
    }

    /** A is 0.5 and R2 is 0 only where Annex C has no value (4.4.8.2 and 4.4.8.9), which takes a row of it to know. */
    private void judgeAnnex(Node node, Node end, AnnexLookup.Resolved material) {
        String id = material.material().id();
        Formula formula = material.formula();
        List<String> open = material.unconsulted().stream()
                .filter(column -> column.equals("r2")
                        || column.equals("a")
                                && (formula.r1() + formula.r2() > 0
                                        || material.unconsulted().contains("r2")))
                .toList();
        if (!open.isEmpty()) {
            // Only A of recycled content bears on a result that has no end of life.
            context.system()
                    .flag(
                            open.contains("a") && formula.r1() > 0 ? node : end,
                            DataFlags.of(new Finding(
                                    PefRequirement.ANNEX_C,
                                    Finding.Verdict.NOT_CHECKED,
                                    "Annex C (since 2021, Part C of Annex II) was not consulted for the value of %s for '%s'. Name the material's row of that sheet in annex_material and application, and put the sheet in the input if it is not there. Or give the figures in the materials table."
                                            .formatted(String.join(" and ", open), id))));
        } else if (!material.annexVersion().isEmpty()) {
            context.system()
                    .flag(
                            node,
                            DataFlags.of(new Finding(
                                    PefRequirement.ANNEX_C,
                                    Finding.Verdict.PASS,
                                    "A and R2 of every listed material are stated, or were looked up in Annex C.")));
        }
        material.footnoted()
                .forEach(cell -> context.problemsIfUsed()
                        .add(
                                Problem.warning(
                                        "annex-footnote",
                                        cell,
                                        "",
                                        "This figure of Annex C has a footnote, and was used for '%s' as it stands. Check that the footnote allows that, and then remove the star."
                                                .formatted(id)),
                                node));
    }

    private void judge(Node node, Node end, Material row, Formula formula) {
        if (formula.r2() > 0) {
            context.system()
                    .flag(
                            end,
                            DataFlags.of(
                                    row.recyclable() == null
                                            ? new Finding(
                                                    PefRequirement.RECYCLABILITY,
                                                    Finding.Verdict.NOT_CHECKED,
                                                    "'%s' is taken to be recyclable. Write yes in its column recyclable once collection, sorting and recycling are shown to exist."
                                                            .formatted(row.id()))
                                            : new Finding(
                                                    PefRequirement.RECYCLABILITY,
                                                    Finding.Verdict.PASS,
                                                    "Every recycled material is declared recyclable.")));
        }
        if (formula.r1() > 0) {
            context.system()
                    .flag(
                            node,
                            DataFlags.of(
                                    row.scrap() == null
                                            ? new Finding(
                                                    PefRequirement.PRE_CONSUMER_SCRAP,
                                                    Finding.Verdict.NOT_CHECKED,
                                                    "Say in the column scrap_option whether the recycled content of '%s' claims pre-consumer scrap."
                                                            .formatted(row.id()))
                                            : new Finding(
                                                    PefRequirement.PRE_CONSUMER_SCRAP,
                                                    Finding.Verdict.PASS,
                                                    "The option for pre-consumer scrap is declared.")));
        }
        if (row.substitutesAnother() && formula.r2() > 0) {
            context.system()
                    .flag(
                            end,
                            DataFlags.of(new Finding(
                                    PefRequirement.SUBSTITUTED_MATERIAL,
                                    Finding.Verdict.NOT_CHECKED,
                                    "Recycled '%s' replaces another material. Show your verifier the evidence for that, or leave substitutes blank in the materials table."
                                            .formatted(row.id()))));
        }
        if (row.substitutesAnother() && row.rates().qualityOut() != null) {
            context.problems()
                    .warn(
                            "ignored-value",
                            row.cell("q_out"),
                            "",
                            "q_out does not apply where another material is replaced (PEF method, 4.4.8.11). Give the ratio in substitutes_amount.");
        }
        if (Boolean.FALSE.equals(row.recyclable())
                && Objects.requireNonNullElse(row.rates().r2(), 0.0) > 0) {
            context.problems()
                    .warn(
                            "ignored-value",
                            row.cell("r2"),
                            "",
                            "The material is not recyclable, so r2 was taken as 0 (PEF method, 4.4.8.9).");
        }
    }

    /**
     * Links the terms of one material. An error in one term withholds the whole material, but the other terms are
     * still checked.
     */
    private final class Terms {
        private final Material row;

        private final int standardMask;

        /** A term's weight with A = 1, divided by its weight with the default A. */
        private final double timesAtGate;

        Terms(Material row, int standardMask) {
            this(row, standardMask, 1);
        }

        private Terms(Material row, int standardMask, double timesAtGate) {
            this.row = row;
            this.standardMask = standardMask;
            this.timesAtGate = timesAtGate;
        }

        Terms atGate(double times) {
            return new Terms(row, standardMask, times);
        }

        /** Burning is recovery only where some of the energy is used. */
        private boolean recovers(String column) {
            return column.equals("recycling")
                    || column.equals("incineration")
                            && row.energy().toHeat() + row.energy().toElectricity() > 0;
        }

        static Refusal lacking(Material row, String column) {
            return new Refusal(
                    "missing-value",
                    row.cell(column),
                    "",
                    "The rates of '%s' need a dataset in the column %s.".formatted(row.id(), column));
        }

        void add(Node node, String column, String name, double amount, Measure per, String weight) {
            try {
                if (name.isEmpty() && amount == 0) {
                    return;
                }
                if (name.isEmpty()) {
                    throw lacking(row, column);
                }
                Node target = catalogue.find(name, row.cell(column), per.unit());
                for (Catalogue.Taken taken : catalogue.takenFor(target, row)) {
                    if (taken.node().kind() == Node.Kind.MATERIAL) {
                        throw new Refusal(
                                "not-a-dataset",
                                row.cell(column),
                                name,
                                "This is a material. Name a dataset or an item.");
                    }
                    var exchange = new Exchange(
                                    taken.node(),
                                    amount * UnitConversion.of(target, per, row.cell(column)) * taken.units(),
                                    AS_SUPPLIED,
                                    row,
                                    Basis.rule(
                                                    standardMask == circular
                                                                    || circular != 0 && standardMask == Exchange.EVERY
                                                            ? SECTION
                                                            : "",
                                                    column + ": " + weight)
                                            .recovering(recovers(column)))
                            .only(standardMask);
                    context.system()
                            .add(
                                    node,
                                    timesAtGate == 1 || amount == 0
                                            ? exchange
                                            : exchange.withAmountAtGate(exchange.amount() * timesAtGate));
                }
            } catch (Refusal refusal) {
                context.system()
                        .flag(catalogue.material(Words.key(row.id())).orElseThrow(), context.refuse(row, refusal));
            }
        }
    }
}
