package org.switchbench.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.switchbench.nlp.NlpOptions.DEFAULT;
import static org.switchbench.nlp.TextProgram.INF;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.switchbench.nlp.NlpOptions.Barrier;

/** Provokes every way for a solve to end other than solved. */
class StatusTest {
    private static TextProgram rosenbrock() {
        return new TextProgram(2, "100*(x2 - x1^2)^2 + (1 - x1)^2");
    }

    private static TextProgram discAndFarLine() {
        return new TextProgram(2, "x1", "x2 <= 5", "x1^2 + x2^2 <= 1", "x1 + x2 >= 3");
    }

    @ParameterizedTest
    @EnumSource
    void infeasibleNamesTheMostViolatedConstraint(Barrier rule) {
        NlpSolution solution = discAndFarLine().solve(DEFAULT.withBarrier(rule, 0.1), 0, 0);
        assertThat(solution.status()).isEqualTo(NlpStatus.INFEASIBLE);
        assertThat(solution.mostViolated()).isEqualTo(2);
        assertThat(solution.violation()).isCloseTo(3 - Math.sqrt(2), within(1e-5));
    }

    @ParameterizedTest
    @EnumSource
    void infeasibleEquations(Barrier rule) {
        NlpOptions options = DEFAULT.withBarrier(rule, 0.1);
        List<TextProgram> programs = List.of(
                new TextProgram(2, "x1^2 + x2^2", "x1 + x2 == 1", "x1 + x2 == 2"),
                new TextProgram(2, "x2^2", "x1^2 == -1"),
                new TextProgram(2, "x1", "x1 + x2 == 3").within(0, 1),
                new TextProgram(2, "x2^2", "x1 == 3").above(1).below(1),
                new TextProgram(2, "x2^2", "x1 == 3").within(1, 1));
        assertThat(programs)
                .extracting(program -> program.solve(options, 0.3, 0.4).status())
                .containsOnly(NlpStatus.INFEASIBLE);
    }

    @Test
    void aLooseToleranceStillRecognisesInfeasibility() {
        assertThat(new TextProgram(1, "x1", "x1^2 == -0.5")
                        .solve(DEFAULT.withTolerance(1e-2, 1e-2), 1)
                        .status())
                .isEqualTo(NlpStatus.INFEASIBLE);
    }

    /** A double integrator with |u| ≤ 1 covers 1/4 from rest to rest in unit time, and is asked for 1. */
    @ParameterizedTest
    @EnumSource
    void anInfeasibleLinearProgramIsRecognisedPromptly(Barrier rule) {
        NlpSolution solution = doubleIntegrator("400*x1", "x30 == 0", "x29 == 1")
                .solve(DEFAULT.withBarrier(rule, 0.1), new double[30]);
        assertThat(solution.status()).isEqualTo(NlpStatus.INFEASIBLE);
        assertThat(solution.iterations()).isLessThan(100);
    }

    @ParameterizedTest
    @EnumSource
    void anUnboundedLinearProgramIsRecognisedPromptly(Barrier rule) {
        TextProgram program = doubleIntegrator("400*x29");
        Arrays.fill(program.lower, -INF);
        NlpSolution solution = program.solve(DEFAULT.withBarrier(rule, 0.1), new double[30]);
        assertThat(solution.status()).isEqualTo(NlpStatus.DIVERGING);
        assertThat(solution.iterations()).isLessThan(100);
    }

    /** Ten steps of acceleration, position and velocity. */
    private static TextProgram doubleIntegrator(String cost, String... ends) {
        List<String> rows = new ArrayList<>(List.of(ends));
        for (int u = 1; u < 30; u += 3) {
            String position = u == 1 ? "0" : "x" + (u - 2);
            String velocity = u == 1 ? "0" : "x" + (u - 1);
            rows.add("x" + (u + 1) + " == " + position + " + 0.1*" + velocity + " + 0.005*x" + u);
            rows.add("x" + (u + 2) + " == " + velocity + " + 0.1*x" + u);
        }
        TextProgram program = new TextProgram(30, cost, rows.toArray(String[]::new));
        for (int u = 0; u < 30; u += 3) {
            program.lower[u] = -1;
            program.upper[u] = 1;
        }
        return program;
    }

