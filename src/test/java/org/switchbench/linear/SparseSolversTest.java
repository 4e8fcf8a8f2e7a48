package org.switchbench.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

class SparseSolversTest {
    private final Random random = new Random(1);

    /** A large entry in each row, along a permutation that has {@code swaps} exchanges, and a few small ones. */
    private double[][] scattered(int n, int swaps, int others) {
        double[][] a = new double[n][n];
        for (int i = 0; i < n; i++) {
            a[i][i] = (random.nextBoolean() ? 1 : -1) * random.nextDouble(5, 10);
        }
        for (int k = 0; k < others; k++) {
            a[random.nextInt(n)][random.nextInt(n)] += random.nextDouble(-1, 1);
        }
        for (int k = 0; k < swaps; k++) {
            int i = random.nextInt(n);
            int j = random.nextInt(n);
            double[] kept = a[i];
            a[i] = a[j];
            a[j] = kept;
        }
        return a;
    }

    /** A − Aᵀ, the Jacobian of stiff oscillations. */
    private static double[][] undamped(double[][] a) {
        double[][] skew = new double[a.length][a.length];
        for (int k = 0; k < a.length * a.length; k++) {
            skew[k / a.length][k % a.length] = a[k / a.length][k % a.length] - a[k % a.length][k / a.length];
        }
        return skew;
    }

    private static SparseMatrix sparse(double[][] a) {
        SparseMatrix matrix = new SparseMatrix();
        matrix.clear(a.length);
        for (double[] row : a) {
            for (int j = 0; j < row.length; j++) {
                if (row[j] != 0) {
                    matrix.add(j, row[j]);
                }
            }
            matrix.endRow();
        }
        return matrix;
    }

    @Test
    void oneSolverServesMatricesOfAnyPatternAlsoWithNoDiagonal() {
        for (double[] shift : new double[][] {{0, 0}, {1, 0}, {0.7, 1.3}}) {
            LinearSolver solver = LinearSolver.sparse(shift[0], shift[1]);
            for (int trial = 0; trial < 100; trial++) {
                int n = 1 + random.nextInt(60);
                double[][] entries = scattered(n, random.nextInt(2 * n), 2 * n);
                SparseMatrix a = sparse(shift[0] == 0 ? entries : undamped(entries));
                double[] x = random.doubles(n).toArray();
                double[] y = shift[1] == 0 ? new double[n] : random.doubles(n).toArray();
                double[] re = new double[n];
                double[] im = new double[n];
                Arrays.setAll(re, i -> shift[0] * x[i] - shift[1] * y[i] - 2 * a.dot(i, x));
                Arrays.setAll(im, i -> shift[0] * y[i] + shift[1] * x[i] - 2 * a.dot(i, y));
                assertThat(solver.factor(a, 2)).isTrue();
                if (shift[1] == 0) {
                    solver.solve(re);
                } else {
                    solver.solve(re, im);
                }
                assertThat(re).containsExactly(x, within(1e-10));
                assertThat(im).containsExactly(y, within(1e-10));
            }
        }
    }

    /** With the largest steps the diagonal is no sound pivot, so the kept pattern must give way. */
    @Test
    void factorsAreRenewedForOtherStepsAndForEntriesThatWereZero() {
        for (int trial = 0; trial < 100; trial++) {
            int n = 2 + random.nextInt(30);
            double[][] entries = trial % 2 == 0 ? scattered(n, 0, trial % 3 * n) : undamped(scattered(n, n, n));
            LinearSolver solver = trial % 4 < 2 ? new SparseLu(1, 0.01) : new ShiftedLu(1, 0.01, n);
            SparseMatrix a = sparse(entries);
            for (double h : new double[] {0, 0.001, 0.02, 1 / (entries[0][0] == 0 ? 1 : entries[0][0]), 0.01}) {
                double[] x = random.doubles(n).toArray();
                double[] y = random.doubles(n).toArray();
                double[] re = new double[n];
                double[] im = new double[n];
                Arrays.setAll(re, i -> x[i] - 0.01 * y[i] - h * a.dot(i, x));
                Arrays.setAll(im, i -> y[i] + 0.01 * x[i] - h * a.dot(i, y));
                assertThat(solver.factor(a, h)).isTrue();
                solver.solve(re, im);
                assertThat(re).containsExactly(x, within(1e-9));
                assertThat(im).containsExactly(y, within(1e-9));
            }
        }
    }

    @Test
    void aSingularMatrixGivesNoNumbersAndDoesNotSpoilTheNext() {
        LinearSolver solver = LinearSolver.sparse(0, 0);
        double[] x = {3, 7};
        assertThat(solver.factor(sparse(new double[][] {{1, 2}, {2, 4}}), -1)).isFalse();
        solver.solve(x);
        assertThat(x[0]).isNaN();
        x = new double[] {3, 7};
        assertThat(solver.factor(sparse(new double[][] {{1, 2}, {3, 4}}), -1)).isTrue();
        solver.solve(x);
        assertThat(x).containsExactly(new double[] {1, 1}, within(1e-14));
    }

    @Test
    void theHubOfAStarIsEliminatedAfterItsRays() {
        double[][] star = new double[30][30];
        Arrays.fill(star[0], 1);
        assertThat(Arrays.copyOf(MinimumDegree.order(sparse(star)), 28)).doesNotContain(0);
    }

    @Test
    void theInverseByBlocksIsTheInverse() {
        BlockInverse inverse = new BlockInverse();
        for (int trial = 0; trial < 200; trial++) {
            int n = 1 + random.nextInt(25);
            double[][] a = scattered(n, random.nextInt(4), n / 2);
            LUDecomposition whole = new LUDecomposition(MatrixUtils.createRealMatrix(a));
            double[][] expected = whole.getSolver().getInverse().getData();
            assertThat(inverse.invert(sparse(a))).isTrue();
            assertThat(inverse.determinantIsPositive()).isEqualTo(whole.getDeterminant() > 0);
            for (int i = 0; i < n; i++) {
                int row = i;
                double[] found = new double[n];
                Arrays.setAll(found, j -> inverse.matrix.get(row, j));
                assertThat(found).containsExactly(expected[i], within(1e-13));
            }
        }
    }
}
