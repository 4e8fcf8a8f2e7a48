package org.switchbench.simulate;

/** The sizes against which rounding is judged, measured near one point. See {@link Magnitudes}. */
final class Rounding {
    static final double EPSILON = 0x1p-52;

    /** Sizes stay clear of the subnormal numbers, which have no relative precision. */
    static final double TINY = 1e-280;

    /** The size of each output of the kernels. */
    final double[] size;

    /** The size of each state: its value, how far it has just moved, and the terms that cancel in its rate. */
    final double[] scale;

    /** How far each state has just moved. Whoever moves the states sets it. */
    final double[] span;

    /** How fast each state forgets an error, |∂f_i/∂y_i|. */
    final double[] damping;

    private final Field field;
    private final double[] in;
    private double step;

    Rounding(Field field) {
        this.field = field;
        Layout layout = field.layout;
        size = new double[layout.outputs];
        scale = new double[layout.states];
        span = new double[layout.states];
        damping = new double[layout.states];
        in = new double[layout.inputs + layout.z];
    }

    /** Measures after an element. Each pass carries the noise of the rates one integration further. */
    void measure(Point point, double step, int passes) {
        this.step = step;
        Layout layout = field.layout;
        System.arraycopy(point.in, 0, in, 0, layout.inputs);
        in[layout.inputs + layout.time] = Math.abs(point.time);
        for (int i = 0; i < scale.length; i++) {
            scale[i] = Math.abs(in[i]) + span[i] + TINY;
        }
        for (int pass = 0; pass < passes; pass++) {
            System.arraycopy(scale, 0, in, layout.inputs, scale.length);
            field.kernels.sizes.evaluate(in, size);
            for (int k = 0; k < size.length; k++) {
                size[k] = size[k] < Double.POSITIVE_INFINITY ? size[k] + TINY : TINY;
            }
            for (int i = 0; i < scale.length; i++) {
                scale[i] = Math.abs(in[i]) + span[i] + size[layout.flow + i] * step / (1 + step * damping[i]) + TINY;
            }
        }
    }

    /** Measures another mode at the same place, deeply enough to judge levels and rates. */
    void measure(Point point) {
        measure(point, step, 2);
    }
}
