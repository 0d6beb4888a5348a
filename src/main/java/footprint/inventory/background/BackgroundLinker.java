package footprint.inventory.background;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.rows.Mapping;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystemBuilder;
import footprint.inventory.system.StageRouting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Links each product and waste exchange of a background process to the one dataset that makes or treats its flow. */
public final class BackgroundLinker {
    private final DatasetNodes datasets;
    private final ProductSystemBuilder system;
    private final Function<String, Optional<Node>> namedProvider;
    private final MappedProvider mappedProvider;
    private final Providers providers;

    private final Map<Node, DatasetFlow> emptyProviders = new HashMap<>();

    /** Those of the dataset in hand. */
    private List<Exchange> draws = new ArrayList<>();

    private record Links(BackgroundDataset dataset, Characterisation content, List<Exchange> draws, List<Gap> gaps) {}

    /** Gives the provider that the mappings table names for a flow. */
    public interface MappedProvider {
        Optional<Mapped> of(DatasetFlow flow) throws Refusal;
    }

    public record Mapped(Node provider, Mapping row) {}

    private BackgroundLinker(
            DatasetNodes datasets,
            ProductSystemBuilder system,
            Function<String, Optional<Node>> namedProvider,
            MappedProvider mappedProvider) {
        this.mappedProvider = mappedProvider;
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
            MappedProvider mappedProvider,
            GapLog log) {
        var linker = new BackgroundLinker(datasets, system, namedProvider, mappedProvider);
        var all = new ArrayList<Links>();
        for (BackgroundDataset dataset : datasets.background().all()) {
            Characterisation content = dataset.content();
            if (content != null) {
                all.add(linker.link(dataset, content));
            }
        }
        all.forEach(links -> linker.finish(links, log));
    }

    private Links link(BackgroundDataset dataset, Characterisation content) {
        draws = new ArrayList<>();
        var gaps = new ArrayList<>(content.gaps());
        for (Characterisation.Open open : content.open()) {
            link(dataset, open.exchange(), open.amount())
                    .flatMap(kind -> close(
                            dataset,
                            open.exchange(),
                            new Gap(kind, open.exchange().flow(), open.amount())))
                    .ifPresent(gaps::add);
        }
        if (!content.hasFlows() && draws.isEmpty() && !dataset.isUnusable()) {
            var whole = DatasetFlow.of(
                    dataset.id(),
                    dataset.name(),
                    FlowType.PRODUCT,
                    dataset.unit().symbol());
            var empty = new Gap(Gap.Kind.EMPTY_INVENTORY, whole, 1);
            close(dataset, new DatasetExchange(whole, true, 1), empty).ifPresent(left -> {
                gaps.addAll(new LinkedHashSet<>(List.of(left, empty)));
                if (gaps.stream().noneMatch(gap -> gap.flow().type() == FlowType.ELEMENTARY)
                        && datasets.background().mapper().accepting(whole).isEmpty()) {
                    emptyProviders.put(datasets.nodeOf(dataset), whole);
                }
            });
        }
        return new Links(dataset, content, draws, gaps);
    }

    /** Databases stand in for a missing supplier with an empty process. To a process with other burdens, that is a missing supplier still. */
    private void finish(Links links, GapLog log) {
        boolean hasBurdens = links.content.hasFlows()
                || links.draws.stream().anyMatch(draw -> !emptyProviders.containsKey(draw.target()));
        for (Exchange draw : links.draws) {
            DatasetFlow empty = hasBurdens ? emptyProviders.get(draw.target()) : null;
            if (empty == null) {
                system.add(datasets.nodeOf(links.dataset), draw);
            } else {
                links.gaps.add(new Gap(Gap.Kind.EMPTY_PROVIDER, empty, draw.amount()));
            }
        }
        log.add(links.dataset, links.content, links.gaps);
    }

