package org.switchbench.mpcc;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.switchbench.nlp.Iteration;

/** Follows the solves of a homotopy, and may stop them. */
@FunctionalInterface
public interface Observer {
    /**
     * One solve.
     *
     * @param name what it is for, in a few words
     * @param path gives the path that a point of the solver stands for
     * @param complementarity gives the largest product at such a point, with ψ scaled to 1
     */
    record Solve(
            String name, int elements, Function<double[], Path> path, ToDoubleFunction<double[]> complementarity) {}

    Iteration.Listener follow(Solve solve);

    /** Whether a homotopy should go on from its solution for a σ. The path has its sides decided, and costs only if asked. */
    default boolean proceed(double sigma, Supplier<Path> solution) {
        return true;
    }
}
