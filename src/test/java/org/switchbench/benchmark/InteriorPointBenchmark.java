package org.switchbench.benchmark;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.switchbench.nlp.FrictionChain;
import org.switchbench.nlp.InteriorPoint;
import org.switchbench.nlp.Iteration;
import org.switchbench.nlp.Nlp;
import org.switchbench.nlp.NlpOptions;
import org.switchbench.nlp.NlpSolution;

/** What the solver costs on a relaxed complementarity program with 21 variables and 16 constraints a step. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 1)
public class InteriorPointBenchmark {
    private static final int ITERATIONS = 20;
    private static final NlpOptions OPTIONS = NlpOptions.DEFAULT.withBarrier(NlpOptions.Barrier.MONOTONE, 0.1);

    @Param({"32", "320"})
    public int steps;

    private Nlp nlp;
    private double[] start;
    private InteriorPoint solver;

    @Setup
    public void build() {
        FrictionChain chain = new FrictionChain(steps);
        nlp = chain.nlp();
        start = chain.start();
        solver = new InteriorPoint(nlp);
    }

    /** One iteration, with its function values, derivatives and repeated factorisations. */
    @Benchmark
    @OperationsPerInvocation(ITERATIONS)
    public NlpSolution iteration() {
        NlpSolution solution = solver.solve(start, OPTIONS.withMaxIterations(ITERATIONS), Iteration.Listener.NONE);
        if (solution.iterations() != ITERATIONS) {
            throw new IllegalStateException("the solve ended early: " + solution.status());
        }
        return solution;
    }

    /** Everything before the first iteration of a new solver: ordering, symbolic analysis and first multipliers. */
    @Benchmark
    public NlpSolution analysis() {
        return new InteriorPoint(nlp).solve(start, OPTIONS.withMaxIterations(0), Iteration.Listener.NONE);
    }
}
