package org.switchbench.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.switchbench.nlp.Iteration.Listener.NONE;
import static org.switchbench.nlp.NlpOptions.DEFAULT;
import static org.switchbench.nlp.TextProgram.INF;

import java.lang.management.ManagementFactory;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.switchbench.nlp.NlpOptions.Barrier;

/** Degenerate and badly scaled programs, and solving one program repeatedly. */
class InteriorPointTest {
    private static TextProgram hs71() {
        return new TextProgram(4, "x1*x4*(x1 + x2 + x3) + x3", "x1*x2*x3*x4 >= 25", "x1^2 + x2^2 + x3^2 + x4^2 == 40")
                .within(1, 5);
    }

    private static void assertSolved(NlpSolution solution, double tolerance, double... x) {
        assertThat(solution.status()).isEqualTo(NlpStatus.SOLVED);
        assertThat(solution.x()).containsExactly(x, within(tolerance));
    }

    private static NlpOptions with(Barrier rule) {
        return DEFAULT.withBarrier(rule, 0.1);
    }

    @ParameterizedTest
    @EnumSource
    void moreEquationsThanVariables(Barrier rule) {
        TextProgram program =
                new TextProgram(2, "x1 + x2", "x1^2 + x2^2 == 2", "3*x1^2 + 3*x2^2 == 6", "(x1^2 + x2^2)/7 == 2/7");
        assertSolved(program.solve(with(rule), -2, -0.5), 1e-7, -1, -1);
    }

    @ParameterizedTest
    @EnumSource
    void noInterior(Barrier rule) {
        TextProgram program = new TextProgram(
                        3, "(x1 - 1)^2 + (x2 - 2)^2 + (x3 - 3)^2", "x1 + x2 == 0", "x3 <= 1", "x3 >= 1")
                .within(0, INF);
        assertSolved(program.solve(with(rule), 1, 1, 5), 1e-7, 0, 0, 1);
    }

    @ParameterizedTest
    @EnumSource
    void complementarityWithNoRelaxation(Barrier rule) {
        TextProgram program = new TextProgram(2, "(x1 - 2)^2 + (x2 - 1)^2", "x1*x2 <= 0").within(0, INF);
        assertSolved(program.solve(with(rule), 2, 0.5), 1e-6, 2, 0);
    }

    /** HS13: the solution (1, 0) is a cusp, where no multipliers exist. */
    @ParameterizedTest
    @EnumSource
    void noConstraintQualification(Barrier rule) {
        NlpSolution solution = new TextProgram(2, "(x1 - 2)^2 + x2^2", "(1 - x1)^3 >= x2")
                .within(0, INF)
                .solve(with(rule), -2, -2);
        assertThat(solution.status().converged()).as("%s", solution.status()).isTrue();
        assertThat(solution.x()).containsExactly(new double[] {1, 0}, within(1e-2));
    }

    /** Wächter and Biegler (2000): from here, no method that only shortens Newton steps becomes feasible. */
    @ParameterizedTest
    @EnumSource
    void restorationEscapesWhereLineSearchesJam(Barrier rule) {
        TextProgram program = new TextProgram(3, "x1", "x1^2 - x2 == -1", "x1 - x3 == 1").above(-INF, 0, 0);
        assertSolved(program.solve(with(rule), -3, 1, 1), 1e-6, 1, 2, 0);
    }

    /** Powell's example of the Maratos effect: each Newton step raises both the objective and the violation. */
    @Test
    void secondOrderCorrectionsKeepFullSteps() {
        TextProgram program = new TextProgram(2, "2*(x1^2 + x2^2 - 1) - x1", "x1^2 + x2^2 == 1");
        NlpSolution solution = new InteriorPoint(program)
                .solve(
                        new double[] {Math.cos(0.3), Math.sin(0.3)},
                        DEFAULT,
                        at -> at.number() == 0 || at.stepLength() == 1);
        assertSolved(solution, 1e-8, 1, 0);
    }

    @Test
    void negativeCurvatureLeadsAwayFromAMaximum() {
        assertSolved(new TextProgram(1, "(x1^2 - 1)^2").solve(DEFAULT, 1e-3), 1e-7, 1);
    }

    @Test
    void stepsBackFromUndefinedValues() {
        assertSolved(new TextProgram(1, "x1 - log(x1)").solve(DEFAULT, 10), 1e-7, 1);
        assertSolved(new TextProgram(2, "x2^2", "sqrt(x1) == 0.1").solve(DEFAULT, 9, 1), 1e-7, 0.01, 0);
    }

