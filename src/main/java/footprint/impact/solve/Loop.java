package footprint.impact.solve;

import footprint.basics.method.Impacts;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.ejml.data.DMatrixRMaj;

/**
 * Nodes that consume each other, solved as x = b + A x. Here b is what each brings from outside the loop, and A what
 * they use of each other. A power plant that uses 5% of its own electricity has x = b / 0.95.
 */
final class Loop {

    private static final int COLUMNS = 32;

    private final int size;
    private final List<StageImpact> members;

    private final LoopMatrix matrix;

    /**
     * The members must have consecutive ranks, and their scores must so far be b, the impacts from outside the loop.
     */
    Loop(List<StageImpact> members) {
        this.members = members;
        size = members.size();
        matrix = new LoopMatrix(size);
        int first = members.get(0).rank;
        members.forEach(member -> member.links.stream()
                .filter(link -> link.supplier().rank >= first)
                .forEach(link -> matrix.add(
                        member.rank - first,
                        link.supplier().rank - first,
                        link.exchange().amount())));
    }

    List<StageImpact> members() {
        return members;
    }

    /** How much of each member is needed in all to meet a demand on them. */
    double[] levels(double[] demand) {
        return matrix.levels(demand);
    }

    /**
     * Replaces each member's flows from outside the loop by its cumulative flows, a few columns at a time to save
     * memory. Returns false if there is no solution.
     */
    boolean close(double[][] amounts) {
        Equations equations = matrix.equations(true, false);
        List<Callable<Boolean>> blocks = IntStream.iterate(0, from -> from < amounts[0].length, from -> from + COLUMNS)
                .<Callable<Boolean>>mapToObj(from -> () -> closeColumns(equations, amounts, from))
                .toList();
        // The common pool is no help here: its threads are waiting for these very flows.
        ExecutorService cores = Executors.newFixedThreadPool(
                size > Equations.LARGE ? Runtime.getRuntime().availableProcessors() : 1);
        try {
            boolean solved = true;
            for (Future<Boolean> block : cores.invokeAll(blocks)) {
                solved &= block.get();
            }
            return solved;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } catch (ExecutionException e) {
            throw ExceptionUtils.asRuntimeException(Objects.requireNonNullElse(e.getCause(), e));
        } finally {
            cores.shutdownNow();
        }
    }

    private boolean closeColumns(Equations equations, double[][] amounts, int from) {
        var b = new DMatrixRMaj(size, Math.min(COLUMNS, amounts[0].length - from));
        for (int row = 0; row < size; row++) {
            System.arraycopy(amounts[row], from, b.data, row * b.numCols, b.numCols);
        }
        DMatrixRMaj x = equations.solve(b);
        if (x == null) {
            return false;
        }
        for (int row = 0; row < size; row++) {
            System.arraycopy(x.data, row * b.numCols, amounts[row], from, b.numCols);
        }
        return true;
    }

    /** Replaces each member's b by its x. Returns false if the loop consumes as much as it makes, or more. */
    boolean solve() {
        Optional<double[][]> solved = matrix.solve(
                members.stream().map(member -> member.scores.toArray()).toArray(double[][]::new));
        solved.ifPresent(
                x -> IntStream.range(0, size).forEach(row -> members.get(row).scores = Impacts.copyOf(x[row])));
        return solved.isPresent();
    }
}
