package org.switchbench.simulate.element;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.numerics.StageWeights;

/** One finite element while it is being solved. The object is reused. */
@API(status = INTERNAL)
public final class FiniteElement {
    public final KernelPoint start;
    public final KernelPoint[] stages;
    public final KernelPoint end;

    /** Each stage's state minus the first boundary's. */
    public final double[][] increments;

    /** The length in numerical time. */
    public double h;

    private final KernelLayout layout;
    private final StageWeights method;
    private final double[] weights;

    /** The weights of the stages' z at the fraction that was asked for last. */
    private final double[] basis;

    private double basisFraction = Double.NaN;

    public FiniteElement(KernelLayout layout, StageWeights method) {
        this.layout = layout;
        this.method = method;
        weights = new double[method.count];
        basis = new double[method.count];
        start = new KernelPoint(layout);
        end = new KernelPoint(layout);
        stages = new KernelPoint[method.count];
        for (int i = 0; i < stages.length; i++) {
            stages[i] = new KernelPoint(layout);
        }
        increments = new double[method.count][layout.states];
    }

    /** Starts at a point, whose mode the stages take. Their states are not set. */
    public void begin(KernelPoint from, double length, VectorField field) {
        start.set(from);
        h = length;
        for (int i = 0; i < stages.length; i++) {
            locate(method.c[i], stages[i], field);
        }
    }

    /** Gives a point the element's mode, and the time at a fraction of it. */
    public void locate(double fraction, KernelPoint point, VectorField field) {
        System.arraycopy(start.in, layout.z, point.in, layout.z, layout.inputs - layout.z);
        point.numericalTime = start.numericalTime + fraction * h;
        field.place(point, start.time + start.in[layout.clock] * fraction * h);
    }

    /** Sets the stage states from the increments. */
    public void placeStages() {
        double[] origin = start.in;
        for (int i = 0; i < stages.length; i++) {
            double[] y = stages[i].in;
            double[] increment = increments[i];
            for (int k = 0; k < increment.length; k++) {
                y[k] = origin[k] + increment[k];
            }
        }
    }

    /** Σ_j weights_j Z_j for one state. */
    public double combine(double[] weights, int state) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[j] * increments[j][state];
        }
        return sum;
    }

    /** A pair's z from the polynomial through its stage values. */
    public double algebraic(int pair, double fraction) {
        weigh(fraction);
        double sum = 0;
        for (int j = 0; j < stages.length; j++) {
            sum += basis[j] * stages[j].in[layout.z + pair];
        }
        return sum;
    }

    private void weigh(double fraction) {
        if (fraction != basisFraction) {
            basisFraction = fraction;
            method.lagrange(fraction, basis, 0);
        }
    }

    /** Sets a point's inputs to those at a fraction of the solved element. */
    public void interpolate(double fraction, ActiveSet mode, KernelPoint point, VectorField field) {
        locate(fraction, point, field);
        weigh(fraction);
        // The last term spreads the projection of the end over the element, so that the path has no jump.
        for (int j = 0; j < weights.length; j++) {
            weights[j] = fraction * (basis[j] / method.c[j] - method.end[j]);
        }
        for (int k = 0; k < layout.states; k++) {
            point.in[k] = start.in[k] + (combine(weights, k) + fraction * (end.in[k] - start.in[k]));
        }
        for (int pair : mode.basis.columns()) {
            point.in[layout.z + pair] = algebraic(pair, fraction);
        }
    }

    /** A state's rate at a fraction, from the polynomial through its rates at the stage points. */
    double rate(int state, double fraction) {
        weigh(fraction);
        double sum = 0;
        for (int i = 0; i < stages.length; i++) {
            for (int j = 0; j < stages.length; j++) {
                sum += basis[i] * method.inverse[i * stages.length + j] * increments[j][state];
            }
        }
        return sum / h;
    }

    /** Writes about how far each state moves. */
    public void span(double[] into) {
        for (int k = 0; k < into.length; k++) {
            into[k] = Math.abs(increments[0][k]) + Math.abs(increments[stages.length - 1][k]);
        }
    }

    /** Measures the rounding at the end. */
    void measure(RoundingScales rounding, int passes) {
        span(rounding.span);
        rounding.measure(end, h, passes);
    }
}
