package org.switchbench.simulate.numerics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.switchbench.fesd.Tableau;
import org.switchbench.linear.Lu;

/**
 * A⁻¹ = T Λ T⁻¹ with real T, which splits Newton's method for s stages into systems of the size of the state
 * (Butcher; Hairer and Wanner, section IV.8). An eigenvector is a polynomial with p(0) = 0 and p' = λp at the nodes,
 * namely p = Σ_k λ^(s−k) ω^(k) for ω = Π (τ − c_j).
 */
final class Spectrum {
    private static final Map<Tableau, Spectrum> KNOWN = new ConcurrentHashMap<>();
    private static final int SWEEPS = 200;

    /** No eigenvalue that is truly complex lies this close to the real axis. */
    private static final double REAL = 1e-6;

    record Complex(double re, double im) {
        Complex minus(Complex other) {
            return new Complex(re - other.re, im - other.im);
        }

        Complex times(Complex other) {
            return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
        }

        Complex over(Complex other) {
            double square = other.re * other.re + other.im * other.im;
            return times(new Complex(other.re / square, -other.im / square));
        }
    }

    /** The real one, if any, then one of each conjugate pair. A pair takes two columns of T. */
    final List<Complex> eigenvalues;

    /** T and T⁻¹, by rows. */
    final double[] basis;

    final double[] inverse;

    private Spectrum(Tableau tableau) {
        int s = tableau.stages();
        eigenvalues = Arrays.stream(roots(tableau))
                .filter(root -> root.im > -REAL)
                .map(root -> root.im < REAL ? new Complex(root.re, 0) : root)
                .sorted(Comparator.comparingDouble(Complex::im))
                .toList();
        Lu lu = new Lu();
        basis = new double[s * s];
        int column = 0;
        for (Complex eigenvalue : eigenvalues) {
            Complex last = p(tableau, eigenvalue, 1);
            for (int i = 0; i < s; i++) {
                Complex entry = p(tableau, eigenvalue, tableau.c(i)).over(last);
                basis[i * s + column] = entry.re;
                if (eigenvalue.im != 0) {
                    basis[i * s + column + 1] = -entry.im;
                }
            }
            column += eigenvalue.im == 0 ? 1 : 2;
        }
        System.arraycopy(basis, 0, lu.reset(s), 0, s * s);
        lu.factor();
        inverse = new double[s * s];
        lu.invert(inverse);
    }

    static Spectrum of(Tableau tableau) {
        return KNOWN.computeIfAbsent(tableau, Spectrum::new);
    }

    private static Complex p(Tableau tableau, Complex eigenvalue, double at) {
        int s = tableau.stages();
        double[] derivatives = new double[s + 1];
        derivatives[0] = 1;
        for (int j = 0; j < s; j++) {
            for (int k = s; k >= 0; k--) {
                derivatives[k] = derivatives[k] * (at - tableau.c(j)) + (k > 0 ? k * derivatives[k - 1] : 0);
            }
        }
        Complex sum = new Complex(0, 0);
        for (double derivative : derivatives) {
            sum = sum.times(eigenvalue).minus(new Complex(-derivative, 0));
        }
        return sum;
    }

    /** The λ with p(0) = 0, all at once by the Weierstrass iteration. */
    private static Complex[] roots(Tableau tableau) {
        Complex[] roots = new Complex[tableau.stages()];
        Arrays.setAll(roots, i -> new Complex(5 + 4 * Math.cos(1.0 + i), 4 * Math.sin(1.0 + i)));
        double leading = Arrays.stream(tableau.nodes()).reduce(1, (product, c) -> -product * c);
        for (int sweep = 0; sweep < SWEEPS * roots.length; sweep++) {
            int i = sweep % roots.length;
            Complex slope = new Complex(leading, 0);
            for (int j = 0; j < roots.length; j++) {
                slope = j == i ? slope : slope.times(roots[i].minus(roots[j]));
            }
            roots[i] = roots[i].minus(p(tableau, roots[i], 0).over(slope));
        }
        return roots;
    }
}
