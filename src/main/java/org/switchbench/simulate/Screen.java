package org.switchbench.simulate;

/** The cheap first look at an element: which guards come near enough to zero to need a {@link Scan}. */
final class Screen {
    /**
     * A guard is safe if it clears zero by this many times the spread of its stage values. For a polynomial of the
     * element's own degree that is certain, since the Lebesgue constant of the nodes is below 5.
     */
    private static final double CLEARANCE = 4;

    /** Fewer stage points say too little about a guard that is not affine. */
    private static final int TELLING_STAGES = 3;

    /** A guard is violated only beyond this many roundings. */
    static final double VIOLATION = 16;

    /** A resting level has moved if it changed by this share of what the terms of its rate could do. */
    private static final double MOVED = 1e-6;

    /** By guard of the mode: whether it needs a closer look, its noise, and the value below which it is violated. */
    final boolean[] watched;

    final double[] noise;
    final double[] threshold;

    private final Collocation collocation;
    private final Field field;

    Screen(Collocation collocation) {
        this.collocation = collocation;
        field = collocation.field;
        watched = new boolean[4 * field.layout.pairs];
        noise = new double[watched.length];
        threshold = new double[watched.length];
    }

    /** Whether any guard is watched. */
    boolean look(Element element, ActiveSet mode) {
        for (int i = 0; i < element.stages.length && mode.guards.length > 0; i++) {
            field.evaluateLevels(element.stages[i]);
        }
        boolean any = false;
        for (int g = 0; g < mode.guards.length; g++) {
            Guard guard = mode.guards[g];
            watched[g] = mode.resting[guard.pair()] || hasRunDry(guard, element) || !isSafe(guard, element, mode);
            any |= watched[g];
        }
        if (any) {
            measure(element, mode);
            for (int g = 0; g < mode.guards.length; g++) {
                int pair = mode.guards[g].pair();
                mode.resting[pair] =
                        (mode.resting[pair] || hasRunDry(mode.guards[g], element)) && !hasMoved(pair, element);
                watched[g] &= !mode.resting[pair] && !onlyDrifts(mode.guards[g], noise[g], element);
            }
        }
        return any;
    }

    /** Sets the noise and the thresholds for an element. A guard that starts a rounding below zero may stay there. */
    void measure(Element element, ActiveSet mode) {
        element.measure(collocation.rounding, Math.max(2, collocation.newton.depth));
        for (int g = 0; g < mode.guards.length; g++) {
            double start = mode.guards[g].at(element.start);
            noise[g] = collocation.noise(mode.guards[g]);
            threshold[g] = (start < 0 ? start : 0) - VIOLATION * noise[g];
        }
    }

    private boolean isSafe(Guard guard, Element element, ActiveSet mode) {
        if (guard.kind() == Guard.Kind.DEPENDENT) {
            return guard.at(element.end) >= 0;
        }
        if (!isTame(guard, element.stages.length >= TELLING_STAGES, mode)) {
            return false;
        }
        double least = guard.at(element.start);
        double most = least;
        for (int i = 0; i <= element.stages.length; i++) {
            double value = guard.at(i < element.stages.length ? element.stages[i] : element.end);
            if (value < least) {
                least = value;
            } else if (!(value <= most)) {
                most = value;
            }
        }
        return least >= CLEARANCE * (most - least);
    }

    private boolean isTame(Guard guard, boolean telling, ActiveSet mode) {
        Equations equations = field.equations;
        if (guard.kind() == Guard.Kind.LEVEL) {
            return equations.affine[guard.index()] || (telling && equations.polynomial[guard.index()]);
        }
        for (int pair : mode.basis.rows()) {
            if (equations.wavy[pair]) {
                return false;
            }
        }
        return telling;
    }

    /**
     * Leaving a curved surface tangentially, a level grows no faster than the local error of a one-stage method, and may
     * come out negative although it rises at both ends.
     */
    private boolean onlyDrifts(Guard guard, double noise, Element element) {
        if (element.stages.length > 1
                || guard.kind() != Guard.Kind.LEVEL
                || guard.at(element.start) > VIOLATION * noise) {
            return false;
        }
        int slope = field.slopeOf(guard.index());
        double flat = Basis.DEPENDENT * collocation.rounding.size[slope];
        return guard.sign() * element.start.out[slope] >= -flat && guard.sign() * element.end.out[slope] > 0;
    }

    /** A root of a level, as in a draining tank, brings it to zero with no speed, so that it never crosses. */
    private boolean hasRunDry(Guard guard, Element element) {
        return field.equations.rooted[guard.pair()]
                && guard.kind() == Guard.Kind.LEVEL
                && guard.at(element.start) <= 0
                && element.start.out[field.slopeOf(guard.index())] == 0;
    }

    private boolean hasMoved(int pair, Element element) {
        int rate = field.layout.rate + pair;
        int level = field.layout.inner + pair;
        double[] size = collocation.rounding.size;
        double change = Math.abs(element.end.out[level] - element.start.out[level]);
        return !(Math.abs(element.end.out[rate]) <= Basis.DEPENDENT * size[rate]
                && change <= MOVED * element.h * size[rate] + VIOLATION * Rounding.EPSILON * size[level]);
    }
}
