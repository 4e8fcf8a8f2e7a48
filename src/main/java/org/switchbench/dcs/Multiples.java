package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Polynomial;

/** A list of polynomials that finds one of which another is a multiple, without trying them all. */
final class Multiples {
    /** Far more than rounding moves a fingerprint of the longest polynomial. */
    private static final double NEAR = 1e-11;

    /** The polynomial that was asked about is {@code ratio} times the one with this index. */
    record Match(int index, double ratio) {}

    private final List<Polynomial> known = new ArrayList<>();
    private final NavigableMap<Double, List<Integer>> byFingerprint = new TreeMap<>();

    /** Returns its index. */
    int add(Polynomial polynomial) {
        byFingerprint
                .computeIfAbsent(fingerprint(polynomial), unused -> new ArrayList<>())
                .add(known.size());
        known.add(polynomial);
        return known.size() - 1;
    }

    /** The first that matches. */
    Optional<Match> find(Polynomial polynomial) {
        double fingerprint = fingerprint(polynomial);
        Match first = null;
        for (List<Integer> near : byFingerprint
                .subMap(fingerprint - NEAR, true, fingerprint + NEAR, true)
                .values()) {
            for (int index : near) {
                double ratio = polynomial.ratioTo(known.get(index));
                if (!Double.isNaN(ratio) && (first == null || index < first.index)) {
                    first = new Match(index, ratio);
                }
            }
        }
        return Optional.ofNullable(first);
    }

    /** |Σ w c| / max |c| over the coefficients c, with a weight w in [−1, 1] for each monomial. Multiples share it. */
    private static double fingerprint(Polynomial polynomial) {
        double largest = 0;
        for (double coefficient : polynomial.terms().values()) {
            largest = Math.max(largest, Math.abs(coefficient));
        }
        double sum = 0;
        for (Map.Entry<Map<Expr, Integer>, Double> term : polynomial.terms().entrySet()) {
            sum += Math.cos(term.getKey().hashCode()) * (term.getValue() / largest);
        }
        return Math.abs(sum);
    }
}
