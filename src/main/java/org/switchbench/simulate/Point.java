package org.switchbench.simulate;

/** The inputs of the kernels at one instant, mode included, and what they gave there. */
final class Point {
    final double[] in;
    final double[] out;
    double time;
    double numericalTime;

    Point(Layout layout) {
        in = new double[layout.inputs];
        out = new double[layout.outputs];
    }

    void set(Point other) {
        System.arraycopy(other.in, 0, in, 0, in.length);
        System.arraycopy(other.out, 0, out, 0, out.length);
        time = other.time;
        numericalTime = other.numericalTime;
    }
}
