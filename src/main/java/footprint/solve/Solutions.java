package footprint.solve;

import footprint.network.Line;
import footprint.network.Network;
import footprint.problem.Problems;
import java.util.IdentityHashMap;
import java.util.Map;

/** A network solved twice, since an intermediate's profile takes A = 1 and all else the default A (PEF method, 4.4.8.12). */
public record Solutions(Solution standard, Solution atGate) {
    public static Solutions of(Network network, Map<Line, Line> variant, Problems problems) {
        Solution standard = Solver.solve(network, line -> variant.getOrDefault(line, line), problems);
        boolean differs = !network.atGate().isEmpty()
                && network.products().stream()
                        .anyMatch(listed -> listed.product().isIntermediate());
        return new Solutions(
                standard,
                differs
                        ? Solver.solve(
                                network,
                                line -> network.atGate().getOrDefault(line, variant.getOrDefault(line, line)),
                                problems)
                        : standard);
    }

    public static Solutions of(Network network, Problems problems) {
        return of(network, new IdentityHashMap<>(), problems);
    }

    public Result calculate(Network.Listed listed) {
        return (listed.product().isIntermediate() ? atGate : standard).calculate(listed);
    }
}
