package org.switchbench.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

class RoughModelsTest {
    private static final double LIMIT = 2e-3;

    static LongStream seeds() {
        return LongStream.rangeClosed(1, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithAnIntegratorThatKnowsNoSwitches(long seed) {
        RoughModel model = new RoughModel(seed);
        assertThat(model.error(Runs.solved(model.text, ""), LIMIT))
                .as(model.text)
                .isLessThanOrEqualTo(LIMIT);
    }

    /** ∫ sin²ⁿ over a half turn is π Π (2k − 1)/(2k), by Wallis. */
    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
    void noPulseOfATrainIsMissed(
            @ForAll @IntRange(min = 10, max = 5000) int half,
            @ForAll @IntRange(min = 3, max = 40) int pulses,
            @ForAll @IntRange(min = 2, max = 5) int stages) {
        double area = Math.PI
                * IntStream.rangeClosed(1, half).mapToDouble(k -> 1 - 0.5 / k).reduce(1, (a, b) -> a * b);
        Result result = Runs.solved(
                "states = { x = 0 }\ndynamics = { x = \"sin(t)^%d\" }".formatted(2 * half),
                "tolerance=1e-6 stages=%d horizon=%s".formatted(stages, pulses * Math.PI));
        assertThat(Runs.last(result, "x") / area).isCloseTo(pulses, within(1e-3));
    }

    @Test
    void aDeepFormulaKeepsErrorControl() {
        // 120 turns of 45 degrees are 15 whole ones, so this is x'' = −100 x.
        StringBuilder model = new StringBuilder("""
                states = { a0 = 1, b0 = 0 }
                dynamics = { a0 = "b0", b0 = "-100*a120" }
                [definitions]
                """);
        for (int i = 0; i < 120; i++) {
            model.append(
                    "a%d = \"(a%d - b%2$d)*sqrt(0.5)\"\nb%1$d = \"(a%2$d + b%2$d)*sqrt(0.5)\"\n".formatted(i + 1, i));
        }
        assertThat(Runs.last(Runs.solved(model.toString(), "horizon=10"), "a0")).isCloseTo(Math.cos(100), within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"20, 3", "20, 5", "17, 5", "23, 4", "19, 5", "24, 5"})
    void aStateThatUnderflowsAndShouldReturnIsNotCalledSolved(int rate, int stages) {
        Result result = Runs.run(
                "states = { x = 1 }\ndynamics = { x = \"" + rate + "*x*(t - 10)\" }", "horizon=20 stages=" + stages);
        assertThat(result.status()).isEqualTo(Status.UNVERIFIED);
        assertThat(result.message()).contains("x ", "again", "logarithm");
    }

    /** x = e^(15 t (t − 6)) returns to 1, but on its way the rounding of the last terms is all that is left of it. */
    @Test
    void aStateThatGrowsOutOfItsRoundingIsNotCalledSolved() {
        Result result = Runs.run(
                "states = { x = 1 }\ndynamics = { x = \"30*x*(t - 3) + sin(t)^2 + cos(t)^2 - 1\" }", "horizon=6");
        assertThat(result.status()).isEqualTo(Status.UNVERIFIED);
        assertThat(result.message()).contains("x has decayed into rounding");
    }

    /** x(62) = ∫ e^(s − 62) e^(−100 (s − 60)²) ds = e^(−2 + 1/400) √π/10. */
    @Test
    void aStateThatIsDrivenOutOfItsRoundingIsSolved() {
        Result result = Runs.solved(
                "states = { x = 1 }\ndynamics = { x = \"sin(t)^2 + cos(t)^2 - 1 - x + exp(-100*(t - 60)^2)\" }",
                "horizon=62");
        assertThat(Runs.last(result, "x")).isCloseTo(Math.exp(-2 + 1 / 400.0) * Math.sqrt(Math.PI) / 10, within(1e-8));
    }

    @Test
    void aStateThatUnderflowsForGoodIsSolved() {
        assertThat(Runs.last(Runs.solved("states = { x = 1 }\ndynamics = { x = \"-x*(1 + t)\" }", "horizon=100"), "x"))
                .isCloseTo(0, within(1e-200));
    }
}
