package org.switchbench.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.switchbench.fit.RingDown.signal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchbench.cli.Cli;
import org.switchbench.export.ResultJson;
import org.switchbench.model.Fit;
import org.switchbench.model.FreeValue;
import org.switchbench.project.Fixtures;
import org.switchbench.project.Project;
import org.switchbench.project.TomlEditor;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/** The data come from closed forms, with seeded noise. */
class FitterTest {
    private static final String DECAY =
            "[parameters]\na = 3\nb = 1\n[states]\nx = 1\ny = 1\n[dynamics]\nx = '-a*x'\ny = '-b*y'\n";
    private static final String DECAYING = signal("m", t -> Math.exp(-t), 0, 4, 40, 0.01, 1);

    private static final String BALL = """
            [parameters]
            g = 5
            e = 0.5
            [states]
            h = 1.5
            v = 0
            [mechanics]
            coordinates = { h = "v" }
            kinetic_energy = "v^2/2"
            potential_energy = "g*h"
            contacts = [{ gap = "h", restitution = "e" }]
            """;

    private static Result fit(String text, String... settings) {
        return Fitter.fit(Project.read(text, null).with(List.of(settings)).system(), Monitor.NONE);
    }

    private static String table(String unknowns, String data) {
        return "[fit]\nunknowns = ['" + unknowns.replace(" ", "', '") + "']\ndata = { " + data + " }\n";
    }

    private static void finds(Map<String, Double> truth, Result result) {
        assertThat(result.status()).as(result.message()).isEqualTo(Status.SOLVED);
        assertThat(Fitter.doubtful(result)).as(result.message()).isFalse();
        assertThat(Arrays.stream(RingDown.deviations(result, truth))).allMatch(errors -> errors < 4);
    }

    /** Height and velocity of a ball that is dropped from 2 m, with restitution 0.8. */
    private static double[] ball(double time) {
        double speed = Math.sqrt(2 * 9.81 * 2);
        double t = time + speed / 9.81;
        for (; t > 2 * speed / 9.81; speed *= 0.8) {
            t -= 2 * speed / 9.81;
        }
        return new double[] {speed * t - 9.81 * t * t / 2, speed - 9.81 * t};
    }

    @Test
    void theTruthIsMostlyWithinTwoStandardErrors() {
        double[] deviations = IntStream.range(0, 8)
                .mapToObj(seed -> RingDown.deviations(fit(RingDown.project(seed)), RingDown.TRUTH))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        assertThat(Arrays.stream(deviations).filter(errors -> errors < 2).count())
                .isGreaterThanOrEqualTo(20);
        assertThat(Math.sqrt(Data.squares(deviations) / deviations.length)).isBetween(0.6, 1.5);
    }

    @Test
    void aStraightLineHasTheErrorsOfLinearRegression() {
        // With t = 0..3 and y = 1, 3, 4, 8: slope 2.2, intercept 0.7, Σr² = 1.8, Σ(t − t̄)² = 5 and Σt² = 14.
        Result result = fit("[parameters]\na = 0\n[states]\nx = 0\n[dynamics]\nx = 'a'\n"
                + table("a x", "x = { signal = 'm', weight = 3 }")
                + "[signals]\nm = { times = [0, 1, 2, 3], values = [1, 3, 4, 8] }");
        assertThat(result.unknowns().get("a")).isCloseTo(2.2, within(1e-6));
        assertThat(result.unknowns().get("x")).isCloseTo(0.7, within(1e-6));
        assertThat(result.fit().objective()).isCloseTo(3 * 1.8, within(1e-8));
        assertThat(result.fit().standardErrors())
                .containsExactly(new double[] {Math.sqrt(0.9 / 5), Math.sqrt(0.9 * 14 / 20)}, within(1e-8));
        assertThat(result.fit().correlations()[0][1]).isCloseTo(-1.5 / Math.sqrt(14.0 / 4), within(1e-8));
    }

    @Test
    void leavesAGuessAtWhichNothingMoves() {
        Result result = fit(RingDown.project(1), "parameters.k=1", "parameters.f=2");
        finds(RingDown.TRUTH, result);
    }

    @Test
    void restartsTheSameWayEachTimeAndNamesAnEqualFit() {
        String text = DECAY + table("a", "x = 'm'") + signal("m", t -> Math.exp(-t), 0, 4, 8, 0.01, 1);
        String[] squared = {"dynamics.x=-a^2*x", "parameters.a.min=-4", "parameters.a.max=4"};
        Result first = fit(text, squared);
        assertThat(first.message()).contains("different values fit as well");
        assertThat(fit(text, squared).unknowns()).isEqualTo(first.unknowns());
    }

    @Test
    void fitsExpressionsAtTheirOwnTimesAndThroughOtherParameters() {
        String model = RingDown.MODEL.replaceFirst("k = .*", "w = 1.5\nk = 'w^2'\ngain = 1");
        finds(
                Map.of("w", 3.0, "f", 0.4, "x", 1.0, "gain", 2.0),
                fit(model
                        + table("w f x gain", "x = 'm', 'gain*v' = { signal = 's', weight = 0.04 }")
                        + signal("m", RingDown::position, 0, 14, 30, 0.01, 1)
                        + signal("s", t -> 2 * RingDown.at(t, 9, 0.4, 1)[1], 0.13, 9, 47, 0.05, 2)));
    }

