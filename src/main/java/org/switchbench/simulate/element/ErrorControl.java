package org.switchbench.simulate.element;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.numerics.Precision;
import org.switchbench.simulate.numerics.StageWeights;

/**
 * Estimates an element's error from the defect of its polynomial at the first boundary, as RADAU5 does (Hairer and
 * Wanner, section IV.8). The estimate has the order of the stages, so the tolerance is converted to match.
 */
@API(status = INTERNAL)
public final class ErrorControl {
    /** A state is judged against its own size, down to this share of the largest that it has had since the last switch. */
    private static final double FLOOR = 1e-6;

    /** Below this share the floor has cost a state a digit or more. */
    private static final double FADED = FLOOR / 3;

    /** A state far from zero is judged against its range, down to this share of its size. */
    private static final double OFFSET = 1e-4;

    /** A level that falls towards zero is kept to this share of itself, so that errors do not push it across. */
    private static final double APPROACH = 1e-3;

    /** Motion on a curved surface has a larger error for the same estimate, so it gets this share of the allowance. */
    private static final double CONSTRAINED = 0.25;

    /** A step of fewer instants than this is on its way to a singularity. */
    private static final double COLLAPSING = 1e5;

    /** A state that has moved by this many times its noise is more than rounding. */
    private static final double SIGNIFICANT = 1e6;

    /** Extrapolating z to the first boundary magnifies its noise by less than this. */
    private static final double Z_NOISE = 64;

    /** An α is judged against the terms that determine it, up to this size. */
    private static final double LARGEST_ALPHA = 4;

    /** A pinned state may err by this share of what the terms of its rate are allowed. */
    private static final double PINNED = 0.01;

    private static final double SAFETY = 0.85;
    private static final double LEAST_FACTOR = 0.02;
    private static final double MOST_FACTOR = 5;

    /** The estimate of the element that was judged last, by state. */
    public final double[] estimate;

    private final ElementSolver elementSolver;
    private final KernelLayout layout;
    private final StageWeights method;
    private final double allowed;
    private final double aim;
    private final boolean careful;
    private final FeatureScan features;
    private final DecayWatch decay;

    /** By state, the error that an element may have where the solution is not smooth, and so its estimate is its error. */
    private final double[] limits;

    /** By state, the error that rounding excuses. */
    private final double[] excused;

    private final double[] lowest;
    private final double[] highest;
    private final double[] reach;
    private final double[] largest;
    private final boolean[] significant;
    private final double[] algebraicReach;
    private final KernelPoint shifted;
    private @Nullable ActiveSet lastMode;
    private boolean pinned;

    /** With {@code careful}, a state that has decayed is still judged against its own size. */
    public ErrorControl(ElementSolver elementSolver, KernelPoint start, double tolerance, boolean careful) {
        this.careful = careful;
        this.elementSolver = elementSolver;
        layout = elementSolver.field.layout;
        method = elementSolver.method();
        estimate = new double[layout.states];
        lowest = Arrays.copyOf(start.in, layout.states);
        highest = lowest.clone();
        reach = new double[layout.states];
        largest = new double[layout.states];
        significant = new boolean[layout.states];
        algebraicReach = new double[layout.pairs];
        shifted = new KernelPoint(layout);
        allowed = elementSolver.accuracy().allowed(tolerance);
        aim = elementSolver.accuracy().aim(tolerance);
        features = new FeatureScan(elementSolver, Math.sqrt(allowed));
        decay = new DecayWatch(elementSolver.field);
        limits = new double[layout.states];
        excused = new double[layout.states];
    }

    /** By how much to change the step after an element with this {@link #ratio}. */
    public double factor(double ratio) {
        double factor = SAFETY * Math.pow(ratio, -1.0 / (method.count + 1));
        return factor > LEAST_FACTOR ? Math.min(MOST_FACTOR, factor) : LEAST_FACTOR;
    }

    /** The error of the element that was solved last, over what is allowed. */
    public double ratio(FiniteElement element, ActiveSet mode) {
        if (mode != lastMode) {
            // A signal that has faded and still switches must be followed at its present size.
            lastMode = mode;
            Arrays.fill(reach, 0);

            pinned = false;
            for (int pair : mode.basis.rows()) {
                pinned |= layout.isSwitch(pair) && elementSolver.field.equations.chains[pair].length > 1;
            }
        }
        boolean singular = elementSolver.field.roots.isNearZero(element.start, element.end);
        elementSolver.defect(element, singular, estimate);
        elementSolver.filter(estimate);
        if (method.tableau.endsAtStage()
                && element.h < COLLAPSING * elementSolver.field.instant(element.end.time)
                && element.start.time != 0) {
            // A transient that is too fast for time to resolve has died out by the end, as a second filter shows.
            elementSolver.filter(estimate);
        }

        double ratio = weigh(element, mode, singular);
        if (ratio > 1) {
            // A state that is nothing but rounding must not reject the step, and may be several integrations from its
            // source.
            elementSolver.measure(element);
            ratio = weigh(element, mode, singular);
        }
        return ratio <= 1 && features.isNeeded() ? Math.max(ratio, features.ratio(element, mode, limits)) : ratio;
    }

