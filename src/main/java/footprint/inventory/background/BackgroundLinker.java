package footprint.inventory.background;

import footprint.basics.process.DatasetExchange;
import footprint.basics.process.FlowType;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.rows.Mapping;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystemBuilder;
import footprint.inventory.system.StageRouting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Links each product and waste exchange of a background process to the one process that makes or treats its flow. */
public final class BackgroundLinker {
    private final DatasetNodes datasets;
    private final ProductSystemBuilder system;
    private final Function<String, Optional<Node>> namedProvider;
    private final Map<Service, List<Node>> providers = new HashMap<>();

    /** The reference amounts of providers whose flow has no unit. */
    private final Map<Node, Double> unitlessAmounts = new HashMap<>();

    /** Making a flow, or treating it. */
    private record Service(String flow, boolean treats) {}

    private BackgroundLinker(
            DatasetNodes datasets, ProductSystemBuilder system, Function<String, Optional<Node>> namedProvider) {
        this.datasets = datasets;
        this.system = system;
        this.namedProvider = namedProvider;
    }

    /** The function gives the provider that the user has named for a flow's id. */
    public static void link(
            DatasetNodes datasets,
            ProductSystemBuilder system,
            Function<String, Optional<Node>> namedProvider,
            UnmatchedNames unmatched) {
        var linker = new BackgroundLinker(datasets, system, namedProvider);
        datasets.background().all().forEach(linker::offer);
        datasets.background().all().forEach(dataset -> linker.link(dataset, unmatched));
    }

    private void offer(BackgroundDataset dataset) {
        Characterisation content = dataset.content();
        DatasetExchange reference = content == null ? null : content.reference();
        if (reference == null) {
            return;
        }
        Node node = datasets.nodeOf(dataset);
        if (Units.parse(reference.unit()).isEmpty() && Math.abs(reference.amount()) > 0) {
            unitlessAmounts.put(node, Math.abs(reference.amount()));
        }
        providers
                .computeIfAbsent(
                        new Service(reference.flow(), reference.netOutput() < 0), service -> new ArrayList<>(1))
                .add(node);
    }

    private void link(BackgroundDataset dataset, UnmatchedNames unmatched) {
        Characterisation content = dataset.content();
        if (content == null) {
            return;
        }
        Node node = datasets.nodeOf(dataset);
        var gaps = new ArrayList<>(content.gaps());
        for (Characterisation.Open open : content.open()) {
            link(node, open.exchange(), open.amount(), content.includesTreatment())
                    .ifPresent(kind -> gaps.add(new Gap(kind, open.exchange())));
        }
        gaps.stream()
                .filter(Gap::needsMapping)
                .map(Gap::exchange)
                .forEach(exchange -> unmatched.add(
                        new UnmatchedName(
                                Mapping.Kind.FLOW,
                                exchange.flow(),
                                "",
                                Units.parse(exchange.unit()).map(Unit::symbol).orElse(""),
                                exchange.name(),
                                dataset.source()),
                        node));
        datasets.addDefects(
                node, Gap.warnings(dataset, gaps, datasets.background().method()));
    }

    /** Returns the gap that the exchange leaves, if any. */
    private Optional<Gap.Kind> link(Node consumer, DatasetExchange exchange, double amount, boolean includesTreatment) {
        boolean isCoproduct = !exchange.input() && exchange.type() == FlowType.PRODUCT;
        List<Node> found = namedProvider
                .apply(exchange.flow())
                .map(List::of)
                .orElseGet(() -> providersOf(exchange, exchange.netOutput() > 0));
        if (exchange.type() == FlowType.ELEMENTARY || exchange.type() == FlowType.UNKNOWN && found.isEmpty()) {
            return Optional.of(Gap.Kind.UNKNOWN_FLOW);
        }
        if (isCoproduct) {
            return Optional.empty();
        }
        if (found.size() == 1) {
            return draw(consumer, found.get(0), exchange, keepsSign(exchange) ? amount : Math.abs(amount));
        }
        if (!found.isEmpty()) {
            return Optional.of(Gap.Kind.SEVERAL_PROVIDERS);
        }
        if (!exchange.input()) {
            return includesTreatment ? Optional.empty() : Optional.of(Gap.Kind.UNTREATED_WASTE);
        }
        // A negative input that nobody treats is a credit for what its maker need not make.
        List<Node> makers = providersOf(exchange, false);
        return makers.size() == 1
                ? draw(consumer, makers.get(0), exchange, amount)
                : Optional.of(Gap.Kind.UNLINKED_INPUT);
    }

    private List<Node> providersOf(DatasetExchange exchange, boolean treats) {
        return providers.getOrDefault(new Service(exchange.flow(), treats), List.of());
    }

    /** A treatment counts per unit treated, whatever its sign. A negative input of a product that nobody treats stays a credit. */
    private boolean keepsSign(DatasetExchange exchange) {
        return exchange.input()
                && exchange.type() == FlowType.PRODUCT
                && providersOf(exchange, true).isEmpty();
    }

    private Optional<Gap.Kind> draw(Node consumer, Node provider, DatasetExchange exchange, double amount) {
        Optional<Unit> unit = Units.parse(exchange.unit());
        if (unit.isEmpty() && provider.measure().unit().equals(Unit.UNKNOWN)) {
            return Optional.of(Gap.Kind.UNKNOWN_FLOW);
        }
        // A flow with no unit is counted as its provider counts it, whose whole inventory is one declared unit.
        OptionalDouble factor = unit.isPresent()
                ? provider.measure().per(unit.get())
                : OptionalDouble.of(1 / unitlessAmounts.getOrDefault(provider, 1.0));
        if (factor.isEmpty()) {
            return Optional.of(Gap.Kind.PROVIDER_UNIT);
        }
        system.add(consumer, new Exchange(provider, amount * factor.getAsDouble(), StageRouting.SUPPLIED, null));
        return Optional.empty();
    }
}
