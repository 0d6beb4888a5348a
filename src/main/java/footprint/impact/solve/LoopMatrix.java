package footprint.impact.solve;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.jspecify.annotations.Nullable;

/** What the members of a loop take of each other: the matrix A of x = b + A x. */
public final class LoopMatrix {
    /** A loop that multiplies its burdens by more than this consumes what it makes, to within rounding. */
    private static final double GREATEST_GAIN = 1e9;

    private final int size;
    private final Map<Position, Double> coefficients = new LinkedHashMap<>();
    private @Nullable Equations transposed;

    private record Position(int consumer, int supplier) {}

    public LoopMatrix(int size) {
        this.size = size;
    }

    /** All amounts must be added before anything is solved. */
    public void add(int consumer, int supplier, double amount) {
        coefficients.merge(new Position(consumer, supplier), amount, Double::sum);
    }

    /** How much of each member is needed in all to meet a demand on them: the solution of s = demand + A' s. */
    public synchronized double[] levels(double[] demand) {
        if (transposed == null) {
            transposed = equations(true, true);
        }
        DMatrixRMaj levels = transposed.solve(new DMatrixRMaj(demand));
        return levels != null
                ? levels.data
                : DoubleStream.generate(() -> Double.NaN).limit(size).toArray();
    }

    /** Each member's x for its b. Empty if the loop consumes as much as it makes, or more. A column that is unknown for any member is unknown for all. */
    public Optional<double[][]> solve(double[][] fromOutside) {
        Equations consuming = equations(false, false);
        DMatrixRMaj x = !isProductive(consuming)
                ? null
                : (coefficients.values().stream().anyMatch(amount -> amount < 0) ? equations(true, false) : consuming)
                        .solve(new DMatrixRMaj(fromOutside));
        if (x == null) {
            return Optional.empty();
        }
        double[][] solved = new double[size][x.numCols];
        for (int k = 0; k < x.numCols; k++) {
            int column = k;
            boolean isUnknown = Arrays.stream(fromOutside).anyMatch(row -> Double.isNaN(row[column]));
            for (int row = 0; row < size; row++) {
                solved[row][column] = isUnknown ? Double.NaN : x.get(row, column);
            }
        }
        return Optional.of(solved);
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

    Equations equations(boolean withCredits, boolean transpose) {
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
