package org.switchbench.figure.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.switchbench.figure.Run;
import org.switchbench.figure.Runs;
import org.switchbench.model.View.Range;

class SamplerTest {
    private static Line curve(Run run, String name, double from, double to, int columns) {
        Sampler sampler = Sampler.of(run, List.of(run.readout().series(name).orElseThrow()));
        return sampler.curves(new Clock(run.result().trajectory(), false), new Range(from, to), columns)[0].line(
                new Pen(Color.BLACK, null, null));
    }

    @Property(seed = "11", tries = 25)
    void noSpikeIsLostOrMovedByMoreThanAColumn(
            @ForAll long seed, @ForAll @IntRange(min = 10, max = 30_000) int elements) {
        Random random = new Random(seed);
        int up = 1 + random.nextInt(elements - 2);
        Run run = Runs.through(elements, t -> t == up ? 7 : t == up + 1 ? -5 : random.nextDouble());
        int columns = 200;

        Line line = curve(run, "x", 0, elements, columns);

        assertThat(line.x()).hasSizeLessThanOrEqualTo(4 * (columns + 1)).isSorted();
        for (double spike : new double[] {7, -5}) {
            int nearest = IntStream.range(0, line.y().length)
                    .reduce((a, b) -> Math.abs(line.y()[a] - spike) <= Math.abs(line.y()[b] - spike) ? a : b)
                    .orElseThrow();
            assertThat(line.y()[nearest]).isCloseTo(spike, within(1e-6));
            assertThat(line.x()[nearest]).isCloseTo(spike > 0 ? up : up + 1, within((double) elements / columns));
        }
    }

    @Property(seed = "5", tries = 40)
    void fewerChordsStayWithinTheirTolerance(@ForAll long seed) {
        Random random = new Random(seed);
        double[] x = IntStream.range(0, 400).asDoubleStream().toArray();
        double[] y = Arrays.stream(x)
                .map(t -> 20 * Math.sin(t / 60) + (random.nextInt(100) == 0 ? 0.3 : 0))
                .toArray();

        double[][] kept = new Line(x, y, new Pen(Color.BLACK, null, null)).corners(0.1);

        assertThat(kept[0]).hasSizeLessThan(100).startsWith(0).endsWith(399);
        for (int k = 1; k < kept[0].length; k++) {
            for (int i = (int) kept[0][k - 1]; i < kept[0][k]; i++) {
                double share = (i - kept[0][k - 1]) / (kept[0][k] - kept[0][k - 1]);
                assertThat(kept[1][k - 1] + share * (kept[1][k] - kept[1][k - 1]))
                        .isCloseTo(y[i], within(0.1001));
            }
        }
    }

    @Example
    void aZoomIntoOneElementFollowsItsPolynomial() {
        Run run = Runs.simulated("[states]\nx = 0\n[dynamics]\nx = \"3*t^2\"\n[simulation]\nhorizon = 2\nsteps = 1\n");

        Line line = curve(run, "x", 0.25, 0.5, 300);

        assertThat(line.x()).hasSizeGreaterThan(100).startsWith(0.25).endsWith(0.5);
        for (int i = 0; i < line.x().length; i++) {
            assertThat(line.y()[i]).isCloseTo(Math.pow(line.x()[i], 3), within(1e-12));
        }
    }

    @Example
    void anImpactIsAVerticalJumpAndItsImpulseIsNoForce() {
        Run run = Runs.sample("thrown-block");

        // It lands at √(2·0.8/10) = 0.4 with vz = −4, and then weighs m g = 30.
        Line speed = curve(run, "vz", 0, 1.5, 300);
        int lowest = IntStream.range(0, speed.y().length)
                .reduce((a, b) -> speed.y()[a] <= speed.y()[b] ? a : b)
                .orElseThrow();
        assertThat(speed.y()[lowest]).isCloseTo(-4, within(1e-6));
        assertThat(speed.y()[lowest + 1]).isCloseTo(0, within(1e-6));
        assertThat(Arrays.copyOfRange(speed.x(), lowest, lowest + 2))
                .containsExactly(new double[] {0.4, 0.4}, within(1e-9));
        assertThat(Arrays.stream(curve(run, "normal_force_1", 0, 1.5, 300).y())
                        .max()
                        .orElseThrow())
                .isCloseTo(30, within(1e-6));
    }

    @Example
    void whereAQuantityIsUndefinedTheCurveHasAGap() {
        Run run = Runs.simulated(
                "[states]\nx = 0\n[dynamics]\nx = \"1\"\n[definitions]\nr = \"sqrt((x - 3)*(x - 6))\"\n");

        Line line = curve(run, "r", 0, 10, 200);

        for (int i = 0; i < line.x().length; i++) {
            if (Math.abs(line.x()[i] - 3) > 1e-6 && Math.abs(line.x()[i] - 6) > 1e-6) {
                assertThat(Double.isNaN(line.y()[i])).isEqualTo(line.x()[i] > 3 && line.x()[i] < 6);
            }
        }
        assertThat(Arrays.stream(line.y()).filter(Double::isNaN)).hasSize(1);
    }
}
