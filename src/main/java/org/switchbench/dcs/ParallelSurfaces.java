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

/**
 * Level sets of one function, such as parallel planes or concentric circles. They lie in an order, which rules out
 * nearly all of their sign patterns without a linear program.
 *
 * @param levels by rising offset
 */
record ParallelSurfaces(Polynomial direction, List<Level> levels) {
    /** ψ = k (direction − offset), with {@code rising} for k > 0. */
    record Level(int function, double offset, boolean rising) {
        /** The sign of ψ beyond this level, or before it. */
        int sign(boolean beyond) {
            return rising == beyond ? 1 : -1;
        }
    }

    /** The families among some functions, largest first. A function that is constant or not finite is in none. */
    static List<ParallelSurfaces> among(Collection<Integer> functions, IntFunction<Polynomial> shapes) {
        List<ParallelSurfaces> families = new ArrayList<>();
        Multiples directions = new Multiples();
        for (int function : functions) {
            Polynomial shape = shapes.apply(function);
            if (shape.isConstant() || !shape.terms().values().stream().allMatch(Double::isFinite)) {
                continue;
            }
            Map<Map<Expr, Integer>, Double> terms = new LinkedHashMap<>(shape.terms());
            double constant = Objects.requireNonNullElse(terms.remove(Map.<Expr, Integer>of()), 0.0);
            Polynomial direction = new Polynomial(terms);
            Multiples.Match match = directions.find(direction).orElseGet(() -> {
                families.add(new ParallelSurfaces(direction, new ArrayList<>()));
                return new Multiples.Match(directions.add(direction), 1);
            });
            families.get(match.index()).levels.add(new Level(function, -constant / match.ratio(), match.ratio() > 0));
        }
        families.forEach(family -> family.levels.sort(Comparator.comparingDouble(Level::offset)));
        families.sort(Comparator.comparingInt(family -> -family.levels.size()));
        return families;
    }

    /** Sets to 0 those of this family's signs that follow from the others. Returns false if they contradict each other. */
    boolean tighten(int[] signs) {
        Level passed = null;
        Level ahead = null;
        for (Level level : levels) {
            if (signs[level.function] == level.sign(true)) {
                passed = level;
            } else if (signs[level.function] != 0 && ahead == null) {
                ahead = level;
            }
        }
        for (Level level : levels) {
            if (!level.equals(passed) && !level.equals(ahead)) {
                signs[level.function] = 0;
            }
        }
        return passed == null || ahead == null || passed.offset < ahead.offset;
    }
}