    @ParameterizedTest
    @EnumSource
    void hugeFunctionsAreScaled(Barrier rule) {
        TextProgram program = new TextProgram(2, "1e9*(x1 + x2)", "1e8*(x1^2 + x2^2) <= 2e8");
        NlpSolution solution = program.solve(with(rule), 0.5, 0.1);
        assertSolved(solution, 1e-8, -1, -1);
        assertThat(solution.multipliers()[0]).isCloseTo(5, within(1e-6));
    }

    @Test
    void aSteepStartDoesNotLoosenTheTolerance() {
        assertSolved(new TextProgram(1, "cosh(x1)").solve(DEFAULT, 30), 1e-5, 0);
    }

    @Test
    void iterationsAllocateNothing() {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        FrictionChain chain = new FrictionChain(10);
        long[] allocated = new long[16];
        NlpSolution solution = new InteriorPoint(chain.nlp())
                .solve(chain.start(), DEFAULT.withMaxIterations(allocated.length - 1), at -> {
                    allocated[at.number()] = threads.getCurrentThreadAllocatedBytes();
                    return true;
                });
        assertThat(solution.iterations()).isEqualTo(allocated.length - 1);
        // Work space may still grow now and then, when more pivots are delayed than before.
        assertThat(IntStream.range(1, allocated.length)
                        .filter(k -> allocated[k] > allocated[k - 1])
                        .count())
                .isLessThan(allocated.length / 2);
    }

    @ParameterizedTest
    @EnumSource
    void aFaintRowGetsItsHugeMultiplier(Barrier rule) {
        NlpSolution solution = new TextProgram(2, "x1^2 + x2^2", "1e-5*(x1 + x2) == 2e-5")
                .within(0, 9)
                .solve(with(rule), 5, 3);
        assertSolved(solution, 1e-3, 1, 1);
        assertThat(solution.multipliers()[0]).isCloseTo(-2e5, within(2e2));
    }

    @Test
    void aFinalBarrierStopsOnTheCentralPath() {
        // x − μ ln x is least at μ, but for the damping of a lone bound.
        for (Barrier rule : Barrier.values()) {
            assertSolved(new TextProgram(1, "x1").above(0).solve(with(rule).withFinalBarrier(1e-3), 5), 1e-7, 1e-3);
        }
    }

    @Test
    void boundsAreReadAgainAtEverySolve() {
        TextProgram program = new TextProgram(2, "(x1 - 3)^2 + (x2 - 3)^2", "x1 + x2 <= 2");
        InteriorPoint solver = new InteriorPoint(program);
        NlpSolution solution = solver.solve(new double[2], DEFAULT, NONE);
        assertSolved(solution, 1e-7, 1, 1);

        program.above(0).below(0);
        solution = solver.solve(solution, DEFAULT, NONE);
        assertSolved(solution, 1e-7, 0, 2);
        assertThat(solution.upperMultipliers()[0]).isCloseTo(4, within(1e-6));
        program.assertOptimal(solution);

        program.rowUpper[0] = INF;
        assertSolved(solver.solve(solution, DEFAULT, NONE), 1e-7, 0, 3);

        program.within(-INF, INF);
        program.rowLower[0] = 6;
        program.rowUpper[0] = 7;
        assertSolved(solver.solve(solution, DEFAULT, NONE), 1e-7, 4, 4);

        program.within(4.25, 4.25);
        assertSolved(solver.solve(solution, DEFAULT, NONE), 0, 4.25, 4.25);
    }

    @ParameterizedTest
    @EnumSource
    void aWarmStartNeedsFewIterations(Barrier rule) {
        TextProgram program = hs71();
        InteriorPoint solver = new InteriorPoint(program);
        NlpSolution first = solver.solve(new double[] {1, 5, 5, 1}, with(rule), NONE);
        program.rowUpper[0] = 0.01;
        NlpSolution second = solver.solve(first, DEFAULT.withBarrier(rule, 1e-8), NONE);
        assertThat(second.status()).isEqualTo(NlpStatus.SOLVED);
        assertThat(second.iterations()).isLessThanOrEqualTo(3);
        program.assertOptimal(second);
    }

    @Test
    void solversOnSeveralThreadsGiveTheSameBits() {
        NlpSolution expected = hs71().solve(DEFAULT, 1, 5, 5, 1);
        assertThat(IntStream.range(0, 8).parallel().mapToObj(k -> hs71().solve(DEFAULT, 1, 5, 5, 1)))
                .allSatisfy(solution -> assertThat(solution.x()).containsExactly(expected.x()));
    }
}
