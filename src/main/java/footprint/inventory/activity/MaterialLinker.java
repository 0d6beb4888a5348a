package footprint.inventory.activity;

import static java.util.Objects.requireNonNull;

import footprint.basics.finding.Finding;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Units;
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
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Turns each material into a node whose lines are the terms of the circular footprint formula. */
public final class MaterialLinker {

    private static final Measure MEGAJOULE = new Measure(Units.of("MJ"), null);
    private static final StageRouting AS_SUPPLIED = StageRouting.into(StageBucket.SUPPLIED);
    private static final StageRouting TRAVELLING =
            StageRouting.keeping().and(StageBucket.SUPPLIED, StageBucket.MATERIAL_END);
    private static final StageRouting BEYOND = StageRouting.keeping().and(StageBucket.SUPPLIED, StageBucket.CREDITS);
    private static final String SECTION = "PEF 4.4.8.1";

    public final Map<Exchange, Exchange> atGate = new IdentityHashMap<>();
    public final Map<Node, AnnexLookup.Resolved> settled = new LinkedHashMap<>();
    private final Map<Node, Node> wasted = new HashMap<>();
    private final Map<String, Material> rows = new TreeMap<>();
    private final LinkContext context;

    /** The standards that use the formula, and those that cut materials off. */
    private final int circular;

    private final int cutOff;

    public MaterialLinker(LinkContext context, StandardsInUse standards) {
        circular = standards.maskOf(standard -> !standard.cutsOffRecycling());
        cutOff = standards.maskOf(Standard::cutsOffRecycling);
        this.context = context;
        for (Material row : context.input().all(Material.class)) {
            Material first = rows.putIfAbsent(Words.key(row.id()), row);
            Node node = context.catalogue()
                    .materials
                    .computeIfAbsent(
                            Words.key(row.id()),
                            key -> new Node(Node.Kind.MATERIAL, row.id(), row.idCell(), Measure.KILOGRAM));
            if (first != null && !first.saysTheSameAs(row)) {
                node.flag(context.refuse(
                        row,
                        new Refusal(
                                "defined-twice",
                                row.idCell(),
                                row.id(),
                                "This id has another definition in %s. Keep one.".formatted(first.idCell()))));
            }
        }
    }

    public void link() {
        List<AnnexRow> annex = context.input().all(AnnexRow.class);
        checkRepeats(annex);
        rows.forEach((key, row) -> {
            Node node = requireNonNull(context.catalogue().materials.get(key));
            Stream.of(
                            key,
                            AnnexRow.TABLE
                                    .table()
                                    .keyOf(
                                            row.listing().material().isEmpty()
                                                    ? key
                                                    : row.listing().material()),
                            AnnexRow.TABLE.table().keyOf(AnnexLookup.MUNICIPAL_WASTE))
                    .map(context.input().spoilt::get)
                    .filter(Objects::nonNull)
                    .forEach(cell -> node.flag(DataFlags.errorAt(cell)));
            try {
                link(node, AnnexLookup.of(row, annex));
            } catch (Refusal refusal) {
                node.flag(context.refuse(row, refusal));
            }
        });
    }

    private void checkRepeats(List<AnnexRow> annex) {
        var seen = new HashMap<List<String>, AnnexRow>();
        for (AnnexRow row : annex) {
            AnnexRow first = seen.putIfAbsent(List.of(Words.key(row.id()), row.application(), row.country()), row);
            if (first != null) {
                context.refuse(
                        row,
                        new Refusal(
                                "defined-twice",
                                row.idCell(),
                                row.id(),
                                "Annex C has this material, application and country in %s too. Keep one."
                                        .formatted(first.idCell())));
                context.input().spoilt.putIfAbsent(row.header().table().keyOf(row.id()), row.idCell());
            }
        }
    }

    /** What is thrown away is not the product in scope, so it keeps the default A in an intermediate too. */
    Node asWaste(Node material) {
        return wasted.computeIfAbsent(material, key -> {
            var node = new Node(Node.Kind.MATERIAL, material.id() + ", wasted", material.source(), Measure.KILOGRAM);
            material.exchanges().forEach(exchange -> node.add(exchange.withAmount(exchange.amount())));
            node.flag(material.flags());
            return node;
        });
    }

