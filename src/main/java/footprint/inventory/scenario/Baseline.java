package footprint.inventory.scenario;

import footprint.basics.method.Flow;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.value.Lazy;
import footprint.input.rows.ExchangeAttributes;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputData;
import footprint.input.rows.InputFiles;
import footprint.input.rows.InputRow;
import footprint.input.rows.Mapping;
import footprint.inventory.ActivityLinker;
import footprint.inventory.Allocator;
import footprint.inventory.InventoryModel;
import footprint.inventory.ModelBuilder;
import footprint.inventory.SharedSystem;
import footprint.inventory.background.Background;
import footprint.inventory.background.BackgroundDataset;
import footprint.inventory.background.Characterisation;
import footprint.inventory.index.LinkScope;
import footprint.inventory.index.LinkSettings;
import footprint.inventory.index.NameResolver;
import footprint.inventory.index.Substitutions;
import footprint.inventory.system.Node;
import footprint.standards.api.Default;
import footprint.standards.api.RuleRow;
import footprint.standards.api.Standards;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The input as it stands, which scenarios start from, and all that is needed to link a changed version of it. Any thread may use it. */
public final class Baseline {
    /** The code of a scenario's row that changes nothing. */
    public static final String NO_EFFECT = "changes-nothing";

    private final InputFiles files;
    private final Standards standards;
    private final LinkSettings settings;
    private final SharedSystem system;
    private final boolean hasLeaves;
    private final Supplier<Background> forChanges;
    private final Supplier<NameResolver> names;
    private final Supplier<Set<String>> ids;
    private final Map<String, Default> defaults;
    private final Map<List<Object>, Optional<NameResolver.Target>> targets = new ConcurrentHashMap<>();

    /**
     * @param hasLeaves whether products that nothing takes may be linked apart, a few at a time
     * @param solved gives what one unit of a dataset causes with its whole supply chain
     */
    public Baseline(
            InputFiles files,
            Standards standards,
            LinkSettings settings,
            SharedSystem system,
            boolean hasLeaves,
            Function<Node, Characterisation> solved) {
        this.files = files;
        this.standards = standards;
        this.settings = settings;
        this.system = system;
        this.hasLeaves = hasLeaves;
        forChanges = new Lazy<>(() -> canBeSummedUp()
                ? system.model()
                        .background()
                        .summedUp(dataset -> solved.apply(system.datasets().nodeOf(dataset)))
                : system.model().background());
        names = new Lazy<>(system::names);
        ids = new Lazy<>(files.data()::ids);
        defaults = standards.defaults().stream()
                .collect(Collectors.toMap(Default::parameter, Function.identity(), (one, other) -> other));
    }

    /** A database that takes one of the company's own items changes along with it. */
    private boolean canBeSummedUp() {
        Map<Node, BackgroundDataset> all = system.model().datasets();
        return system.model().background().hasProcesses()
                && all.entrySet().stream()
                        .filter(dataset -> dataset.getValue().process() != null)
                        .flatMap(dataset -> dataset.getKey().exchanges().stream())
                        .map(exchange -> all.get(exchange.target()))
                        .allMatch(provider -> provider != null && provider.process() != null);
    }

    /** The datasets with which to link a version of the input. They are summed up already where that changes nothing. */
    Background backgroundOf(InputData other) {
        InputData own = files.data();
        boolean isSame = own.datasets() == other.datasets()
                || own.datasets().equals(other.datasets())
                        && own.datasetsWithoutScores().equals(other.datasetsWithoutScores())
                        && own.faultyDatasets().equals(other.faultyDatasets())
                        && own.all(Mapping.class).equals(other.all(Mapping.class));
        return isSame
                ? forChanges.get()
                : Background.of(other, system.model().background().method());
    }

    /** Whether the model's processes are the baseline's, so that their exchanges are to be found in the baseline's model. */
    public boolean sharesProcessesWith(InventoryModel model) {
        return model.background() == forChanges.get()
                && model.background() != system.model().background();
    }

    public InputFiles files() {
        return files;
    }

    public SharedSystem system() {
        return system;
    }

    Standards standards() {
        return standards;
    }

    Set<String> ids() {
        return ids.get();
    }

    Map<String, Default> defaults() {
        return defaults;
    }

    public InputVersion with(Changes changes) {
        return new InputVersion(this, changes);
    }

    /** What the scenario changes. It adds an error for each row that makes no sense. */
    public Changes changesOf(Scenario scenario, Problems problems) {
        return new ScenarioReader(this, problems).read(scenario);
    }

    /** The baseline's own linking, to which its leaf products can be added. */
    public LinkedInput linked() {
        return new LinkedInput(
                system,
                isKept -> link(files.data(), system.model().background(), Substitutions.NONE, Map.of(), isKept));
    }

    /** The site keys are empty unless the input lacks leaf products. */
    SharedSystem link(
            InputData input,
            Background background,
            Substitutions substitutions,
            Map<String, Double> siteKeys,
            Predicate<String> isKept) {
        Set<String> taken = substitutions.all().stream()
                .flatMap(one -> Stream.ofNullable(one.replacement()))
                .map(node -> Words.key(node.id()))
                .collect(Collectors.toSet());
        Predicate<InputRow.Product> mayBeLeaf =
                product -> !taken.contains(Words.key(product.id())) && !isKept.test(Words.key(product.id()));
        return ModelBuilder.build(Allocator.allocate(ActivityLinker.link(
                input,
                background,
                standards,
                settings,
                new LinkScope(hasLeaves ? mayBeLeaf : null, siteKeys, substitutions))));
    }

    synchronized Optional<Node> item(String name) {
        return names.get().catalogue().lookUp(name);
    }

    /** The rows of the rules that buy this item. */
    Stream<RuleRow> rowsBuying(Node item) {
        return files.data().all(RuleRow.class).stream()
                .filter(row -> !row.buys().isEmpty() && item(row.buys()).orElse(null) == item);
    }

    synchronized String hint(String name) {
        return names.get().catalogue().hint(name);
    }

    synchronized Problem whyNoItem(String name, Cell cell) {
        try {
            return Problem.error(
                    "unknown-item",
                    cell,
                    names.get().catalogue().find(name, cell).id(),
                    "");
        } catch (Refusal refusal) {
            return refusal.problem();
        }
    }

    /** The UUIDs of the method's flows with this name or UUID, and of those that the emissions table's rows with this name count as. */
    Set<String> flows(String name) {
        Stream<Flow> ofRows = files.data().exchangeRows().values().stream()
                .flatMap(List::stream)
                .filter(row -> row.isEmission() && Words.key(row.subject()).equals(Words.key(name)))
                .flatMap(row -> targetOf(row).map(NameResolver.Target::flow).stream());
        return Stream.concat(system.model().background().method().called(name).stream(), ofRows)
                .map(Flow::uuid)
                .collect(Collectors.toSet());
    }

    /** What a row of inputs or emissions names; empty if it has an error. */
    Optional<NameResolver.Target> targetOf(ExchangeRow row) {
        ExchangeAttributes how = row.attributes();
        return targets.computeIfAbsent(
                List.of(
                        row.subject(),
                        row.isEmission(),
                        how.unit().symbol(),
                        how.compartment(),
                        how.terms().material(),
                        how.terms().partKilograms()),
                key -> resolve(row));
    }

    private synchronized Optional<NameResolver.Target> resolve(ExchangeRow row) {
        try {
            return Optional.of(names.get().of(row, ""));
        } catch (Refusal reportedInTheBaseline) {
            return Optional.empty();
        }
    }
}
