package footprint.impact.solve;

import footprint.basics.problem.Problem;
import footprint.input.rows.InputRow;
import footprint.input.rows.StandardId;
import footprint.inventory.system.Amounts;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StudiedProduct;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A product system solved under each standard in use, and again with A = 1 for the results of intermediates (PEF method, 4.4.8.12). */
public final class Solutions {
    private final ProductSystem system;
    private final Map<StandardId, SolvePlan> plans;
    private final Amounts amounts;

    /** The leading variant, then those that some product's result needs. */
    private final List<Variant> needed;

    /** Remembers each solution once it is asked for. */
    private final Map<Variant, Solution> solved;

    private final boolean defaultA;

    /** A standard, and whether intermediates take A = 1. */
    public record Variant(StandardId standard, boolean atGate) {
        public static Variant of(InputRow.Product product) {
            return new Variant(product.standard(), product.isIntermediate());
        }
    }

    private Solutions(
            ProductSystem system,
            Map<StandardId, SolvePlan> plans,
            Amounts amounts,
            List<Variant> needed,
            Map<Variant, Solution> solved,
            boolean defaultA) {
        this.system = system;
        this.plans = plans;
        this.amounts = amounts;
        this.needed = needed;
        this.solved = solved;
        this.defaultA = defaultA;
    }

    public static Solutions of(ProductSystem system) {
        List<Variant> needed = Stream.concat(
                        Stream.of(new Variant(system.leading(), false)),
                        system.products().stream()
                                .map(studied -> new Variant(
                                        studied.product().standard(),
                                        studied.product().isIntermediate() && system.variesAtGate())))
                .distinct()
                .toList();
        var solutions = new Solutions(
                system, new ConcurrentHashMap<>(), Amounts.STATED, needed, new ConcurrentHashMap<>(), false);
        needed.forEach(solutions::of);
        return solutions;
    }

    /** The same plans, solved with other amounts. */
    public Solutions with(Amounts others) {
        return new Solutions(system, plans, others, needed, new ConcurrentHashMap<>(), defaultA);
    }

    /** The same, with the default A for intermediates too. */
    public Solutions withDefaultA() {
        return new Solutions(system, plans, amounts, needed, solved, true);
    }

    /** An error or warning for each loop that has no solution. */
    public List<Problem> problems() {
        return needed.stream()
                .flatMap(variant -> of(variant).problems().stream())
                .distinct()
                .toList();
    }

    /** The standards that products follow, the leading one first. */
    public List<StandardId> standards() {
        return needed.stream().map(Variant::standard).distinct().toList();
    }

    /** The solution under the leading standard with the default A, used for whatever belongs to no product. */
    public Solution leading() {
        return of(needed.get(0));
    }

    public Solution of(Variant asked) {
        var variant = new Variant(asked.standard, asked.atGate && !defaultA && system.variesAtGate());
        Solution known = solved.get(variant);
        return known != null ? known : solved.computeIfAbsent(variant, this::solve);
    }

    private Solution solve(Variant variant) {
        SolvePlan plan =
                plans.computeIfAbsent(variant.standard, standard -> SolvePlan.of(system, standard, SolvePlan.UNCUT));
        int gateOffset = variant.atGate ? Integer.SIZE : 0;
        int number = needed.contains(variant)
                ? needed.indexOf(variant)
                : needed.size() + variant.standard.number() + gateOffset;
        return Solver.solve(plan, amounts, variant.atGate, number);
    }

    public Result calculate(StudiedProduct studied) {
        return of(Variant.of(studied.product())).calculate(studied);
    }
}
