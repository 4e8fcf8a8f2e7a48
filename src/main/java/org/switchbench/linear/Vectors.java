package org.switchbench.linear;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/** Norms and the like of plain arrays. A NaN among the entries gives NaN. */
@API(status = INTERNAL)
public final class Vectors {
    public static final double EPSILON = Math.ulp(1.0);

    private Vectors() {}

    /** Sizes compare as these bits do, and the maximum of integers is much faster than that of doubles. */
    public static long sizeBits(double value) {
        return Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
    }

    public static double largest(double[] x) {
        return largest(x, 0, x.length);
    }

    /** The largest size of an entry.  */
    public static double largest(double[] x, int from, int to) {
        long largest = 0;
        for (int i = from; i < to; i++) {
            largest = Math.max(largest, sizeBits(x[i]));
        }
        return Double.longBitsToDouble(largest);
    }

    public static double sumOfSizes(double[] x) {
        double sum = 0;
        for (double entry : x) {
            sum += Math.abs(entry);
        }
        return sum;
    }

    /** Over the length of x. */
    public static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    /** sum = x + factor · y, with y read from an offset on. The sum may be x itself, or y if the offset is 0. */
    public static void addScaled(double[] x, double factor, double[] y, int offset, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] = x[i] + factor * y[offset + i];
        }
    }

    /** Multiplies each entry of x by its factor. */
    public static void multiply(double[] x, double[] factors) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= factors[i];
        }
    }

    /** Copies as much as both arrays hold. */
    public static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, Math.min(from.length, to.length));
    }

    public static double clamp(double value, double lowest, double highest) {
        return value < lowest ? lowest : value > highest ? highest : value;
    }

    /** row += factor × other. */
    public static void add(double[] row, double factor, double[] other) {
        for (int i = 0; factor != 0 && i < row.length; i++) {
            row[i] += factor * other[i];
        }
    }

    public static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        Arrays.setAll(product, i -> dot(matrix[i], vector));
        return product;
    }

    /** matrix += factor × row rowᵀ. */
    public static void addSquare(double[][] matrix, double factor, double[] row) {
        for (int i = 0; i < row.length; i++) {
            add(matrix[i], factor * row[i], row);
        }
    }
}