    @Test
    void crossedBoundsAreInfeasible() {
        assertThat(rosenbrock().above(2).below(1).solve(DEFAULT, 0, 0).status()).isEqualTo(NlpStatus.INFEASIBLE);
        assertThat(rosenbrock().above(INF).solve(DEFAULT, 0, 0).status()).isEqualTo(NlpStatus.INFEASIBLE);
    }

    @Test
    void acceptableWhenTheToleranceIsBeyondRounding() {
        NlpSolution solution = new TextProgram(1, "x1", "x1^2 == 2").solve(DEFAULT.withTolerance(1e-30, 1e-9), 1);
        assertThat(solution.status()).isEqualTo(NlpStatus.ACCEPTABLE);
        assertThat(solution.x()[0]).isCloseTo(Math.sqrt(2), within(1e-14));
    }

    @Test
    void stalledWhenEvenTheAcceptableToleranceIs() {
        NlpSolution solution = new TextProgram(1, "x1", "x1^2 == 2").solve(DEFAULT.withTolerance(1e-30), 1);
        assertThat(solution.status()).isEqualTo(NlpStatus.STALLED);
    }

    @Test
    void stalledAtAKink() {
        assertThat(new TextProgram(1, "abs(x1^2 - 2) + x1/10").solve(DEFAULT, 3).status())
                .isEqualTo(NlpStatus.STALLED);
    }

    @ParameterizedTest
    @EnumSource
    void divergingWhenUnbounded(Barrier rule) {
        NlpOptions options = DEFAULT.withBarrier(rule, 0.1);
        assertThat(new TextProgram(1, "-x1^2").solve(options, 1).status()).isEqualTo(NlpStatus.DIVERGING);
        assertThat(new TextProgram(2, "-x1", "x1 == x2")
                        .above(0)
                        .solve(options, 1, 1)
                        .status())
                .isEqualTo(NlpStatus.DIVERGING);
    }

    @Test
    void notFiniteAtTheStart() {
        NlpSolution solution = new TextProgram(1, "x1", "x1 <= 9", "log(x1) >= 0").solve(DEFAULT, -1);
        assertThat(solution.status()).isEqualTo(NlpStatus.NOT_FINITE);
        assertThat(solution.mostViolated()).isEqualTo(1);
        assertThat(rosenbrock().solve(DEFAULT, Double.NaN, 0).status()).isEqualTo(NlpStatus.NOT_FINITE);
    }

    @Test
    void limitsKeepTheLastIterate() {
        NlpSolution three = rosenbrock().solve(DEFAULT.withMaxIterations(3), -1.2, 1);
        assertThat(three.status()).isEqualTo(NlpStatus.ITERATION_LIMIT);
        assertThat(three.iterations()).isEqualTo(3);
        assertThat(three.objective()).isLessThan(24.2);
        NlpSolution none = rosenbrock().solve(DEFAULT.withMaxSeconds(0), -1.2, 1);
        assertThat(none.status()).isEqualTo(NlpStatus.TIME_LIMIT);
        assertThat(none.x()).containsExactly(-1.2, 1);
    }

    @Test
    void cancellingInRestorationKeepsTheIterateThatWasShown() {
        List<double[]> shown = new ArrayList<>();
        NlpSolution solution = new InteriorPoint(discAndFarLine()).solve(new double[2], DEFAULT, iteration -> {
            assertThat(iteration.number()).isEqualTo(shown.size());
            shown.add(iteration.x());
            return !iteration.restoring();
        });
        assertThat(solution.status()).isEqualTo(NlpStatus.CANCELLED);
        assertThat(solution.x()).containsExactly(shown.get(shown.size() - 1));
    }

    @Test
    void misuseIsRefusedWithItsCause() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> rosenbrock().solve(DEFAULT, 1))
                .withMessage("the start has 1 variables, not 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> rosenbrock().above(0, Double.NaN).solve(DEFAULT, 1, 1))
                .withMessage("a bound of variable 1 is not a number");
        assertThatIllegalArgumentException().isThrownBy(() -> DEFAULT.withTolerance(0));
    }
}
