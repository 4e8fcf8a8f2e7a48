package org.switchbench.mpcc;

import java.util.Arrays;

/** The typical sizes of the states and controls. The solver sees each variable divided by its size. */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Scales(double[] states, double[] controls) {
    /** Rounds to powers of two, so that scaling changes no digit. A size that is not positive and finite becomes 1. */
    public Scales {
        states = Arrays.stream(states).map(Scales::round).toArray();
        controls = Arrays.stream(controls).map(Scales::round).toArray();
    }

    static double round(double size) {
        return size >= Double.MIN_NORMAL && size < Double.MAX_VALUE / 2
                ? Math.scalb(1.0, Math.getExponent(size * Math.sqrt(2)))
                : 1;
    }
}
