package org.switchbench.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.switchbench.simulate.Runs.last;
import static org.switchbench.simulate.Runs.solved;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.project.Limits;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Sensitivity;
import org.switchbench.result.Status;

/** Models that are large enough for the sparse factors, against closed forms and against their small selves. */
class LargeModelsTest {
    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "\n", "\n"));
    }

    private static double mode(int n, int wave, int k) {
        return Math.sin(Math.PI * wave * (k + 1) / (n + 1));
    }

    private static double rate(int n, int wave) {
        return -4.0 * n * n * Math.pow(Math.sin(Math.PI * wave / (2 * (n + 1))), 2);
    }

    /** A rod with cold ends that starts in its slowest mode. */
    private static String rod(int n) {
        IntFunction<String> at = k -> k < 0 || k == n ? "0" : "T" + k;
        return "[states]" + lines(n, k -> "T" + k + " = " + mode(n, 1, k)) + "[dynamics]"
                + lines(
                        n,
                        k -> "T" + k + " = '" + n * n + "*(" + at.apply(k - 1) + " - 2*T" + k + " + " + at.apply(k + 1)
                                + ")'");
    }

    private static Sensitivity sensitivity(String text, String settings) {
        SwitchedSystem system = Runs.system(text, settings);
        Result result = Simulator.of(system).run(Request.of(system).withSensitivity(true), Monitor.NONE);
        assertThat(result.status()).as(result.message()).isEqualTo(Status.SOLVED);
        return result.sensitivity();
    }

    @Test
    void aRodWithTheMostStatesDecaysAtTheRateOfItsMode() {
        int n = Limits.ENTRIES;
        double[] end = solved(rod(n), "horizon=0.1 stages=5").trajectory().finalState();
        assertThat(end)
                .containsExactly(
                        IntStream.range(0, n)
                                .mapToDouble(k -> Math.exp(0.1 * rate(n, 1)) * mode(n, 1, k))
                                .toArray(),
                        within(1e-8));
    }

    /** Each rests on its comparison from t = (k + 1)/n. From t = 1.5 the even ones are pushed against it, and slide. */
    @Test
    void amongManyTiesThoseThatArePushedSlide() {
        int n = 40;
        Result result = solved(
                "[states]" + lines(n, k -> "v" + k + " = " + (k + 1.0) / n) + "[dynamics]"
                        + lines(
                                n,
                                k -> "v" + k + " = 'if(v" + k + " > 0, -1, 0)"
                                        + (k % 2 == 0 ? " + max(t - 1.5, 0)'" : "'")),
                "horizon=3");
        assertThat(result.notes()).noneMatch(note -> note.contains("homotopy"));
        for (int k = 0; k < n; k++) {
            assertThat(last(result, "v" + k)).isCloseTo(k % 2 == 0 ? 0.125 : 0, within(1e-9));
        }
    }

    @Test
    void theSensitivitiesOfARodAreItsHeatKernel() {
        int n = 40;
        double[][] found = sensitivity(rod(n), "horizon=0.01").values();
        for (int k = 0; k < n * n; k += 7) {
            double kernel = 0;
            for (int wave = 1; wave <= n; wave++) {
                kernel += 2.0 / (n + 1) * Math.exp(0.01 * rate(n, wave)) * mode(n, wave, k / n) * mode(n, wave, k % n);
            }
            assertThat(found[k / n][k % n]).isCloseTo(kernel, within(1e-8));
        }
    }

    @Test
    void theMostRelaysComeToRestOrStillMove() {
        int n = 500;
        Result result = solved(
                "[states]" + lines(n, k -> "v" + k + " = " + k % 5) + "[dynamics]"
                        + lines(n, k -> "v" + k + " = '-sign(v" + k + ")'"),
                "horizon=2.5");
        assertThat(result.switches()).hasSize(200);
        assertThat(result.trajectory().finalState())
                .containsExactly(
                        IntStream.range(0, n)
                                .mapToDouble(k -> Math.max(0, k % 5 - 2.5))
                                .toArray(),
                        within(1e-12));
    }

    /** Two relays that act on each other's surfaces, and a load that makes them leave. */
    private static String pairs(int from, int count) {
        return "[states]" + lines(count, k -> "x#= 0.3\ny#= -0.2\nw#= 0".replace("#", "" + (from + k))) + "[dynamics]"
                + lines(count, k -> """
                        x# = '-sign(x#) + 0.4*sign(y#) + w#'
                        y# = '-sign(y#) - 0.3*sign(x#) + 0.2*sin(w#)'
                        w# = '(1.5 + #/20)*cos(t) - 0.1*w#^3 + x#'""".replace("#", "" + (from + k)));
    }

    @Test
    void coupledSlidingAmongManyOthersIsAsItIsAlone() {
        String settings = "horizon=3 tolerance=1e-9";
        Result together = solved(pairs(0, 12), settings);
        double[][] slopes = sensitivity(pairs(0, 12), settings).values();
        for (int k : new int[] {0, 5, 11}) {
            Result alone = solved(pairs(k, 1), settings);
            assertThat(alone.switches()).hasSizeGreaterThan(2);
            double[][] own = sensitivity(pairs(k, 1), settings).values();
            for (int i = 0; i < 3; i++) {
                assertThat(last(together, "xyw".charAt(i) + "" + k))
                        .isCloseTo(alone.trajectory().finalState()[i], within(1e-8));
                assertThat(slopes[3 * k + i][3 * k + 2]).isCloseTo(own[i][2], within(1e-7));
            }
        }
    }

    /** Every rate is the sum of the states after 800 steps that change nothing, so the Jacobian is found column by column. */
    @Test
    void aDeepFormulaHasExactSensitivitiesBesideAnInfiniteSlope() {
        int n = 60;
        String text = "[parameters]\np = 0\n[states]" + lines(n, k -> "x" + k + " = 0.01")
                + "[definitions]\nd0 = 'sqrt(p)" + lines(n, k -> " + x" + k).replace("\n", "") + "'"
                + lines(800, k -> "d" + (k + 1) + " = 'log(exp(d" + k + "))'") + "[dynamics]"
                + lines(n, k -> "x" + k + " = '-d800/" + n + "'");
        double[][] found = sensitivity(text, "horizon=1 steps=5 stages=3").values();
        assertThat(found[0][1]).isCloseTo(Math.expm1(-1) / n, within(1e-9));
        assertThat(found[7][7]).isCloseTo(1 + Math.expm1(-1) / n, within(1e-9));
    }

    /** Strips of width one at speeds 1 and 2 in turn. The planes are scaled, turned round and out of order. */
    private static String strips(int n, int faulty, int reach) {
        IntFunction<String> beyond = k -> k == 0 ? "" : "s" + k + (k % 3 == 0 ? " < 0" : " > 0");
        IntFunction<String> before = k -> k == n ? "" : "s" + k + (k % 3 == 0 ? " > 0" : " < 0");
        return "[states]\nx = 0\n[switches]"
                + lines(n - 1, j -> {
                    int k = 1 + j * 2 % (n - 1);
                    return "s" + k + " = '" + (k % 3 == 0 ? -2 : 1) + "*(x - " + k + ")'";
                })
                + lines(
                        n,
                        k -> "[[regions]]\nwhere = '" + beyond.apply(k) + (k > 0 && k < n - 1 ? " and " : "")
                                + before.apply(k + (k == faulty ? reach : 1)) + "'\ndynamics = { x = " + (1 + k % 2)
                                + " }");
    }

    @Test
    void manyStripsAreCrossedInTurn() {
        assertThat(last(solved(strips(60, -1, 1), "horizon=45"), "x")).isCloseTo(60, within(1e-10));
    }

    @Test
    void anOverlapOrAGapAmongManyStripsIsStillFound() {
        assertThatThrownBy(() -> Runs.system(strips(14, 5, 2), "")).hasMessageContaining("overlaps");
        assertThatThrownBy(() -> Runs.system(strips(14, 5, 0), "")).hasMessageContaining("no region covers");
    }
}
