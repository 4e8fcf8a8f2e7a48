package org.switchbench.plane;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.scalar.ComplexNumber;

/**
 * The eigenvalues of the motion near a state of rest, along the surface if it slides on one.
 *
 * @param slowest the smallest size of a real part; 0 if the linearisation has a neutral direction
 */
record Spectrum(int inwards, int outwards, boolean spirals, double slowest) {
    /** A real part below this share of the matrix's size is rounding. */
    private static final double NEUTRAL = 1e-11;

    /** Rounding splits a double real eigenvalue by the square root of the precision. */
    private static final double REAL = 1e-6;

    private static final Spectrum UNKNOWN = new Spectrum(0, 0, false, 0);

    static {
        // Otherwise ojAlgo prints a notice on standard output, where only results belong.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    /** From {@link Rest#linearise} with at most one surface. */
    static Spectrum of(double[][] rows, int states) {
        double[][] matrix = rows.length == states ? rows : alongSurface(rows, states);
        int size = matrix.length;
        if (size == 0) {
            return new Spectrum(0, 0, false, Double.MAX_VALUE);
        }
        double largest = Arrays.stream(matrix)
                .flatMapToDouble(row -> Arrays.stream(row, 0, size))
                .map(Math::abs)
                .max()
                .orElseThrow();
        if (!(largest > 0 && Double.isFinite(largest))) {
            return UNKNOWN;
        }
        R064Store store = R064Store.FACTORY.make(size, size);
        for (int k = 0; k < size * size; k++) {
            store.set(k / size, k % size, matrix[k / size][k % size] / largest);
        }
        Eigenvalue<Double> decomposition = Eigenvalue.R064.make(store, false);
        if (!decomposition.computeValuesOnly(store)) {
            return UNKNOWN;
        }
        List<ComplexNumber> values = decomposition.getEigenvalues();
        double slowest = values.stream()
                .mapToDouble(value -> Math.abs(value.getReal()))
                .min()
                .orElseThrow();
        int inwards = (int) values.stream().filter(value -> value.getReal() < 0).count();
        return new Spectrum(
                inwards,
                size - inwards,
                values.stream().anyMatch(value -> Math.abs(value.getImaginary()) > REAL * value.norm()),
                slowest > NEUTRAL ? slowest * largest : 0);
    }

    /**
     * With A = ∂f/∂x, b = ∂f/∂α and c = ∇ψ, sliding near a state of rest follows (I − b cᵀ/cᵀb) A. On cᵀx = 0, the state
     * with the largest slope is a function of the others, and is left out.
     */
    private static double[][] alongSurface(double[][] rows, int states) {
        double[] c = rows[states];
        int tied = IntStream.range(0, states)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(c[i])))
                .orElseThrow();
        int[] free = IntStream.range(0, states).filter(i -> i != tied).toArray();
        double grip = grip(rows, states);
        double[][] matrix = new double[free.length][free.length];
        for (int j = 0; j < free.length; j++) {
            double[] moved = new double[states];
            double rise = 0;
            for (int i = 0; i < states; i++) {
                moved[i] = rows[i][free[j]] - rows[i][tied] * c[free[j]] / c[tied];
                rise += c[i] * moved[i];
            }
            for (int i = 0; i < free.length; i++) {
                matrix[i][j] = moved[free[i]] - rows[free[i]][states] * rise / grip;
            }
        }
        return matrix;
    }

    /** ∂ψ̇/∂α = cᵀb. It is negative where the surface attracts. */
    static double grip(double[][] rows, int states) {
        return IntStream.range(0, states)
                .mapToDouble(i -> rows[states][i] * rows[i][states])
                .sum();
    }

    /** Whether both are clear of neutral directions and tell the same story, to within a factor of two. */
    boolean agrees(Spectrum other) {
        return slowest > 0 && inwards == other.inwards && Math.abs(slowest - other.slowest) <= slowest / 2;
    }
}
