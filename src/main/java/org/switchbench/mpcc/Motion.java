package org.switchbench.mpcc;

/** States and α as functions of time, from which a grid takes its first values. */
public interface Motion {
    double[] state(double time);

    double[] alphas(double time);
}
