package org.switchbench.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.scalar.ComplexNumber;
import org.switchbench.expr.Lists;
import org.switchbench.linear.Vectors;
import org.switchbench.result.Cycle.Multiplier;

/** The little dense algebra that shooting needs, on plain arrays. */
final class Matrices {
    /** In scaled units, a singular value below this is the error of the sensitivities, and its direction is free. */
    private static final double SINGULAR = 1e-8;

    /** An eigenvalue below this share of the largest entry is the error of the sensitivities. */
    private static final double ROUNDING = 1e-11;

    /** Products of such entries overflow. */
    private static final double HUGE = 1e100;

    /** Rounding splits a double real eigenvalue by the square root of the precision. */
    private static final double REAL = 1e-7;

    static {
        // Otherwise ojAlgo prints a notice on standard output, where only results belong.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private Matrices() {}

    /** The shortest x that makes |A x − b| least, for a square A; NaN unless A is finite. */
    static double[] solve(double[][] a, double[] b) {
        if (!Arrays.stream(a).allMatch(row -> Vectors.largest(row) < HUGE)) {
            return vector(b.length, i -> Double.NaN);
        }
        SingularValue<Double> svd = decompose(a);
        double[] x = new double[b.length];
        for (int k = 0; k < b.length; k++) {
            double sigma = svd.getSingularValues().doubleValue(k);
            if (sigma > SINGULAR) {
                double share = Vectors.dot(svd.getU().sliceColumn(k).toRawCopy1D(), b) / sigma;
                x = plus(x, share, svd.getV().sliceColumn(k).toRawCopy1D());
            }
        }
        return x;
    }

    /** The unit vector that a square matrix shrinks most. */
    static double[] nullVector(double[][] a) {
        return decompose(a).getV().sliceColumn(a.length - 1).toRawCopy1D();
    }

    private static SingularValue<Double> decompose(double[][] a) {
        R064Store store = store(a);
        SingularValue<Double> svd = SingularValue.R064.make(store);
        svd.decompose(store);
        return svd;
    }

    /** By falling size; NaN if they cannot be found. */
    static List<Multiplier> eigenvalues(double[][] a) {
        if (a.length <= 1) {
            return Lists.tabulate(a.length, i -> new Multiplier(Math.abs(a[0][0]) < ROUNDING ? 0 : a[0][0], 0));
        }
        double largest = Arrays.stream(a).mapToDouble(Vectors::largest).reduce(1, Math::max);
        // ojAlgo's iteration has no limit, and never ends for a matrix of zeros or with a NaN. So it gets A + e I.
        R064Store store = store(a);
        for (int i = 0; i < a.length; i++) {
            store.add(i, i, Math.E);
        }
        Eigenvalue<Double> decomposition = Eigenvalue.R064.make(store, false);
        if (!(largest < HUGE) || !decomposition.computeValuesOnly(store)) {
            return Collections.nCopies(a.length, new Multiplier(Double.NaN, 0));
        }
        double noise = ROUNDING * largest;
        List<Multiplier> values = new ArrayList<>();
        for (ComplexNumber value : decomposition.getEigenvalues()) {
            double re = value.getReal() - Math.E;
            double im = value.getImaginary();
            values.add(new Multiplier(
                    Math.abs(re) < noise ? 0 : re, Math.abs(im) < Math.max(noise, REAL * Math.abs(re)) ? 0 : im));
        }
        values.sort(Comparator.comparingDouble(Multiplier::size)
                .thenComparingDouble(Multiplier::im)
                .reversed());
        return values;
    }

    private static R064Store store(double[][] a) {
        R064Store store = R064Store.FACTORY.make(a.length, a.length);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a.length; j++) {
                store.set(i, j, a[i][j]);
            }
        }
        return store;
    }

    static double norm(double[] a) {
        return Math.sqrt(Vectors.dot(a, a));
    }

    /** a + factor × b */
    static double[] plus(double[] a, double factor, double[] b) {
        return vector(a.length, i -> a[i] + factor * b[i]);
    }

    static double[] times(double factor, double[] a) {
        return vector(a.length, i -> factor * a[i]);
    }

    /** a in the units b. */
    static double[] over(double[] a, double[] b) {
        return vector(a.length, i -> a[i] / b[i]);
    }

    static double[] vector(int size, IntToDoubleFunction entry) {
        double[] vector = new double[size];
        Arrays.setAll(vector, entry);
        return vector;
    }
}
