package footprint.impact.solve;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.jspecify.annotations.Nullable;

/**
 * Nodes that consume each other, solved as x = b + A x. Here b is what each brings from outside the loop, and A what
 * they use of each other. A power plant that uses 5% of its own electricity has x = b / 0.95.
 */
final class Loop {
    /** A loop that multiplies its burdens by more than this consumes what it makes, to within rounding. */
    private static final double GREATEST_GAIN = 1e9;

    private static final int COLUMNS = 32;

    private final int size;
    private final List<StageImpact> members;
    private @Nullable Equations transposed;
    private final Map<Position, Double> coefficients = new LinkedHashMap<>();

    private record Position(int consumer, int supplier) {}

    /**
     * The members must have consecutive ranks, and their scores must so far be b, the impacts from outside the loop.
     */
    Loop(List<StageImpact> members) {
        this.members = members;
        size = members.size();
        int first = members.get(0).rank;
        members.forEach(member -> member.links.stream()
                .filter(link -> link.supplier().rank >= first)
                .forEach(link -> coefficients.merge(
                        new Position(member.rank - first, link.supplier().rank - first),
                        link.exchange().amount(),
                        Double::sum)));
    }

    List<StageImpact> members() {
        return members;
    }

    /** How much of each member is needed in all to meet a demand on them: the solution of s = demand + A' s. */
    synchronized double[] levels(double[] demand) {
        if (transposed == null) {
            transposed = equations(true, true);
        }
        DMatrixRMaj levels = transposed.solve(new DMatrixRMaj(demand));
        return levels != null
                ? levels.data
                : DoubleStream.generate(() -> Double.NaN).limit(size).toArray();
    }

    /**
     * Replaces each member's flows from outside the loop by its cumulative flows, a few columns at a time to save
     * memory. Returns false if there is no solution.
     */
    boolean close(double[][] amounts) {
        Equations equations = equations(true, false);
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
        var consuming = equations(false, false);
        if (!isProductive(consuming)) {
            return false;
        }
        var b = new DMatrixRMaj(
                members.stream().map(member -> member.scores.toArray()).toArray(double[][]::new));
        DMatrixRMaj x = (coefficients.values().stream().anyMatch(amount -> amount < 0)
                        ? equations(true, false)
                        : consuming)
                .solve(b);
        if (x == null) {
            return false;
        }
        // A category that any member lacks is unknown for all of them.
        Set<Indicator> unknown = Indicator.ALL.stream()
                .filter(indicator -> members.stream().anyMatch(member -> Double.isNaN(member.scores.get(indicator))))
                .collect(Collectors.toSet());
        for (int i = 0; i < size; i++) {
            int row = i;
            members.get(row).scores =
                    Impacts.of(indicator -> unknown.contains(indicator) ? Double.NaN : x.get(row, indicator.ordinal()));
        }
        return true;
    }

    /**
     * With A >= 0, the inverse of I - A keeps a positive vector positive only if A's spectral radius r is below 1.
     * The least growth of any entry is a lower bound of 1 / (1 - r) that does not depend on the members' units.
     */
    private boolean isProductive(Equations consuming) {
        var demand = new DMatrixRMaj(size, 1);
        demand.fill(1);
        for (int round = 0; round < 2; round++) {
            DMatrixRMaj supply = consuming.solve(demand);
            if (supply == null) {
                return false;
            }
            double leastGain = Double.POSITIVE_INFINITY;
            for (int i = 0; i < size; i++) {
                leastGain = Math.min(leastGain, supply.get(i) / demand.get(i));
            }
            if (!(leastGain > 0 && leastGain < GREATEST_GAIN)) {
                return false;
            }
            demand = supply;
        }
        return true;
    }

    private Equations equations(boolean withCredits, boolean transpose) {
        var entries = new DMatrixSparseTriplet(size, size, coefficients.size() + size);
        double[] diagonal = new double[size];
        coefficients.forEach((at, amount) -> {
            double taken = withCredits ? amount : Math.max(amount, 0);
            if (at.consumer == at.supplier) {
                diagonal[at.consumer] = taken;
            } else {
                entries.addItem(transpose ? at.supplier : at.consumer, transpose ? at.consumer : at.supplier, -taken);
            }
        });
        for (int i = 0; i < size; i++) {
            entries.addItem(i, i, 1 - diagonal[i]);
        }
        return new Equations(DConvertMatrixStruct.convert(entries, new DMatrixSparseCSC(size, size)));
    }
}
