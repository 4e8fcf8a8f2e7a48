package org.switchbench.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.switchbench.nlp.TextProgram.INF;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Problems of Hock and Schittkowski, Test Examples for Nonlinear Programming Codes (1981), with their optima. */
class HockSchittkowskiTest {
    private static final String ROSENBROCK = "100*(x2 - x1^2)^2 + (1 - x1)^2";

    @ParameterizedTest(name = "HS{0}")
    @MethodSource("problems")
    void reachesThePublishedOptimum(int number, double optimum, double[] start, TextProgram program) {
        for (NlpOptions.Barrier rule : NlpOptions.Barrier.values()) {
            NlpSolution solution = program.solve(NlpOptions.DEFAULT.withBarrier(rule, 0.1), start);
            assertThat(solution.status()).as("HS%d, %s", number, rule).isEqualTo(NlpStatus.SOLVED);
            assertThat(solution.objective())
                    .as("%s", rule)
                    .isCloseTo(optimum, within(1e-6 * Math.max(1, Math.abs(optimum))));
            assertThat(solution.iterations()).isLessThan(100);
            program.assertOptimal(solution);
        }
    }

    private static double[] from(double... start) {
        return start;
    }

    private static Arguments hs(int number, double optimum, double[] start, TextProgram program) {
        return Arguments.of(number, optimum, start, program);
    }

    static Stream<Arguments> problems() {
        return Stream.of(boundsOnly(), equations(), inequalities(), mixed()).flatMap(group -> group);
    }

    private static Stream<Arguments> boundsOnly() {
        return Stream.of(
                hs(1, 0, from(-2, 1), new TextProgram(2, ROSENBROCK).above(-INF, -1.5)),
                hs(3, 0, from(10, 1), new TextProgram(2, "x2 + 1e-5*(x2 - x1)^2").above(-INF, 0)),
                hs(4, 8.0 / 3, from(1.125, 0.125), new TextProgram(2, "(x1 + 1)^3/3 + x2").above(1, 0)),
                hs(
                        5,
                        -Math.sqrt(3) / 2 - Math.PI / 3,
                        from(0, 0),
                        new TextProgram(2, "sin(x1 + x2) + (x1 - x2)^2 - 1.5*x1 + 2.5*x2 + 1")
                                .above(-1.5, -3)
                                .below(4, 3)),
                hs(
                        38,
                        0,
                        from(-3, -1, -3, -1),
                        new TextProgram(
                                        4,
                                        ROSENBROCK + " + 90*(x4 - x3^2)^2 + (1 - x3)^2"
                                                + " + 10.1*((x2 - 1)^2 + (x4 - 1)^2) + 19.8*(x2 - 1)*(x4 - 1)")
                                .within(-10, 10)),
                hs(
                        45,
                        1,
                        from(2, 2, 2, 2, 2),
                        new TextProgram(5, "2 - x1*x2*x3*x4*x5/120")
                                .within(0, 5)
                                .below(1, 2, 3, 4)));
    }

