package org.switchbench.simulate;

import org.jspecify.annotations.Nullable;

/** The sizes against which rounding is judged, measured near one point. See {@link Magnitudes}. */
final class Rounding {
    static final double EPSILON = 0x1p-52;

    /** Sizes stay clear of the subnormal numbers, which have no relative precision. */
    static final double TINY = 1e-280;

    /** Noise that exceeds what was carried by this factor has come by a path that the Jacobian does not show. */
    private static final double UNCARRIED = 1e6;

    /** The size of each output of the kernels. */
    final double[] size;

    /** The size of each state: its value, how far it has just moved, and the terms that cancel in its rate. */
    final double[] scale;

    /** How far each state has just moved. Whoever moves the states sets it. */
    final double[] span;

    /** How fast each state forgets an error, |∂f_i/∂y_i|. */
    final double[] damping;

    /** The factors of the last element, if there are any. */
    @Nullable
    NewtonMatrix carrier;

    private final Field field;
    private final double[] noise;
    private final double[] in;
    private double step;

    Rounding(Field field) {
        this.field = field;
        Layout layout = field.layout;
        size = new double[layout.outputs];
        scale = new double[layout.states];
        span = new double[layout.states];
        noise = new double[layout.states];
        damping = new double[layout.states];
        in = new double[layout.inputs + layout.z];
    }

    /** Measures after an element. One pass sees the noise of each rate; with more it reaches other states. */
    void measure(Point point, double step, int passes) {
        this.step = step;
        Layout layout = field.layout;
        System.arraycopy(point.in, 0, in, 0, layout.inputs);
        in[layout.inputs + layout.time] = Math.abs(point.time);
        for (int i = 0; i < scale.length; i++) {
            scale[i] = Math.abs(in[i]) + span[i] + TINY;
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

    private void evaluate() {
        System.arraycopy(scale, 0, in, field.layout.inputs, scale.length);
        field.kernels.sizes.evaluate(in, size);
        for (int k = 0; k < size.length; k++) {
            size[k] = size[k] < Double.POSITIVE_INFINITY ? size[k] + TINY : TINY;
        }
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
            scale[i] += noise[i] < Double.POSITIVE_INFINITY ? noise[i] : 0;
        }
        return true;
    }

    /** Says which element led to the next points that are measured, whatever has been tried since. */
    void recall(double[] moved, double length) {
        System.arraycopy(moved, 0, span, 0, span.length);
        step = length;
    }

    /** Measures another mode at the same place, deeply enough to judge levels and rates. */
    void measure(Point point) {
        measure(point, step, 2);
    }
}
