package org.switchbench.simulate.mode;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.switchbench.simulate.element.ActiveSet;
import org.switchbench.simulate.element.ElementSolver;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.Side;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.numerics.Precision;

/**
 * Recognises that roots have brought a switch to sliding of higher order. Such motion is self-similar: with the level
 * Lₖ that is k derivatives from the gain g of α, the time that remains is about the largest (|Lₖ| / g)^(1/k). It has
 * arrived when that time is within the tolerance, or when some level is lost in rounding for all of it.
 */
final class FiniteTimeArrival {
    private static final double ROUNDINGS = 1 << 14;
    private static final double INSTANTS = 1 << 14;

    /** Arriving early may cost this share of the tolerance in time. */
    private static final double EARLY = 0.1;

    private final VectorField field;
    private final KernelLayout layout;
    private final ElementSolver solver;

    /** The pairs that can arrive: those with a root, and either of higher order or inside another level. */
    private final int[] pairs;

    /** By pair, whether it was found to have arrived at the last look. */
    private final boolean[] arrived;

    FiniteTimeArrival(ElementSolver solver) {
        this.solver = solver;
        field = solver.field;
        layout = field.layout;

        pairs = !field.roots.any()
                ? new int[0]
                : IntStream.range(0, layout.switches)
                        .filter(pair -> field.equations.isTwisting(pair)
                                || (field.equations.isRooted(pair)
                                        && field.equations.levelsWithRootOf(pair).length > 0))
                        .toArray();
        arrived = new boolean[layout.pairs];
    }

    /** Whether some pair has arrived since the last look. */
    boolean look(KernelPoint point, ActiveSet mode) {
        boolean any = false;
        for (int pair : pairs) {
            boolean before = arrived[pair];
            arrived[pair] = mode.sides[pair] == Side.HELD || hasArrived(pair, point, mode);
            any |= arrived[pair] && !before && mode.sides[pair] != Side.HELD;
        }
        return any;
    }

    /** Lets the levels of each pair that has arrived count as zero, and guesses it held. Returns one of them, or −1. */
    int gather(KernelPoint point, ActiveSet ended, ZeroBands bands, byte[] guess) {
        look(point, ended);
        int found = -1;
        for (int pair : pairs) {
            if (arrived[pair] && ended.sides[pair] != Side.HELD) {
                reachCorner(pair, point, ended, bands);
                for (int level : field.equations.chains[pair]) {
                    bands.admit(level, point.out[level]);
                }
                bands.admit(pair, point.out[pair]);
                guess[pair] = Side.HELD;
                found = pair;
            }
        }
        return found;
    }

    /** Holding a pair sets its roots to zero, which moves the held levels that they are part of. */
    private void reachCorner(int pair, KernelPoint point, ActiveSet ended, ZeroBands bands) {
        List<Integer> surfaces = new ArrayList<>(List.of(pair));
        for (int other : field.equations.levelsWithRootOf(pair)) {
            if (ended.isOnSurface(other) || bands.isZero(other, point.out[other])) {
                surfaces.add(other);
            }
        }
        if (surfaces.size() > 1) {
            point.in[layout.held + pair] = 1;
            field.evaluate(point);
            CornerProjection.reach(field, solver.rounding, surfaces, point);
            surfaces.forEach(surface -> bands.admit(surface, point.out[surface]));
        }
    }

    private boolean hasArrived(int pair, KernelPoint point, ActiveSet mode) {
        int[] chain = field.equations.chains[pair];
        double gain = solver.coupling.gain(pair, point);
        double elapsed = point.time - field.endTime + field.horizon;
        double unresolved = Math.max(INSTANTS * field.instant(point.time), EARLY * field.tolerance * elapsed);
        double remaining = 0;
        for (int k = 0; k < chain.length; k++) {
            double root = 1.0 / (chain.length - k);
            double size =
                    solver.rounding.size[chain[k]] + (root == 1 ? solver.coupling.inherited(pair, mode.basis) : 0);
            unresolved = Math.max(unresolved, Math.pow(ROUNDINGS * Precision.EPSILON * size / gain, root));
            remaining = Math.max(remaining, Math.pow(Math.abs(point.out[chain[k]]) / gain, root));
        }
        return gain > 0
                && remaining <= unresolved
                && (!field.equations.isTwisting(pair) || solver.coupling.canHold(pair, point));
    }
}
