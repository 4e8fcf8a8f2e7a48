package org.switchbench.result.measure;

import java.util.List;
import java.util.function.DoublePredicate;
import org.switchbench.result.Trajectory;

/**
 * An expression's course between two times. From each knot to the next it only rises, only falls, or jumps.
 *
 * @param squares the integral of its square
 */
record Outline(Watched watched, Trajectory trajectory, List<Knot> knots, double integral, double squares) {
    private static final int HALVINGS = 52;

    record Knot(int element, double fraction, double value) {}

    double value(int knot) {
        return knots.get(knot).value;
    }

    double time(int knot) {
        return time(knots.get(knot).element, knots.get(knot).fraction);
    }

    private double time(int element, double fraction) {
        return trajectory.time(element) + fraction * (trajectory.time(element + 1) - trajectory.time(element));
    }

    int last() {
        return knots.size() - 1;
    }

    /** The first knot at which the value times a sign is greatest. */
    int extreme(double sign) {
        int best = 0;
        for (int knot = 1; knot <= last(); knot++) {
            best = sign * value(knot) > sign * value(best) ? knot : best;
        }
        return best;
    }

    /** The largest magnitude. */
    double size() {
        return Math.max(value(extreme(1)), -value(extreme(-1)));
    }

    /** The first knot from one on whose value meets a condition, or −1. */
    int find(int from, DoublePredicate condition) {
        for (int knot = from; knot <= last(); knot++) {
            if (condition.test(value(knot))) {
                return knot;
            }
        }
        return -1;
    }

    /** The time at which a condition comes to hold, which it does at a knot and not at the one before. */
    double entry(int knot, DoublePredicate condition) {
        Knot after = knots.get(knot);
        if (knot == 0 || knots.get(knot - 1).element != after.element) {
            return time(knot);
        }
        return time(
                after.element,
                Octic.firstWhere(
                        fraction -> condition.test(watched.at(after.element, fraction)[0]),
                        knots.get(knot - 1).fraction,
                        after.fraction,
                        HALVINGS));
    }
}