    private static Stream<Arguments> equations() {
        return Stream.of(
                hs(6, 0, from(-1.2, 1), new TextProgram(2, "(1 - x1)^2", "10*(x2 - x1^2) == 0")),
                hs(7, -Math.sqrt(3), from(2, 2), new TextProgram(2, "log(1 + x1^2) - x2", "(1 + x1^2)^2 + x2^2 == 4")),
                hs(8, -1, from(2, 1), new TextProgram(2, "-1", "x1^2 + x2^2 == 25", "x1*x2 == 9")),
                hs(
                        26,
                        0,
                        from(-2.6, 2, 2),
                        new TextProgram(3, "(x1 - x2)^2 + (x2 - x3)^4", "(1 + x2^2)*x1 + x3^4 == 3")),
                hs(
                        27,
                        0.04,
                        from(2, 2, 2),
                        new TextProgram(3, "0.01*(x1 - 1)^2 + (x2 - x1^2)^2", "x1 + x3^2 + 1 == 0")),
                hs(28, 0, from(-4, 1, 1), new TextProgram(3, "(x1 + x2)^2 + (x2 + x3)^2", "x1 + 2*x2 + 3*x3 == 1")),
                hs(
                        39,
                        -1,
                        from(2, 2, 2, 2),
                        new TextProgram(4, "-x1", "x2 - x1^3 - x3^2 == 0", "x1^2 - x2 - x4^2 == 0")),
                hs(
                        40,
                        -0.25,
                        from(0.8, 0.8, 0.8, 0.8),
                        new TextProgram(4, "-x1*x2*x3*x4", "x1^3 + x2^2 == 1", "x1^2*x4 == x3", "x4^2 == x2")),
                hs(
                        61,
                        -143.6461422,
                        from(0, 0, 0),
                        new TextProgram(
                                3,
                                "4*x1^2 + 2*x2^2 + 2*x3^2 - 33*x1 + 16*x2 - 24*x3",
                                "3*x1 - 2*x2^2 == 7",
                                "4*x1 - x3^2 == 11")),
                hs(
                        77,
                        0.24150513,
                        from(2, 2, 2, 2, 2),
                        new TextProgram(
                                5,
                                "(x1 - 1)^2 + (x1 - x2)^2 + (x3 - 1)^2 + (x4 - 1)^4 + (x5 - 1)^6",
                                "x1^2*x4 + sin(x4 - x5) == 2*sqrt(2)",
                                "x2 + x3^4*x4^2 == 8 + sqrt(2)")),
                hs(
                        78,
                        -2.91970041,
                        from(-2, 1.5, 2, -1, -1),
                        new TextProgram(
                                5,
                                "x1*x2*x3*x4*x5",
                                "x1^2 + x2^2 + x3^2 + x4^2 + x5^2 == 10",
                                "x2*x3 == 5*x4*x5",
                                "x1^3 + x2^3 == -1")));
    }

    private static Stream<Arguments> inequalities() {
        return Stream.of(
                hs(10, -1, from(-10, 10), new TextProgram(2, "x1 - x2", "-3*x1^2 + 2*x1*x2 - x2^2 + 1 >= 0")),
                hs(11, -8.498464223, from(4.9, 0.1), new TextProgram(2, "(x1 - 5)^2 + x2^2 - 25", "x2 >= x1^2")),
                hs(
                        12,
                        -30,
                        from(0, 0),
                        new TextProgram(2, "x1^2/2 + x2^2 - x1*x2 - 7*x1 - 7*x2", "4*x1^2 + x2^2 <= 25")),
                hs(15, 306.5, from(-2, 1), new TextProgram(2, ROSENBROCK, "x1*x2 >= 1", "x1 + x2^2 >= 0").below(0.5)),
                hs(
                        18,
                        5,
                        from(2, 2),
                        new TextProgram(2, "0.01*x1^2 + x2^2", "x1*x2 >= 25", "x1^2 + x2^2 >= 25")
                                .within(0, 50)
                                .above(2)),
                hs(
                        19,
                        -6961.81381,
                        from(20.1, 5.84),
                        new TextProgram(
                                        2,
                                        "(x1 - 10)^3 + (x2 - 20)^3",
                                        "(x1 - 5)^2 + (x2 - 5)^2 >= 100",
                                        "(x2 - 5)^2 + (x1 - 6)^2 <= 82.81")
                                .within(0, 100)
                                .above(13)),
                hs(
                        21,
                        -99.96,
                        from(-1, -1),
                        new TextProgram(2, "0.01*x1^2 + x2^2 - 100", "10*x1 - x2 >= 10")
                                .within(-50, 50)
                                .above(2)),
                hs(
                        29,
                        -16 * Math.sqrt(2),
                        from(1, 1, 1),
                        new TextProgram(3, "-x1*x2*x3", "x1^2 + 2*x2^2 + 4*x3^2 <= 48")),
                hs(
                        34,
                        -Math.log(Math.log(10)),
                        from(0, 1.05, 2.9),
                        new TextProgram(3, "-x1", "x2 >= exp(x1)", "x3 >= exp(x2)")
                                .within(0, 10)
                                .below(100, 100)),
                hs(
                        35,
                        1.0 / 9,
                        from(0.5, 0.5, 0.5),
                        new TextProgram(
                                        3,
                                        "9 - 8*x1 - 6*x2 - 4*x3 + 2*x1^2 + 2*x2^2 + x3^2 + 2*x1*x2 + 2*x1*x3",
                                        "x1 + x2 + 2*x3 <= 3")
                                .within(0, INF)),
                hs(
                        43,
                        -44,
                        from(0, 0, 0, 0),
                        new TextProgram(
                                4,
                                "x1^2 + x2^2 + 2*x3^2 + x4^2 - 5*x1 - 5*x2 - 21*x3 + 7*x4",
                                "x1^2 + x2^2 + x3^2 + x4^2 + x1 - x2 + x3 - x4 <= 8",
                                "x1^2 + 2*x2^2 + x3^2 + 2*x4^2 - x1 - x4 <= 10",
                                "2*x1^2 + x2^2 + x3^2 + 2*x1 - x2 - x4 <= 5")),
                hs(
                        64,
                        6299.842428,
                        from(1, 1, 1),
                        new TextProgram(
                                        3,
                                        "5*x1 + 50000/x1 + 20*x2 + 72000/x2 + 10*x3 + 144000/x3",
                                        "4/x1 + 32/x2 + 120/x3 <= 1")
                                .within(1e-5, INF)),
                hs(
                        65,
                        0.9535288567,
                        from(-5, 5, 0),
                        new TextProgram(3, "(x1 - x2)^2 + (x1 + x2 - 10)^2/9 + (x3 - 5)^2", "x1^2 + x2^2 + x3^2 <= 48")
                                .above(-4.5, -4.5, -5)
                                .below(4.5, 4.5, 5)),
                hs(
                        100,
                        680.6300573,
                        from(1, 2, 0, 4, 0, 1, 1),
                        new TextProgram(
                                7,
                                "(x1 - 10)^2 + 5*(x2 - 12)^2 + x3^4 + 3*(x4 - 11)^2 + 10*x5^6 + 7*x6^2"
                                        + " + x7^4 - 4*x6*x7 - 10*x6 - 8*x7",
                                "2*x1^2 + 3*x2^4 + x3 + 4*x4^2 + 5*x5 <= 127",
                                "7*x1 + 3*x2 + 10*x3^2 + x4 - x5 <= 282",
                                "23*x1 + x2^2 + 6*x6^2 - 8*x7 <= 196",
                                "4*x1^2 + x2^2 - 3*x1*x2 + 2*x3^2 + 5*x6 - 11*x7 <= 0")));
    }

