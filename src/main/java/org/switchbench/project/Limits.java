package org.switchbench.project;

/** Sizes beyond which input is refused at once. Each is well above real use, and the file reference lists them. */
final class Limits {
    static final int PROJECT_BYTES = 4 << 20;
    static final int SIGNAL_BYTES = 32 << 20;
    static final int SIGNAL_POINTS = 200_000;
    static final int NESTING = 32;

    /** Names in one table, such as the states, and entries in one list of tables, such as the regions. */
    static final int ENTRIES = 2_000;

    static final int STEPS = 10_000_000;
    static final int INTERVALS = 10_000;
    static final int ELEMENTS = 100;
    static final int STAGES = 5;
    static final int LIFTING = 64;

    /** More errors than this bury the first one, which usually causes the rest. */
    static final int DIAGNOSTICS = 100;

    private Limits() {}
}
