package footprint.inventory.background;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.ProcessDataset;
import footprint.input.rows.Mapping;
import footprint.inventory.flows.FlowMapper;
import footprint.inventory.flows.FlowMatch;
import footprint.inventory.flows.Relevance;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystemBuilder;
import footprint.inventory.system.UseMarks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Takes the gaps of one linking: reports those that are open, and keeps those that the user accepts for the report. */
public final class GapLog {
    /** From this many datasets of a file with one kind of gap, a single warning speaks for all. */
    private static final int FOLDED_FROM = 6;

    private final DatasetNodes datasets;
    private final ProductSystemBuilder system;
    private final UnmatchedNames unmatched;
    private final FlowMapper mapper;
    private final List<Warned> warned = new ArrayList<>();
    private final List<Accepted> accepted = new ArrayList<>();
    private final Map<FlowNotes.MappedFlow, Node> ownRows = new LinkedHashMap<>();

    private record Warned(Defect defect, List<Gap> gaps) {}

    private record Accepted(Node node, Gap gap, Mapping row) {}

    public GapLog(DatasetNodes datasets, ProductSystemBuilder system, UnmatchedNames unmatched) {
        this.datasets = datasets;
        this.system = system;
        this.unmatched = unmatched;
        mapper = datasets.background().mapper();
    }

    /** Accepting a gap lifts its warning. That of a main flow cannot be accepted, as its category would be a wrong number. */
    void add(BackgroundDataset dataset, Characterisation content, List<Gap> gaps) {
        if (gaps.isEmpty()) {
            return;
        }
        Node node = datasets.nodeOf(dataset);
        var emptied = EnumSet.noneOf(Indicator.class);
        var open = new EnumMap<Gap.Kind, List<Gap>>(Gap.Kind.class);
        for (Gap gap : gaps) {
            emptied.addAll(gap.emptied(mapper));
            Optional<Mapping> row = gap.kind().isDoubt() || !gap.emptied(mapper).isEmpty()
                    ? Optional.empty()
                    : mapper.accepting(gap.flow());
            row.ifPresentOrElse(
                    found -> accepted.add(new Accepted(node, gap, found)),
                    () -> open.computeIfAbsent(gap.kind(), kind -> new ArrayList<>())
                            .add(gap));
        }
        if (open.containsKey(Gap.Kind.EMPTY_INVENTORY)) {
            emptied.addAll(Indicator.ALL);
        }
        if (!emptied.isEmpty()) {
            system.score(node, Relevance.empty(content.scores(), emptied), content.inventory());
        }
        unmatched.add(
                node,
                open.values().stream()
                        .flatMap(List::stream)
                        .filter(gap -> !gap.needsCorrection(mapper))
                        .toList());
        open.forEach((kind, alike) -> {
            var problem = Problem.warning(
                    Words.label(kind), dataset.source(), dataset.id(), Gap.describe(alike, datasets.background()));
            warned.add(new Warned(new Defect(node, problem), alike));
            if (!kind.isDoubt()) {
                datasets.addDefects(node, List.of(problem));
            }
        });
    }

    /** Notes how a foreign spelling in the user's own rows was taken. */
    public void addOwn(Node node, FlowNotes.MappedFlow flow) {
        Mapping row = flow.acceptance();
        if (ownRows.putIfAbsent(flow, node) == null && row != null) {
            accepted.add(new Accepted(node, new Gap(Gap.Kind.UNKNOWN_FLOW, flow.flow(), Double.NaN), row));
        }
    }

    /** The problems of all datasets, with the gaps of those in use folded by file and kind where they are many. */
    public List<Problem> problems(List<Defect> defects, UseMarks use) {
        var problems = new ArrayList<Problem>();
        var spokenFor = new HashSet<Defect>();
        warned.stream()
                .filter(each -> use.isUsed(each.defect.dataset()))
                .collect(Collectors.groupingBy(each -> List.of(
                        each.defect.problem().cell().file(),
                        each.defect.problem().code())))
                .values()
                .forEach(alike -> {
                    alike.forEach(each -> spokenFor.add(each.defect));
                    problems.addAll(
                            alike.size() < FOLDED_FROM
                                    ? alike.stream()
                                            .map(each -> each.defect.named())
                                            .toList()
                                    : List.of(fold(alike)));
                });
        problems.addAll(Defect.report(
                defects.stream().filter(defect -> !spokenFor.contains(defect)).toList(), use));
        return problems;
    }

    private Problem fold(List<Warned> alike) {
        Problem first = alike.get(0).defect.problem();
        return Problem.warning(
                first.code(),
                Cell.wholeFile(first.cell().file()),
                Words.some(
                        alike.stream().map(each -> each.defect.dataset().id()).toList()),
                "In %s in use, which dataset-defects.csv lists. %s"
                        .formatted(
                                Words.count(alike.size(), "dataset"),
                                Gap.describe(
                                        alike.stream()
                                                .flatMap(each -> each.gaps.stream())
                                                .toList(),
                                        datasets.background())));
    }

    public FlowNotes notes(UseMarks use) {
        return new FlowNotes(
                accepted.stream()
                        .filter(each -> use.isUsed(each.node))
                        .map(each -> new Defect(
                                each.node,
                                Problem.warning(
                                        Words.label(each.gap.kind()),
                                        each.node.source(),
                                        each.node.id(),
                                        each.gap.accepted(each.row))))
                        .toList(),
                warned.stream()
                        .filter(each -> each.gaps.get(0).kind().isDoubt() && use.isUsed(each.defect.dataset()))
                        .map(Warned::defect)
                        .toList(),
                mapped(use));
    }

    private List<FlowNotes.MappedFlow> mapped(UseMarks use) {
        var byFile = new HashMap<String, Set<DatasetFlow>>();
        for (BackgroundDataset dataset : datasets.background().all()) {
            ProcessDataset process = dataset.process();
            Node node = datasets.nodeOf(dataset);
            if (process != null && node.inventory() != null && use.isUsed(node)) {
                Set<DatasetFlow> flows = byFile.computeIfAbsent(dataset.source().file(), file -> new HashSet<>());
                process.exchanges().stream()
                        .filter(exchange -> exchange.amount() != 0)
                        .forEach(exchange -> flows.add(exchange.flow()));
            }
        }
        var mapped = new ArrayList<>(ownRows.entrySet().stream()
                .filter(own -> use.isUsed(own.getValue()))
                .map(Map.Entry::getKey)
                .toList());
        byFile.forEach((file, flows) -> flows.forEach(flow -> {
            FlowMatch match = mapper.of(flow);
            if (match.isResolved() || FlowMapper.mayBeElementary(flow)) {
                mapped.add(new FlowNotes.MappedFlow(
                        file, flow, match, mapper.acceptingUnmapped(flow, match).orElse(null)));
            }
        }));
        return mapped.stream()
                .sorted(Comparator.comparing(FlowNotes.MappedFlow::file)
                        .thenComparing(each -> each.flow().name())
                        .thenComparing(each -> each.flow().toString()))
                .toList();
    }
}
