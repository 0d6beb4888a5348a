package footprint.inventory.background;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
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
import footprint.inventory.system.StageRouting;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Links each product and waste exchange of one background process to the one dataset that makes or treats its flow. */
final class ProcessLinker {
    private final BackgroundDataset consumer;
    private final DatasetNodes datasets;
    private final Providers providers;
    private final UserProviders named;
    private final Map<String, Cell> faults;
    private final List<Exchange> draws = new ArrayList<>();
    private final List<Cell> lostFiles = new ArrayList<>();

    ProcessLinker(
            BackgroundDataset consumer,
            DatasetNodes datasets,
            Providers providers,
            UserProviders named,
            Map<String, Cell> faults) {
        this.consumer = consumer;
        this.datasets = datasets;
        this.providers = providers;
        this.named = named;
        this.faults = faults;
    }

    ProcessLinks link(Characterisation content) {
        var gaps = new ArrayList<>(content.gaps());
        var uncertain = new ArrayList<UncertainExchange>();
        for (Characterisation.Open open : content.open()) {
            int before = draws.size();
            link(open.exchange(), open.amount())
                    .flatMap(kind ->
                            close(open.exchange(), new Gap(kind, open.exchange().flow(), open.amount())))
                    .ifPresent(gaps::add);
            if (draws.size() > before && UncertainExchange.hasSpread(open.exchange())) {
                uncertain.add(new UncertainExchange(
                        open.exchange(),
                        draws.get(before).amount(),
                        null,
                        draws.get(before).target()));
            }
        }
        DatasetFlow emptyProduct = null;
        if (!content.hasFlows()
                && draws.isEmpty()
                && lostFiles.isEmpty()
                && !consumer.isUnusable()
                && !isBurdenFree(consumer)) {
            var whole = DatasetFlow.of(
                    consumer.id(),
                    consumer.name(),
                    FlowType.PRODUCT,
                    consumer.unit().symbol());
            var empty = new Gap(Gap.Kind.EMPTY_INVENTORY, whole, 1);
            Optional<Gap> left = close(new DatasetExchange(whole, true, 1), empty);
            if (left.isPresent()) {
                gaps.addAll(new LinkedHashSet<>(List.of(left.get(), empty)));
                if (gaps.stream().noneMatch(gap -> gap.flow().type() == FlowType.ELEMENTARY)
                        && datasets.background().mapper().accepting(whole).isEmpty()) {
                    emptyProduct = whole;
                }
            }
        }
        return new ProcessLinks(consumer, content, draws, uncertain, gaps, lostFiles, emptyProduct);
    }

