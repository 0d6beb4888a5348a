package footprint.interpretation.montecarlo;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.impact.solve.LoopMatrix;
import footprint.inventory.system.StrongComponents;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The equations of all shared positions, in the order in which to solve them: suppliers first, and each loop as one step. Any thread may use it. */
final class SharedEquations {
    private static final int MOST_SWEEPS = 300;
    private static final double SETTLED = 1e-11;

    final long[] keys;
    final NumberedEquation[] equations;
    final List<int[]> steps;

    /** For each position, its step and its index in that. */
    private final int[] stepOf;

    private final int[] indexInStep;

    /** Whether anything in or behind each step is drawn. */
    private final boolean[] moves;

    /** The scores of all positions in one calculation, and what keeps any from having them. */
    record Solved(double[][] scores, @Nullable Fault[] faults) {}

    /** One that is like another, as when only amounts differ, takes that one's order. */
    SharedEquations(SortedMap<Long, Equation> all, @Nullable SharedEquations like) {
        keys = all.keySet().stream().mapToLong(Long::longValue).toArray();
        List<Equation> listed = List.copyOf(all.values());
        SharedEquations twin = like != null && Arrays.equals(keys, like.keys) ? like : null;
        equations = IntStream.range(0, keys.length)
                .mapToObj(i -> twin != null && twin.equations[i].equation == listed.get(i)
                        ? twin.equations[i]
                        : new NumberedEquation(listed.get(i), keys))
                .toArray(NumberedEquation[]::new);
        steps = twin != null
                        && IntStream.range(0, keys.length)
                                .allMatch(i -> Arrays.equals(equations[i].suppliers, twin.equations[i].suppliers))
                ? twin.steps
                : StrongComponents.of(
                                IntStream.range(0, keys.length).boxed().toList(),
                                i -> Arrays.stream(equations[i].suppliers).boxed())
                        .stream()
                        .map(step -> step.stream()
                                .mapToInt(Integer::intValue)
                                .sorted()
                                .toArray())
                        .toList();
        stepOf = new int[keys.length];
        indexInStep = new int[keys.length];
        moves = new boolean[steps.size()];
        for (int step = 0; step < moves.length; step++) {
            int[] members = steps.get(step);
            for (int i = 0; i < members.length; i++) {
                stepOf[members[i]] = step;
                indexInStep[members[i]] = i;
            }
            moves[step] = Arrays.stream(members)
                    .anyMatch(member -> equations[member].isDrawn()
                            || Arrays.stream(equations[member].suppliers)
                                    .anyMatch(supplier -> moves[stepOf[supplier]]));
        }
    }

    /** With these coefficients, and loops solved to the last digits. */
    Solved solve(Function<NumberedEquation, NumberedEquation.Coefficients> coefficients) {
        var solved = new Solved(new double[keys.length][], new Fault[keys.length]);
        steps.forEach(step -> settle(step, coefficients, solved, false));
        return solved;
    }

    /** With one iteration's draws. What is not drawn keeps its stated scores, if those are given. */
    Solved solve(Iteration iteration, @Nullable Solved stated) {
        var solved = stated == null
                ? new Solved(new double[keys.length][], new Fault[keys.length])
                : new Solved(stated.scores.clone(), stated.faults.clone());
        for (int step = 0; step < moves.length; step++) {
            if (stated == null || moves[step]) {
                settle(steps.get(step), equation -> equation.drawn(iteration), solved, true);
            }
        }
        return solved;
    }

    /** Adds the suppliers' scores to the coefficients' own, which it returns. A supplier that it takes none of cannot make them unknown. */
    double[] sum(NumberedEquation equation, NumberedEquation.Coefficients with, Solved solved, int leftOutStep) {
        for (int i = 0; i < equation.suppliers.length; i++) {
            int supplier = equation.suppliers[i];
            if (with.amounts()[i] != 0 && (leftOutStep < 0 || stepOf[supplier] != leftOutStep)) {
                NumberedEquation.add(with.own(), with.amounts()[i], solved.scores[supplier]);
            }
        }
        return with.own();
    }

    @Nullable
    Fault faultOf(NumberedEquation equation, NumberedEquation.Coefficients with, Solved solved, int leftOutStep) {
        Fault fault = with.fault();
        for (int i = 0; fault == null && i < equation.suppliers.length; i++) {
            int supplier = equation.suppliers[i];
            fault = solved.faults[supplier] != null && with.amounts()[i] != 0 && stepOf[supplier] != leftOutStep
                    ? solved.faults[supplier]
                    : null;
        }
        return fault;
    }

