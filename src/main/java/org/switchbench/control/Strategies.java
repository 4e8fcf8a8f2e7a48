package org.switchbench.control;

import java.util.List;
import java.util.stream.Stream;
import org.switchbench.model.OptimalControl;
import org.switchbench.mpcc.Strategy;
import org.switchbench.mpcc.Tune;

/** The homotopies that are tried, in order. */
final class Strategies {
    private static Strategy SCHOLTES() {
        return new Strategy(false, Tune.d("s0", 0.1), Tune.d("sr", 0.1), false);
    }

    private static Strategy PENALTY() {
        return new Strategy(true, Tune.d("p0", 0.1), Tune.d("pr", 0.1), false);
    }

    private Strategies() {}

    /** These always run, and the cheaper verified answer wins. */
    static List<Strategy> first(OptimalControl settings) {
        return switch (settings.homotopy()) {
            case AUTO -> List.of(SCHOLTES(), PENALTY());
            case SCHOLTES -> List.of(SCHOLTES());
            case PENALTY -> List.of(PENALTY());
        };
    }

    /** Slower ones, which start tighter and looser, for when the first have given nothing verified. */
    static List<Strategy> further(OptimalControl settings) {
        return Stream.of(1e-2, 10.0)
                .flatMap(shift -> first(settings).stream()
                        .map(strategy -> new Strategy(
                                strategy.penalty(),
                                shift * strategy.firstSigma(),
                                Math.sqrt(strategy.reduction()),
                                false)))
                .toList();
    }

    /** From a solution of a nearby problem: tight enough to keep its shape, loose enough to let modes change. */
    static Strategy warm(OptimalControl settings) {
        return first(settings).get(0).continued().continued();
    }
}
