package org.switchbench.result;

import java.util.function.Supplier;

/** Carries progress out of a long job and cancellation into it. It may be called from any thread, and often. */
public interface Monitor {
    Monitor NONE = new Monitor() {};

    default boolean cancelled() {
        return false;
    }

    default void report(Progress progress) {}

    /** Offers the optimiser's current iterate. The supplier is valid during this call only, and costs only if asked. */
    default void iterate(Supplier<Result> current) {}
}