    private void settle(
            int[] members,
            Function<NumberedEquation, NumberedEquation.Coefficients> coefficients,
            Solved solved,
            boolean maySweep) {
        int step = stepOf[members[0]];
        double[][] amounts = new double[members.length][];
        double[][] fromOutside = new double[members.length][];
        Fault fault = null;
        for (int i = 0; i < members.length; i++) {
            NumberedEquation equation = equations[members[i]];
            NumberedEquation.Coefficients with = coefficients.apply(equation);
            amounts[i] = with.amounts();
            fromOutside[i] = sum(equation, with, solved, step);
            fault = fault != null ? fault : faultOf(equation, with, solved, step);
        }
        double[][] scores = fromOutside;
        if (fault == null && isLoop(members)) {
            scores = (maySweep ? sweep(members, amounts, fromOutside) : Optional.<double[][]>empty())
                    .or(() -> matrixOf(members, amounts).solve(fromOutside))
                    .orElse(fromOutside);
            fault = scores == fromOutside ? impossible(members) : null;
        }
        for (int i = 0; i < members.length; i++) {
            solved.scores[members[i]] = scores[i];
            solved.faults[members[i]] = fault;
        }
    }

    boolean isLoop(int[] members) {
        return members.length > 1 || Arrays.binarySearch(equations[members[0]].suppliers, members[0]) >= 0;
    }

    LoopMatrix matrixOf(int[] members, double[][] amounts) {
        var matrix = new LoopMatrix(members.length);
        for (int i = 0; i < members.length; i++) {
            int[] suppliers = equations[members[i]].suppliers;
            for (int at = 0; at < suppliers.length; at++) {
                if (stepOf[suppliers[at]] == stepOf[members[i]]) {
                    matrix.add(i, indexInStep[suppliers[at]], amounts[i][at]);
                }
            }
        }
        return matrix;
    }

    /** Goes round the loop until nothing moves, which is far quicker than factorising it in every iteration. Empty if it does not settle soon. */
    private Optional<double[][]> sweep(int[] members, double[][] amounts, double[][] fromOutside) {
        double[][] scores = Arrays.stream(fromOutside).map(double[]::clone).toArray(double[][]::new);
        double[] next = new double[Equation.WIDTH];
        // A category is unknown if it is so for any member. One that overflows has not settled.
        double[] unknown = new double[Equation.WIDTH];
        Arrays.stream(fromOutside).forEach(own -> NumberedEquation.add(unknown, 0, own));
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            boolean isSettled = true;
            for (int i = 0; i < members.length; i++) {
                System.arraycopy(fromOutside[i], 0, next, 0, next.length);
                int[] suppliers = equations[members[i]].suppliers;
                for (int at = 0; at < suppliers.length; at++) {
                    if (stepOf[suppliers[at]] == stepOf[members[i]]) {
                        NumberedEquation.add(next, amounts[i][at], scores[indexInStep[suppliers[at]]]);
                    }
                }
                for (int k = 0; isSettled && k < next.length; k++) {
                    isSettled = Double.isNaN(next[k])
                            ? Double.isNaN(scores[i][k]) && Double.isNaN(unknown[k])
                            : Math.abs(next[k] - scores[i][k]) <= SETTLED * Math.abs(next[k])
                                    && Double.isFinite(next[k]);
                }
                System.arraycopy(next, 0, scores[i], 0, next.length);
            }
            if (isSettled) {
                return Optional.of(scores);
            }
        }
        return Optional.empty();
    }

    private Fault impossible(int[] members) {
        List<Equation> all = Arrays.stream(members)
                .mapToObj(member -> equations[member].equation)
                .toList();
        Cell cell = all.stream()
                .min(Comparator.comparing((Equation member) -> member.terms().stream()
                                .allMatch(term -> term.amounts().isEmpty()))
                        .thenComparing(Equation::place))
                .orElseThrow()
                .place();
        return new Fault(
                cell,
                "This loop consumes as much as it makes, or more: %s."
                        .formatted(Words.some(all.stream()
                                .map(Equation::activity)
                                .distinct()
                                .sorted()
                                .toList())));
    }
}
