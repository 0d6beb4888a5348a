package footprint.impact.solve;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Solves M x = b by Gauss-Seidel iteration, to the last digits. This suits a loop of thousands of datasets, whose LU
 * factors would be dense.
 */
final class GaussSeidel {
    private static final int MOST = 1000;
    private static final double SETTLED = 4e-16;

    private GaussSeidel() {}

    /**
     * Fills in x, and returns false if it does not converge. A NaN counts as converged.
     *
     * @param transpose the transpose of M, so that M's rows can be read as compressed columns
     */
    static boolean solve(DMatrixSparseCSC transpose, DMatrixRMaj b, DMatrixRMaj x) {
        int width = b.numCols;
        // With an array for each row, Java can work on several columns in one instruction.
        double[][] rows = new double[b.numRows][];
        Arrays.setAll(rows, row -> Arrays.copyOfRange(b.data, row * width, (row + 1) * width));
        double[] sum = new double[width];
        double[] size = new double[width];
        for (int sweep = 0; sweep < MOST; sweep++) {
            boolean settled = true;
            for (int row = 0; row < rows.length; row++) {
                System.arraycopy(b.data, row * width, sum, 0, width);
                double diagonal = subtractOthers(transpose, row, rows, sum);
                if (diagonal <= 0) {
                    return false;
                }
                // One row that still moves settles the question, and spares the others this sum.
                if (settled) {
                    sizesOf(transpose, row, b, rows, size);
                }
                double[] last = rows[row];
                for (int k = 0; k < width; k++) {
                    sum[k] /= diagonal;
                }
                for (int k = 0; k < width; k++) {
                    if (Double.isInfinite(sum[k])) {
                        return false;
                    }
                    settled = settled && !(Math.abs(sum[k] - last[k]) > SETTLED * size[k] / diagonal);
                }
                System.arraycopy(sum, 0, last, 0, width);
            }
            if (settled) {
                for (int row = 0; row < rows.length; row++) {
                    System.arraycopy(rows[row], 0, x.data, row * width, width);
                }
                return true;
            }
        }
        return false;
    }

    /** Takes a row's other terms off the sum, and returns its diagonal entry. */
    private static double subtractOthers(DMatrixSparseCSC transpose, int row, double[][] x, double[] sum) {
        double diagonal = 0;
        for (int at = transpose.col_idx[row]; at < transpose.col_idx[row + 1]; at++) {
            double entry = transpose.nz_values[at];
            if (transpose.nz_rows[at] == row) {
                diagonal = entry;
                continue;
            }
            double[] other = x[transpose.nz_rows[at]];
            for (int k = 0; k < sum.length; k++) {
                sum[k] -= entry * other[k];
            }
        }
        return diagonal;
    }

    /** The sum of the sizes of a row's terms, which bounds its rounding error. */
    private static void sizesOf(DMatrixSparseCSC transpose, int row, DMatrixRMaj b, double[][] x, double[] size) {
        Arrays.setAll(size, k -> Math.abs(b.data[row * size.length + k]));
        for (int at = transpose.col_idx[row]; at < transpose.col_idx[row + 1]; at++) {
            if (transpose.nz_rows[at] != row) {
                double entry = transpose.nz_values[at];
                double[] other = x[transpose.nz_rows[at]];
                for (int k = 0; k < size.length; k++) {
                    size[k] += Math.abs(entry * other[k]);
                }
            }
        }
    }
}
