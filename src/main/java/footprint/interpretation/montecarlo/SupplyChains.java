package footprint.interpretation.montecarlo;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Impacts;
import footprint.basics.method.LocatedFlow;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.input.rows.ContentHash;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.Spread;
import footprint.inventory.InventoryModel;
import footprint.inventory.SharedSystem;
import footprint.inventory.background.BackgroundDataset;
import footprint.inventory.background.UncertainExchange;
import footprint.inventory.scenario.LinkedInput;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StudiedProduct;
import footprint.inventory.system.Survey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives the equations of one linked model. Any thread may use it. */
final class SupplyChains {
    private final SharedSystem system;
    private final InventoryModel model;
    private final Function<String, List<RowFigure>> rows;
    private final ToDoubleFunction<Node> widening;
    private final @Nullable SupplyChains ofProcesses;
    private final Map<Long, Node> nodes = new HashMap<>();
    private final Map<Node, Survey> surveys;
    private final Map<LocatedFlow, double[]> flows = Collections.synchronizedMap(new IdentityHashMap<>());
    private final Map<Long, Equation> processes = new ConcurrentHashMap<>();

    /**
     * @param rows gives the uncertain rows of an activity
     * @param widening gives that of a sampled item; see {@link SamplingErrors#widening}
     * @param ofProcesses has the exchanges of the databases' processes, if this model has only their results
     */
    SupplyChains(
            SharedSystem system,
            Function<String, List<RowFigure>> rows,
            ToDoubleFunction<Node> widening,
            @Nullable SupplyChains ofProcesses) {
        this.system = system;
        this.rows = rows;
        this.widening = widening;
        this.ofProcesses = ofProcesses;
        model = system.model();
        model.system().shared().forEach(node -> nodes.putIfAbsent(Position.nodeOf(node.key()), node));
        surveys = model.surveys().stream().collect(Collectors.toMap(Survey::item, Function.identity()));
    }

    /** For its reference amount. */
    static Equation of(LinkedInput.Product product, List<RowFigure> figures) {
        StudiedProduct studied = product.studied();
        var flat = new Flattening(
                Position.variantOf(studied.product(), product.model().system()),
                studied.item().isShared() ? List.of() : figures);
        flat.addProduct(studied);
        return new Equation(
                studied.key(),
                studied.node().source(),
                null,
                flat.amounts(),
                flat.terms(),
                null,
                faultAt(flat.error(), product.model()),
                SparseVector.EMPTY);
    }

    /** Null if the model has no such position. */
    @Nullable
    Equation of(long key) {
        Node node = nodes.get(Position.nodeOf(key));
        if (node == null || !node.holds(Position.bucketOf(key))) {
            return null;
        }
        BackgroundDataset dataset = model.datasets().get(node);
        if (dataset == null || dataset.process() == null) {
            return equationOf(node, key, dataset);
        }
        return ofProcesses != null
                ? ofProcesses.of(key)
                : processes.computeIfAbsent(key, absent -> equationOf(node, key, dataset));
    }

    private Equation equationOf(Node node, long key, @Nullable BackgroundDataset dataset) {
        StageBucket bucket = Position.bucketOf(key);
        long variant = Position.variantOf(key);
        String activity = Words.key(dataset != null ? node.id() : node.name());
        var flat = new Flattening(variant, node.kind() == Node.Kind.FLOW ? List.of() : rows.apply(activity));
        double[] weights = new double[StageBucket.ALL.size()];
        weights[bucket.ordinal()] = 1;
        flat.add(node, weights);
        var terms = new ArrayList<>(flat.terms());
        Survey survey = surveys.get(node);
        if (survey != null) {
            terms.addAll(SamplingErrors.of(survey, bucket, variant, widening.applyAsDouble(node)));
        }
        Impacts own = bucket == StageBucket.SUPPLIED ? node.scores() : null;
        if (dataset != null && bucket == StageBucket.SUPPLIED) {
            addDistributions(node, dataset, variant, terms);
        }
        return new Equation(
                activity,
                placeOf(node),
                own == null ? null : model.background().method().withSingleScore(own),
                flat.amounts(),
                terms,
                dataset == null ? null : factorOf(dataset),
                faultAt(flat.error(), model),
                SparseVector.EMPTY);
    }

    private static Cell placeOf(Node node) {
        return node.exchanges().stream()
                .filter(exchange -> exchange.origin() instanceof ExchangeRow
                        && exchange.target().kind() == Node.Kind.ITEM)
                .map(exchange -> requireNonNull(exchange.origin()).figureCell())
                .min(Comparator.naturalOrder())
                .orElse(node.source());
    }

    private void addDistributions(Node node, BackgroundDataset dataset, long variant, List<Equation.Term> terms) {
        var source = new Figure.Source(dataset.name(), dataset.source());
        Set<Node> providers = node.exchanges().stream().map(Exchange::target).collect(Collectors.toSet());
        long process = idOfProcess(dataset);
        var repeats = new HashMap<Long, Long>();
        for (UncertainExchange exchange : system.datasets().uncertainExchangesOf(dataset)) {
            long content = idOf(exchange.stated());
            long id =
                    ContentHash.HASHER.hashLongLongLongToLong(process, content, repeats.merge(content, 1L, Long::sum));
            double stated = exchange.stated().amount();
            var figure = new Figure.Drawn(
                    source, new Spread(requireNonNull(exchange.stated().spread()), stated, id));
            LocatedFlow flow = exchange.flow();
            Node provider = exchange.provider();
            if (flow != null) {
                terms.add(new Equation.Term(
                        figure,
                        SparseVector.EMPTY,
                        flows.computeIfAbsent(
                                flow, key -> model.background().method().withSingleScore(key.scores())),
                        exchange.amount() / stated));
            } else if (provider != null && providers.contains(provider) && provider.holds(StageBucket.SUPPLIED)) {
                terms.add(new Equation.Term(
                        figure,
                        new SparseVector.Builder()
                                .add(Position.of(provider, StageBucket.SUPPLIED, variant), exchange.amount() / stated)
                                .build()));
            }
        }
    }

    /** The datasets of one process's co-products have the same exchanges before allocation, and must get the same draws. */
    private static long idOfProcess(BackgroundDataset dataset) {
        List<DatasetExchange> all =
                dataset.process() == null ? List.of() : dataset.process().exchanges();
        return all.stream().allMatch(exchange -> exchange.allocated() == 1)
                ? ContentHash.HASHER.hashCharsToLong(dataset.key())
                : all.stream()
                        .filter(exchange -> exchange.spread() != null)
                        .mapToLong(SupplyChains::idOf)
                        .sum();
    }

    private static long idOf(DatasetExchange exchange) {
        return ContentHash.HASHER
                .hashStream()
                .putString(exchange.flow().id())
                .putString(exchange.flow().name())
                .putDouble(exchange.amount())
                .getAsLong();
    }

    private @Nullable Figure factorOf(BackgroundDataset dataset) {
        return model.background()
                .rowWithSpread(dataset)
                .map(row -> new Figure.Drawn(
                        new Figure.Source(dataset.name(), row.cell("distribution")), requireNonNull(row.spread())))
                .orElse(null);
    }

    private static @Nullable Fault faultAt(@Nullable Cell error, InventoryModel model) {
        return error == null
                ? null
                : model.diagnostics()
                        .errorInRowOf(error)
                        .map(problem -> new Fault(problem.cell(), problem.message()))
                        .orElse(new Fault(error, "This row is refused with the drawn figures."));
    }
}
