package org.switchbench.cli;

import org.jspecify.annotations.Nullable;
import org.switchbench.study.Sweep;
import picocli.CommandLine.Option;

/** How far a study varies a value, and what it watches. What is null is left to the study. */
final class RangeOptions {
    @Option(names = "--from", paramLabel = "X", description = "The first value.")
    @Nullable
    Double from;

    @Option(names = "--to", paramLabel = "X", description = "The last value.")
    @Nullable
    Double to;

    @Option(
            names = "--quantity",
            paramLabel = "NAME",
            description = "A quantity or a measure to watch (default: the first state).")
    @Nullable
    String quantity;

    @Option(
            names = "--marks",
            paramLabel = "WHICH",
            description =
                    "extrema (the default), switches, strobe for once in each period of the forcing, or in a sweep final.")
    Sweep.@Nullable Marks marks;
}
