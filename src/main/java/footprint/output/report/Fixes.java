package footprint.output.report;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.inventory.InventoryModel;
import footprint.inventory.background.Defect;
import footprint.inventory.system.Node;
import footprint.inventory.system.Survey;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The problems of a run as fixes, each of which is one name, value or gap to correct, and the products that each holds back. */
final class Fixes {
    /** Each is traced through the supply chain, so past this many, the further fixes of a cause count as one. */
    private static final int MOST_TRACED = 500;

    /** A problem of these kinds is corrected once for all cells that have its value. */
    private static final Pattern BY_VALUE =
            Pattern.compile("(unknown|ambiguous|unbound)-(item|flow|role|unit|activity|product|site|location|choice)");

    /** These share their place with the gaps of a dataset, and change no status. */
    private static final Set<String> NO_GAP = Set.of("outlying-dataset", "past-the-gate");

    private final InventoryModel model;
    private final InputData input;
    private final List<Fix> all = new ArrayList<>();
    private final Map<List<Object>, Fix> byKey = new HashMap<>();
    private final Map<Cell, BitSet> atCell = new HashMap<>();
    private final Map<Cell, BitSet> errorsInRow = new HashMap<>();
    private final Map<Long, BitSet> behindNode = new HashMap<>();

    /** The number is its place in the list of all. */
    record Fix(int number, List<Problem> problems) {
        Problem first() {
            return problems.get(0);
        }
    }

    Fixes(InventoryModel model, InputData input, List<Problem> problems) {
        this.model = model;
        this.input = input;
        problemsInUse(problems).forEach(this::add);
        Map<Node, List<Cell>> doubted =
                model.surveys().stream().collect(Collectors.toMap(Survey::item, Survey::implausible));
        Map<Node, List<Node>> consumers = new HashMap<>();
        Map<Integer, List<Node>> sources = new HashMap<>();
        for (Node node : all.isEmpty() ? List.<Node>of() : model.system().shared()) {
            node.exchanges().stream()
                    .filter(exchange -> model.system().use().counts(node, exchange))
                    .forEach(exchange -> consumers
                            .computeIfAbsent(exchange.target(), target -> new ArrayList<>())
                            .add(node));
            in(node.kind() == Node.Kind.DATASET ? node.id() : node.name(), faultsOf(node, doubted)).stream()
                    .forEach(fix -> sources.computeIfAbsent(fix, number -> new ArrayList<>())
                            .add(node));
        }
        sources.forEach((fix, nodes) -> {
            for (var open = new ArrayDeque<>(nodes); !open.isEmpty(); ) {
                Node node = open.remove();
                BitSet known = behindNode.computeIfAbsent(node.key(), key -> new BitSet());
                if (!known.get(fix)) {
                    known.set(fix);
                    open.addAll(consumers.getOrDefault(node, List.of()));
                }
            }
        });
    }

    /** A node is flagged with its first gap alone, but each implausible answer keeps a sampled item incomplete. */
    private static List<Cell> faultsOf(Node node, Map<Node, List<Cell>> doubted) {
        return Stream.of(
                        Stream.ofNullable(node.flags().error()),
                        Stream.ofNullable(node.flags().gap()),
                        doubted.getOrDefault(node, List.of()).stream())
                .flatMap(Function.identity())
                .toList();
    }

    /** A database's defects count one by one for the datasets in use, and not at all for the others. */
    private Stream<Problem> problemsInUse(List<Problem> problems) {
        Predicate<Node> isUsed = model.system().use()::isUsed;
        List<Problem> defects = Stream.concat(model.defects().stream(), model.flowNotes().doubts().stream())
                .filter(defect -> isUsed.test(defect.dataset()))
                .map(Defect::named)
                .distinct()
                .toList();
        Set<String> codes = Stream.concat(model.defects().stream(), model.flowNotes().doubts().stream())
                .map(defect ->
                        defect.problem().code() + "\n" + defect.problem().cell().file())
                .collect(Collectors.toSet());
        Set<Cell> unused = model.datasets().keySet().stream()
                .filter(isUsed.negate())
                .map(node -> node.source().startOfRow())
                .filter(cell -> cell.row() > 0)
                .collect(Collectors.toSet());
        Set<Problem> listed = new HashSet<>(defects);
        return Stream.concat(
                        problems.stream()
                                .filter(problem -> !listed.contains(problem)
                                        && !problem.code().equals("total-withheld"))
                                .filter(problem -> problem.isError()
                                        || !unused.contains(problem.cell().startOfRow())
                                                && !(problem.cell().row() == 0
                                                        && codes.contains(problem.code() + "\n"
                                                                + problem.cell().file()))),
                        defects.stream())
                .sorted(Problem.ORDER);
    }

    private void add(Problem problem) {
        Object which = BY_VALUE.matcher(problem.code()).matches() ? Words.key(problem.value()) : problem.cell();
        List<Object> key = List.of(problem.severity(), problem.code(), which);
        Fix fix = byKey.computeIfAbsent(
                all.size() < MOST_TRACED || byKey.containsKey(key) ? key : key.subList(0, 2), added -> {
                    all.add(new Fix(all.size(), new ArrayList<>()));
                    return all.get(all.size() - 1);
                });
        fix.problems.add(problem);
        problem.unfolded().filter(one -> !NO_GAP.contains(one.code())).forEach(one -> {
            atCell.computeIfAbsent(one.cell(), cell -> new BitSet()).set(fix.number);
            if (one.isError()) {
                errorsInRow
                        .computeIfAbsent(one.cell().startOfRow(), cell -> new BitSet())
                        .set(fix.number);
            }
        });
    }

    /** A node is flagged with its first error alone, so the other rows of its id are searched for more. */
    private BitSet in(String id, List<Cell> flagged) {
        var found = new BitSet();
        Stream<Cell> rows = flagged.stream().noneMatch(cell -> errorsInRow.containsKey(cell.startOfRow()))
                ? Stream.empty()
                : Stream.concat(
                                input.exchangeRows().getOrDefault(Words.key(id), List.of()).stream(),
                                input.outputs().getOrDefault(Words.key(id), List.of()).stream())
                        .map(InputRow::idCell);
        Stream.concat(flagged.stream(), rows)
                .flatMap(cell -> Stream.ofNullable(errorsInRow.get(cell.startOfRow())))
                .forEach(found::or);
        flagged.stream().flatMap(cell -> Stream.ofNullable(atCell.get(cell))).forEach(found::or);
        return found;
    }

    List<Fix> all() {
        return all;
    }

    /** The numbers of those that stand between a product and a complete result. */
    BitSet holding(ProductSummary product) {
        BitSet found = in(product.id(), product.cells());
        product.suppliers()
                .forEach(key -> Optional.ofNullable(behindNode.get(key)).ifPresent(found::or));
        return found;
    }
}
