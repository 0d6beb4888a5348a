package footprint.inventory.background;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.rows.Mapping;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystemBuilder;
import footprint.inventory.system.StageRouting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Links each product and waste exchange of a background process to the one dataset that makes or treats its flow. */
public final class BackgroundLinker {
    private final DatasetNodes datasets;
    private final ProductSystemBuilder system;
    private final Function<String, Optional<Node>> namedProvider;
    private final Providers providers;

    private BackgroundLinker(
            DatasetNodes datasets, ProductSystemBuilder system, Function<String, Optional<Node>> namedProvider) {
        this.datasets = datasets;
        this.system = system;
        this.namedProvider = namedProvider;
        providers = new Providers(datasets.background());
    }

    /** The function gives the provider that the user has named for a flow's id. */
    public static void link(
            DatasetNodes datasets,
            ProductSystemBuilder system,
            Function<String, Optional<Node>> namedProvider,
            UnmatchedNames unmatched) {
        var linker = new BackgroundLinker(datasets, system, namedProvider);
        datasets.background().all().forEach(dataset -> linker.link(dataset, unmatched));
    }

    private void link(BackgroundDataset dataset, UnmatchedNames unmatched) {
        Characterisation content = dataset.content();
        if (content == null) {
            return;
        }
        Node node = datasets.nodeOf(dataset);
        var gaps = new ArrayList<>(content.gaps());
        for (Characterisation.Open open : content.open()) {
            link(dataset, open.exchange(), open.amount()).ifPresent(kind -> gaps.add(new Gap(kind, open.exchange())));
        }
        gaps.stream()
                .filter(Gap::needsMapping)
                .map(gap -> gap.exchange().flow())
                .forEach(flow -> unmatched.add(
                        new UnmatchedName(
                                Mapping.Kind.FLOW,
                                flow.id(),
                                "",
                                Units.parse(flow.unit()).map(Unit::symbol).orElse(""),
                                flow.name(),
                                dataset.source()),
                        node));
        datasets.addDefects(
                node, Gap.warnings(dataset, gaps, datasets.background().method()));
    }

    /** Returns the gap that the exchange leaves, if any. The amount is per unit of the consumer, with the exchange's sign. */
    private Optional<Gap.Kind> link(BackgroundDataset consumer, DatasetExchange exchange, double amount) {
        FlowType type = exchange.flow().type();
        Optional<Node> named = namedProvider.apply(Words.key(exchange.flow().id()));
        if (type == FlowType.ELEMENTARY) {
            return Optional.of(Gap.Kind.UNKNOWN_FLOW);
        }
        boolean isProductOutput = type == FlowType.PRODUCT && !exchange.input() && amount > 0;
        if (named.isPresent() && !isProductOutput) {
            boolean isCredit = type == FlowType.PRODUCT
                    && exchange.input()
                    && amount < 0
                    && providers.of(consumer, exchange).stream().noneMatch(BackgroundDataset::treats);
            return draw(consumer, named.get(), exchange, isCredit ? amount : Math.abs(amount), 1);
        }
        List<BackgroundDataset> found = providers.of(consumer, exchange);
        if (found.size() == 1 && (!isProductOutput || found.get(0).treats())) {
            BackgroundDataset provider = found.get(0);
            if (isStandIn(provider)) {
                return Optional.of(Gap.Kind.EMPTY_PROVIDER);
            }
            double taken = exchange.input() ? amount : -amount;
            return draw(
                    consumer,
                    datasets.nodeOf(provider),
                    exchange,
                    provider.treats() ? -taken : taken,
                    unitlessAmountOf(provider));
        }
        if (found.size() > 1) {
            return Optional.of(Gap.Kind.SEVERAL_PROVIDERS);
        }
        return unlinked(requireNonNull(consumer.process()).type(), exchange, isProductOutput);
    }

    /** Databases hold empty processes in place of suppliers that they lack. */
    private static boolean isStandIn(BackgroundDataset provider) {
        ProcessDataset process = provider.process();
        return process != null
                && process.exchanges().isEmpty()
                && process.results().isEmpty();
    }

    private static Optional<Gap.Kind> unlinked(
            ProcessDataset.Type process, DatasetExchange exchange, boolean isProductOutput) {
        if (exchange.flow().type() == FlowType.UNKNOWN) {
            return Optional.of(Gap.Kind.UNKNOWN_FLOW);
        }
        if (isProductOutput) {
            return process == ProcessDataset.Type.UNIT_PROCESS
                    ? Optional.of(Gap.Kind.UNALLOCATED_COPRODUCT)
                    : Optional.empty();
        }
        if (exchange.input() || exchange.flow().type() == FlowType.PRODUCT) {
            return Optional.of(Gap.Kind.UNLINKED_INPUT);
        }
        return process == ProcessDataset.Type.LCI_RESULT ? Optional.empty() : Optional.of(Gap.Kind.UNTREATED_WASTE);
    }

    /** A provider whose flow has no known unit counts its whole reference amount as one unit. */
    private static double unitlessAmountOf(BackgroundDataset provider) {
        DatasetExchange reference = provider.reference();
        return reference != null && Units.parse(reference.flow().unit()).isEmpty() && Math.abs(reference.amount()) > 0
                ? Math.abs(reference.amount())
                : 1;
    }

    private Optional<Gap.Kind> draw(
            BackgroundDataset consumer, Node provider, DatasetExchange exchange, double amount, double unitlessAmount) {
        Optional<Unit> unit = Units.parse(exchange.flow().unit());
        if (unit.isEmpty() && provider.measure().unit().equals(Unit.UNKNOWN)) {
            return Optional.of(Gap.Kind.UNKNOWN_FLOW);
        }
        OptionalDouble factor =
                unit.isPresent() ? provider.measure().per(unit.get()) : OptionalDouble.of(1 / unitlessAmount);
        if (factor.isEmpty()) {
            return Optional.of(Gap.Kind.PROVIDER_UNIT);
        }
        system.add(
                datasets.nodeOf(consumer),
                new Exchange(provider, amount * factor.getAsDouble(), StageRouting.SUPPLIED, null));
        return Optional.empty();
    }
}
