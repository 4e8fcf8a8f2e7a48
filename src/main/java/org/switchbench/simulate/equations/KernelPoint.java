package org.switchbench.simulate.equations;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The inputs of the kernels at one instant, mode included, and what they gave there. */
@API(status = INTERNAL)
public final class KernelPoint {
    public final double[] in;
    public final double[] out;
    public double time;
    public double numericalTime;

    public KernelPoint(KernelLayout layout) {
        in = new double[layout.inputs];
        out = new double[layout.outputs];
    }

    public void set(KernelPoint other) {
        System.arraycopy(other.in, 0, in, 0, in.length);
        System.arraycopy(other.out, 0, out, 0, out.length);
        time = other.time;
        numericalTime = other.numericalTime;
    }
}
