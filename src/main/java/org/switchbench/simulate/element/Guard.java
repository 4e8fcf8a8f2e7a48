package org.switchbench.simulate.element;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.simulate.equations.KernelPoint;

/**
 * A quantity that stays non-negative as long as a mode holds: sign × (an output or a z) + offset + μN.
 *
 * @param index the output, or for a bound the input
 * @param friction μ for the friction cone, whose normal force is the input before its own; else 0
 * @param next the side that its pair most likely takes when it reaches zero
 */
@API(status = INTERNAL)
public record Guard(Kind kind, int pair, int index, double sign, double offset, double friction, byte next) {
    public enum Kind {
        /** A level keeps its sign. */
        LEVEL,
        /** A free z stays in its range. */
        BOUND,
        /** The rate of a held level whose equation depends on the others stays zero. */
        DEPENDENT,
        /** A level that has changed its sign without passing zero, as atan2 or a pole does. Only a fired guard is this. */
        JUMP
    }

    public Guard asJump() {
        return new Guard(Kind.JUMP, pair, index, sign, offset, friction, next);
    }

    public double at(KernelPoint point) {
        return kind == Kind.BOUND
                ? sign * point.in[index] + offset + friction * point.in[index - 1]
                : sign * point.out[index] + offset;
    }
}
