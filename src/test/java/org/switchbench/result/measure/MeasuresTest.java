package org.switchbench.result.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchbench.figure.Run;
import org.switchbench.figure.Runs;
import org.switchbench.orbit.OrbitSearch;
import org.switchbench.project.Project;
import org.switchbench.project.ProjectException;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;

/** Every expected value is a closed form. */
class MeasuresTest {
    /** x = sin t and v = cos t, for three turns. */
    private static final String CIRCLE = """
            [parameters]
            a = 0.5
            [states]
            x = 0
            v = 1
            [signals]
            spike = { times = [0, 3, 3.0001, 3.0002], values = [0, 0, 7, 0] }
            stairs = { times = [0, 2, 5], values = [1, 4, 2], interpolation = "hold" }
            [dynamics]
            x = "v"
            v = "-x"
            [simulation]
            horizon = "6*pi"
            tolerance = 1e-11
            """;

    /** It falls from 1 m for one second, and leaves the floor at half its speed. */
    private static final String BALL = """
            [states]
            z = 1
            w = 0
            [mechanics]
            coordinates = { z = "w" }
            kinetic_energy = "w^2/2"
            potential_energy = "2*z"
            [[mechanics.contacts]]
            gap = "z"
            restitution = 0.5
            [simulation]
            horizon = 1.75
            """;

    /** The limit cycle is the unit circle, whose turn takes 2π, from wherever it starts. */
    @ParameterizedTest
    @CsvSource({"x, 1", "-x, 1", "y, 1", "-y, 1", "x*y, 2", "-x*y, 2"})
    void onAnOrbitAPeriodGoesRoundItsEnd(String quantity, int turns) {
        Project project = Project.read("""
                states = { x = 1, y = 0 }
                dynamics = { x = "x*(1 - x^2 - y^2) - y", y = "y*(1 - x^2 - y^2) + x" }
                simulation.horizon = 20
                measures.m = { kind = "period", of = "%s" }
                """.formatted(quantity), null);
        Result orbit = OrbitSearch.find(project.system(), Double.POSITIVE_INFINITY, Monitor.NONE);

        assertThat(Measures.values(project.system(), orbit).get("m")).isCloseTo(2 * Math.PI / turns, within(1e-7));
    }

    private static double measure(String model, String keys) {
        Run run = Runs.simulated(model + "[measures]\nm = { " + keys + " }\n");
        return Measures.values(run.system(), run.result()).get("m");
    }

