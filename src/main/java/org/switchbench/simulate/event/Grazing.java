package org.switchbench.simulate.event;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import org.apiguardian.api.API;
import org.switchbench.model.SimulationSettings;
import org.switchbench.simulate.element.ActiveSet;
import org.switchbench.simulate.element.ElementSolver;
import org.switchbench.simulate.element.FiniteElement;
import org.switchbench.simulate.element.Guard;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.numerics.Precision;

/**
 * Tells a touch from a dip. A trajectory that touches a surface dips through it by its own error half of the time, and
 * the two switches would cost the square root of that error. So a dip within the error so far counts as a touch.
 */
@API(status = INTERNAL)
public final class Grazing {
    /** Room for what the estimate, which treats each state as one exponential, does not see. */
    private static final double SAFETY = 4;

    /** A dip deeper than this share of the states is never a touch, however coarse the grid. */
    private static final double DEEPEST = 1e-6;

    /** A touch is at most half an element wide, which a slow approach to a small threshold is not. */
    private static final double NARROW = 1.0 / 16;

    /** The share of an element over which a guard's slope at its end is taken. */
    private static final double NEAR_END = 1e-3;

    /** The noise of a level under a root is known only roughly, as its slope changes so fast. */
    private static final double ROOT_NOISE = 1e4;

    private final ElementSolver elementSolver;
    private final KernelLayout layout;
    private final double deepest;
    private final double[] estimates;
    private final double[] peaks;
    private final double[] peaksInMode;
    private final KernelPoint shifted;
    private int elements;

    /** The pair that has touched since this was last cleared, or −1. */
    public int touched = -1;

    public Grazing(ElementSolver elementSolver, SimulationSettings settings) {
        this.elementSolver = elementSolver;
        layout = elementSolver.field.layout;
        deepest = settings.steps() == SimulationSettings.AUTO
                ? Math.min(DEEPEST, SAFETY * settings.tolerance())
                : DEEPEST;
        estimates = new double[layout.states];
        peaks = new double[layout.states];
        peaksInMode = new double[layout.states];
        shifted = new KernelPoint(layout);
    }

    /** Counts an element with its error estimate. */
    public void add(FiniteElement element, double[] estimate) {
        elements++;
        for (int k = 0; k < estimates.length; k++) {
            double size = Math.abs(element.start.in[k]) + elementSolver.rounding.span[k];
            estimates[k] += Math.abs(estimate[k]);
            if (size > peaksInMode[k]) {
                peaksInMode[k] = size;
                peaks[k] = Math.max(peaks[k], size);
            }
        }
    }

    /** About the largest absolute value that a state has had in the run. */
    public double peak(int state) {
        return peaks[state];
    }

    public void modeChanged() {
        Arrays.fill(peaksInMode, 0);
    }

    /**
     * Whether a guard that is negative at the end of an element only touches zero there.
     *
     * @param step the length of the element of which this one is a part
     * @param valueAt the guard at the end of an element of another length
     */
    boolean isTouch(Guard guard, FiniteElement element, ActiveSet mode, double step, DoubleUnaryOperator valueAt) {
        if (mode.frozen
                || guard.kind() == Guard.Kind.DEPENDENT
                || (guard.kind() == Guard.Kind.LEVEL && !layout.isSwitch(guard.pair()))) {
            return false;
        }
        double length = element.h;
        double value = guard.at(element.end);
        double slack = slack(guard, element.end, mode);
        if (elementSolver.field.pushesBack(guard.pair(), guard.sign(), element.end) >= 0
                && guard.kind() == Guard.Kind.LEVEL
                && -value <= slack + ROOT_NOISE * elementSolver.noise(guard)) {
            return true;
        }
        if (!(-value <= slack)) {
            return false;
        }
        // The lowest point of the parabola with the guard's two values and its slope at the end, in fractions.
        double fall = guard.at(element.start) - value;
        double slope = (value - valueAt.applyAsDouble((1 - NEAR_END) * length)) / NEAR_END;
        double bend = fall + slope;
        slope += bend * NEAR_END;
        double depth = (slope < 0 ? slope * slope / (4 * bend) : 0) - value;
        boolean touch = bend > 0 && depth <= slack && depth <= NARROW * bend * (step / length) * (step / length);
        touched = touch ? guard.pair() : touched;
        return touch;
    }

    /** Σ |∂g/∂y_k| × the error of y_k so far. */
    private double slack(Guard guard, KernelPoint point, ActiveSet mode) {
        double slack = 0;
        BitSet read = elementSolver.field.kernels.statesBehind(guard.pair());
        for (int k = read.nextSetBit(0); k >= 0; k = read.nextSetBit(k + 1)) {
            if (peaks[k] > 0) {
                double error = elements
                        * (elementSolver.accuracy().error(estimates[k] / elements / peaks[k]) + Precision.CONVERGED);
                shifted.set(point);
                shifted.in[k] += Math.min(deepest, SAFETY * error) * peaksInMode[k];
                elementSolver.coupling.settle(shifted, mode.basis, true);
                slack += Math.abs(guard.at(shifted) - guard.at(point));
            }
        }
        return slack;
    }
}
