package org.switchbench.simulate.event;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.switchbench.simulate.element.ActiveSet;
import org.switchbench.simulate.element.ElementSolver;
import org.switchbench.simulate.element.FiniteElement;
import org.switchbench.simulate.element.Guard;
import org.switchbench.simulate.equations.ModeEquations;
import org.switchbench.simulate.numerics.Chebyshev;
import org.switchbench.simulate.numerics.Precision;

/**
 * Searches an element's whole collocation polynomial for the first place where a guard may be negative. Each guard is
 * interpolated piece by piece until the interpolant can be trusted. What it finds is a suspicion, for the
 * {@link SwitchLocator} to confirm.
 */
final class GuardScan {
    enum Finding {
        CLEAR,
        SUSPECT,
        UNRESOLVED
    }

    /** An interpolant is trusted once its last coefficients are this share of the others. */
    private static final double RESOLVED = 1e-3;

    /** Wiggles below this share of a guard's distance from zero need no resolving. */
    private static final double FAR = 1e-9;

    /** The polynomial is less accurate inside an element than at its end, so a dip this near zero is looked at. */
    private static final double NEAR_MISS = 0.02;

    /** An interval bound that closes in by less than this share at a halving is hiding a pulse, not overestimating. */
    private static final double STUBBORN = 0.75;

    /** After a step of Newton's method of this share, the zero is as good as the polynomial. */
    private static final double CLOSE_ENOUGH = 1e-5;

    private static final int MOST_NEWTON_STEPS = 12;
    private static final int DEEPEST = 40;
    private static final int MOST_PIECES = 20_000;

    /** The suspected guard, and as fractions: its highest point before, its zero, and where it is lowest. */
    int guard;

    double crest;
    double root;
    double trough;

    /** Its slope at the zero, by the fraction. */
    double slope;

    /** By guard, the fraction up to which suspicions have been cleared. */
    final double[] cleared;

    private final GuardScreen screen;
    private final ElementSolver elementSolver;
    private @Nullable GuardSampler sampler;
    private final ModeEquations equations;
    private final Chebyshev fit = new Chebyshev();

    /** By depth and guard: how far the interval bound lies below the samples, or −1 once the guard is clear. */
    private final double[][] slack = new double[DEEPEST + 2][];

    private int pieces;

    GuardScan(ElementSolver elementSolver, GuardScreen screen) {
        this.screen = screen;
        this.elementSolver = elementSolver;
        equations = elementSolver.field.equations;
        cleared = new double[screen.watched.length];
        slack[0] = new double[cleared.length];
    }

    /** Starts on another element. All the searches in it share one budget. */
    void reset() {
        pieces = 0;
        Arrays.fill(cleared, 0);
    }

    Finding first(FiniteElement element, ActiveSet mode) {
        guard = -1;
        Finding found = piece(element, mode, 0, 1, 0);
        guard = found == Finding.SUSPECT ? guard : -1;
        for (int g = 0; g < mode.guards.length && found != Finding.UNRESOLVED; g++) {
            if (screen.watched[g]
                    && screen.falling[g]
                    && cleared[g] < 1
                    && mode.guards[g].at(element.end) < screen.threshold[g]) {
                suspectFalling(g);
                found = Finding.SUSPECT;
            }
        }
        return found;
    }

    /** Newton's method, from the zero of the chord. */
    private void suspectFalling(int g) {
        double first = screen.at(g, 0);
        double zero = first / (first - screen.at(g, 1));
        double change = 1;
        for (int step = 0; step < MOST_NEWTON_STEPS && Math.abs(change) > CLOSE_ENOUGH * zero; step++) {
            change = screen.at(g, zero) / screen.slope;
            zero = Math.max(zero / 8, Math.min(1, zero - change));
        }
        if (guard < 0 || zero < root) {
            guard = g;
            crest = 0;
            root = zero;
            trough = 1;
            slope = screen.slope;
        }
    }

    private boolean isOpen(ActiveSet mode, int g, double b, int depth) {
        return screen.watched[g]
                && !screen.falling[g]
                && cleared[g] < b
                && slack[depth][g] >= 0
                && mode.guards[g].kind() != Guard.Kind.DEPENDENT;
    }