    private static void assertIs(double found, String expected) {
        if (expected.equals("none")) {
            assertThat(found).isNaN();
        } else {
            double wanted = Project.read(
                            "[parameters]\nk = \"" + expected + "\"\n[states]\nx = 0\n[dynamics]\nx = 0", null)
                    .system()
                    .parameterValues()[0];
            assertThat(found).isCloseTo(wanted, within(2e-7));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max       | x                            |                            | 1
            min       | x + v                        |                            | -sqrt(2)
            final     | x                            | , to = 1                   | sin(1)
            final     | v                            | , to = 100                 | 1
            mean      | x                            | , from = 1, to = 2         | cos(1) - cos(2)
            rms       | x                            |                            | sqrt(1/2)
            rms       | x^2 + v^2 - 1                |                            | 0
            integral  | abs(x)                       |                            | 12
            integral  | max(x, a)                    |                            | 3*(sqrt(3) + 2*pi/3)
            integral  | step(x - 0.9999)             |                            | 6*acos(0.9999)
            integral  | step(x - a) - step(x - 0.501)|                            | 6*(asin(0.501) - asin(0.5))
            integral  | sqrt(abs(t - 1))             | , to = 2                   | 4/3
            integral  | exp(-((t - 5)/0.0001)^2)*1e4 |                            | sqrt(pi)
            integral  | sin(500*t)^2                 |                            | 3*pi
            max       | spike                        |                            | 7
            integral  | spike*1e4                    |                            | 7
            integral  | stairs                       | , to = 6                   | 16
            min       | stairs                       | , from = 2, to = 5         | 4
            first     | stairs                       | , target = 3               | 2
            first     | x                            | , target = "a"             | pi/6
            first     | x                            | , target = "-a", from = 1  | 7*pi/6
            first     | x                            | , target = 0               | 0
            first     | x                            | , target = 1.001           | none
            period    | x                            |                            | 2*pi
            period    | sign(v)                      |                            | 2*pi
            period    | x                            | , to = 7                   | none
            period    | a                            |                            | none
            overshoot | v                            | , target = -0.6            | 0.25
            overshoot | x                            | , target = 2               | 0
            overshoot | x                            |                            | none
            rise      | v                            | , target = -1              | acos(-0.8) - acos(0.8)
            rise      | x                            | , target = 2               | none
            settling  | exp(-t)                      | , target = 0, band = 0.05  | log(20)
            settling  | x                            | , target = 1               | none
            mean      | x                            | , from = 30                | none
            max       | log(x)                       |                            | none
            max       | 1/(x - a)                    |                            | none
            integral  | tan(t)                       | , to = 2                   | none
            max       | 1/t                          |                            | none
            max       | alpha_9                      |                            | none
            """)
    void onACircle(String kind, String of, String more, String expected) {
        assertIs(measure(CIRCLE, "kind = '" + kind + "', of = '" + of + "'" + (more == null ? "" : more)), expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kind = "min", of = "w"                  | -2
            kind = "max", of = "w"                  | 1
            kind = "max", of = "z", from = 1        | 0.25
            kind = "first", of = "z", target = 0    | 1
            kind = "first", of = "w", target = 0.5  | 1
            kind = "integral", of = "w"             | -0.8125
            kind = "settling", of = "w", target = 0.25, band = 3.1 | 1
            """)
    void throughAJump(String keys, String expected) {
        assertIs(measure(BALL, keys), expected);
    }

    @Test
    void aStateThatSticksAtItsTargetReachesIt() {
        String relay = "[states]\nx = 0\n[dynamics]\nx = \"0.3*sign(0.7 - x)\"\n";
        assertIs(measure(relay, "kind = 'first', of = 'x', target = 0.7"), "7/3");
        assertIs(measure(relay, "kind = 'first', of = 'x'"), "7/3");
        assertIs(measure(relay, "kind = 'overshoot', of = 'x', target = 0.7"), "0");
        assertIs(measure(relay, "kind = 'integral', of = 'abs(sign(0.7 - x))'"), "7/3");
        assertIs(measure(relay, "kind = 'rms', of = 'sqrt(abs(0.7 - x))'"), "sqrt(0.7*7/3/2/10)");
        assertIs(measure(relay, "kind = 'max', of = '(0.7 - 1e-12 - x)^1.5'"), "0.7^1.5");
        assertIs(measure(relay, "kind = 'max', of = 'sqrt(0.69 - x)'"), "none");
    }

    @Test
    void aRunThatFailsHasNoMeasures() {
        assertIs(measure("[states]\nx = 1\n[dynamics]\nx = \"x^2\"\n", "kind = 'min', of = 'x'"), "none");
    }

    @Test
    void anOlderRunIsMeasuredAgainstItsOwnValues() {
        Project later = Project.read(CIRCLE.replace("a = 0.5", "a = 0.9\nb = 1") + """
                [measures]
                m = { kind = "first", of = "x", target = "a" }
                n = { kind = "first", of = "x", target = "b" }
                """, null);
        List<Measured> measured =
                Measures.of(Runs.simulated(CIRCLE).readout(), later.model().measures());
        assertIs(measured.get(0).value(), "pi/6");
        assertIs(measured.get(1).value(), "none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kind = "max", of = "xx + 1"               | unknown name 'xx'
            kind = "peak", of = "x"                   | is not one of min, max
            kind = "max"                              | the key 'of' is missing
            kind = "max", of = "x", from = 2, to = 1  | 'to' must be later than 'from'
            kind = "settling", of = "x", band = 0     | must be positive
            kind = "first", of = "x", target = "v"    | only parameters
            """)
    void aMistakeIsNamed(String keys, String message) {
        assertThatThrownBy(() -> measure(CIRCLE, keys))
                .isInstanceOf(ProjectException.class)
                .hasMessageContaining(message);
    }

    /** For y″ + 2ζωy′ + ω²y = ω²r from rest, the overshoot is exp(−πζ/√(1 − ζ²)) and ∫(r − y)² = r²(1 + 4ζ²)/(4ζω). */
    @Property(tries = 25, seed = "14")
    void aStepResponseOfSecondOrder(
            @ForAll @DoubleRange(min = 0.2, max = 0.9) double zeta,
            @ForAll @IntRange(min = -3, max = 3) int speed,
            @ForAll @IntRange(min = -6, max = 6) int size) {
        double omega = Math.pow(10, speed);
        double r = Math.pow(-10, size);
        Run run = Runs.simulated(String.format(Locale.ROOT, """
                [parameters]
                z = %s
                w = %s
                r = %s
                [states]
                y = 0
                v = 0
                [dynamics]
                y = "v"
                v = "w^2*(r - y) - 2*z*w*v"
                [simulation]
                horizon = "60/w"
                tolerance = 1e-10
                [measures]
                over = { kind = "overshoot", of = "y", target = "r" }
                reach = { kind = "first", of = "y", target = "r" }
                error = { kind = "rms", of = "r - y" }
                """, zeta, omega, r));
        Map<String, Double> found = Measures.values(run.system(), run.result());
        double root = Math.sqrt(1 - zeta * zeta);
        assertThat(found.get("over")).isCloseTo(Math.exp(-Math.PI * zeta / root), within(1e-6));
        assertThat(found.get("reach") * omega).isCloseTo((Math.PI - Math.acos(zeta)) / root, within(1e-5));
        assertThat(found.get("error") / Math.abs(r))
                .isCloseTo(Math.sqrt((1 + 4 * zeta * zeta) / (240 * zeta)), within(1e-6));
    }
}
