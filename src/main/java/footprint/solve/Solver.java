package footprint.solve;

import static java.util.Objects.requireNonNull;

import footprint.ledger.Entry;
import footprint.network.Booking;
import footprint.network.Caveat;
import footprint.network.Line;
import footprint.network.Network;
import footprint.network.Node;
import footprint.network.Slot;
import footprint.problem.Cell;
import footprint.problem.Problem;
import footprint.problem.Problems;
import footprint.problem.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/** Orders the shared nodes' slots by strongly connected components, and solves only the loops as linear systems. */
public final class Solver {
    private final Map<Node, Balance> balances = new IdentityHashMap<>();
    private final UnaryOperator<Line> swap;
    private final Problems problems;

    private record Account(Node node, Slot slot) {}

    private Solver(UnaryOperator<Line> swap, Problems problems) {
        this.swap = swap;
        this.problems = problems;
    }

    /** The operator may put another amount in a shared node's line, to try a variant of the network. */
    public static Solution solve(Network network, UnaryOperator<Line> swap, Problems problems) {
        var solver = new Solver(swap, problems);
        network.shared().forEach(node -> solver.balances.put(node, new Balance(node)));
        Graph<Account, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
        for (Node node : network.shared()) {
            node.lines()
                    .forEach(line ->
                            solver.movesOf(node, line).forEach(move -> graph.addVertex(new Account(node, move.to()))));
        }
        for (Account account : graph.vertexSet()) {
            solver.eachTake(account, (line, move) -> {
                var supplier = new Account(line.target(), move.from());
                if (graph.containsVertex(supplier)) {
                    graph.addEdge(account, supplier);
                }
            });
        }
        // Kosaraju's search does not recurse, so chains may be deep. It finds consumers before their suppliers.
        var components = new ArrayList<>(new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets());
        Collections.reverse(components);
        components.forEach(solver::settle);
        return new Solution(solver.balances);
    }

    /** A target outside the network belongs to a node that no product uses. */
    private Stream<Booking.Move> movesOf(Node node, Line line) {
        return line.booking().moves().stream()
                .filter(move -> node.has(move.to()) && balances.containsKey(line.target()));
    }

    private void eachTake(Account account, BiConsumer<Line, Booking.Move> action) {
        account.node
                .lines()
                .forEach(line -> movesOf(account.node, line)
                        .filter(move -> move.to() == account.slot)
                        .forEach(move -> action.accept(swap.apply(line), move)));
    }

    private void settle(Set<Account> component) {
        List<Account> members = component.stream()
                .sorted(Comparator.comparing((Account a) -> a.node.id()).thenComparing(Account::slot))
                .toList();
        var index = new HashMap<Account, Integer>();
        members.forEach(member -> index.put(member, index.size()));
        var loop = new Loop(members.size());
        var closing = new TreeMap<Cell, String>();
        for (Account member : members) {
            eachTake(member, (line, move) -> {
                Integer supplier = index.get(new Account(line.target(), move.from()));
                if (supplier == null) {
                    balance(member.node).take(line, move, balance(line.target()));
                    return;
                }
                loop.add(requireNonNull(index.get(member)), supplier, line.amount());
                if (line.origin() instanceof Entry.Burden row) {
                    closing.put(row.cell("amount"), Words.figure(row.amount()));
                } else if (line.origin() == null || line.origin() instanceof Entry.Source) {
                    closing.put(
                            line.origin() == null
                                    ? member.node.source()
                                    : line.origin().cell("share"),
                            "");
                } else {
                    closing.put(line.origin().cell("amount"), "");
                }
            });
        }
        if (closing.isEmpty()) {
            return;
        }
        Caveat shared = members.stream()
                .map(member -> balance(member.node).caveats[member.slot.ordinal()])
                .reduce(Caveat.NONE, Caveat::and);
        if (!loop.solve(members.stream()
                .map(member -> balance(member.node).of(member.slot))
                .toList())) {
            shared = shared.and(refuse(members, closing));
        }
        for (Account member : members) {
            balance(member.node).caveats[member.slot.ordinal()] = shared;
        }
    }

    private Caveat refuse(List<Account> members, TreeMap<Cell, String> closing) {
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
                                .map(member -> member.node.id())
                                .distinct()
                                .toList())));
        problems.add(members.stream().anyMatch(member -> member.node.isUsed()) ? problem : problem.asWarning());
        return Caveat.errorAt(place.getKey());
    }

    private Balance balance(Node node) {
        return requireNonNull(balances.get(node));
    }
}