    private Finding piece(FiniteElement element, ActiveSet mode, double a, double b, int depth) {
        boolean any = false;
        boolean forces = false;
        for (int g = 0; g < mode.guards.length; g++) {
            any |= isOpen(mode, g, b, depth);
            forces |= isOpen(mode, g, b, depth)
                    && (mode.guards[g].kind() == Guard.Kind.BOUND || equations.nested[mode.guards[g].pair()]);
        }
        if (!any || ++pieces > MOST_PIECES) {
            return any ? Finding.UNRESOLVED : Finding.CLEAR;
        }
        GuardSampler samples = sampler == null ? new GuardSampler(elementSolver) : sampler;
        sampler = samples;
        samples.sample(element, mode, a, b, forces);
        if (slack[depth + 1] == null) {
            slack[depth + 1] = new double[cleared.length];
        }
        guard = -1;
        boolean split = false;
        for (int g = 0; g < mode.guards.length; g++) {
            Finding found =
                    isOpen(mode, g, b, depth) ? examine(samples, mode.guards[g], g, a, b, depth) : Finding.CLEAR;
            split |= found == Finding.UNRESOLVED;
            if (found == Finding.CLEAR) {
                slack[depth + 1][g] = -1;
            }
        }
        if (!split) {
            return guard < 0 ? Finding.CLEAR : Finding.SUSPECT;
        }
        Finding left = piece(element, mode, a, (a + b) / 2, depth + 1);
        return left != Finding.CLEAR ? left : piece(element, mode, (a + b) / 2, b, depth + 1);
    }

    private Finding examine(GuardSampler samples, Guard watched, int g, double a, double b, int depth) {
        double[] values = samples.of(watched);
        fit.fit(values);
        slack[depth + 1][g] = 0;
        if (watched.kind() == Guard.Kind.LEVEL && !equations.polynomial[watched.index()]) {
            double least = samples.least(watched);
            if (least > NEAR_MISS * fit.amplitude) {
                return Finding.CLEAR;
            }
            double below = fit.mean - fit.amplitude - least;
            slack[depth + 1][g] = below > 0 ? below : 0;
            if (below > fit.amplitude / 4 + Precision.VIOLATION * screen.noise[g]
                    && below >= STUBBORN * slack[depth][g]
                    && depth < DEEPEST) {
                return Finding.UNRESOLVED;
            }
        }
        double floor = Precision.VIOLATION * screen.noise[g];
        boolean coarse = depth < DEEPEST && fit.tail > floor + FAR * Math.abs(fit.mean);
        if (coarse && fit.tail > RESOLVED * fit.amplitude) {
            return Finding.UNRESOLVED;
        }
        if (!(fit.mean - fit.amplitude <= NEAR_MISS * fit.amplitude)) {
            return Finding.CLEAR;
        }
        boolean endsBelow = values[Chebyshev.DEGREE] < screen.threshold[g];
        if (fit.amplitude <= floor || fit.isMonotone()) {
            return endsBelow ? suspect(g, a, b, -1, 1) : Finding.CLEAR;
        }
        return dips(g, a, b, coarse, endsBelow);
    }

    /** Walks through the local minima. */
    private Finding dips(int g, double a, double b, boolean coarse, boolean endsBelow) {
        double top = -1;
        double before = fit.slopeAt(-1);
        for (int j = 1; j < Chebyshev.FINE.length; j++) {
            double after = fit.slopeAt(Chebyshev.FINE[j]);
            if (before > 0 && after <= 0) {
                top = fit.turn(Chebyshev.FINE[j - 1], Chebyshev.FINE[j]);
            } else if (before < 0 && after >= 0) {
                double bottom = fit.turn(Chebyshev.FINE[j - 1], Chebyshev.FINE[j]);
                double value = fit.at(bottom);
                boolean nearMiss = value < NEAR_MISS * fit.amplitude
                        && fit.at(top) > Math.abs(value) + Precision.VIOLATION * screen.noise[g];
                if ((value < screen.threshold[g] || nearMiss) && fraction(a, b, bottom) > cleared[g]) {
                    return coarse && Math.abs(value) < 4 * fit.tail
                            ? Finding.UNRESOLVED
                            : suspect(g, a, b, top, bottom);
                }
            }
            before = after;
        }
        return endsBelow ? suspect(g, a, b, top, 1) : Finding.CLEAR;
    }

    private Finding suspect(int g, double a, double b, double top, double bottom) {
        double zero = fit.at(bottom) >= 0 ? bottom : fit.at(top) <= 0 ? top : fit.root(top, bottom);
        if (guard < 0 || fraction(a, b, zero) < root) {
            guard = g;
            crest = fraction(a, b, top);
            root = fraction(a, b, zero);
            trough = fraction(a, b, bottom);
            slope = 2 * fit.slopeAt(zero) / (b - a);
        }
        return Finding.SUSPECT;
    }

    private static double fraction(double a, double b, double x) {
        return x == 1 ? b : a + (b - a) * (1 + x) / 2;
    }
}
