package org.switchbench.simulate.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The limits of floating point, in which every "zero" of the simulator is measured. */
@API(status = INTERNAL)
public final class Precision {
    public static final double EPSILON = 0x1p-52;

    /** An element is solved to this share of its states. */
    public static final double CONVERGED = 8 * EPSILON;

    /** Sizes stay clear of the subnormal numbers, which have no relative precision. */
    public static final double TINY = 1e-280;

    /** A value is more than noise only beyond this many roundings. */
    public static final double VIOLATION = 16;

    /** Relative to its terms, a rate or a pivot below this is zero: rounding, with room for a poor condition. */
    public static final double DEPENDENT = 1e-10;

    private Precision() {}
}
