package footprint.impact.solve;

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
        double[] sum = new double[width];
        double[] size = new double[width];
        x.setTo(b);
        for (int sweep = 0; sweep < MOST; sweep++) {
            boolean settled = true;
            for (int row = 0; row < b.numRows; row++) {
                double diagonal = 0;
                for (int k = 0; k < width; k++) {
                    sum[k] = b.data[row * width + k];
                    size[k] = Math.abs(sum[k]);
                }
                for (int at = transpose.col_idx[row]; at < transpose.col_idx[row + 1]; at++) {
                    int other = transpose.nz_rows[at];
                    if (other == row) {
                        diagonal = transpose.nz_values[at];
                        continue;
                    }
                    for (int k = 0; k < width; k++) {
                        double term = transpose.nz_values[at] * x.data[other * width + k];
                        sum[k] -= term;
                        size[k] += Math.abs(term);
                    }
                }
                for (int k = 0; k < width; k++) {
                    double next = sum[k] / diagonal;
                    if (Double.isInfinite(next) || diagonal <= 0) {
                        return false;
                    }
                    settled &= !(Math.abs(next - x.data[row * width + k]) > SETTLED * size[k] / diagonal);
                    x.data[row * width + k] = next;
                }
            }
            if (settled) {
                return true;
            }
        }
        return false;
    }
}
