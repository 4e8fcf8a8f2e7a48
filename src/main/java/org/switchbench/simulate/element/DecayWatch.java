package org.switchbench.simulate.element;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Notation;
import org.switchbench.simulate.equations.SparseKernel;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.numerics.Precision;

/**
 * Looks after states that have all but come to rest. Their errors are small beside what they were, so error control
 * would let the steps grow until the method damps them even where they are unstable. They are followed roughly instead,
 * which is cheap and shows whether one grows again. Only then does a run need to follow them in full.
 */
final class DecayWatch {
    /** A state has slowed down at this share of its highest speed. */
    private static final double SLOWED = 1e-3;

    /** The error of an element may then be this share of its motion, which allows about hλ = 1. */
    private static final double ROUGH = 0.01;

    /** Motion of this many times what the rate at the start would give is driven from outside. */
    private static final double DRIVEN = 100;

    /** A state has grown again once it is this many times the least that it was. */
    private static final double REGROWN = 100;

    /** A state is just above its rounding up to this many times it. */
    private static final double RISEN = 1e4;

    /** Growth is exponential if its rate is still this share of the highest. */
    private static final double STEADY = 0.1;

    /**
     * Below the smallest number a state is not followed down, so it comes back too early. One that returns by less than
     * this factor has grown of itself, and was not driven.
     */
    private static final double CREEPING = 1e10;

    private static final String UNDERFLOW =
            "should grow again, but has fallen below the smallest number; make its logarithm the state";

    private final VectorField field;
    private final int flow;
    private final SparseKernel jacobian;
    private boolean evaluated;

    private final double[] fastest;

    /** By state, its size and speed where it was nearest to rest since it has been followed only roughly. */
    private final double[] least;

    private final double[] leastSpeed;

    private final boolean[] underflowed;

    /** The logarithm of how much the states that have underflowed would have grown since. */
    private double growth;

    private boolean gaining;

    /** By state, the rounding that it has decayed into and not yet left behind, or 0. */
    private final double[] sunk;

    /** The logarithm of how much each state has grown of itself while just above its rounding, ∫ ∂f_k/∂y_k dt. */
    private final double[] selfMade;

    private final double[] steepest;

    private @Nullable String doubt;

    DecayWatch(VectorField field) {
        this.field = field;
        flow = field.layout.flow;
        jacobian = field.kernels.jacobian;
        fastest = new double[field.layout.states];
        least = new double[fastest.length];
        underflowed = new boolean[fastest.length];
        sunk = new double[fastest.length];
        selfMade = new double[fastest.length];
        steepest = new double[fastest.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        leastSpeed = least.clone();
    }

    boolean hasSlowed(FiniteElement element, int k, double moved) {
        return !field.kernels.constantFlowSlopes
                && moved < SLOWED * fastest[k] * element.h
                && moved <= DRIVEN * element.h * Math.abs(element.start.out[flow + k]);
    }

    double roughLimit(double moved) {
        return ROUGH * moved;
    }

    /** Counts a state of an accepted element, which was {@code rough} if its error is large beside its present size. */
    void accept(FiniteElement element, int k, double moved, boolean rough) {
        double size = Math.abs(element.start.in[k]) + moved;
        boolean fading = rough && hasSlowed(element, k, moved);
        double speed = moved / element.h;
        if (!fading || !(size / least[k] >= leastSpeed[k] / speed)) {
            least[k] = fading ? size : Double.POSITIVE_INFINITY;
            leastSpeed[k] = fading ? speed : Double.POSITIVE_INFINITY;
        }
        // A state that only passes through zero, or turns round, grows in size or in speed but not in both.
        if (size > REGROWN * least[k] && speed > REGROWN * leastSpeed[k] && doubt == null) {
            doubt = doubt(element, k, "has decayed by many orders and grows again");
        }

        boolean early = underflowed[k] && gaining && growth < -Math.log(REGROWN);
        if (early && size >= Precision.TINY && size < CREEPING * Precision.TINY && doubt == null) {
            doubt = doubt(element, k, UNDERFLOW);
        }
        underflowed[k] = size < Precision.TINY && (underflowed[k] || (size > 0 && fastest[k] > 0));
        fastest[k] = Math.max(fastest[k], speed);
    }

    /**
     * A state that has sunk into its rounding may be driven out of it. If it grows of itself, the rounding grows. The slope
     * of a root is steep near zero too, but falls as the state rises.
     */
    void followRounding(FiniteElement element, int k, double size, double rounding) {
        if (size < REGROWN * rounding) {
            sunk[k] = REGROWN * rounding;
            selfMade[k] = 0;
            steepest[k] = 0;
        } else if (sunk[k] > 0) {
            double gained = growth(element, k);
            selfMade[k] += gained;
            steepest[k] = Math.max(steepest[k], gained / element.h);
            if (size > RISEN * sunk[k]) {
                if (doubt == null && selfMade[k] > Math.log(RISEN) / 2 && gained / element.h > STEADY * steepest[k]) {
                    doubt = doubt(
                            element,
                            k,
                            "has decayed into rounding and grows again out of it; make its logarithm the state");
                }
                sunk[k] = 0;
            }
        }
    }

    /** Volume grows by the trace of the Jacobian, also where the states are too small to be numbers. */
    void followUnderflow(FiniteElement element) {
        int lost = underflowed.length - 1;
        while (lost >= 0 && !underflowed[lost]) {
            lost--;
        }
        if (lost < 0) {
            growth = 0;

            return;
        }
        double before = growth;
        for (int k = 0; k <= lost; k++) {
            growth += underflowed[k] ? growth(element, k) : 0;
        }
        gaining = growth > before;

        if (doubt == null && growth > Math.log(REGROWN)) {
            doubt = doubt(element, lost, UNDERFLOW);
        }
    }

    /** h ∂f_k/∂y_k. */
    private double growth(FiniteElement element, int k) {
        if (!evaluated) {
            jacobian.evaluate(element.stages[element.stages.length / 2]);
            evaluated = true;
        }
        return element.h * jacobian.get(k, k);
    }

    /** Starts on an accepted element. */
    void begin() {
        evaluated = false;
    }

    private String doubt(FiniteElement element, int state, String what) {
        return "at t = " + Notation.number(element.start.time, 8) + ", " + field.equations.stateName(state) + " "
                + what;
    }

    /** Why the run cannot be trusted, or null. */
    @Nullable
    String doubt() {
        return doubt;
    }
}
