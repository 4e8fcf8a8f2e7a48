package org.switchbench.figure.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.figure.Phase;
import org.switchbench.figure.Run;
import org.switchbench.figure.Runs;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Viewport;
import org.switchbench.model.View.Range;
import org.switchbench.result.Switch;

class PlotsTest {
    private static final Run BLOCK = Runs.sample("thrown-block");

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-13, 1e20})
    void theCurveLiesWhereTheLayoutSaysAtAnyScale(double scale) {
        Run run = Runs.simulated("[states]\nx = 0\n[dynamics]\nx = \"1\"\n[simulation]\nsteps = 4\nhorizon = " + scale);
        Plots plots = Plots.of(run, Theme.LIGHT);

        BufferedImage image = plots.toImage(500, 300, 3);

        Viewport plot = plots.layout(500, 300).plots().get(0).viewport();
        for (double t : new double[] {0.1 * scale, 0.5 * scale, 0.9 * scale}) {
            assertThat(Runs.difference(image, 3 * plot.pixelX(t), 3 * plot.pixelY(t), Theme.LIGHT.series(0)))
                    .isZero();
        }
    }

    @Test
    void aSwitchIsFoundUnderThePointerOnly() {
        PlotLayout layout =
                Plots.of(BLOCK, Theme.DARK).range(new Range(0.3, 1.2)).layout(600, 300);

        assertThat(layout.switchesAt(layout.pixel(0.4) + 3))
                .extracting(Switch::kind)
                .containsExactly(Switch.Kind.IMPACT);
        assertThat(layout.switchesAt(layout.pixel(1.0) - 3))
                .extracting(Switch::kind)
                .containsExactly(Switch.Kind.STICK);
        assertThat(layout.switchesAt(layout.pixel(0.7))).isEmpty();
        assertThat(layout.time(layout.area().getMinX())).isEqualTo(0.3);
    }

    @Test
    void inNumericalTimeTheClockStandsStillDuringAnImpact() {
        PlotLayout layout = Plots.of(BLOCK, Theme.LIGHT).numericalTime(true).layout(600, 300);
        double frozen = layout.extent().max() - 1.5;

        assertThat(frozen).isPositive();
        assertThat(layout.place(layout.pixel(0.9))).isCloseTo(0.9 + frozen, within(1e-9));
        assertThat(layout.time(layout.pixelOfPlace(0.4 + frozen / 2))).isCloseTo(0.4, within(1e-9));
        assertThat(layout.switchesAt(layout.pixelOfPlace(0.4)))
                .extracting(Switch::kind)
                .containsExactly(Switch.Kind.IMPACT);
    }

    @Test
    void modesAreNamedAndTimeSteppingIsNotSaidToSlide() {
        assertThat(List.of(0.2, 0.7, 1.2).stream()
                        .flatMap(t -> BLOCK.modes().at(t).stream())
                        .map(Phase::name))
                .containsExactly("flight", "slip", "stick");
        String relay = "[states]\nx = 1\n[dynamics]\nx = \"-sign(x)\"\n[simulation]\nhorizon = 2\nsteps = 7\n";
        assertThat(Runs.simulated(relay).modes().at(0.5))
                .extracting(Phase::name)
                .containsExactly("x > 0");
        assertThat(Runs.simulated(relay).modes().at(1.8))
                .extracting(Phase::name)
                .containsExactly("sliding on x");
        assertThat(Runs.simulated(relay + "fesd = false\n").modes().at(1.8))
                .extracting(Phase::name)
                .containsExactly("mixed on x");
    }

    @Test
    void statesShareAPlotOnlyIfTheyAgreeInSizeAndUnit() {
        Run run = Runs.simulated("""
                [states]
                a = 1
                b = 0.01
                c = 2
                d = { initial = 1, unit = "m" }
                [controls]
                u = { min = -1, max = 1 }
                [dynamics]
                a = "u"
                """);

        assertThat(Stacks.defaults(run)).containsExactly(List.of("a", "c"), List.of("b"), List.of("d"), List.of("u"));
    }

    @Test
    void aReferenceIsTheSignalThatTheCostSubtracts() {
        var model = Runs.sample("monoped").system().model();

        assertThat(Stacks.reference(model, "qz")).contains("qz_ref");
        assertThat(Stacks.reference(model, "hip")).isEmpty();
    }

    @Test
    void oddRequestsStillGiveAPicture() {
        Run blowUp = Runs.simulated("[states]\nx = 1\n[dynamics]\nx = \"x^2\"\n");
        Run empty = Runs.through(0, t -> 3);
        for (Plots plots : List.of(
                Plots.of(blowUp, Theme.DARK).pinned(List.of(BLOCK, empty)),
                Plots.of(empty, Theme.DARK).elements(true).numericalTime(true),
                Plots.of(BLOCK, Theme.DARK).stacks(List.of(List.of("nothing"), List.of())),
                Plots.of(BLOCK, Theme.DARK).range(new Range(5, 9)).elements(true),
                Plots.of(BLOCK, Theme.DARK).range(new Range(0.4, Math.nextUp(0.4))))) {
            for (int size : new int[] {1, 40, 500}) {
                assertThat(Runs.difference(plots.toImage(size, size, 1), 0, 0, Theme.DARK.background()))
                        .isLessThan(size < 500 ? 256 : 1);
            }
        }
    }

    @Test
    void aLogAxisLeavesOutWhatItCannotShow() {
        assertThat(new Chart.Axis("", true).places(new double[] {100, 0, -1, Double.POSITIVE_INFINITY}))
                .containsExactly(2, Double.NaN, Double.NaN, Double.NaN);
        assertThat(Runs.difference(
                        Convergence.of(List.of(), Theme.DARK).toImage(300, 200, 1), 299, 199, Theme.DARK.background()))
                .isZero();
    }
}