    /** Returns the gap that the exchange leaves, if any. The amount is per unit of the consumer, with the exchange's sign. */
    private Optional<Gap.Kind> link(DatasetExchange exchange, double amount) {
        FlowType type = exchange.flow().type();
        String flowKey = Words.key(exchange.flow().id());
        Optional<Node> item = named.itemFor(flowKey);
        if (type == FlowType.ELEMENTARY) {
            return Optional.of(Gap.Kind.UNKNOWN_FLOW);
        }
        boolean isProductOutput = type == FlowType.PRODUCT && !exchange.input() && amount > 0;
        if (item.isPresent() && (!isProductOutput || named.treats(item.get()))) {
            return draw(item.get(), null, exchange, takenFrom(item.get(), exchange, amount));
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
                    provider.reference(),
                    exchange,
                    provider.treats() && !Providers.isBoughtAsService(exchange, provider) ? -taken : taken);
        }
        if (found.size() > 1) {
            return Optional.of(Gap.Kind.SEVERAL_PROVIDERS);
        }
        Cell lost = isProductOutput
                ? null
                : faults.get(exchange.provider().isEmpty() ? flowKey : Words.key(exchange.provider()));
        if (lost != null) {
            lostFiles.add(lost);
            return Optional.empty();
        }
        return unlinked(requireNonNull(consumer.process()).type(), exchange, isProductOutput);
    }

    /** Draws on the provider that the mappings table names for a gap, and returns the gap that is left, if any. */
    private Optional<Gap> close(DatasetExchange exchange, Gap gap) {
        DatasetFlow flow = exchange.flow();
        try {
            UserProviders.Mapped mapped = flow.type() == FlowType.ELEMENTARY
                    ? null
                    : named.mappedFor(flow).orElse(null);
            if (mapped == null
                    || mapped.provider() == datasets.nodeOf(consumer)
                    || gap.kind() == Gap.Kind.UNALLOCATED_COPRODUCT && !named.treats(mapped.provider())) {
                return Optional.of(gap);
            }
            draw(mapped.provider(), takenFrom(mapped.provider(), exchange, gap.amount()) * factorOf(mapped, flow));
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

    /**
     * How much of a provider that the user has named is drawn on. It may come from a database with other signs than the consumer's,
     * so what counts is whether the consumer gets rid of the flow or takes it.
     */
    private double takenFrom(Node provider, DatasetExchange exchange, double amount) {
        double leaving = exchange.input() ? -amount : amount;
        boolean isTreated =
                switch (exchange.flow().type()) {
                    case WASTE -> leaving > 0 || !exchange.input() || named.treats(provider);
                    case PRODUCT -> leaving > 0 && (!exchange.input() || isWasteAsNegativeInput(provider, exchange));
                    default -> leaving > 0;
                };
        return isTreated ? leaving : -leaving;
    }

    /** Otherwise it is an avoided product, as it always is in SimaPro and EcoSpold 1. */
    private boolean isWasteAsNegativeInput(Node provider, DatasetExchange exchange) {
        return exchange.flow().hasCode()
                && (named.treats(provider)
                        || providers.of(consumer, exchange).stream().anyMatch(BackgroundDataset::treats));
    }

    /** Where the dataset gives no unit that we know, the row's unit says what it is. */
    private static double factorOf(UserProviders.Mapped mapped, DatasetFlow flow) throws Refusal {
        Mapping row = mapped.row();
        Double stated = row.factor();
        Unit unit = Units.parse(flow.unit()).orElse(row.unit());
        Measure wanted = mapped.provider().measure();
        OptionalDouble factor = OptionalDouble.empty();
        if (stated != null) {
            factor = new Measure(row.unit().equals(Unit.UNKNOWN) ? unit : row.unit(), null)
                    .per(unit).stream().map(size -> size * stated).findFirst();
        } else if (!unit.equals(Unit.UNKNOWN)) {
            factor = wanted.per(unit);
        }
        return factor.orElseThrow(() -> new Refusal(
                "unit-mismatch",
                row.idCell(),
                "",
                "Give the flow's unit, and the factor from it to %s."
                        .formatted(wanted.unit().equals(Unit.UNKNOWN) ? "one unit of its provider" : wanted.unit())));
    }

    /** Databases hold empty processes in place of suppliers that they lack. */
    private static boolean isStandIn(BackgroundDataset provider) {
        ProcessDataset process = provider.process();
        return process != null
                && process.exchanges().isEmpty()
                && process.results().isEmpty()
                && !process.isBurdenFree();
    }

    private static boolean isBurdenFree(BackgroundDataset dataset) {
        ProcessDataset process = dataset.process();
        return process != null && process.isBurdenFree();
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

    /** A unit that we do not know is the provider's only if both write the same, or if the flow's code stands for its unit, as in ILCD. */
    private Optional<Gap.Kind> draw(
            Node provider, @Nullable DatasetExchange reference, DatasetExchange exchange, double amount) {
        String written = exchange.flow().unit();
        Optional<Unit> unit = Units.parse(written);
        OptionalDouble factor = OptionalDouble.empty();
        if (unit.isPresent()) {
            factor = provider.measure().per(unit.get());
        } else if (written.isEmpty() && provider.measure().unit().equals(Unit.UNKNOWN)) {
            return Optional.of(Gap.Kind.UNKNOWN_FLOW);
        } else if (written.isEmpty()
                ? exchange.flow().hasCode()
                : reference != null && reference.flow().unit().equals(written)) {
            factor = OptionalDouble.of(1 / unitlessAmountOf(reference));
        }
        factor.ifPresent(size -> draw(provider, amount * size));
        return factor.isPresent() ? Optional.empty() : Optional.of(Gap.Kind.PROVIDER_UNIT);
    }

    /** A provider whose flow has no known unit counts its whole reference amount as one unit. */
    private static double unitlessAmountOf(@Nullable DatasetExchange reference) {
        return reference != null && Units.parse(reference.flow().unit()).isEmpty() && Math.abs(reference.amount()) > 0
                ? Math.abs(reference.amount())
                : 1;
    }

    private void draw(Node provider, double amount) {
        draws.add(new Exchange(provider, amount, StageRouting.SUPPLIED, null));
    }
}
