package org.switchbench.control.contact;

final class Tune {
    static final boolean LOG = Boolean.getBoolean("log");

    static double d(String name, double fallback) {
        return Double.parseDouble(System.getProperty(name, "" + fallback));
    }

    static double cpu() {
        return java.lang.management.ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() * 1e-9;
    }

    static void log(String format, Object... args) {
        if (LOG)
            System.out.printf(
                    "%6.2f " + format + "%n",
                    java.util.stream.Stream.concat(java.util.stream.Stream.of(cpu()), java.util.Arrays.stream(args))
                            .toArray());
    }
}
