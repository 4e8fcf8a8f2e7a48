package org.switchbench.simulate.mode;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.switchbench.linear.Lu;
import org.switchbench.simulate.element.RoundingScales;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.VectorField;

/**
 * Moves a point that is within rounding of the limit of a spiral onto that limit, by the shortest way in units of each
 * state's size. The rates there can be degenerate in a way that they are nowhere near it, as in Fuller's problem.
 */
final class CornerProjection {
    private static final int ITERATIONS = 6;

    /** Added to the unit diagonal, so that surfaces that depend on each other do no harm. */
    private static final double DAMPING = 1e-10;

    private CornerProjection() {}

    static void reach(VectorField field, RoundingScales rounding, List<Integer> surfaces, KernelPoint point) {
        int n = field.layout.states;
        int count = surfaces.size();
        double[] gradients = new double[field.layout.switches * n];
        double[][] normals = new double[count][n];
        double[] distances = new double[count];
        Lu lu = new Lu();
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            field.kernels.normals.evaluate(point, gradients, n);
            for (int i = 0; i < count; i++) {
                int row = surfaces.get(i) * n;
                double[] normal = normals[i];
                Arrays.setAll(normal, k -> gradients[row + k] * rounding.scale[k]);
                double length = Arrays.stream(normal).reduce(0, Math::hypot);
                Arrays.setAll(normal, k -> length > 0 ? normal[k] / length : 0);
                distances[i] = length > 0 ? point.out[surfaces.get(i)] / length : 0;
            }
            double[] gram = lu.reset(count);
            for (int k = 0; k < count * count; k++) {
                gram[k] = dot(normals[k / count], normals[k % count]) + (k % (count + 1) == 0 ? DAMPING : 0);
            }
            lu.factor();
            lu.solve(distances);
            for (int k = 0; k < count * n; k++) {
                point.in[k % n] -= distances[k / n] * normals[k / n][k % n] * rounding.scale[k % n];
            }
            field.evaluate(point);
        }
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).sum();
    }
}