    private void link(Node node, AnnexLookup.Resolved material) {
        Material row = material.material();
        Material.Sources from = row.sources();
        Formula formula = material.formula();
        settled.put(node, material);
        material.assumed().forEach(used -> context.disclosure().defaults().add(new Disclosure.Assumption(row, used)));
        var terms = new Terms(row, circular);
        Formula full = formula.withA(1);
        terms.add(node, "virgin", from.virgin(), formula.virgin(), Measure.KILOGRAM, "(1 - R1) + R1 (1 - A) Qin")
                .ifPresent(exchange -> swap(exchange, full.virgin() / formula.virgin()));
        terms.add(node, "recycled", from.recycled(), formula.recycled(), Measure.KILOGRAM, "R1 A")
                .ifPresent(exchange -> swap(exchange, 1 / formula.a()));

        var end = new Node(Node.Kind.MATERIAL, row.id() + ", end of life", row.idCell(), Measure.KILOGRAM);
        node.add(new Exchange(end, 1, TRAVELLING, row, Basis.rule(SECTION, "end of life")));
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
            cutOff(node, material);
        }
        if (from.disposal().isEmpty() && formula.disposal() > 0) {
            // A material that ends only in intermediates needs no disposal.
            end.flag(DataFlags.errorAt(row.cell("disposal")));
            context.ifUsed().put(Terms.lacking(row, "disposal").problem(), end);
        } else {
            new Terms(row, Exchange.EVERY)
                    .add(end, "disposal", from.disposal(), formula.disposal(), Measure.KILOGRAM, "1 - R2 - R3");
        }
        remark(node, end, row, formula);
    }

    /** The user of recyclate bears its recycling and no virgin material. Benefits beyond the system count only the net outflow, and stay outside the total. */
    private void cutOff(Node node, AnnexLookup.Resolved material) {
        Material row = material.material();
        Material.Sources from = row.sources();
        Formula formula = material.formula();
        var terms = new Terms(row, cutOff);
        terms.add(node, "virgin", from.virgin(), 1 - formula.r1(), Measure.KILOGRAM, "1 - R1, cut off");
        terms.add(node, "recycled", from.recycled(), formula.r1(), Measure.KILOGRAM, "R1, cut off");
        var beyond = new Node(Node.Kind.MATERIAL, row.id() + ", beyond the system", row.idCell(), Measure.KILOGRAM);
        node.add(new Exchange(beyond, 1, BEYOND, row).only(cutOff));
        double net = Math.max(0, formula.r2() - formula.r1());
        double energy = formula.r3() * Objects.requireNonNullElse(row.energy().lhvMj(), 0.0);
        terms.add(beyond, "recycling", from.recycling(), net, Measure.KILOGRAM, "R2 - R1");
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

    private void swap(Exchange exchange, double times) {
        if (times != 1) {
            atGate.put(exchange, exchange.withAmount(exchange.amount() * times));
        }
    }

    private void remark(Node node, Node end, Material row, Formula formula) {
        if (formula.r2() > 0) {
            end.flag(DataFlags.of(
                    row.recyclable() == null
                            ? new Finding(
                                    "PEF 4.4.8.9",
                                    Finding.Verdict.NOT_CHECKED,
                                    "'%s' is taken to be recyclable. Write yes in its column recyclable once collection, sorting and recycling are shown to exist."
                                            .formatted(row.id()))
                            : new Finding(
                                    "PEF 4.4.8.9",
                                    Finding.Verdict.PASS,
                                    "Every recycled material is declared recyclable.")));
        }
        if (formula.r1() > 0) {
            node.flag(DataFlags.of(
                    row.scrap() == null
                            ? new Finding(
                                    "PEF 4.4.8.8",
                                    Finding.Verdict.NOT_CHECKED,
                                    "Say in the column scrap_option whether the recycled content of '%s' claims pre-consumer scrap."
                                            .formatted(row.id()))
                            : new Finding(
                                    "PEF 4.4.8.8",
                                    Finding.Verdict.PASS,
                                    "The option for pre-consumer scrap is declared.")));
        }
        if (row.substitutesAnother() && formula.r2() > 0) {
            end.flag(DataFlags.of(new Finding(
                    "PEF 4.4.8.11",
                    Finding.Verdict.NOT_CHECKED,
                    "Recycled '%s' replaces another material, which needs evidence.".formatted(row.id()))));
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

    /** Links one row's terms. A faulty term spoils the whole material, and the others are still checked. */
    private final class Terms {
        private final Material row;

        private final int under;

        Terms(Material row, int under) {
            this.row = row;
            this.under = under;
        }

        static Refusal lacking(Material row, String column) {
            return new Refusal(
                    "missing-value",
                    row.cell(column),
                    "",
                    "The rates of '%s' need a dataset in the column %s.".formatted(row.id(), column));
        }

        Optional<Exchange> add(Node node, String column, String name, double amount, Measure per, String weight) {
            try {
                if (name.isEmpty() && amount == 0) {
                    return Optional.empty();
                }
                if (name.isEmpty()) {
                    throw lacking(row, column);
                }
                Node target = context.catalogue().find(name, row.cell(column));
                if (target.kind() == Node.Kind.MATERIAL) {
                    throw new Refusal(
                            "not-a-dataset", row.cell(column), name, "This is a material. Name a dataset or an item.");
                }
                var exchange = new Exchange(
                        target,
                        amount * UnitConversion.of(target, per, row.cell(column)),
                        AS_SUPPLIED,
                        row,
                        Basis.rule(
                                under == circular || circular != 0 && under == Exchange.EVERY ? SECTION : "",
                                column + ": " + weight),
                        under);
                node.add(exchange);
                return Optional.of(exchange).filter(added -> amount != 0);
            } catch (Refusal refusal) {
                requireNonNull(context.catalogue().materials.get(Words.key(row.id())))
                        .flag(context.refuse(row, refusal));
                return Optional.empty();
            }
        }
    }
}