    /** Draws on the provider that the mappings table names for a gap, and returns the gap that is left, if any. */
    private Optional<Gap> close(BackgroundDataset consumer, DatasetExchange exchange, Gap gap) {
        DatasetFlow flow = exchange.flow();
        try {
            Mapped mapped = flow.type() == FlowType.ELEMENTARY
                    ? null
                    : mappedProvider.of(flow).orElse(null);
            if (mapped == null || mapped.provider == datasets.nodeOf(consumer)) {
                return Optional.of(gap);
            }
            boolean treats = treats(mapped.provider);
            if (gap.kind() == Gap.Kind.UNALLOCATED_COPRODUCT && !treats) {
                return Optional.of(gap);
            }
            // A treatment is drawn on for what leaves, and a maker for what enters.
            boolean forWhatLeaves = gap.kind() != Gap.Kind.EMPTY_INVENTORY
                    && (treats
                            || flow.type() == FlowType.WASTE
                            || flow.type() != FlowType.PRODUCT && !exchange.input());
            double amount = forWhatLeaves == exchange.input() ? -gap.amount() : gap.amount();
            draw(mapped.provider, amount * factorOf(mapped, flow));
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.of(new Gap(
                    Gap.Kind.FAULTY_MAPPING,
                    flow,
                    gap.amount(),
                    "at %s: %s"
                            .formatted(
                                    refusal.problem().cell(), refusal.problem().message())));
        }
    }

    private boolean treats(Node provider) {
        return datasets.background()
                .withId(Words.key(provider.id()))
                .filter(BackgroundDataset::treats)
                .isPresent();
    }

    /** Where the dataset gives no unit that we know, the row's unit says what it is. */
    private static double factorOf(Mapped mapped, DatasetFlow flow) throws Refusal {
        Double stated = mapped.row.factor();
        Unit unit = Units.parse(flow.unit()).orElse(mapped.row.unit());
        OptionalDouble factor = OptionalDouble.empty();
        if (stated != null) {
            factor = new Measure(mapped.row.unit().equals(Unit.UNKNOWN) ? unit : mapped.row.unit(), null)
                    .per(unit).stream().map(size -> size * stated).findFirst();
        } else if (!unit.equals(Unit.UNKNOWN)) {
            factor = mapped.provider.measure().per(unit);
        }
        return factor.orElseThrow(() -> new Refusal(
                "unit-mismatch",
                mapped.row.idCell(),
                "",
                "Give the flow's unit, and the factor from it to %s."
                        .formatted(mapped.provider.measure().unit())));
    }

    private void draw(Node provider, double amount) {
        draws.add(new Exchange(provider, amount, StageRouting.SUPPLIED, null));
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
                    && !treats(named.get())
                    && providers.of(consumer, exchange).stream().noneMatch(BackgroundDataset::treats);
            return draw(named.get(), exchange, isCredit ? amount : Math.abs(amount), 1);
        }
        List<BackgroundDataset> found = providers.of(consumer, exchange);
        if (found.size() == 1 && (!isProductOutput || found.get(0).treats())) {
            BackgroundDataset provider = found.get(0);
            if (isStandIn(provider)) {
                return Optional.of(Gap.Kind.EMPTY_PROVIDER);
            }
            double taken = exchange.input() ? amount : -amount;
            return draw(
                    datasets.nodeOf(provider),
                    exchange,
                    provider.treats() && !Providers.isBoughtAsService(exchange, provider) ? -taken : taken,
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

    private Optional<Gap.Kind> draw(Node provider, DatasetExchange exchange, double amount, double unitlessAmount) {
        Optional<Unit> unit = Units.parse(exchange.flow().unit());
        if (unit.isEmpty() && provider.measure().unit().equals(Unit.UNKNOWN)) {
            return Optional.of(Gap.Kind.UNKNOWN_FLOW);
        }
        OptionalDouble factor =
                unit.isPresent() ? provider.measure().per(unit.get()) : OptionalDouble.of(1 / unitlessAmount);
        if (factor.isEmpty()) {
            return Optional.of(Gap.Kind.PROVIDER_UNIT);
        }
        draw(provider, amount * factor.getAsDouble());
        return Optional.empty();
    }
}
