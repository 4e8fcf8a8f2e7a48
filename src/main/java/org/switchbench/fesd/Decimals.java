package org.switchbench.fesd;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A polynomial with 34-digit coefficients, lowest power first. */
record Decimals(List<BigDecimal> coefficients) {
    private static final MathContext DIGITS = MathContext.DECIMAL128;

    /** Cells of [0, 1] narrow enough to hold one node each, and for Newton's method to start from. */
    private static final int CELLS = 37;

    private static final int NEWTON_STEPS = 6;

    private static Decimals of(int count, IntFunction<BigDecimal> coefficient) {
        return new Decimals(IntStream.range(0, count).mapToObj(coefficient).toList());
    }

    /** P_n(2τ − 1) = Σ_k (−1)^(n+k) C(n, k) C(n + k, k) τ^k. */
    static Decimals shiftedLegendre(int n) {
        return of(n + 1, k -> BigDecimal.valueOf(((n + k) % 2 == 0 ? 1 : -1) * choose(n, k) * choose(n + k, k)));
    }

    private static long choose(int n, int k) {
        return k == 0 ? 1 : choose(n - 1, k - 1) * n / k;
    }

    static Decimals lagrange(List<BigDecimal> nodes, int j) {
        Decimals product = new Decimals(List.of(BigDecimal.ONE));
        for (int other = 0; other < nodes.size(); other++) {
            if (other != j) {
                product = product.timesLine(nodes.get(other), nodes.get(j));
            }
        }
        return product;
    }

    private BigDecimal get(int power) {
        return power >= 0 && power < coefficients.size() ? coefficients.get(power) : BigDecimal.ZERO;
    }

    /** The product with the line that is 0 at {@code zero} and 1 at {@code one}. */
    Decimals timesLine(BigDecimal zero, BigDecimal one) {
        return of(
                coefficients.size() + 1,
                k -> get(k - 1).subtract(get(k).multiply(zero)).divide(one.subtract(zero), DIGITS));
    }

    /** The difference from a polynomial of no higher degree. */
    Decimals minus(Decimals other) {
        return of(coefficients.size(), k -> get(k).subtract(other.get(k)));
    }

    Decimals derivative() {
        return of(coefficients.size() - 1, k -> get(k + 1).multiply(BigDecimal.valueOf(k + 1L)));
    }

    Decimals integral() {
        return of(coefficients.size() + 1, k -> get(k - 1).divide(BigDecimal.valueOf(Math.max(k, 1)), DIGITS));
    }

    BigDecimal at(BigDecimal x) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            sum = sum.multiply(x).add(get(k), DIGITS);
        }
        return sum;
    }

    /** The simple roots in (0, 1], in order. */
    List<BigDecimal> roots() {
        List<BigDecimal> roots = new ArrayList<>();
        Decimals slope = derivative();
        int sign = get(0).signum();
        for (int cell = 1; cell <= CELLS; cell++) {
            BigDecimal x = BigDecimal.valueOf((double) cell / CELLS);
            if (at(x).signum() != sign) {
                sign = -sign;
                for (int step = 0; step < NEWTON_STEPS; step++) {
                    x = x.subtract(at(x).divide(slope.at(x), DIGITS), DIGITS);
                }
                roots.add(x);
            }
        }
        return roots;
    }
}