    private double weigh(FiniteElement element, ActiveSet mode, boolean singular) {
        // As the step nears the resolution of time, a state that has become tiny is no reason to shorten it further.
        // But near a pole the rounding of t swamps the rates, and must not excuse a step across it.
        boolean collapsing = element.h < COLLAPSING * elementSolver.field.instant(element.end.time);
        double share = mode.basis.rank() > 0 && !elementSolver.field.kernels.linear ? allowed * CONSTRAINED : allowed;
        double worst = 0;
        for (int k = 0; k < layout.states; k++) {
            double origin = element.start.in[k];
            double moved = elementSolver.rounding.span[k];
            double size = Math.abs(origin) + moved;
            double range = Math.max(highest[k], origin) - Math.min(lowest[k], origin) + moved;
            double own = Math.min(size, range + OFFSET * size);
            reach[k] = Math.max(reach[k], own);
            double floor = FLOOR * (collapsing ? Math.max(reach[k], peak(k)) : reach[k]);
            largest[k] = Math.max(largest[k], size);
            significant[k] |= moved > SIGNIFICANT * noise(k);
            double noise = significant[k] ? Math.min(noise(k), FLOOR * largest[k]) : noise(k);

            // Sliding of higher order pins some states to zero. They are then nothing but the error of their rates'
            // terms.
            double terms = elementSolver.rounding.scale[k];
            noise += pinned && size < FLOOR * terms ? PINNED * share * terms : 0;
            excused[k] = noise;
            double weight = share * (own + floor);
            if (!collapsing && decay.hasSlowed(element, k, moved)) {
                weight = Math.min(weight, Math.min(decay.roughLimit(moved), careful ? share * size : weight));
            }
            limits[k] = Math.min(weight, aim * Math.max(reach[k], range)) + noise;
            worst = Math.max(
                    worst,
                    (Math.abs(estimate[k]) + elementSolver.projection(element, mode, k))
                            / (singular ? limits[k] : weight + noise));
        }
        for (int pair : mode.basis.columns()) {
            // The free z are shown from their stage values, which are one order less accurate.
            double error = Math.abs(element.algebraic(pair, 0) - element.start.in[layout.z + pair]);
            algebraicReach[pair] = Math.min(
                    layout.isSwitch(pair) ? LARGEST_ALPHA : Double.MAX_VALUE,
                    Math.max(algebraicReach[pair], elementSolver.coupling.size(pair)));
            worst = Math.max(
                    worst,
                    error / (Math.sqrt(allowed) * algebraicReach[pair] + Z_NOISE * elementSolver.coupling.noise(pair)));
        }
        return Math.max(worst, approach(element, mode));
    }

    /** Whether the element that was solved last errs by this share of the largest value of some state so far. */
    public boolean isRough(FiniteElement element, ActiveSet mode, double share) {
        elementSolver.defect(element, false, estimate);
        if (largestShare(element) >= share) {
            elementSolver.filter(estimate);
            if (largestShare(element) >= share) {
                return true;
            }
        }
        for (int k = 0; features.isNeeded() && k < layout.states; k++) {
            limits[k] = share * size(element, k);
        }
        return features.isNeeded() && features.ratio(element, mode, limits) > 1;
    }

    private double largestShare(FiniteElement element) {
        double worst = 0;
        for (int k = 0; k < layout.states; k++) {
            double share = Math.abs(estimate[k]) / size(element, k);
            worst = share > worst ? share : worst;
        }
        return worst;
    }

    /** The largest value of a state up to the end of an element, with its noise. */
    public double size(FiniteElement element, int k) {
        return Math.abs(highest[k])
                + Math.abs(lowest[k])
                + Math.abs(element.end.in[k])
                + noise(k) / Precision.DEPENDENT * FLOOR;
    }

    /** The largest absolute value that a state has had. */
    private double peak(int state) {
        return Math.max(highest[state], -lowest[state]);
    }

    private double noise(int state) {
        return Precision.VIOLATION * Precision.EPSILON * elementSolver.rounding.scale[state];
    }

    private double approach(FiniteElement element, ActiveSet mode) {
        double worst = 0;
        boolean evaluated = false;
        for (Guard guard : mode.guards) {
            double before = guard.at(element.start);
            if (guard.kind() != Guard.Kind.LEVEL
                    || !(Math.abs(guard.at(element.end)) < before / 2)
                    || mode.resting[guard.pair()]) {
                continue;
            }
            if (!evaluated) {
                shifted.set(element.end);
                for (int k = 0; k < layout.states; k++) {
                    shifted.in[k] += estimate[k];
                }
                elementSolver.field.evaluateLevels(shifted);
                evaluated = true;
            }
            double ratio = Math.abs(guard.at(shifted) - guard.at(element.end))
                    / (APPROACH * before + Precision.VIOLATION * elementSolver.noise(guard));
            worst = ratio > worst ? ratio : worst;
        }
        return worst;
    }

    /** Why the run should be solved again with care, or null. */
    public @Nullable String doubt() {
        return decay.doubt();
    }

    /** Counts the element that was judged last by {@link #ratio}. */
    public void watchDecay(FiniteElement element) {
        decay.begin();
        for (int k = 0; k < layout.states; k++) {
            double moved = elementSolver.rounding.span[k];
            double size = Math.abs(element.start.in[k]) + moved;
            decay.accept(element, k, moved, !careful && size < FADED * peak(k) && size > SIGNIFICANT * noise(k));
            if (significant[k]) {
                decay.followRounding(element, k, size, excused[k]);
            }
        }
        decay.followUnderflow(element);
    }

    public void accept(FiniteElement element) {
        for (int k = 0; k < layout.states; k++) {
            double value = element.end.in[k];
            lowest[k] = value < lowest[k] ? value : lowest[k];
            highest[k] = value > highest[k] ? value : highest[k];
        }
    }
}
