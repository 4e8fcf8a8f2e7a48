package org.switchbench.simulate.event;

import org.switchbench.simulate.element.ActiveSet;
import org.switchbench.simulate.element.ElementSolver;
import org.switchbench.simulate.element.FiniteElement;
import org.switchbench.simulate.element.Guard;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.numerics.Precision;
import org.switchbench.simulate.numerics.StageWeights;

/** The cheap first look at an element: which guards come near enough to zero to need a {@link GuardScan}. */
final class GuardScreen {
    /**
     * The polynomial through a guard's stage values stays between its Bernstein coefficients. For an affine level that
     * polynomial is the guard itself. Any other must clear zero by this share of their spread, to cover the difference.
     */
    private static final double CLEARANCE = 0.5;

    /** An affine level needs only to clear the error of the collocation polynomial. */
    private static final double AFFINE_CLEARANCE = 0.05;

    /** Fewer stage points say too little about a guard that is not affine. */
    private static final int TELLING_STAGES = 3;

    /** A resting level has moved if it changed by this share of what the terms of its rate could do. */
    private static final double MOVED = 1e-6;

    /** A level under a root rests only within this many roundings of zero, since its rate is too noisy to tell. */
    private static final double ROOT_REST = 256;

    /** By guard of the mode: whether it needs a closer look, its noise, and the value below which it is violated. */
    final boolean[] watched;

    final double[] noise;
    final double[] threshold;

    /** By guard: whether it is affine or quadratic and its coefficients fall, so that it has at most one zero and needs no sampling. */
    final boolean[] falling;

    double slope;

    private final ElementSolver elementSolver;
    private final VectorField field;
    private final double[] starts;
    private final double[] points;
    private double[][] rises = new double[1][0];
    private double[][] hull = rises;

    GuardScreen(ElementSolver elementSolver) {
        this.elementSolver = elementSolver;
        field = elementSolver.field;
        watched = new boolean[6 * field.layout.pairs];
        noise = new double[watched.length];
        starts = new double[watched.length];
        points = new double[elementSolver.method().count + 1];
        threshold = new double[watched.length];
        falling = new boolean[watched.length];
    }

    /** Whether any guard is watched. The element ends on the zero of the guard {@code located}, unless that is −1. */
    boolean look(FiniteElement element, ActiveSet mode, int located) {
        if (mode.guards.length == 0) {
            return false;
        }
        enclose(element, mode);
        boolean wavy = false;
        for (int pair : mode.basis.rows()) {
            wavy |= field.equations.wavy[pair];
        }
        boolean any = false;
        for (int g = 0; g < mode.guards.length; g++) {
            Guard guard = mode.guards[g];
            falling[g] = false;
            boolean safe = isSafe(g, element, mode, wavy) || (falling[g] && g == located);
            watched[g] = !safe || mode.resting[guard.pair()] || hasRunDry(guard, element);
            any |= watched[g];
        }
        if (any) {
            measure(element, mode);
            for (int g = 0; g < mode.guards.length; g++) {
                int pair = mode.guards[g].pair();
                boolean rests = (mode.resting[pair] || hasRunDry(mode.guards[g], element)) && !hasMoved(pair, element);
                mode.wakings += rests == mode.resting[pair] ? 0 : 1;
                mode.resting[pair] = rests;
                watched[g] &= !mode.resting[pair] && !onlyDrifts(mode.guards[g], noise[g], element);
            }
        }
        return any;
    }

    /** Sets the noise and the thresholds for an element. A guard that starts a rounding below zero may stay there. */
    void measure(FiniteElement element, ActiveSet mode) {
        elementSolver.measure(element);
        for (int g = 0; g < mode.guards.length; g++) {
            double start = mode.guards[g].at(element.start);
            noise[g] = elementSolver.noise(mode.guards[g]);
            threshold[g] = (start < 0 ? start : 0) - Precision.VIOLATION * noise[g];
        }
    }

    /** Sets {@link #hull} to each guard's Bernstein coefficients, less its first value. */
    private void enclose(FiniteElement element, ActiveSet mode) {
        Guard[] guards = mode.guards;
        if (hull[0].length != guards.length) {
            hull = new double[element.stages.length][guards.length];
            rises = new double[element.stages.length][guards.length];
        }
        for (KernelPoint stage : element.stages) {
            field.evaluateLevels(stage);
        }
        for (int g = 0; g < guards.length; g++) {
            Guard guard = guards[g];
            starts[g] = guard.at(element.start);
            for (int i = 0; i < rises.length; i++) {
                rises[i][g] = guard.at(element.stages[i]) - starts[g];
            }
        }
        StageWeights.combine(elementSolver.method().bernstein, rises, hull);
    }