    @Test
    void fitsThroughImpactsEvenWhereTheQuantityJumps() {
        Map<String, Double> truth = Map.of("g", 9.81, "e", 0.8, "h", 2.0);
        finds(truth, fit(BALL + table("g e h", "h = 'm'") + signal("m", t -> ball(t)[0], 0, 4, 100, 0.01, 1)));
        finds(truth, fit(BALL + table("g e h", "v = 'm'") + signal("m", t -> ball(t)[1], 0, 4, 150, 0.05, 1)));
    }

    @Test
    void findsThePeriodOfADose() {
        DoubleUnaryOperator level = t -> IntStream.rangeClosed(0, (int) (t / 8))
                .mapToDouble(n -> 1.5 / 1.3 * (Math.exp(-0.2 * (t - 8 * n)) - Math.exp(-1.5 * (t - 8 * n))))
                .sum();
        finds(
                Map.of("ka", 1.5, "ke", 0.2, "period", 8.0),
                fit("""
                [parameters]
                ka = 0.5
                ke = 0.05
                period = 6
                [states]
                gut = 0
                c = 0
                [dynamics]
                gut = "-ka*gut"
                c = "ka*gut - ke*c"
                [[events]]
                every = "period"
                set = { gut = "gut + 1" }
                """ + table("ka ke period", "c = 'm'") + signal("m", level, 0.3, 39, 80, 0.01, 1)));
    }

    @Test
    void findsTheThresholdsOfAThermostat() {
        DoubleUnaryOperator temperature = time -> {
            double t = time;
            double from = 15;
            for (boolean on = true; ; on = !on) {
                double limit = on ? 35 : 5;
                double to = on ? 21 : 19;
                double lasts = Math.log((from - limit) / (to - limit)) / 0.3;
                if (t < lasts) {
                    return limit + (from - limit) * Math.exp(-0.3 * t);
                }
                t -= lasts;
                from = to;
            }
        };
        finds(
                Map.of("a", 0.3, "q", 9.0, "lo", 19.0, "hi", 21.0),
                fit("""
                [parameters]
                a = { value = 0.1, min = 0.01, max = 1 }
                q = { value = 5, min = 1, max = 20 }
                lo = 18
                hi = 22
                [states]
                T = 15
                [dynamics]
                T = "-a*(T - 5) + q*(1 - hysteresis(T, lo, hi))"
                """ + table("a q lo hi", "T = 'm'") + signal("m", temperature, 0, 12, 300, 0.1, 1)));
    }

    @Test
    void fitsWhatTheSensitivitiesDoNotCover() {
        finds(
                Map.of("delay", 2.33, "tau", 0.7),
                fit("[parameters]\ndelay = 1\ntau = 1\n[states]\nx = 0\n[dynamics]\nx = '(u - x)/tau'\n"
                        + table("delay tau", "x = 'm'")
                        + "[signals.u]\ntimes = [0, 'delay']\nvalues = [0, 1]\ninterpolation = 'hold'\n"
                        + signal("m", t -> Math.max(0, 1 - Math.exp((2.33 - t) / 0.7)), 0, 6, 61, 0.01, 1)));
        finds(
                Map.of("a", 0.7, "x", 1.0),
                fit(
                        "[parameters]\na = 3\n[states]\nx = 2\n[algebraic]\nw = { equation = 'w^3 == x', guess = 1 }\n[dynamics]\nx = '-a*w^3'\n"
                                + table("a x", "w = 'm'")
                                + signal("m", t -> Math.exp(-0.7 * t / 3), 0, 5, 40, 0.005, 1)));
    }

    @Test
    void startsFromAGuessThatBlowsUp() {
        finds(
                Map.of("a", 0.2),
                fit("[parameters]\na = 3\n[states]\nx = 1\n[dynamics]\nx = 'a*x^2'\n" + table("a", "x = 'm'")
                        + signal("m", t -> 1 / (1 - 0.2 * t), 0, 4, 40, 0.01, 1)));
    }

    @Test
    void saysWhatTheDataCannotDetermine() {
        Result unseen = fit(DECAY + table("a b", "x = 'm'") + DECAYING);
        assertThat(unseen.message()).contains("cannot determine 'b': near");
        assertThat(Fitter.doubtful(unseen)).isTrue();
        assertThat(unseen.unknowns()).containsEntry("b", 1.0);
        Result product = fit(DECAY + table("a b x", "x = 'm'") + DECAYING, "dynamics.x=-a*b*x");
        assertThat(product.message()).contains("cannot determine 'a' and 'b', only a combination");
        assertThat(product.unknowns().get("a") * product.unknowns().get("b")).isCloseTo(1, withinPercentage(3));
        assertThat(product.fit().standardErrors()[0]).isNaN();
        assertThat(product.fit().standardErrors()[2]).isPositive();
    }

