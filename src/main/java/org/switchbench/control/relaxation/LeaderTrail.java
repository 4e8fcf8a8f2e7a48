package org.switchbench.control.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Span;

/**
 * The relaxed solutions of a leading homotopy. One that follows it from another guess, and meets it, would likely find the
 * same optimum again. The follower waits for what it needs to know, so the outcome does not depend on the timing.
 */
final class LeaderTrail {
    /** Two paths in the same modes have met if their nodes differ by this share of each state's range. */
    private static final double NEAR = 0.02;

    /** From this σ on the modes are final, and both would go on to solve one smooth program. A rough likeness will do. */
    private static final double LATE = 1.01e-4;

    private static final double ALIKE = 0.2;

    private record Step(double sigma, Path path) {}

    private final List<Step> steps = new ArrayList<>();
    private @Nullable Boolean conclusive;
    private int followed;
    private boolean met;

    /** The leader has solved for a σ. The path's sides must be decided. */
    synchronized void lead(double sigma, Path path) {
        steps.add(new Step(sigma, path));
        notifyAll();
    }

    /** Must be called however the leader ends; the first call counts. Conclusive means verified with no second homotopy. */
    synchronized void end(boolean wasConclusive) {
        conclusive = conclusive == null ? Boolean.valueOf(wasConclusive) : conclusive;
        notifyAll();
    }

    /** The follower has solved for a σ. Returns whether it has met a conclusive leader, and so may stop. */
    synchronized boolean follow(double sigma, Path path) {
        int index = followed++;
        await(() -> index < steps.size());
        if (index >= steps.size()
                || steps.get(index).sigma != sigma
                || !meet(steps.get(index).path, path, sigma <= LATE ? ALIKE : NEAR)) {
            return false;
        }
        await(() -> false);
        met = Boolean.TRUE.equals(conclusive);
        return met;
    }

    synchronized boolean wasMet() {
        return met;
    }

    /** Until a condition holds or the leader has ended. */
    private void await(BooleanSupplier condition) {
        try {
            while (conclusive == null && !condition.getAsBoolean()) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static boolean meet(Path first, Path second, double share) {
        if (!first.sequence().equals(second.sequence())) {
            return false;
        }
        for (int i = 0; i < first.lastElement().last().length; i++) {
            if (!near(first, second, i, share)) {
                return false;
            }
        }
        return Math.abs(first.horizon() - second.horizon()) <= share * first.horizon();
    }

    private static boolean near(Path first, Path second, int state, double share) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        double distance = 0;
        for (int s = 0; s < first.spans().size(); s++) {
            double value = node(first.spans().get(s), state);
            lowest = Math.min(lowest, value);
            highest = Math.max(highest, value);
            distance = Math.max(distance, Math.abs(value - node(second.spans().get(s), state)));
        }
        return distance <= share * (highest - lowest);
    }

    private static double node(Span span, int state) {
        return span.lastElement().last()[state];
    }
}
