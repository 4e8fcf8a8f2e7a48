package org.switchbench.fit;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.QR;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/**
 * The model |r − J δ|² of the sum of squares after a step δ. One QR decomposition, J = Q R, takes the number of
 * measurements out of all that follows: |r − J δ|² = |Qᵀr − R δ|² + a constant.
 */
final class Linearisation {
    static {
        // Otherwise ojAlgo prints a notice on standard output, where only results belong.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    /** An unknown takes part in a change that the data cannot see if it has this share of it. */
    private static final double TAKES_PART = 1e-2;

    private final int count;
    private final double accuracy;

    /** The columns of R, and then Qᵀr. */
    private final double[][] reduced;

    /** R diag(scales) = U Σ Vᵀ. A scale of zero leaves an unknown out. */
    private record Axes(double[] scales, MatrixStore<Double> u, double[] sigma, MatrixStore<Double> v) {}

    /** @param accuracy the share of its length to which a column is known */
    Linearisation(double[][] columns, double[] residuals, double accuracy) {
        this.count = columns.length;
        this.accuracy = accuracy;
        R064Store both = R064Store.FACTORY.make(Math.max(residuals.length, count + 1), count + 1);
        for (int j = 0; j <= count; j++) {
            double[] column = j < count ? columns[j] : residuals;
            for (int i = 0; i < column.length; i++) {
                both.set(i, j, column[i]);
            }
        }
        QR<Double> qr = QR.R064.make(both);
        qr.decompose(both);
        MatrixStore<Double> r = qr.getR();
        reduced = new double[count + 1][count + 1];
        for (int j = 0; j <= count; j++) {
            int column = j;
            Arrays.setAll(reduced[j], i -> r.doubleValue(i, column));
        }
    }

    private Axes axes(double[] scales) {
        R064Store scaled = R064Store.FACTORY.make(count + 1, count);
        for (int j = 0; j < count; j++) {
            for (int i = 0; i <= count; i++) {
                scaled.set(i, j, reduced[j][i] * scales[j]);
            }
        }
        SingularValue<Double> svd = SingularValue.R064.make(scaled);
        svd.decompose(scaled);
        return new Axes(scales, svd.getU(), svd.getSingularValues().toRawCopy1D(), svd.getV());
    }

    /** With each column at length 1, so that units do not matter. */
    private Axes normalised(IntPredicate left) {
        double[] scales = new double[count];
        Arrays.setAll(scales, j -> left.test(j) || !hasEffect(j) ? 0 : 1 / Math.sqrt(Data.squares(reduced[j])));
        return axes(scales);
    }

    boolean hasEffect(int unknown) {
        return Data.squares(reduced[unknown]) > 0;
    }

    /** (Jᵀr)_j, which is positive if raising the unknown lowers the sum. */
    double pull(int unknown) {
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> reduced[unknown][i] * reduced[count][i])
                .sum();
    }

    /** How much a full Gauss-Newton step of the unknowns that are not held would lower the sum. */
    double promise(IntPredicate held) {
        Axes axes = normalised(held);
        double[] along = along(axes, reduced[count]);
        return IntStream.range(0, count)
                .filter(k -> axes.sigma[k] > accuracy)
                .mapToDouble(k -> along[k] * along[k])
                .sum();
    }

    /** How much a step would lower it. */
    double gain(double[] step) {
        return Data.squares(reduced[count]) - Data.squares(after(step));
    }

    private double[] after(double[] step) {
        double[] left = reduced[count].clone();
        for (int j = 0; j < count; j++) {
            for (int i = 0; i <= count; i++) {
                left[i] -= reduced[j][i] * step[j];
            }
        }
        return left;
    }

    private double[] along(Axes axes, double[] residual) {
        double[] along = new double[count];
        Arrays.setAll(
                along,
                k -> IntStream.rangeClosed(0, count)
                        .mapToDouble(i -> axes.u.doubleValue(i, k) * residual[i])
                        .sum());
        return along;
    }

    /**
     * The best further step after {@code taken} with |δ / sizes| ≤ radius, which is Levenberg and Marquardt's
     * δ = sizes · V (Σ² + λ)⁻¹ Σ Uᵀr for the least λ ≥ 0 that keeps it so short. An unknown of size zero stays.
     */
    double[] step(double[] taken, double[] sizes, double radius) {
        Axes axes = axes(sizes);
        double[] along = along(axes, after(taken));
        double[] lengths = new double[count];
        // Directions that the data cannot see are the weakest, and nothing moves along them.
        long rank = Arrays.stream(normalised(j -> sizes[j] == 0).sigma)
                .filter(sigma -> sigma > accuracy)
                .count();
        double damping = 0;
        do {
            for (int k = 0; k < rank; k++) {
                lengths[k] =
                        axes.sigma[k] > 0 ? axes.sigma[k] * along[k] / (axes.sigma[k] * axes.sigma[k] + damping) : 0;
            }
            damping = Math.max(
                    1.2 * damping, rank == 0 ? 0 : Math.max(1e-300, 0.1 * Math.pow(axes.sigma[(int) rank - 1], 2)));
        } while (Data.squares(lengths) > radius * radius);
        return step(axes, k -> lengths[k]);
    }

    /** The step that changes the residuals by these lengths along the principal axes of J. */
    double[] stepInErrors(double[] lengths) {
        Axes axes = normalised(j -> false);
        return step(axes, k -> axes.sigma[k] > accuracy ? lengths[k] / axes.sigma[k] : 0);
    }

    private double[] step(Axes axes, IntToDoubleFunction length) {
        double[] step = new double[count];
        Arrays.setAll(
                step,
                j -> axes.scales[j]
                        * IntStream.range(0, count)
                                .mapToDouble(k -> axes.v.doubleValue(j, k) * length.applyAsDouble(k))
                                .sum());
        return step;
    }

    /** The number of combinations of the unknowns that the data determine. */
    int rank() {
        return (int) Arrays.stream(normalised(j -> false).sigma)
                .filter(sigma -> sigma > accuracy)
                .count();
    }

    /** (JᵀJ)⁻¹, with NaN in the rows and columns of unknowns that can change without changing the residuals. */
    double[][] inverse() {
        Axes axes = normalised(j -> false);
        double[][] roots = new double[count][count];
        for (int j = 0; j < count; j++) {
            for (int k = 0; k < count; k++) {
                double share = axes.v.doubleValue(j, k);
                roots[j][k] = axes.sigma[k] > accuracy
                        ? axes.scales[j] * share / axes.sigma[k]
                        : Math.abs(share) > TAKES_PART ? Double.NaN : 0;
            }
        }
        double[][] inverse = new double[count][count];
        for (int i = 0; i < count; i++) {
            double[] row = roots[i];
            Arrays.setAll(
                    inverse[i],
                    j -> IntStream.range(0, count)
                            .mapToDouble(k -> row[k] * roots[j][k])
                            .sum());
        }
        return inverse;
    }
}