    /** A falling guard at a fraction of the element, by de Casteljau's scheme. Its slope there is left in {@link #slope}. */
    double at(int g, double fraction) {
        for (int i = 0; i < hull.length; i++) {
            points[i + 1] = hull[i][g];
        }
        points[0] = 0;
        for (int degree = hull.length; degree > 0; degree--) {
            slope = hull.length * (points[1] - points[0]);
            for (int i = 0; i < degree; i++) {
                points[i] += fraction * (points[i + 1] - points[i]);
            }
        }
        return starts[g] + points[0];
    }

    /** With {@code wavy}, some held rate may peak between stage points. */
    private boolean isSafe(int g, FiniteElement element, ActiveSet mode, boolean wavy) {
        Guard guard = mode.guards[g];
        double end = guard.at(element.end);
        if (guard.kind() == Guard.Kind.DEPENDENT) {
            return end >= 0;
        }
        boolean affine = guard.kind() == Guard.Kind.LEVEL && field.equations.affine[guard.index()];
        double least = 0;
        double most = 0;
        boolean rising = true;
        boolean falls = true;
        for (double[] coefficients : hull) {
            double value = coefficients[g];
            rising &= value >= most;
            falls &= value < least;
            least = value < least ? value : least;
            most = value <= most ? most : value;
        }
        if (affine) {
            falling[g] = falls && starts[g] > 0;
            return end > 0 && (rising || falls || starts[g] + least >= AFFINE_CLEARANCE * (most - least));
        }
        if (guard.kind() == Guard.Kind.LEVEL
                && (rising || falls)
                && field.equations.quadratic[guard.index()]
                && hull.length > TELLING_STAGES
                && isSteady(g)) {
            falling[g] = falls && starts[g] > 0;
            return end > 0;
        }
        return end >= 0
                && starts[g] + least >= CLEARANCE * (most - least)
                && hull.length >= TELLING_STAGES
                && (guard.kind() == Guard.Kind.LEVEL ? field.equations.polynomial[guard.index()] : !wavy);
    }

    /** Whether the coefficients of a guard's slope, which have one sign, clear zero by the same share of their spread. */
    private boolean isSteady(int g) {
        double least = Math.abs(hull[0][g]);
        double most = least;
        for (int i = 1; i < hull.length; i++) {
            double change = Math.abs(hull[i][g] - hull[i - 1][g]);
            least = change < least ? change : least;
            most = change > most ? change : most;
        }
        return least > CLEARANCE * (most - least);
    }

    /**
     * Leaving a curved surface tangentially, a level grows no faster than the local error of a one-stage method, and may
     * come out negative although it rises at both ends.
     */
    private boolean onlyDrifts(Guard guard, double noise, FiniteElement element) {
        if (element.stages.length > 1
                || guard.kind() != Guard.Kind.LEVEL
                || guard.at(element.start) > Precision.VIOLATION * noise) {
            return false;
        }
        int slope = field.slopeOf(guard.index());
        double flat = Precision.DEPENDENT * elementSolver.rounding.size[slope];
        return guard.sign() * element.start.out[slope] >= -flat && guard.sign() * element.end.out[slope] > 0;
    }

    /** A root of a level, as in a draining tank, brings it to zero with no speed, so that it never crosses. */
    private boolean hasRunDry(Guard guard, FiniteElement element) {
        return field.equations.isRooted(guard.pair())
                && guard.kind() == Guard.Kind.LEVEL
                && guard.at(element.start) <= Precision.VIOLATION * elementSolver.noise(guard)
                && element.start.out[field.slopeOf(guard.index())] == 0;
    }

    private boolean hasMoved(int pair, FiniteElement element) {
        int rate = field.layout.rate + pair;
        int level = field.layout.inner + pair;
        double[] size = elementSolver.rounding.size;
        double change = Math.abs(element.end.out[level] - element.start.out[level]);
        if (field.equations.isRooted(pair)
                && Math.abs(element.end.out[pair]) > ROOT_REST * Precision.EPSILON * size[pair]) {
            return true;
        }
        return !(Math.abs(element.end.out[rate]) <= Precision.DEPENDENT * size[rate]
                && change <= MOVED * element.h * size[rate] + Precision.VIOLATION * Precision.EPSILON * size[level]);
    }
}
