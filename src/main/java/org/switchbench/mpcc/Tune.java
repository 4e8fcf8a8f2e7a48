package org.switchbench.mpcc;

public final class Tune {
    private Tune() {}

    public static final boolean LOG = Boolean.getBoolean("log");

    public static double d(String name, double value) {
        return Double.parseDouble(System.getProperty(name, "" + value));
    }
}
