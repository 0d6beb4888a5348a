package footprint.impact.solve;

import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.jspecify.annotations.Nullable;

/**
 * Solves M x = b for one matrix and any number of right-hand sides. A large matrix is tried by iteration first, and
 * factorised only if that does not converge. Any thread may use it. */
final class Equations {
    static final int LARGE = 2000;
    private final DMatrixSparseCSC matrix;
    private final @Nullable DMatrixSparseCSC transpose;
    private @Nullable LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> factors;
    private boolean singular;

    Equations(DMatrixSparseCSC matrix) {
        this.matrix = matrix;
        transpose = matrix.numRows > LARGE ? CommonOps_DSCC.transpose(matrix, null, null) : null;
    }

    /** Returns x, or null if the matrix is singular. */
    @Nullable
    DMatrixRMaj solve(DMatrixRMaj b) {
        var x = b.createLike();
        return transpose != null && GaussSeidel.solve(transpose, b, x) ? x : byFactors(b, x);
    }

    private synchronized @Nullable DMatrixRMaj byFactors(DMatrixRMaj b, DMatrixRMaj x) {
        if (factors == null) {
            factors = LinearSolverFactory_DSCC.lu(FillReducing.NONE);
            singular = !factors.setA(matrix);
        }
        if (singular) {
            return null;
        }
        factors.solve(b, x);
        return x;
    }
}
