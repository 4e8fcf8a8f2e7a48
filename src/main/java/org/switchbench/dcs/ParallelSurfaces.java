package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Polynomial;

/** Parallel planes lie in an order, which rules out nearly all of their sign patterns without a linear program. */
final class ParallelSurfaces {
    /** With no more functions than Stewart's form can take, every pattern is cheap to test. */
    private static final int FEW = Stewart.MOST_FUNCTIONS;

    /** Only the largest families are used, since the diagram can grow with the product of their sizes. */
    private static final int FAMILIES = 3;

    /** ψ = k (direction − offset), with {@code rising} for k > 0. */
    private record Plane(int function, double offset, boolean rising) {}

    private record Family(Polynomial direction, List<Plane> planes) {}

    private ParallelSurfaces() {}

    /** The patterns of these functions in which a point that is beyond a plane is also beyond those before it. */
    static SignSet possible(Collection<Integer> functions, IntFunction<Polynomial> shapes) {
        if (functions.size() <= FEW) {
            return SignSet.ALL;
        }
        List<Family> families = new ArrayList<>();
        functions.forEach(function -> file(function, shapes.apply(function), families));
        families.sort(Comparator.comparingInt(family -> -family.planes.size()));
        SignSet possible = SignSet.ALL;
        for (Family family : families.subList(0, Math.min(FAMILIES, families.size()))) {
            family.planes.sort(Comparator.comparingDouble(Plane::offset));
            for (int k = family.planes.size() - 1; k > 0; k--) {
                Plane near = family.planes.get(k - 1);
                Plane far = family.planes.get(k);
                possible = possible.without(
                        SignSet.side(far.function, far.rising).and(SignSet.side(near.function, !near.rising)));
            }
        }
        return possible;
    }

    private static void file(int function, Polynomial shape, List<Family> families) {
        if (!shape.isAffine()
                || shape.isConstant()
                || !shape.terms().values().stream().allMatch(Double::isFinite)) {
            return;
        }
        Map<Map<Expr, Integer>, Double> terms = new LinkedHashMap<>(shape.terms());
        double constant = Objects.requireNonNullElse(terms.remove(Map.<Expr, Integer>of()), 0.0);
        Polynomial direction = new Polynomial(terms);
        for (Family family : families) {
            double ratio = direction.ratioTo(family.direction);
            if (!Double.isNaN(ratio)) {
                family.planes.add(new Plane(function, -constant / ratio, ratio > 0));
                return;
            }
        }
        families.add(new Family(direction, new ArrayList<>(List.of(new Plane(function, -constant, true)))));
    }
}
