package footprint.inventory.background;

import footprint.basics.method.Flow;
import footprint.basics.method.Method;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.ProcessDataset;
import footprint.basics.unit.Unit;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.Mappings;
import footprint.inventory.flows.FlowMapper;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All secondary datasets, characterised. Linking only reads them, so any number of linkings can share one background. */
public final class Background {
    private final Method method;
    private final FlowMapper mapper;
    private final Map<String, BackgroundDataset> byId;
    private final Map<String, List<BackgroundDataset>> byName;
    private final List<Problem> problems;

    /** The row of the datasets table that gives each dataset a spread, by its key. */
    private final Map<String, InputRow.Dataset> spreads;

    private Background(
            Method method,
            FlowMapper mapper,
            Map<String, BackgroundDataset> byId,
            Map<String, InputRow.Dataset> spreads,
            List<Problem> problems) {
        this.method = method;
        this.mapper = mapper;
        this.byId = byId;
        this.spreads = spreads;
        byName = new HashMap<>();
        byId.values()
                .forEach(dataset -> dataset.names().stream()
                        .map(Words::key)
                        .distinct()
                        .forEach(name -> byName.computeIfAbsent(name, key -> new ArrayList<>(1))
                                .add(dataset)));
        byName.replaceAll((name, datasets) -> List.copyOf(datasets));
        this.problems = problems;
    }

    public static Background of(InputData input, Method method) {
        Set<String> olderFiles = Agribalyse.olderFiles(input, method);
        var mapper = new FlowMapper(method, new Mappings(input));
        var definitions = new DatasetDefinitions(input, method, new Characteriser(method, mapper), olderFiles);
        Map<String, List<ProcessDataset>> processes = SharedNames.apart(input.processes()).stream()
                .collect(Collectors.groupingBy(
                        process -> Words.key(process.id()), LinkedHashMap::new, Collectors.toList()));
        var additions = new AdditionIndex(input, processes);
        var all = new ArrayList<>(List.copyOf(processes.entrySet()).parallelStream()
                .map(copies -> definitions.ofProcesses(copies.getValue(), additions.to(copies.getKey())))
                .toList());
        input.datasets().forEach((key, row) -> {
            if (!processes.containsKey(key) && !additions.isName(key)) {
                all.add(definitions.ofRow(key, row, additions.to(key)));
            }
        });
        var byId = new TreeMap<String, BackgroundDataset>();
        all.forEach(dataset -> byId.put(dataset.key(), dataset));
        var problems = new ArrayList<>(additions.problems());
        var spreads = new HashMap<String, InputRow.Dataset>();
        for (String key : byId.keySet()) {
            List<InputRow.Dataset> rows = Stream.concat(
                            Stream.ofNullable(input.datasets().get(key)).filter(InputRow.Dataset::hasScores),
                            additions.to(key).rows().stream())
                    .filter(row -> row.spread() != null)
                    .toList();
            rows.stream().findFirst().ifPresent(row -> spreads.put(key, row));
            rows.stream()
                    .skip(1)
                    .forEach(row -> problems.add(Problem.warning(
                            "defined-twice",
                            row.cell("distribution"),
                            "",
                            "This dataset has a spread in %s too, which was used. Keep one."
                                    .formatted(rows.get(0).cell("distribution")))));
        }
        all.stream()
                .filter(dataset -> dataset.takesEmissions()
                        && dataset.unit().equals(Unit.UNKNOWN)
                        && dataset.faultyRow() == null
                        && !input.exchangeRows().containsKey(dataset.key()))
                .forEach(row -> problems.add(addsToNothing(row, all)));
        olderFiles.forEach(
                file -> problems.add(Agribalyse.older(Cell.wholeFile(file), "").asWarning()));
        byId.forEach((key, dataset) -> additions.to(key).doubtsOfUnit(dataset).forEach(problems::add));
        return new Background(method, mapper, Collections.unmodifiableMap(byId), spreads, List.copyOf(problems));
    }

    private static Problem addsToNothing(BackgroundDataset row, List<BackgroundDataset> all) {
        List<String> ids = all.stream()
                .filter(other -> other.content() != null)
                .map(BackgroundDataset::id)
                .toList();
        return Problem.warning(
                "empty-dataset",
                row.source(),
                row.id(),
                "This row adds to no dataset, as none has this id or name. Correct it, or remove the row."
                        + Spelling.hint(
                                row.id(),
                                Spelling.probably(row.id(), ids).stream().toList()));
    }

    /**
     * The same datasets, in which each process has the results of its whole supply chain and takes nothing. That is far quicker to
     * link and solve, for a version of the input in which only the company's own rows differ.
     */
    public Background summedUp(Function<BackgroundDataset, Characterisation> results) {
        var summed = new TreeMap<>(byId);
        summed.replaceAll((key, dataset) -> dataset.process() == null ? dataset : dataset.with(results.apply(dataset)));
        return new Background(method, mapper, Collections.unmodifiableMap(summed), spreads, problems);
    }

    /** The row that states one factor's spread for all of a dataset's results. */
    public Optional<InputRow.Dataset> rowWithSpread(BackgroundDataset dataset) {
        return Optional.ofNullable(spreads.get(dataset.key()));
    }

    List<UncertainExchange> uncertainFlowsOf(BackgroundDataset dataset) {
        ProcessDataset process = dataset.process();
        Characterisation content = dataset.content();
        return process == null || content == null || content.inventory() == null
                ? List.of()
                : new Characteriser(method, mapper).uncertainFlowsOf(process);
    }

    public Method method() {
        return method;
    }

    /** In the order of their keys. */
    public Collection<BackgroundDataset> all() {
        return byId.values();
    }

    /** The EF flow that a database's flow counts as, if any. */
    public Optional<Flow> efFlowOf(DatasetFlow flow) {
        return Optional.ofNullable(mapper.of(flow).flow());
    }

    public FlowMapper mapper() {
        return mapper;
    }

    public Optional<BackgroundDataset> withId(String key) {
        return Optional.ofNullable(byId.get(key));
    }

    public List<BackgroundDataset> withName(String key) {
        return byName.getOrDefault(key, List.of());
    }

    /** Those that matter whether or not a product uses the dataset. */
    public List<Problem> problems() {
        return problems;
    }

    /** Whether any dataset comes from a database, and so may have flows that find nothing. */
    public boolean hasProcesses() {
        return all().stream().anyMatch(dataset -> dataset.process() != null);
    }
}
