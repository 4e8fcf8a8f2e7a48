package org.switchbench.simulate.event;

import org.switchbench.simulate.element.ActiveSet;
import org.switchbench.simulate.element.ElementSolver;
import org.switchbench.simulate.element.FiniteElement;
import org.switchbench.simulate.element.Guard;
import org.switchbench.simulate.equations.IntervalBounds;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.numerics.Chebyshev;

/** The guards of a mode at the Chebyshev points of a piece of an element's collocation polynomial. */
final class GuardSampler {
    /** Between Chebyshev points a state leaves the range of its samples by less than this share of it. */
    private static final double OVERSHOOT = 0.05;

    private final ElementSolver elementSolver;
    private final VectorField field;
    private final KernelLayout layout;
    private final KernelPoint[] points = new KernelPoint[Chebyshev.DEGREE + 1];
    private final KernelPoint[] inner = new KernelPoint[Chebyshev.DEGREE + 1];

    private final double[] values = new double[Chebyshev.DEGREE + 1];
    private final double[] low;
    private final double[] high;
    private boolean boxed;

    GuardSampler(ElementSolver elementSolver) {
        this.elementSolver = elementSolver;
        field = elementSolver.field;
        layout = field.layout;
        for (int j = 0; j < inner.length; j++) {
            inner[j] = new KernelPoint(layout);
        }

        low = new double[layout.inputs];
        high = new double[layout.inputs];
    }

    /** Samples the fractions from a to b. With {@code forces}, z is solved for at each point, else interpolated. */
    void sample(FiniteElement element, ActiveSet mode, double a, double b, boolean forces) {
        boxed = false;
        for (int j = 0; j < points.length; j++) {
            double fraction = j == Chebyshev.DEGREE ? b : a + (b - a) * (1 + Chebyshev.POINTS[j]) / 2;
            points[j] = fraction == 0 ? element.start : fraction == 1 ? element.end : inner[j];
            if (points[j] == inner[j]) {
                element.interpolate(fraction, mode, inner[j], field);
                if (forces) {
                    elementSolver.coupling.settle(inner[j], mode.basis, false);
                } else {
                    field.evaluateLevels(inner[j]);
                }
            }
        }
    }

    /** The samples of one guard, valid until the next call. */
    double[] of(Guard guard) {
        for (int j = 0; j < points.length; j++) {
            values[j] = guard.at(points[j]);
        }
        return values;
    }

    /** A lower bound on a level's guard over the piece, or NaN. */
    double least(Guard guard) {
        if (!boxed) {
            box();
        }
        IntervalBounds bounds = field.kernels.enclosure(guard.index());
        bounds.evaluate(low, high);
        return bounds.least(0, guard.sign()) + guard.offset();
    }

    private void box() {
        boxed = true;
        System.arraycopy(points[0].in, 0, low, 0, layout.inputs);
        System.arraycopy(points[0].in, 0, high, 0, layout.inputs);
        for (int k = 0; k < layout.clock; k++) {
            for (KernelPoint point : points) {
                low[k] = Math.min(low[k], point.in[k]);
                high[k] = Math.max(high[k], point.in[k]);
            }
            double margin = k == layout.time ? 0 : OVERSHOOT * (high[k] - low[k]);
            low[k] -= margin;
            high[k] += margin;
        }
    }
}
