package org.switchbench.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchbench.result.Result;

/** FESD keeps the order of its Runge-Kutta method through switches, sliding and contact. Time-stepping does not. */
class OrderTest {
    private static final String CIRCLE = """
            states = { x = 1, y = 0 }
            dynamics = { x = "-y*(2 + x) - x*sign(x^2 + y^2 - 1)", y = "x*(2 + x) - y*sign(x^2 + y^2 - 1)" }
            simulation = { horizon = 1 }
            """;

    private static final String PENDULUM = """
            states = { x = 1, z = 0, vx = 0, vz = 0 }
            simulation = { horizon = 1.8540746773013719 } # K(1/√2), a quarter of the period
            [mechanics]
            coordinates = { x = "vx", z = "vz" }
            kinetic_energy = "(vx^2 + vz^2)/2"
            potential_energy = "z"
            contacts = [{ gap = "1 - x^2 - z^2" }]
            """;

    @ParameterizedTest
    @CsvSource({
        "radau-iia, 1, 1, 401 809 1601",
        "radau-iia, 2, 3, 23 47 97 193",
        "radau-iia, 3, 5, 13 19 29 47",
        "radau-iia, 4, 7, 7 11 17 23",
        "gauss-legendre, 1, 2, 401 809 1601",
        "gauss-legendre, 2, 4, 23 47 97 193",
        "gauss-legendre, 3, 6, 13 19 29 47",
        "gauss-legendre, 4, 8, 7 11 17 23"
    })
    void oscillator(String scheme, int stages, int order, String steps) {
        assertOrder(
                order,
                slope(
                        Runs.reference("oscillator"),
                        method(scheme, stages),
                        steps,
                        result -> ReferenceCasesTest.stateError(result, "oscillator")));
    }

    @ParameterizedTest
    @CsvSource({
        "radau-iia, 1, 1, 200 400 800",
        "radau-iia, 2, 3, 50 100 200 400",
        "radau-iia, 3, 5, 20 30 50 80 120",
        "radau-iia, 4, 7, 6 9 14 20 30",
        "gauss-legendre, 1, 2, 100 200 400",
        "gauss-legendre, 2, 4, 30 50 100 200",
        "gauss-legendre, 3, 6, 3 5 7 10 14 20 28 40",
        "gauss-legendre, 4, 8, 2 3 4 5 6 7 8 9 10 11 12"
    })
    void irmaOverItsFirstHundredMinutes(String scheme, int stages, int order, String steps) {
        assertOrder(
                order,
                slope(Runs.reference("irma"), method(scheme, stages) + " horizon=100", steps, OrderTest::irmaError));
    }

    /** Each concentration relaxes exponentially. First cbf1 falls to 0.04, which lets gal4 fall to 0.01. */
    private static double irmaError(Result result) {
        double first = Math.log((0.05 - 0.025) / (0.04 - 0.025)) / 0.02;
        double gal4 = relax(0.011, 0.05, 1.1e-4 + 9e-4, first);
        double second = first + Math.log((gal4 - 0.0022) / (0.01 - 0.0022)) / 0.05;
        double swi5 = relax(relax(0.09, 0.04, 3e-4 + 0.15, second), 0.04, 3e-4, 100 - second);
        assertThat(result.switches()).hasSize(2);
        return Math.abs(Runs.last(result, "swi5") / swi5 - 1)
                + Math.abs(result.switches().get(1).time() / second - 1);
    }

    private static double relax(double start, double decay, double source, double duration) {
        return source / decay + (start - source / decay) * Math.exp(-decay * duration);
    }

    @ParameterizedTest
    @CsvSource({
        "radau-iia, 1, 1",
        "radau-iia, 2, 3",
        "radau-iia, 3, 5",
        "gauss-legendre, 1, 2",
        "gauss-legendre, 2, 4",
        "gauss-legendre, 3, 6"
    })
    void slidingOnACircle(String scheme, int stages, int order) {
        // φ' = 2 + cos φ gives tan(φ/2) = √3 tan(√3 t/2).
        double angle = 2 * Math.atan(Math.sqrt(3) * Math.tan(Math.sqrt(3) / 2));
        assertOrder(order, slope(CIRCLE, method(scheme, stages), stages == 1 ? "20 40 80" : "5 10 20", result -> {
            assertThat(Math.hypot(Runs.last(result, "x"), Runs.last(result, "y")))
                    .isCloseTo(1, within(1e-14));
            assertThat(scheme.equals("radau-iia") ? result.fesdResidual() : 0).isLessThan(1e-12);
            return Math.abs(Math.atan2(Runs.last(result, "y"), Runs.last(result, "x")) - angle);
        }));
    }

    @ParameterizedTest
    @CsvSource({
        "radau-iia, 2, 3",
        "radau-iia, 3, 5",
        "gauss-legendre, 1, 2",
        "gauss-legendre, 2, 4",
        "gauss-legendre, 3, 6"
    })
    void swingingInABowl(String scheme, int stages, int order) {
        assertOrder(order, slope(PENDULUM, method(scheme, stages), "5 10 20", result -> {
            assertThat(Math.hypot(Runs.last(result, "x"), Runs.last(result, "z")))
                    .isCloseTo(1, within(1e-14));
            return Math.hypot(Runs.last(result, "x"), Runs.last(result, "vx") + Math.sqrt(2));
        }));
    }

    @Test
    void timeSteppingHasOrderOne() {
        double slope = slope(
                Runs.reference("oscillator"),
                "fesd=false",
                "23 31 47 67 97 139 193 277 401",
                result -> ReferenceCasesTest.stateError(result, "oscillator"));
        assertThat(slope).isBetween(0.5, 1.5);
    }

    private static String method(String scheme, int stages) {
        return "scheme=" + scheme + " stages=" + stages;
    }

    private static void assertOrder(int order, double slope) {
        assertThat(slope).isCloseTo(order, within(Math.max(0.15 * order, 0.3)));
    }

    /** Minus the slope of the least-squares line of log error against log steps. */
    static double slope(String model, String settings, String steps, ToDoubleFunction<Result> error) {
        String[] counts = steps.split(" ", -1);
        double[] x = Arrays.stream(counts)
                .mapToDouble(count -> Math.log(Integer.parseInt(count)))
                .toArray();
        double mean = Arrays.stream(x).average().orElseThrow();
        double covariance = IntStream.range(0, x.length)
                .mapToDouble(i -> (x[i] - mean)
                        * Math.log(error.applyAsDouble(Runs.solved(model, settings + " steps=" + counts[i]))))
                .sum();
        return -covariance
                / Arrays.stream(x).map(value -> (value - mean) * (value - mean)).sum();
    }
}
