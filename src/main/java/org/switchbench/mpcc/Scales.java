package org.switchbench.mpcc;

/** The typical sizes of the states and controls. The solver sees each variable divided by its size. */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Scales(double[] states, double[] controls) {
    /** Rounds to powers of two, so that scaling changes no digit. A size that is not positive and finite becomes 1. */
    public Scales {
        states = rounded(states);
        controls = rounded(controls);
    }

    private static double[] rounded(double[] sizes) {
        double[] rounded = new double[sizes.length];
        for (int i = 0; i < sizes.length; i++) {
            rounded[i] = round(sizes[i]);
        }
        return rounded;
    }

    static double round(double size) {
        return size >= Double.MIN_NORMAL && size < Double.MAX_VALUE / 2
                ? Math.scalb(1.0, Math.getExponent(size * Math.sqrt(2)))
                : 1;
    }
}
