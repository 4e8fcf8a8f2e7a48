package org.switchbench.fesd;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.switchbench.model.Discretization;
import org.switchbench.model.Discretization.Scheme;

/** A collocation method. Its coefficients are derived in 34 digits and rounded once. Indices start at 0. */
public final class Tableau {
    public static final int MAX_STAGES = 5;

    private static final Map<Integer, Tableau> KNOWN = new ConcurrentHashMap<>();

    private final Scheme scheme;
    private final double[] c;
    private final double[] b;
    private final double[] endWeights;
    private final double[][] a;
    private final double[][] inverse;

    private Tableau(Scheme scheme, int stages) {
        this.scheme = scheme;
        c = new double[stages];
        b = new double[stages];
        endWeights = new double[stages];
        a = new double[stages][stages];
        inverse = new double[stages][stages];
        // Gauss-Legendre: the zeros of P_s. Radau IIA: those of P_s − P_{s−1}.
        Decimals legendre = Decimals.shiftedLegendre(stages);
        List<BigDecimal> nodes =
                (scheme == Scheme.RADAU_IIA ? legendre.minus(Decimals.shiftedLegendre(stages - 1)) : legendre).roots();
        for (int j = 0; j < stages; j++) {
            Decimals basis = Decimals.lagrange(nodes, j);
            Decimals increment = basis.timesLine(BigDecimal.ZERO, nodes.get(j)); // ℓ_j(τ) τ / c_j
            c[j] = nodes.get(j).doubleValue();
            b[j] = basis.integral().at(BigDecimal.ONE).doubleValue();
            endWeights[j] = endsAtStage()
                    ? (j == stages - 1 ? 1 : 0)
                    : increment.at(BigDecimal.ONE).doubleValue();
            for (int i = 0; i < stages; i++) {
                a[i][j] = basis.integral().at(nodes.get(i)).doubleValue();
                inverse[i][j] = increment.derivative().at(nodes.get(i)).doubleValue();
            }
        }
    }

    public static Tableau of(Scheme scheme, int stages) {
        if (stages < 1 || stages > MAX_STAGES) {
            throw new IllegalArgumentException("stages must be 1 to " + MAX_STAGES + ", not " + stages);
        }
        return KNOWN.computeIfAbsent(scheme == Scheme.RADAU_IIA ? stages : -stages, key -> new Tableau(scheme, stages));
    }

    /** Where the stages are left open, it has the usual number. */
    public static Tableau of(Discretization discretization) {
        int stages = discretization.stages();
        return of(discretization.scheme(), stages == Discretization.AUTO ? Discretization.DEFAULT.stages() : stages);
    }

    public int stages() {
        return c.length;
    }

    /** The classical order: 2s − 1 for Radau IIA, 2s for Gauss-Legendre. */
    public int order() {
        return 2 * stages() - (endsAtStage() ? 1 : 0);
    }

    /** Whether the last stage point is the element's right boundary. */
    public boolean endsAtStage() {
        return scheme == Scheme.RADAU_IIA;
    }

    public double a(int i, int j) {
        return a[i][j];
    }

    public double b(int j) {
        return b[j];
    }

    public double c(int i) {
        return c[i];
    }

    /** An entry of A⁻¹: h v_i = Σ_j inverse(i, j) (X_j − x₀) for stage states X and stage rates v. */
    public double inverse(int i, int j) {
        return inverse[i][j];
    }

    /** An entry of bᵀA⁻¹: x₁ = x₀ + Σ_j endWeight(j) (X_j − x₀). */
    public double endWeight(int j) {
        return endWeights[j];
    }

    /** A copy of c. */
    public double[] nodes() {
        return Arrays.copyOf(c, c.length);
    }

    /** ℓ_j(τ), the polynomial that is 1 at c_j and 0 at the other stage points. */
    public double lagrange(int j, double fraction) {
        double product = 1;
        for (int other = 0; other < c.length; other++) {
            if (other != j) {
                product *= (fraction - c[other]) / (c[j] - c[other]);
            }
        }
        return product;
    }
}
