package org.switchbench.simulate.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.switchbench.fesd.Tableau;
import org.switchbench.linear.Lu;

/** A {@link Tableau} in flat arrays, with the interpolation that the inner loops need. */
@API(status = INTERNAL)
public final class StageWeights {
    private static final Map<Tableau, StageWeights> KNOWN = new ConcurrentHashMap<>();

    public final Tableau tableau;
    public final int count;
    public final double[] c;

    public final double[] b;

    /** A and A⁻¹ by rows. */
    public final double[] a;

    public final double[] inverse;

    /** Weights of the stage increments that give the end of the collocation polynomial, and its slope at the start. */
    public final double[] end;

    public final double[] startSlope;

    /** By rows: the Bernstein coefficients of the collocation polynomial, after the first, from the stage increments. */
    public final double[] bernstein;

    private final double[] normalisers;

    private StageWeights(Tableau tableau) {
        this.tableau = tableau;
        count = tableau.stages();
        c = tableau.nodes();
        a = IntStream.range(0, count * count)
                .mapToDouble(k -> tableau.a(k / count, k % count))
                .toArray();
        b = IntStream.range(0, count).mapToDouble(tableau::b).toArray();
        inverse = new double[count * count];
        end = new double[count];
        startSlope = new double[count];
        normalisers = new double[count];
        Arrays.setAll(inverse, k -> tableau.inverse(k / count, k % count));
        Arrays.setAll(end, tableau::endWeight);
        Arrays.setAll(startSlope, j -> tableau.lagrange(j, 0) / c[j]);
        Arrays.setAll(normalisers, j -> 1 / product(j, c[j]));
        Lu lu = new Lu();
        double[] basis = lu.reset(count);
        for (int i = 0; i < count; i++) {
            double binomial = 1;
            for (int k = 1; k <= count; k++) {
                binomial *= (count - k + 1.0) / k;
                basis[i * count + k - 1] = binomial * Math.pow(c[i], k) * Math.pow(1 - c[i], count - k);
            }
        }
        lu.factor();
        bernstein = new double[count * count];
        lu.invert(bernstein);
    }

    public static StageWeights of(Tableau tableau) {
        return KNOWN.computeIfAbsent(tableau, StageWeights::new);
    }

    private double product(int j, double fraction) {
        double product = 1;
        for (int other = 0; other < count; other++) {
            product *= other == j ? 1 : fraction - c[other];
        }
        return product;
    }

    /** The weight of a stage's z at a fraction of the element. */
    public double lagrange(int j, double fraction) {
        return normalisers[j] * product(j, fraction);
    }

    /** The same for every stage, from an offset on: the products over the nodes before it and after it. */
    public void lagrange(double fraction, double[] into, int offset) {
        double before = 1;
        for (int j = 0; j < count; j++) {
            into[offset + j] = before * normalisers[j];
            before *= fraction - c[j];
        }
        double after = 1;
        for (int j = count - 1; j >= 0; j--) {
            into[offset + j] *= after;
            after *= fraction - c[j];
        }
    }

    /** The weight of a stage's increment in the highest coefficient of the polynomial. */
    public double leading(int j) {
        return normalisers[j] / c[j];
    }

    /** The weight of a stage's increment at a fraction of the element. */
    public double weight(int j, double fraction) {
        return lagrange(j, fraction) * fraction / c[j];
    }

    /** to_i = Σ_j matrix_ij from_j for a square matrix by rows. Three and five stages, the usual ones, are unrolled. */
    public static void combine(double[] matrix, double[][] from, double[][] to) {
        int s = from.length;
        if (s == 3) {
            combineThree(matrix, from[0], from[1], from[2], to);
            return;
        }
        if (s == 5) {
            combineFive(matrix, from, to);
            return;
        }
        for (int i = 0; i < s; i++) {
            for (int k = 0; k < to[i].length; k++) {
                double sum = 0;
                for (int j = 0; j < s; j++) {
                    sum += matrix[i * s + j] * from[j][k];
                }
                to[i][k] = sum;
            }
        }
    }

    private static void combineFive(double[] m, double[][] from, double[][] to) {
        double[] a = from[0];
        double[] b = from[1];
        double[] c = from[2];
        double[] d = from[3];
        double[] e = from[4];
        double[] first = to[0];
        double[] second = to[1];
        double[] third = to[2];
        double[] fourth = to[3];
        double[] fifth = to[4];
        for (int k = 0; k < first.length; k++) {
            double v = a[k];
            double w = b[k];
            double x = c[k];
            double y = d[k];
            double z = e[k];
            first[k] = m[0] * v + m[1] * w + m[2] * x + m[3] * y + m[4] * z;
            second[k] = m[5] * v + m[6] * w + m[7] * x + m[8] * y + m[9] * z;
            third[k] = m[10] * v + m[11] * w + m[12] * x + m[13] * y + m[14] * z;
            fourth[k] = m[15] * v + m[16] * w + m[17] * x + m[18] * y + m[19] * z;
            fifth[k] = m[20] * v + m[21] * w + m[22] * x + m[23] * y + m[24] * z;
        }
    }

    private static void combineThree(double[] m, double[] a, double[] b, double[] c, double[][] to) {
        double[] first = to[0];
        double[] second = to[1];
        double[] third = to[2];
        for (int k = 0; k < a.length; k++) {
            double x = a[k];
            double y = b[k];
            double z = c[k];
            first[k] = m[0] * x + m[1] * y + m[2] * z;
            second[k] = m[3] * x + m[4] * y + m[5] * z;
            third[k] = m[6] * x + m[7] * y + m[8] * z;
        }
    }
}
