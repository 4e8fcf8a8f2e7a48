package org.switchbench.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Sizes beyond which input is refused at once. Each is well above real use, and the file reference lists them. */
@API(status = INTERNAL)
public final class Limits {
    public static final int PROJECT_BYTES = 4 << 20;
    /** Room for some fifty signals of the greatest length, written in as they are in a saved result. */
    public static final int PROJECT_BYTES_WITH_POINTS = 512 << 20;

    static final int SIGNAL_BYTES = 32 << 20;
    public static final int SIGNAL_POINTS = 200_000;
    public static final int NESTING = 32;

    /** Names in one table, such as the states, and entries in one list of tables, such as the regions. */
    public static final int ENTRIES = 2_000;

    public static final int STEPS = 10_000_000;
    public static final int INTERVALS = 10_000;
    public static final int ELEMENTS = 100;
    public static final int STAGES = 5;
    public static final int LIFTING = 64;

    /** More errors than this bury the first one, which usually causes the rest. */
    public static final int DIAGNOSTICS = 100;

    private Limits() {}
}
