package org.switchbench.figure.plane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Run;
import org.switchbench.figure.Theme;
import org.switchbench.plane.Plane;
import org.switchbench.plane.Portraits;
import org.switchbench.project.Overrides;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Switch;
import org.switchbench.simulate.Simulator;

class PlaneFigureTest {
    private static final String VIEW =
            "[view]\nx_range = [-5, 5]\ny_range = [-3, 3]\nshow = [\"nullclines\", \"equilibria\"]\n";

    private static PlaneFigure figure(String toml) {
        SwitchedSystem system = Project.read(toml, null).system();
        return PlaneFigure.of(new Run(system, Simulator.simulate(system, Monitor.NONE), ""), Theme.LIGHT);
    }

    /** A compact picture of the frame at 40 pixels to the unit. */
    private static Color at(Figure figure, double x, double y) {
        return new Color(figure.toImage(400, 240, 1).getRGB((int) (200 + 40 * x), (int) (120 - 40 * y)));
    }

    @Test
    void regionsSlidingAndTheCursorAreWhereTheyBelong() {
        PlaneFigure figure =
                figure(Portraits.twoSided("y", "1, -0.2", "0, 0") + VIEW).compact();

        assertThat(at(figure, 2, -2)).isEqualTo(Theme.LIGHT.tint(Theme.LIGHT.region(1, "")));
        assertThat(at(figure.highlight(1), 2, -2)).isNotEqualTo(at(figure, 2, -2));
        assertThat(at(figure, -3, 0)).isEqualTo(Theme.LIGHT.switchColor(Switch.Kind.ENTER_SLIDING));
        assertThat(at(figure.at(0.5), 0.6, 0.1)).isEqualTo(Theme.LIGHT.accent());
    }

    @Test
    void aBufferNeverShowsAnEarlierModel() {
        PlaneBuffer buffer = new PlaneBuffer();
        for (String model : List.of(
                Portraits.twoSided("y", "1, -1", "1, 1"),
                Portraits.twoSided("y - 1", "1, -1", "1, 1"),
                Portraits.twoSided("y - 1", "1, -1", "1, 2"),
                Portraits.twoSided("y - 1", "1, -1", "1, 2") + "color = \"red\"\n")) {
            PlaneFigure figure = figure(model + VIEW);
            assertThat(pixels(figure.buffered(buffer))).isEqualTo(pixels(figure.buffered(new PlaneBuffer())));
        }
    }

    @Test
    void aDraftIsDrawnOnlyInAHurryAndOnlyOfANewModel() {
        PlaneFigure figure = figure(Portraits.twoSided("y", "1, -1", "1, 1") + VIEW);
        int[] fine = pixels(figure.buffered(new PlaneBuffer()));
        PlaneFigure buffered = figure.buffered(new PlaneBuffer());
        assertThat(pixels(buffered.hurried(true))).isNotEqualTo(fine);
        assertThat(pixels(buffered)).isEqualTo(fine);
        assertThat(pixels(buffered.hurried(true))).isEqualTo(fine);
    }

    /** Hiding the names changes only pixels that were bare ground. */
    @Test
    void noNameLiesOnTheTrajectory() {
        String model = Portraits.twoSided("y + 1", "-4*y + 4 - 0.1*x, 4*x", "1, 0") + VIEW.replaceAll("show.*", "");
        String spiral = Overrides.apply(
                model,
                List.of(
                        "states.x=0",
                        "states.y=2.5",
                        "simulation.horizon=80",
                        "regions[1].name=upper",
                        "view.hide=[\"arrows\", \"grid\"]"));
        int[] named = figure(spiral).toImage(500, 340, 1).getRGB(0, 0, 500, 340, null, 0, 500);
        int[] bare = figure(Overrides.apply(spiral, List.of("view.hide=[\"arrows\", \"grid\", \"names\"]")))
                .toImage(500, 340, 1)
                .getRGB(0, 0, 500, 340, null, 0, 500);
        int[] under = IntStream.range(0, bare.length)
                .filter(i -> named[i] != bare[i])
                .map(i -> bare[i])
                .toArray();
        assertThat(under.length).isGreaterThan(100);
        assertThat(under)
                .containsOnly(
                        Theme.LIGHT.tint(Theme.LIGHT.region(0, "")).getRGB(),
                        Theme.LIGHT.tint(Theme.LIGHT.region(1, "")).getRGB());
    }

    private static int[] pixels(Figure figure) {
        return figure.toImage(300, 200, 1).getRGB(0, 0, 300, 200, null, 0, 300);
    }

    @Test
    void aTrailFollowsThePolynomialsAndIsCutOffOutsideTheFrame() {
        SwitchedSystem system = Project.read("[states]\nx = 4\ny = 0\n[dynamics]\nx = \"-y\"\ny = \"x\"\n" + VIEW, null)
                .system();
        Plane plane = Plane.of(system, Simulator.simulate(system, Monitor.NONE));
        PlaneLayout layout = PlaneFigure.of(plane, List.of(), Framing.of(plane, List.of()), Theme.LIGHT)
                .compact()
                .drawStill(
                        new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(), 400, 240, plane.slice(0));
        List<List<Point2D>> lines = new Trail(plane.result().trajectory(), plane, layout).motion;

        assertThat(lines).hasSize(4).allSatisfy(line -> {
            Walk walk = new Walk(line);
            for (double distance = 0; distance < walk.length(); distance += 3) {
                assertThat(walk.at(distance).at().distance(200, 120)).isCloseTo(160, within(0.3));
                assertThat(walk.at(distance).at().getY()).isBetween(-9.0, 249.0);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"x^2, y", "1/x, sqrt(-1 - y^2)", "0, 0", "1e300, 1e-300", "tan(5*x), sin(40*y)"})
    void awkwardFieldsAreStillDrawnAtAnySize(String field) {
        PlaneFigure figure = figure(Portraits.smooth(field)
                        + "[simulation]\nhorizon = 20\nsteps = 50\n[view]\nshow = [\"nullclines\", \"equilibria\"]")
                .at(1);

        assertThat(figure.toImage(3, 2, 1).getWidth()).isEqualTo(3);
        assertThat(Arrays.stream(pixels(figure)))
                .contains(Theme.LIGHT.tint(Theme.LIGHT.region(0, "")).getRGB());
    }
}