    private static Stream<Arguments> mixed() {
        return Stream.of(
                hs(
                        14,
                        9 - 2.875 * Math.sqrt(7),
                        from(2, 2),
                        new TextProgram(2, "(x1 - 2)^2 + (x2 - 1)^2", "x1^2/4 + x2^2 <= 1", "x1 - 2*x2 + 1 == 0")),
                hs(
                        32,
                        1,
                        from(0.1, 0.7, 0.2),
                        new TextProgram(
                                        3,
                                        "(x1 + 3*x2 + x3)^2 + 4*(x1 - x2)^2",
                                        "6*x2 + 4*x3 - x1^3 >= 3",
                                        "x1 + x2 + x3 == 1")
                                .within(0, INF)),
                hs(
                        63,
                        961.7151721,
                        from(2, 2, 2),
                        new TextProgram(
                                        3,
                                        "1000 - x1^2 - 2*x2^2 - x3^2 - x1*x2 - x1*x3",
                                        "8*x1 + 14*x2 + 7*x3 == 56",
                                        "x1^2 + x2^2 + x3^2 == 25")
                                .within(0, INF)),
                hs(
                        71,
                        17.0140173,
                        from(1, 5, 5, 1),
                        new TextProgram(
                                        4,
                                        "x1*x4*(x1 + x2 + x3) + x3",
                                        "x1*x2*x3*x4 >= 25",
                                        "x1^2 + x2^2 + x3^2 + x4^2 == 40")
                                .within(1, 5)),
                hs(
                        74,
                        5126.4981,
                        from(0, 0, 0, 0),
                        new TextProgram(
                                        4,
                                        "3*x1 + 1e-6*x1^3 + 2*x2 + 2e-6/3*x2^3",
                                        "x4 - x3 + 0.55 >= 0",
                                        "x3 - x4 + 0.55 >= 0",
                                        "1000*sin(-x3 - 0.25) + 1000*sin(-x4 - 0.25) + 894.8 == x1",
                                        "1000*sin(x3 - 0.25) + 1000*sin(x3 - x4 - 0.25) + 894.8 == x2",
                                        "1000*sin(x4 - 0.25) + 1000*sin(x4 - x3 - 0.25) + 1294.8 == 0")
                                .above(0, 0, -0.55, -0.55)
                                .below(1200, 1200, 0.55, 0.55)));
    }
}
