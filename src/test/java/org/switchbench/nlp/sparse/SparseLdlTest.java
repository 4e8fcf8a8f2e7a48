package org.switchbench.nlp.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.RawStore;
import org.switchbench.linear.Vectors;

class SparseLdlTest {
    private static final double THRESHOLD = 0.1;

    @Property(tries = 200, seed = "1")
    void agreesWithOjAlgoOnRandomIndefiniteMatrices(@ForAll @IntRange(min = 1, max = 60) int size, @ForAll long seed) {
        Random random = new Random(seed);
        double[][] a = new double[size][size];
        double density = Math.pow(random.nextDouble(), 2);
        double hollow = random.nextDouble();
        for (int i = 0; i < size; i++) {
            a[i][i] = random.nextDouble() < hollow ? 0 : random.nextGaussian();
            for (int j = 0; j < i; j++) {
                a[i][j] = a[j][i] = j == i - 1 || random.nextDouble() < density ? random.nextGaussian() : 0;
            }
        }
        Eigenvalue<Double> oracle = Eigenvalue.R064.make(size, true);
        oracle.decompose(RawStore.wrap(a));
        double[] eigenvalues = IntStream.range(0, size)
                .mapToDouble(i -> oracle.getD().doubleValue(i, i))
                .toArray();
        if (Arrays.stream(eigenvalues).anyMatch(value -> Math.abs(value) < 1e-6)) {
            return;
        }
        LdlFactors factors = factorize(a, random.nextBoolean());
        assertThat(factors.zeroEigenvalues()).isZero();
        assertThat(factors.negativeEigenvalues())
                .isEqualTo(Arrays.stream(eigenvalues).filter(value -> value < 0).count());

        double[] x = random.doubles(size).toArray();
        LU<Double> lu = LU.R064.make();
        lu.decompose(RawStore.wrap(a));
        MatrixStore<Double> expected =
                lu.getSolution(RawStore.wrap(new double[][] {x}).transpose());
        factors.solve(x);
        assertThat(x).containsExactly(expected.toRawCopy1D(), within(1e-7 * Vectors.largest(x)));
    }

    /** [I Jᵀ; J 0] has as many negative eigenvalues as J has rank, and a zero for each row beyond that. */
    @Property(tries = 50, seed = "2")
    void countsRepeatedRowsAsZeroEigenvalues(
            @ForAll @IntRange(min = 1, max = 10) int rank,
            @ForAll @IntRange(min = 1, max = 5) int repeats,
            @ForAll long seed) {
        Random random = new Random(seed);
        int n = 12;
        double[][] a = new double[n + rank + repeats][n + rank + repeats];
        for (int i = 0; i < a.length; i++) {
            if (i < n) {
                a[i][i] = 1;
            } else if (i < n + rank) {
                a[i][i - n] = 1;
                a[i][n - 1] = random.nextDouble();
            } else {
                a[i] = a[n + random.nextInt(rank)].clone();
            }
        }
        LdlFactors factors = factorize(a, false);
        assertThat(factors.negativeEigenvalues()).isEqualTo(rank);
        assertThat(factors.zeroEigenvalues()).isEqualTo(repeats);
    }

    /** [0 B; Bᵀ 0] has as many negative eigenvalues as positive ones. In one dense front, most pivots need a search. */
    @Property(tries = 3, seed = "3")
    void searchesAmongHundredsOfCandidates(@ForAll long seed) {
        Random random = new Random(seed);
        int half = 150;
        double[][] a = new double[2 * half][2 * half];
        double[] x = random.doubles(a.length).toArray();
        double[] b = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < i; j++) {
                a[i][j] = (i < half) == (j < half) ? 1e-12 : random.nextGaussian();
                b[i] += a[i][j] * x[j];
                b[j] += a[i][j] * x[i];
            }
        }
        LdlFactors factors = factorize(a, false);
        factors.solve(b);
        assertThat(factors.negativeEigenvalues()).isEqualTo(half);
        assertThat(b).containsExactly(x, within(1e-7));
    }

    @Example
    void pivotsWhereTheWholeDiagonalIsZero() {
        LdlFactors factors = factorize(new double[][] {{0, 1}, {1, 0}}, false);
        double[] x = {2, 3};
        factors.solve(x);
        assertThat(x).containsExactly(3, 2);
        assertThat(factors.negativeEigenvalues()).isEqualTo(1);
    }

    @Example
    void ordersAChainWithADenseRowWithLittleFill() {
        int size = 1000;
        double[][] a = new double[size][size];
        for (int i = 1; i < size; i++) {
            a[i][i] = 4;
            a[i][i - 1] = 1;
            a[i][0] = 0.01;
        }
        // In the order given, L would be full: half a million entries.
        assertThat(factorize(a, false).entries()).isLessThan(10 * size);
    }

    /** Reads the lower triangle. Pairs, if asked for, are arbitrary: they may cost time but never accuracy. */
    private static LdlFactors factorize(double[][] a, boolean paired) {
        int n = a.length;
        int[] places = IntStream.range(0, n * n)
                .filter(k -> k % n < k / n && a[k / n][k % n] != 0)
                .toArray();
        SymmetricMatrix matrix = new SymmetricMatrix(new RowPattern(
                n,
                Arrays.stream(places).map(k -> k / n).toArray(),
                Arrays.stream(places).map(k -> k % n).toArray()));
        Arrays.setAll(matrix.diagonal, i -> a[i][i]);
        Arrays.setAll(matrix.below, k -> a[places[k] / n][places[k] % n]);
        int[] partner = IntStream.range(0, n)
                .map(i -> paired && 2 * i != n - 1 ? n - 1 - i : -1)
                .toArray();
        SparseLdl ldl = new SparseLdl(matrix, partner);
        // The first factorisation must leave nothing behind that changes the second.
        ldl.factorize(1e-8);
        return ldl.factorize(THRESHOLD);
    }
}
