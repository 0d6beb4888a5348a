package footprint.impact.solve;

import footprint.basics.problem.Problems;
import footprint.input.rows.InputRow;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.ProductSystem;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A network solved under each standard in use, and again with A = 1 for the profiles of intermediates (PEF method, 4.4.8.12). */
public final class Solutions {
    private final ProductSystem system;
    private final Map<Exchange, Exchange> swaps;
    private final Map<Variant, Solution> solved;
    private final boolean defaultA;

    public record Variant(InputRow.Rules standard, boolean atGate) {
        public static Variant of(InputRow.Product product) {
            return new Variant(product.standard(), product.isIntermediate());
        }
    }

    private Solutions(
            ProductSystem system, Map<Exchange, Exchange> swaps, Map<Variant, Solution> solved, boolean defaultA) {
        this.system = system;
        this.swaps = swaps;
        this.solved = solved;
        this.defaultA = defaultA;
    }

    /** The swaps put other amounts in some lines, to try a variant of the network. */
    public static Solutions of(ProductSystem system, Map<Exchange, Exchange> swaps, Problems problems) {
        var solutions = new Solutions(system, swaps, new ConcurrentHashMap<>(), false);
        Stream.concat(
                        Stream.of(solutions.leading()),
                        system.products().stream().map(studied -> Variant.of(studied.product())))
                .distinct()
                .forEach(variant -> solutions.solve(variant, problems));
        return solutions;
    }

    public static Solutions of(ProductSystem system, Problems problems) {
        return of(system, new IdentityHashMap<>(), problems);
    }

    /** The same, with the default A for intermediates too. */
    public Solutions withDefaultA() {
        return new Solutions(system, swaps, solved, true);
    }

    /** The one for what belongs to no product. */
    public Variant leading() {
        return new Variant(system.leading(), false);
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
                asked.standard, asked.atGate && !defaultA && !system.atGate().isEmpty());
        Solution known = solved.get(variant);
        return known != null
                ? known
                : solved.computeIfAbsent(
                        variant,
                        key -> Solver.solve(
                                system,
                                key.standard,
                                swapOf(key),
                                Solver.UNCUT,
                                problems == null ? new Problems() : problems));
    }

    /** The same variant with some draws left out. */
    public Solution cut(Variant variant, Solver.Cut cut) {
        return Solver.solve(system, variant.standard, swapOf(variant), cut, new Problems());
    }

    private UnaryOperator<Exchange> swapOf(Variant variant) {
        if (variant.atGate) {
            return exchange -> system.atGate().getOrDefault(exchange, swaps.getOrDefault(exchange, exchange));
        }
        return swaps.isEmpty() ? UnaryOperator.identity() : exchange -> swaps.getOrDefault(exchange, exchange);
    }

    public Result calculate(ProductSystem.StudiedProduct studied) {
        return of(Variant.of(studied.product())).calculate(studied);
    }
}
