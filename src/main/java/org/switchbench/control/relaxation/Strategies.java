package org.switchbench.control.relaxation;

import java.util.List;
import org.switchbench.model.OptimalControl;
import org.switchbench.mpcc.Strategy;

/** The homotopies that are tried, in order. The figures come from the robustness study and this package's tests. */
final class Strategies {
    private static final Strategy QUICK = new Strategy(false, 0.1, 0.1, 0.1, false);
    private static final Strategy DIRECT = new Strategy(false, 0.03, 0.1, 0.1, false);
    private static final Strategy CLOSE = new Strategy(false, 0.1, 0.1, 0.02, false);
    private static final Strategy TIGHT = new Strategy(false, 1e-3, 0.3, 0.1, false);
    private static final Strategy LOOSE = new Strategy(false, 1, 0.3, 3e-3, false);
    private static final Strategy PENALTY = new Strategy(true, 1, 0.2, 0.03, false);
    private static final Strategy SLOW_PENALTY = new Strategy(true, 10, 0.3, 1e-3, false);

    private Strategies() {}

    /** The first two: one from the guess that heads for the goal, one from the user's own. */
    static List<Strategy> first(OptimalControl settings) {
        return byPenalty(settings) ? List.of(PENALTY, SLOW_PENALTY) : List.of(QUICK, CLOSE);
    }

    /** The same for a problem whose relaxations are nearly convex, so that it needs no gentle start. */
    static List<Strategy> firstIfLinear(OptimalControl settings) {
        return byPenalty(settings) ? first(settings) : List.of(DIRECT, CLOSE);
    }

    /** The penalty form meets other local minima than Scholtes' does. */
    static List<Strategy> secondOpinion(OptimalControl settings) {
        return settings.homotopy() == OptimalControl.Homotopy.AUTO ? List.of(PENALTY) : List.of();
    }

    /** For when the first have given nothing verified. */
    static List<Strategy> further(OptimalControl settings) {
        return switch (settings.homotopy()) {
            case AUTO -> List.of(CLOSE, PENALTY, TIGHT, LOOSE);
            case SCHOLTES -> List.of(CLOSE, TIGHT, LOOSE);
            case PENALTY -> List.of(PENALTY, SLOW_PENALTY);
        };
    }

    /** From a solution of a nearby problem: tight enough to keep its shape, loose enough to let modes change. */
    static Strategy warm(OptimalControl settings) {
        return byPenalty(settings) ? PENALTY.resumedAt(1e-2) : QUICK.resumedAt(1e-3);
    }

    private static boolean byPenalty(OptimalControl settings) {
        return settings.homotopy() == OptimalControl.Homotopy.PENALTY;
    }
}
