package org.switchbench.simulate.element;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.numerics.NewtonMatrix;
import org.switchbench.simulate.numerics.Precision;

/** The sizes against which rounding is judged, measured near one point. See {@link RoundingBounds}. */
@API(status = INTERNAL)
public final class RoundingScales {

    /** Noise that exceeds what was carried by this factor has come by a path that the Jacobian does not show. */
    private static final double UNCARRIED = 1e6;

    private static final double SHRUNK = 256;

    /** The size of each output of the kernels. */
    public final double[] size;

    /** The size of each state: its value, how far it has just moved, and the terms that cancel in its rate. */
    public final double[] scale;

    /** How far each state has just moved. Whoever moves the states sets it. */
    public final double[] span;

    /** How fast each state forgets an error, |∂f_i/∂y_i|. */
    final double[] damping;

    /** The factors of the last element, if there are any. */
    @Nullable
    NewtonMatrix carrier;

    private final VectorField field;
    private final double[] noise;
    private final double[] measured;
    private final double[] in;
    private double step;
    private @Nullable KernelPoint deep;

    public RoundingScales(VectorField field) {
        this.field = field;
        KernelLayout layout = field.layout;
        size = new double[layout.outputs + layout.pairs];
        scale = new double[layout.states];
        span = new double[layout.states];
        noise = new double[layout.states];
        measured = new double[layout.states];
        damping = new double[layout.states];
        in = new double[layout.inputs + layout.z + layout.pairs - layout.firstUnknown];
    }

    /** Says how large the terms are that determine an algebraic unknown. */
    void setUnknownSize(int pair, double value) {
        in[in.length - field.layout.pairs + pair] = Double.isFinite(value) ? value : 0;
    }

    /** Measures after an element. One pass sees the noise of each rate; with more it reaches other states. */
    public void measure(KernelPoint point, double step, int passes) {
        this.step = step;
        deep = passes >= Newton.DEEPEST ? point : null;
        KernelLayout layout = field.layout;
        System.arraycopy(point.in, 0, in, 0, layout.inputs);
        in[layout.inputs + layout.time] = Math.abs(point.time);
        for (int i = 0; i < scale.length; i++) {
            measured[i] = Math.abs(in[i]) + span[i];
            scale[i] = measured[i] + Precision.TINY;
        }
        evaluate();
        for (int i = 0; i < scale.length; i++) {
            scale[i] += motion(i);
        }
        boolean carried = passes > 1 && carry();
        for (int pass = 1; pass < passes; pass++) {
            evaluate();
            for (int i = 0; i < scale.length; i++) {
                scale[i] += !carried || motion(i) > UNCARRIED * scale[i] ? motion(i) : 0;
            }
        }
    }

    /** Whether the last measure was a deep one at this point, and no element has been solved since. */
    boolean isMeasuredDeeplyAt(KernelPoint point) {
        return point == deep;
    }

    void moveOn() {
        deep = null;
    }

    /** Whether some state has become so much smaller that the last measure would excuse too much of it. */
    boolean hasShrunk(KernelPoint point) {
        for (int i = 0; i < measured.length; i++) {
            if (SHRUNK * (Math.abs(point.in[i]) + span[i]) < measured[i]) {
                return true;
            }
        }
        return false;
    }

    private void evaluate() {
        System.arraycopy(scale, 0, in, field.layout.inputs, scale.length);
        field.kernels.sizes.evaluate(in, size);
        for (int k = 0; k < size.length; k++) {
            size[k] = size[k] < Double.POSITIVE_INFINITY ? size[k] + Precision.TINY : Precision.TINY;
        }
    }

    /** The size of the noise in a pair's rate. */
    double rateNoise(int pair) {
        return size[field.layout.outputs + pair];
    }

    private double motion(int state) {
        return size[field.layout.flow + state] * step / (1 + step * damping[state]);
    }

    /** Passes the noise of the rates through the element's equations, down chains of any length and stiffness. */
    private boolean carry() {
        if (carrier == null || !carrier.isFactoredNear(step)) {
            return false;
        }
        for (int i = 0; i < noise.length; i++) {
            // Unequal weights keep equal noises from cancelling.
            noise[i] = step * size[field.layout.flow + i] / (1 + i * 0.37 % 1);
        }
        carrier.filter(noise);
        for (int i = 0; i < noise.length; i++) {
            scale[i] += Double.isFinite(noise[i]) ? Math.abs(noise[i]) : 0;
        }
        return true;
    }

    /** Says which element led to the next points that are measured, whatever has been tried since. */
    public void recall(double[] moved, double length) {
        System.arraycopy(moved, 0, span, 0, span.length);
        step = length;
        deep = null;
    }

    /** Measures another mode at the same place, deeply enough to judge levels and rates. */
    public void measure(KernelPoint point) {
        measure(point, step, 2);
    }
}
