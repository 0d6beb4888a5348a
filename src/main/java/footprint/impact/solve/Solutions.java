package footprint.impact.solve;

import footprint.basics.problem.Problems;
import footprint.input.rows.Entry;
import footprint.inventory.system.Line;
import footprint.inventory.system.Network;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A network solved under each standard in use, and again with A = 1 for the profiles of intermediates (PEF method, 4.4.8.12). */
public final class Solutions {
    private final Network network;
    private final Map<Line, Line> swaps;
    private final Map<Variant, Solution> solved;
    private final boolean defaultA;

    public record Variant(Entry.Rules rules, boolean atGate) {
        public static Variant of(Entry.Product product) {
            return new Variant(product.rules(), product.isIntermediate());
        }
    }

    private Solutions(Network network, Map<Line, Line> swaps, Map<Variant, Solution> solved, boolean defaultA) {
        this.network = network;
        this.swaps = swaps;
        this.solved = solved;
        this.defaultA = defaultA;
    }

    /** The swaps put other amounts in some lines, to try a variant of the network. */
    public static Solutions of(Network network, Map<Line, Line> swaps, Problems problems) {
        var solutions = new Solutions(network, swaps, new ConcurrentHashMap<>(), false);
        Stream.concat(
                        Stream.of(solutions.leading()),
                        network.products().stream().map(listed -> Variant.of(listed.product())))
                .distinct()
                .forEach(variant -> solutions.solve(variant, problems));
        return solutions;
    }

    public static Solutions of(Network network, Problems problems) {
        return of(network, new IdentityHashMap<>(), problems);
    }

    /** The same, with the default A for intermediates too. */
    public Solutions withDefaultA() {
        return new Solutions(network, swaps, solved, true);
    }

    /** The one for what belongs to no product. */
    public Variant leading() {
        return new Variant(network.leading(), false);
    }

    public Solution standard() {
        return of(leading());
    }

    public Solution of(Variant variant) {
        return solve(variant, null);
    }

    public Set<Variant> variants() {
        return solved.keySet();
    }

    private Solution solve(Variant asked, @Nullable Problems problems) {
        var variant = new Variant(
                asked.rules, asked.atGate && !defaultA && !network.atGate().isEmpty());
        Solution known = solved.get(variant);
        return known != null
                ? known
                : solved.computeIfAbsent(
                        variant,
                        key -> Solver.solve(
                                network,
                                key.rules,
                                swapOf(key),
                                Solver.UNCUT,
                                problems == null ? new Problems() : problems));
    }

    /** The same variant with some draws left out. */
    public Solution cut(Variant variant, Solver.Cut cut) {
        return Solver.solve(network, variant.rules, swapOf(variant), cut, new Problems());
    }

    private UnaryOperator<Line> swapOf(Variant variant) {
        if (variant.atGate) {
            return line -> network.atGate().getOrDefault(line, swaps.getOrDefault(line, line));
        }
        return swaps.isEmpty() ? UnaryOperator.identity() : line -> swaps.getOrDefault(line, line);
    }

    public Result calculate(Network.Listed listed) {
        return of(Variant.of(listed.product())).calculate(listed);
    }
}
