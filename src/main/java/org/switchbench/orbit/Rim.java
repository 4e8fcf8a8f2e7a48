package org.switchbench.orbit;

import org.jspecify.annotations.Nullable;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;

/**
 * The unstable orbit around an equilibrium, to which Newton's method is drawn from well inside. Starts on a ray from
 * the centre swing less and less up to that orbit, and more and more beyond it, so bisection finds it.
 */
final class Rim {
    /** The rim is sought up to this many times as far out as the motion is. */
    private static final double FURTHEST = 8;

    private static final int HALVINGS = 20;

    private final Closer closer;
    private final Seed seed;
    private final double[] centre;
    private final double[] units;
    private final int elementLimit;

    /** From one turn of an unforced path that spirals inwards. */
    Rim(Closer closer, Trajectory path, Returns.Return turn) {
        this.closer = closer;
        seed = closer.flow.seed(path, turn.from(), 2 * turn.period());
        Extent extent = Extent.of(path, closer.flow.frame, turn.from(), turn.from() + turn.period());
        double[] start = closer.flow.frame.coordinates(path.stateAt(turn.from()), turn.from());
        int[] closing = closer.flow.frame.closing();
        centre = seed.state().clone();
        for (int k = 0; k < closing.length; k++) {
            centre[closing[k]] += (extent.lowest()[k] + extent.highest()[k]) / 2 - start[k];
        }
        units = closer.units(extent);
        elementLimit = 2000 + 50 * (path.elementAt(turn.from() + turn.period()) - path.elementAt(turn.from()));
    }

    /** A run of two turns that starts just inside the rim, or null if there is no rim. */
    @Nullable
    Trajectory approach() {
        double inside = 1;
        double outside = 1.5;
        while (shrinking(outside) != null) {
            inside = outside;
            outside *= 1.5;
            if (inside > FURTHEST) {
                return null;
            }
        }
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (inside + outside) / 2;
            boolean shrinks = shrinking(middle) != null;
            inside = shrinks ? middle : inside;
            outside = shrinks ? outside : middle;
        }
        return shrinking(inside);
    }

    /** The run from so many times as far out, if its second turn is smaller than its first. */
    private @Nullable Trajectory shrinking(double factor) {
        double[] start = Matrices.plus(centre, factor, Matrices.plus(seed.state(), -1, centre));
        Result run = closer.flow.trace(seed.at(seed.time(), start), elementLimit);
        Trajectory path = run.trajectory();
        double middle = seed.time() + seed.period() / 2;
        return run.status() == Status.SOLVED && size(path, middle, path.endTime()) < size(path, seed.time(), middle)
                ? path
                : null;
    }

    private double size(Trajectory path, double from, double to) {
        return Matrices.norm(
                Matrices.over(Extent.of(path, closer.flow.frame, from, to).ranges(), units));
    }
}
