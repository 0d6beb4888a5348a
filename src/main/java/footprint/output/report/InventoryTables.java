package footprint.output.report;

import static java.util.Objects.requireNonNull;

import footprint.basics.finding.PefRequirement;
import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.interpretation.Profile;
import footprint.interpretation.contribution.Contributor;
import footprint.interpretation.contribution.ForegroundDemand;
import footprint.inventory.InventoryModel;
import footprint.inventory.background.BackgroundDataset;
import footprint.inventory.checks.ProxyCheck;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.SecondaryData;
import footprint.standards.circular.AnnexLookup;
import footprint.standards.circular.Formula;
import footprint.standards.circular.Material;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What a study report says of its data (PEF method, E.4.5 and E.5), by the tables' names in the template. */
record InventoryTables(
        Profile profile,
        ForegroundDemand demand,
        List<Contributor> processes,
        Aliases names,
        InventoryModel model,
        Method method) {
    /** A file with this many datasets counts as a database. */
    private static final int DATABASE = 10;

    Map<String, Grid> all() {
        var all = new HashMap<>(Map.of(
                "datasets",
                datasets(),
                "matrix",
                matrix(),
                "ratings",
                ratings(),
                "proxies",
                proxies(),
                "gapList",
                gaps(),
                "roleGaps",
                roleGaps(),
                "cutOffList",
                cutOffs(),
                "materials",
                materials(),
                "terms",
                terms(),
                "sites",
                sites()));
        all.put("databases", databases());
        return all;
    }

    private Stream<Node> used() {
        return demand.levels().keySet().stream()
                .filter(node -> node.kind() == Node.Kind.DATASET)
                .sorted(Node.ORDER);
    }

    private static String complianceOf(Node dataset) {
        DatasetQuality.Compliance stated = dataset.quality().compliance();
        return stated == null ? "not stated" : Words.label(stated);
    }

    private Grid datasets() {
        return Grid.of(
                "Dataset|Id or UUID|Node or database|Compliance|Source database",
                used().map(node -> List.of(
                        node.name(),
                        node.id(),
                        node.quality().node().isEmpty()
                                ? "not stated"
                                : node.quality().node(),
                        complianceOf(node),
                        requireNonNull(model.datasets().get(node)).database())));
    }

    /** A small file's name may be that of a supplier, or of what it sells. */
    private String inPublic(BackgroundDataset dataset) {
        boolean isFileName = dataset.source().file().contains(dataset.database());
        return names.isPublic()
                        || !isFileName
                        || model.datasets().values().stream()
                                        .filter(other -> other.database().equals(dataset.database()))
                                        .limit(DATABASE)
                                        .count()
                                == DATABASE
                ? dataset.database()
                : "Other sources";
    }

    private Grid databases() {
        return Grid.of(
                "Database or file|#Datasets used|#Declared EF-compliant",
                used()
                        .collect(Collectors.groupingBy(
                                node -> inPublic(requireNonNull(model.datasets().get(node))),
                                TreeMap::new,
                                Collectors.toList()))
                        .entrySet()
                        .stream()
                        .map(database -> List.of(
                                database.getKey(),
                                String.valueOf(database.getValue().size()),
                                String.valueOf(database.getValue().stream()
                                        .filter(node -> node.quality().compliance() == DatasetQuality.Compliance.EF)
                                        .count()))));
    }

    /** A supplier that rests on one dataset is listed as that dataset. */
    private Grid matrix() {
        return Grid.of(
                "Process|Data|Situation/option",
                Stream.concat(
                                names.consumers().stream()
                                        .filter(node -> node.isOwn()
                                                || SecondaryData.wholly(node).isEmpty()),
                                used())
                        .map(node -> List.of(
                                names.of(node),
                                node.kind() == Node.Kind.DATASET
                                                || ProxyCheck.ownOf(node).isPresent()
                                        ? "secondary"
                                        : "company-specific",
                                profile.quality().needs().situation(node)))
                        .distinct());
    }

    private Grid ratings() {
        return Grid.of(
                "Most relevant process|Stage|Situation/option|#Weight, by single score|#DQR",
                profile.quality().processes().stream()
                        .map(rated -> List.of(
                                names.of(rated.process()),
                                Words.label(rated.process().stage()),
                                profile.quality()
                                        .needs()
                                        .situation(rated.process().node()),
                                Words.percent(rated.weight()),
                                Words.rating(rated.ratings().overall()))));
    }

    private Grid proxies() {
        double total = Math.abs(method.singleScore(profile.result().total()));
        Map<Node, Double> points = processes.stream()
                .collect(Collectors.groupingBy(
                        Contributor::node,
                        Collectors.summingDouble(process -> Math.abs(method.singleScore(process.scores())))));
        return Grid.of(
                "Dataset|Compliance|#Of the single score",
                used().filter(node -> node.quality().compliance() != DatasetQuality.Compliance.EF)
                        .sorted(Comparator.comparingDouble(node -> -points.getOrDefault(node, 0.0)))
                        .map(node -> List.of(
                                node.name(),
                                complianceOf(node),
                                Words.percent(points.getOrDefault(node, 0.0) / total))));
    }

    /** Accepted gaps come first, with those deep in the supply chain, since nothing else marks them. */
    private Grid gaps() {
        var reached = new HashSet<>(demand.levels().keySet());
        var open = new ArrayDeque<Node>(model.flowNotes().accepted().isEmpty() ? List.of() : reached);
        while (!open.isEmpty()) {
            for (Exchange exchange : open.remove().exchanges()) {
                if (reached.add(exchange.target())) {
                    open.add(exchange.target());
                }
            }
        }
        return Grid.of(
                "Dataset|Gap",
                Stream.concat(
                                model.flowNotes().accepted().stream().filter(gap -> reached.contains(gap.dataset())),
                                model.defects().stream()
                                        .filter(defect -> demand.levels().containsKey(defect.dataset())))
                        .map(defect -> List.of(defect.name(), defect.problem().message())));
    }

    private Grid cutOffs() {
        return Grid.of(
                "Cut off|From|Reason",
                model.cutOffs().stream()
                        .filter(cut -> demand.levels().containsKey(cut.consumer()))
                        .map(cut -> List.of(
                                names.inPublic(cut.exchange().target()),
                                names.inPublic(cut.consumer()),
                                cut.consumer().isOwn()
                                                && cut.exchange().target().kind() != Node.Kind.ITEM
                                                && cut.exchange().origin() instanceof InputRow.WithAttributes row
                                        ? row.attributes().cutOff()
                                        : "See Annex II."))
                        .distinct());
    }

    /** A role with no dataset carries a finding if its gap is accepted. */
    private Grid roleGaps() {
        return Grid.of(
                "Role or item|Gap",
                demand.levels().keySet().stream()
                        .filter(node -> (node.kind() == Node.Kind.ROLE || node.kind() == Node.Kind.ITEM)
                                && node.exchanges().isEmpty())
                        .sorted(Node.ORDER)
                        .flatMap(node -> node.flags().findings().stream()
                                .filter(finding -> finding.requirement() == PefRequirement.SECONDARY_DATA)
                                .map(finding -> List.of(node.id(), finding.message()))));
    }

    private Grid materials() {
        boolean applies =
                !model.standards().of(profile.result().product().standard()).cutsOffRecycling();
        return Grid.of(
                "Material|#A|#R1|#Qsin/Qp|#R2|#Qsout/Qp|#R3|#LHV, MJ/kg|#X heat|#X electricity",
                demand.levels().keySet().stream()
                        .filter(node -> applies)
                        .sorted(Node.ORDER)
                        .flatMap(node -> Stream.ofNullable(model.materials().get(node)))
                        .map(InventoryTables::row)
                        .distinct());
    }

    private Grid terms() {
        return Grid.of(
                "Material|Term|Modelled by",
                demand.uses().stream()
                        .filter(use -> use.exchange().origin() instanceof Material
                                && use.exchange().target().kind() != Node.Kind.MATERIAL)
                        .map(use -> List.of(
                                requireNonNull(use.exchange().origin()).id(),
                                requireNonNull(use.exchange().basis()).text(),
                                names.of(use.exchange().target())))
                        .distinct()
                        .sorted(Comparator.comparing(row -> row.get(0))));
    }

    private static List<String> row(AnnexLookup.Resolved resolved) {
        Formula formula = resolved.formula();
        Material.Energy energy = resolved.material().energy();
        var row = new ArrayList<>(List.of(resolved.material().id()));
        DoubleStream.of(
                        formula.a(),
                        formula.r1(),
                        formula.qualityIn(),
                        formula.r2(),
                        formula.substituted(),
                        formula.r3(),
                        Objects.requireNonNullElse(energy.lhvMj(), Double.NaN),
                        energy.toHeat(),
                        energy.toElectricity())
                .forEach(figure -> row.add(Double.isNaN(figure) ? "–" : Words.figure(figure)));
        return row;
    }

    private Grid sites() {
        return Grid.of(
                "Site",
                model.operations().siteNames().values().stream().sorted().map(List::of));
    }
}
