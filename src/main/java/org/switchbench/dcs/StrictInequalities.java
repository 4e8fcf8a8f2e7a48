package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Polynomial;

/**
 * Tests whether polynomials can all be positive, with each monomial as a free variable of a linear program. That is
 * exact for affine functions. For others it is a relaxation, tightened by tangents under the squares, so only its
 * "no" counts.
 */
final class StrictInequalities {
    private static final int ROUNDS_OF_TANGENTS = 12;
    private static final Map<Expr, Integer> UNIT = Map.of();

    static {
        // Otherwise ojAlgo prints a notice on standard output, where only results belong.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private StrictInequalities() {}

    static Occupancy solve(List<Polynomial> positives) {
        if (positives.stream().anyMatch(polynomial -> polynomial.terms().isEmpty())) {
            return Occupancy.EMPTY;
        }
        if (positives.stream().flatMap(p -> p.terms().values().stream()).anyMatch(c -> !Double.isFinite(c))) {
            return Occupancy.UNDECIDED;
        }
        boolean affine = positives.stream().allMatch(Polynomial::isAffine);
        List<Map<Map<Expr, Integer>, Double>> tangents = new ArrayList<>();
        for (int round = 0; round < ROUNDS_OF_TANGENTS; round++) {
            Map<Map<Expr, Integer>, Double> point = point(positives, tangents, affine);
            if (point == null) {
                return Occupancy.EMPTY;
            }
            if (affine || !addTangents(point, tangents)) {
                break;
            }
        }
        return affine ? Occupancy.OCCUPIED : Occupancy.UNDECIDED;
    }

    /** With the constant 1 replaced by w ≥ 1, p > 0 has a solution exactly when p ≥ 1 has, so no tolerance enters. */
    private static @Nullable Map<Map<Expr, Integer>, Double> point(
            List<Polynomial> positives, List<Map<Map<Expr, Integer>, Double>> tangents, boolean affine) {
        Map<Map<Expr, Integer>, Double> scales = new LinkedHashMap<>();
        for (Polynomial positive : positives) {
            double size = size(positive.terms());
            positive.terms()
                    .forEach((monomial, c) -> scales.merge(monomial, affine ? Math.abs(c) / size : 1, Math::max));
        }
        scales.putIfAbsent(UNIT, 1.0);
        ExpressionsBasedModel program = new ExpressionsBasedModel();
        Map<Map<Expr, Integer>, Variable> variables = new LinkedHashMap<>();
        for (Map<Expr, Integer> monomial : scales.keySet()) {
            Variable variable = program.addVariable();
            if (monomial.values().stream().allMatch(power -> power % 2 == 0)) {
                variable.lower(monomial.isEmpty() ? 1 : 0).weight(1);
            }
            variables.put(monomial, variable);
        }
        Function<Map<Map<Expr, Integer>, Double>, Expression> row = terms -> {
            Expression sum = program.addExpression();
            double size = size(terms);
            terms.forEach((monomial, c) -> sum.set(
                    Objects.requireNonNull(variables.get(monomial)), c / size / scales.getOrDefault(monomial, 1.0)));
            return sum;
        };
        positives.forEach(positive -> row.apply(positive.terms()).lower(1));
        tangents.forEach(tangent -> row.apply(tangent).lower(0));
        Optimisation.Result found = program.minimise();
        if (found.getState() == Optimisation.State.INFEASIBLE) {
            return null;
        }
        Map<Map<Expr, Integer>, Double> point = new LinkedHashMap<>();
        variables.keySet().forEach(monomial -> point.put(monomial, found.doubleValue(point.size())));
        return point;
    }

    private static double size(Map<Map<Expr, Integer>, Double> terms) {
        return terms.entrySet().stream()
                .filter(term -> terms.size() == 1 || !term.getKey().isEmpty())
                .mapToDouble(term -> Math.abs(term.getValue()))
                .max()
                .orElse(1);
    }

    /** Adds x² − 2ax + a² ≥ 0 at each x = a whose square the point undercuts. */
    private static boolean addTangents(
            Map<Map<Expr, Integer>, Double> point, List<Map<Map<Expr, Integer>, Double>> tangents) {
        int before = tangents.size();
        double unit = point.getOrDefault(UNIT, 1.0);
        point.forEach((monomial, value) -> {
            if (monomial.size() == 1 && monomial.containsValue(1)) {
                Map<Expr, Integer> square = Map.of(monomial.keySet().iterator().next(), 2);
                double a = value / unit;
                if (point.getOrDefault(square, Double.POSITIVE_INFINITY) / unit < a * a) {
                    tangents.add(Map.of(square, 1.0, monomial, -2 * a, UNIT, a * a));
                }
            }
        });
        return tangents.size() > before;
    }
}