    @Test
    void saysWhenABoundHoldsAnUnknownAndTheResidualsAreNotNoise() {
        Result result = fit(DECAY + table("a", "x = 'm'") + DECAYING, "parameters.a.min=2");
        assertThat(result.unknowns()).containsEntry("a", 2.0);
        assertThat(result.message()).contains("'a' has ended at its min, 2", "not independent noise");
    }

    @Test
    void isNotSolvedOnTooCoarseAGridOrWhenAnEventEndsTheRunEarly() {
        String text = DECAY + table("a", "x = 'm'") + DECAYING;
        Result coarse = fit(text, "simulation.steps=2", "simulation.stages=1");
        assertThat(coarse.status()).isEqualTo(Status.UNVERIFIED);
        Result stopped = fit(text + "[[events]]\nat = [3]\nstop = true");
        assertThat(stopped.status()).isEqualTo(Status.UNVERIFIED);
        assertThat(stopped.message()).contains("stops the best run at t = 3, but the data go on to t = 4");
    }

    @Test
    void stopsOnRequestWithTheBestSoFar() {
        AtomicInteger steps = new AtomicInteger();
        Result result = Fitter.fit(Project.read(RingDown.project(1), null).system(), new Monitor() {
            @Override
            public void report(Progress progress) {
                steps.incrementAndGet();
            }

            @Override
            public boolean cancelled() {
                return steps.get() > 2;
            }
        });
        assertThat(result.status()).isEqualTo(Status.CANCELLED);
        assertThat(result.unknowns()).containsOnlyKeys("k", "f", "x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            signals.m.times=[-1, 1]           | fit.data.x: 'm' starts at t = -1, but the model's time starts at 0
            fit.unknowns=['a', 'b', 'x']      | fit.data: the data have 2 points, which is fewer than the 3 unknowns
            dynamics.x=-x                     | nothing in the problem reads 'a'
            parameters.a.max=2                | the guess for the unknown 'a', 3, is above its max, 2
            fit.unknowns=['a', 'a']           | 'a' is listed twice
            fit.unknowns=['m']                | 'm' is not a parameter or a state
            fit.unknowns=[]                   | a fit needs unknowns
            fit.data.x='n'                    | 'n' is not in [signals]
            fit.data.z='m'                    | 'z'
            fit.data.x.weight=0               | must be positive
            signals.m.values=[1, 'a']         | measured data cannot be written with an unknown
            """)
    void refusesBadInput(String setting, String message) {
        String text = DECAY + table("a", "x = 'm'") + "[signals]\nm = { times = [0, 1], values = [1, 0.4] }";
        assertThatThrownBy(() -> fit(text, setting)).hasMessageContaining(message);
    }

    @Test
    void aResultFileKeepsTheFit(@TempDir Path folder) throws IOException {
        Project project = Project.read(Fixtures.FIT_KEYS, null);
        Result result = Fitter.fit(project.system(), Monitor.NONE);
        Path file = folder.resolve("fit.json");
        try (OutputStream out = Files.newOutputStream(file)) {
            ResultJson.write(out, project, result);
        }
        Result read = ResultJson.read(file).result();
        assertThat(read.unknowns()).isEqualTo(result.unknowns());
        assertThat(read.unknowns().get("k")).isCloseTo(1, withinPercentage(2));
        assertThat(read.fit()).usingRecursiveComparison().isEqualTo(result.fit());
    }

    @Test
    void theCommandExportsTheResidualsAtTheirOwnTimes(@TempDir Path folder) throws IOException {
        // The best constant is the mean, 3.
        Path project = Files.writeString(
                folder.resolve("p.toml"),
                "[states]\nx = 0\n[dynamics]\nx = '0'\n" + table("x", "x = 'm'")
                        + "[signals]\nm = { times = [1, 2, 4], values = [1, 2, 6] }");
        Path file = folder.resolve("fit.json");
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
        assertThat(new Cli(nowhere, nowhere, name -> {}).run("fit", project.toString(), "--out", file.toString()))
                .isZero();
        JsonNode residuals =
                new ObjectMapper().readTree(file.toFile()).path("residuals").path("x");
        assertThat(residuals.path("time").get(2).asDouble()).isEqualTo(4);
        assertThat(residuals.path("values").get(2).asDouble()).isCloseTo(3, within(1e-6));
    }

    @Test
    void removingANameTakesItOutOfTheFit() {
        Fit fit = Project.read(FitEdits.without(FitEdits.without(Fixtures.FIT_KEYS, "speed"), "k"), null)
                .model()
                .fit();
        assertThat(fit.unknowns()).extracting(FreeValue::name).containsExactly("x");
        assertThat(fit.data()).extracting(Fit.Measurement::signal).containsExactly("position");
    }

    @Test
    void aNewNameReachesTheKeysOfTheData() {
        Fit fit = Project.read(TomlEditor.rename(Fixtures.FIT_KEYS, "x", "angle"), null)
                .model()
                .fit();
        assertThat(fit.data()).extracting(data -> data.quantity().text()).containsExactly("angle", "-k*angle");
    }
}
