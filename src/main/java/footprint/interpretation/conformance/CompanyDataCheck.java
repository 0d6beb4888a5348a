package footprint.interpretation.conformance;

import footprint.basics.finding.Coverage;
import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.PefRequirement;
import footprint.basics.method.Inventory;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.impact.solve.StageImpact;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.SecondaryData;
import footprint.inventory.system.StageBucket;
import footprint.standards.api.RuleRow;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Checks that a product's bill of materials and manufacturing are company-specific data, and not a secondary dataset. */
record CompanyDataCheck(AssessedStudy study) {
    private static final Finding COMPLETE = new Finding(
            PefRequirement.COMPANY_DATA, Verdict.PASS, "Its bill of materials and its manufacturing are company data.");
    private static final Finding STAGE_MISSING = new Finding(
            PefRequirement.COMPANY_DATA,
            Verdict.NOT_CHECKED,
            "It has no rows for raw materials, or none for manufacturing. Check that both are complete.");
    private static final Set<Node.Kind> MAKERS = EnumSet.of(Node.Kind.OUTPUT, Node.Kind.RECIPE);

    /** How many components deep a mass is looked for. It also ends loops. */
    private static final int DEEPEST = 4;

    List<Finding> findings() {
        return study.isSingleProduct() ? List.of(finding()) : List.of();
    }

    private Finding finding() {
        Node item = study.result().studied().item();
        Node secondary = SecondaryData.partly(item).orElse(null);
        if (secondary != null) {
            return new Finding(
                    PefRequirement.COMPANY_DATA,
                    Verdict.FAIL,
                    "All or part of it is only the dataset '%s' under another name. Give its own bill of materials and manufacturing."
                            .formatted(secondary.name()));
        }
        List<StageImpact> impacts = study.result().stageImpactsOfItem();
        List<Node> manufacturing = targetsIn(impacts, StageBucket.MANUFACTURING);
        Node step = manufacturing.stream()
                .filter(target -> target.quality().own())
                .findFirst()
                .orElse(null);
        if (step != null) {
            return new Finding(
                    PefRequirement.COMPANY_DATA,
                    Verdict.FAIL,
                    "Its manufacturing rests on the dataset '%s'. Give that step's own inputs and emissions."
                            .formatted(step.name()));
        }
        List<Node> materials = targetsIn(impacts, StageBucket.RAW_MATERIALS);
        if (materials.isEmpty() || manufacturing.isEmpty()) {
            return STAGE_MISSING;
        }
        List<Node> makers = Stream.concat(materials.stream(), manufacturing.stream())
                .filter(CompanyDataCheck::isMaker)
                .distinct()
                .toList();
        return makers.isEmpty() ? byMass(item) : byMakers(makers, List.of(materials, manufacturing));
    }

    private static boolean isMaker(Node node) {
        return MAKERS.contains(node.kind());
    }

    /** Each maker needs both stages, unless the product's own rows give one for all. */
    private static Finding byMakers(List<Node> makers, List<List<Node>> stages) {
        List<Set<Node>> fromMakers = stages.stream()
                .filter(targets -> targets.stream().allMatch(CompanyDataCheck::isMaker))
                .map(Set::copyOf)
                .toList();
        List<String> lacking = makers.stream()
                .filter(maker -> fromMakers.stream().anyMatch(targets -> !targets.contains(maker)))
                .map(Node::name)
                .sorted()
                .toList();
        return lacking.isEmpty()
                ? COMPLETE
                : new Finding(
                        PefRequirement.COMPANY_DATA,
                        Verdict.NOT_CHECKED,
                        "There are no rows for raw materials, or none for manufacturing, at %d of its %d makers: %s. Check that both are complete."
                                .formatted(lacking.size(), makers.size(), Words.some(lacking)));
    }

    private Finding byMass(Node item) {
        double needed = Coverage.LEAST_LISTED * item.measure().kilograms().orElse(0);
        if (needed == 0 || study.result().product().kind() == InputRow.Kind.SERVICE) {
            return COMPLETE;
        }
        double listed = kilogramsIn(item, needed, DEEPEST);
        return listed < needed * (1 - 1e-9)
                ? new Finding(
                        PefRequirement.COMPANY_DATA,
                        Verdict.NOT_CHECKED,
                        "Its bill of materials accounts for only %s of its mass. List the rest, water too."
                                .formatted(Words.percent(Coverage.LEAST_LISTED * listed / needed)))
                : COMPLETE;
    }

    /** The mass that one unit takes in up to the gate, counted only until it is enough. It is NaN if an input's mass is unknown. */
    private double kilogramsIn(Node node, double enough, int depth) {
        double sum = 0;
        boolean listed = false;
        for (Exchange exchange : node.exchanges()) {
            if (sum >= enough) {
                return sum;
            }
            if (isTakenIn(exchange)) {
                listed = true;
                sum += exchange.amount() * kilogramsOf(exchange.target(), depth);
            }
        }
        return listed || depth == DEEPEST ? sum : Double.NaN;
    }

    private double kilogramsOf(Node input, int depth) {
        Dimension dimension = input.measure().unit().dimension();
        if (dimension == Dimension.ENERGY || dimension == Dimension.FREIGHT) {
            return input.measure().kilograms().orElse(0);
        }
        double stated = input.measure().kilograms().orElse(Double.NaN);
        // A component of our own explains no more than its own bill does.
        double listed = input.kind() == Node.Kind.ITEM && depth > 0 && (input.isOwn() || Double.isNaN(stated))
                ? kilogramsIn(input, Double.isNaN(stated) ? Double.POSITIVE_INFINITY : stated, depth - 1)
                : Double.NaN;
        return Double.isNaN(stated) || listed < Coverage.LEAST_LISTED * stated ? listed : stated;
    }

    private boolean isTakenIn(Exchange exchange) {
        if (!(exchange.amount() > 0
                && exchange.holdsFor(study.result().product().standard())
                && isAmount(exchange))) {
            return false;
        }
        if (exchange.origin() instanceof InputRow.WithAttributes row) {
            Stage stage = row.attributes().stage();
            Inventory flows = exchange.target().kind() == Node.Kind.FLOW
                    ? exchange.target().inventory()
                    : null;
            return (stage == null || stage.isUpToGate())
                    && (flows == null
                            || flows.flows().stream()
                                    .anyMatch(flow -> flow.flow().input()));
        }
        return exchange.origin() instanceof InputRow.Supply;
    }

    /** The inputs, emissions and makers that the product's own amounts name in a stage, without transport and amounts of 0. */
    private static List<Node> targetsIn(List<StageImpact> impacts, StageBucket bucket) {
        var targets = new ArrayList<Node>();
        for (StageImpact impact : impacts) {
            for (StageImpact.Link link : impact.bucket() == bucket ? impact.links() : List.<StageImpact.Link>of()) {
                Exchange exchange = link.exchange();
                if (exchange.amount() != 0
                        && isAmount(exchange)
                        && !(isMaker(exchange.target())
                                && link.supplier().scores().isZero())) {
                    targets.add(exchange.target());
                }
            }
        }
        return targets;
    }

    private static boolean isAmount(Exchange exchange) {
        Node target = exchange.target();
        return target.kind() != Node.Kind.NOTE
                && target.measure().unit().dimension() != Dimension.FREIGHT
                && (!(exchange.origin() instanceof RuleRow ruleRow) || ruleRow.isAmount());
    }
}
