package footprint.impact.solve;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Orders the shared nodes' accounts by strongly connected components, and solves only the loops as linear systems. */
public final class Solver {
    private static final java.util.concurrent.atomic.AtomicInteger FAMILIES =
            new java.util.concurrent.atomic.AtomicInteger();

    static final Cut UNCUT = (consumer, exchange, supplier) -> false;

    private final Problems problems;

    private Solver(Problems problems) {
        this.problems = problems;
    }

    /** Which draws a variant leaves out. */
    public interface Cut {
        boolean leavesOut(Node consumer, Exchange exchange, StageImpact supplier);
    }

    /** The operator may put another amount in a line, to try a variant of the network. */
    static Solution solve(
            ProductSystem system, InputRow.Rules standard, UnaryOperator<Exchange> swap, Cut cut, Problems problems) {
        var solution = new Solution(system.shared(), standard, swap, cut);
        List<StageImpact> stageImpacts = system.shared().stream()
                .flatMap(node -> solution.stageImpactsOf(node).stream())
                .toList();
        var solver = new Solver(problems);
        int family = FAMILIES.incrementAndGet();
        int rank = 0;
        for (List<StageImpact> component : components(stageImpacts)) {
            for (StageImpact impact : component) {
                impact.family = family;
                impact.rank = rank++;
            }
            solver.settle(component);
        }
        return solution;
    }

    /** By height above the leaves and then by name, so that a product's sums do not depend on what else is in the network. */
    private static List<List<StageImpact>> components(List<StageImpact> stageImpacts) {
        List<Set<StageImpact>> found = StrongComponents.of(
                stageImpacts,
                impact -> impact.links.stream()
                        .map(StageImpact.Link::supplier)
                        .filter(supplier -> !supplier.links.isEmpty()));
        var heights = new IdentityHashMap<StageImpact, Integer>();
        for (Set<StageImpact> component : found) {
            int height = component.stream()
                    .flatMap(impact -> impact.links.stream())
                    .mapToInt(link -> 1 + heights.getOrDefault(link.supplier(), 0))
                    .max()
                    .orElse(0);
            component.forEach(impact -> heights.put(impact, height));
        }
        return found.stream()
                .map(component -> component.stream().sorted(StageImpact.ORDER).toList())
                .sorted(Comparator.comparing(
                                (List<StageImpact> component) -> requireNonNull(heights.get(component.get(0))))
                        .thenComparing(component -> component.get(0), StageImpact.ORDER))
                .toList();
    }

    private void settle(List<StageImpact> members) {
        int first = members.get(0).rank;
        boolean closes = false;
        for (StageImpact member : members) {
            for (StageImpact.Link link : member.links) {
                if (link.supplier().rank < first) {
                    member.add(link);
                } else {
                    closes = true;
                }
            }
        }
        if (!closes) {
            return;
        }
        var loop = new Loop(members);
        DataFlags shared = members.stream().map(member -> member.flags).reduce(DataFlags.NONE, DataFlags::and);
        if (!loop.solve()) {
            shared = shared.and(refuse(members));
        }
        for (StageImpact member : members) {
            member.flags = shared;
            member.loop = loop;
        }
    }

    private DataFlags refuse(List<StageImpact> members) {
        var closing = new TreeMap<Cell, String>();
        members.forEach(member -> member.links.stream()
                .filter(link -> link.supplier().rank >= members.get(0).rank)
                .forEach(link -> {
                    InputRow row = link.exchange().origin();
                    closing.put(
                            row == null ? member.node().source() : row.figureCell(),
                            row instanceof ExchangeRow exchangeRow ? Words.figure(exchangeRow.amount()) : "");
                }));
        var place = closing.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .findFirst()
                .orElse(closing.firstEntry());
        var problem = Problem.error(
                "impossible-loop",
                place.getKey(),
                place.getValue(),
                "This loop consumes as much as it makes, or more, so it has no footprint: %s. Check that its inputs and outputs are for the same quantity and unit."
                        .formatted(Words.some(members.stream()
                                .map(member -> member.node().id())
                                .distinct()
                                .toList())));
        problems.add(members.stream().anyMatch(member -> member.node().isUsed()) ? problem : problem.asWarning());
        return DataFlags.errorAt(place.getKey());
    }
}
