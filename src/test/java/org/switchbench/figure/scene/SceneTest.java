package org.switchbench.figure.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.figure.Run;
import org.switchbench.figure.Runs;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Viewport;
import org.switchbench.figure.scene.Touches.Touch;

class SceneTest {
    private static final String FALLING = """
            [states]
            x = 0
            z = 1
            vx = 0
            vz = 0
            [simulation]
            horizon = 1
            [mechanics]
            coordinates = { x = "vx", z = "vz" }
            kinetic_energy = "(vx^2 + vz^2)/2"
            potential_energy = "10*z"
            """;

    private static Touch touch(Run run, double time) {
        Stage stage = Stage.of(run);
        return stage.touches.at(time, 0, stage.puppet.at(time).poses()).orElseThrow();
    }

    private static void assertNear(Vec actual, double x, double y) {
        assertThat(new double[] {actual.x(), actual.y()}).containsExactly(new double[] {x, y}, within(1e-6));
    }

    @Test
    void aSlidingBlockIsPushedUpAndBackAtItsBase() {
        Run run = Runs.sample("thrown-block");

        // It lands at x = 2 with 3 m/s left, and slows at μ g = 5.
        Touch touch = touch(run, 0.6);
        assertNear(touch.point(), 2 + 3 * 0.2 - 2.5 * 0.04, 0);
        assertNear(touch.force(), -15, 30);
        assertNear(Stage.of(run).marks.get(0).touch().point(), 2, 0);
    }

    @Test
    void onASlopeTheForceIsNormalToItWhateverTheGapsScale() {
        Run run = Runs.simulated(FALLING + """
                [[mechanics.contacts]]
                gap = "3*x + 4*z - 4"
                [[scene]]
                shape = "circle"
                at = ["x", "z"]
                radius = 0.5
                """);

        // The normal is (0.6, 0.8), and 0.8 of the weight presses along it.
        Touch touch = touch(run, 0.5);
        double[] state = run.result().trajectory().stateAt(0.5);
        assertNear(touch.point(), state[0] - 0.3, state[1] - 0.4);
        assertNear(touch.force(), 4.8, 6.4);
    }

    @Test
    void theContactOfALegIsAtItsFoot() {
        assertNear(touch(Runs.sample("monoped"), 0).point(), 0, 0);
    }

    @Test
    void aSceneWithoutTheBodyHasNoContactPoint() {
        Run run = Runs.simulated(FALLING + "[[mechanics.contacts]]\ngap = \"z\"\n[[scene]]\nshape = \"ground\"\n");

        assertThat(Stage.of(run).marks).isEmpty();
        assertThat(Scene.of(run, Theme.LIGHT).at(1).toImage(200, 150, 1).getRGB(0, 0))
                .isEqualTo(Color.WHITE.getRGB());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[view]\nfollow = \"x\"\n"})
    void theBodyNeverLeavesThePictureAndStaysRound(String view) {
        Run run = Runs.simulated("""
                [states]
                x = 0
                [dynamics]
                x = "5"
                [[scene]]
                shape = "circle"
                at = ["x", "sin(t)"]
                radius = 0.5
                """ + view);
        Stage stage = Stage.of(run);

        for (double t = 0; t <= 10; t += 0.37) {
            Viewport camera = stage.camera.through(
                    new Rectangle2D.Double(0, 0, 400, 200), stage.puppet.at(t).follow());
            assertThat(5 * t).isBetween(camera.x().min() + 0.5, camera.x().max() - 0.5);
            assertThat(Math.sin(t)).isBetween(camera.y().min() + 0.5, camera.y().max() - 0.5);
            assertThat(camera.scaleX()).isCloseTo(camera.scaleY(), within(1e-9));
            assertThat(camera.x().max() - camera.x().min() < 10).isEqualTo(!view.isEmpty());
        }
    }

    @Test
    void aShapeShowsOnlyWhileItIsVisibleAndDefined() {
        Run run = Runs.simulated("""
                [states]
                x = 0
                [dynamics]
                x = "1"
                [[scene]]
                shape = "box"
                at = [0, 0]
                size = [1, "1 + sqrt(8 - x)"]
                visible = "x - 2"
                """);

        assertThat(Arrays.stream(new double[] {1, 5, 9}).mapToObj(t -> {
                    BufferedImage image = Scene.of(run, Theme.LIGHT).at(t).toImage(200, 200, 1);
                    return Runs.difference(image, 100, 105, Color.WHITE) > 0;
                }))
                .containsExactly(false, true, false);
    }

    @Test
    void aStrobeShowsWhereTheBodyHasBeen() {
        Scene scene = Scene.of(Runs.sample("thrown-block"), Theme.PRINT).bare(true);
        Viewport camera = Stage.of(scene.run()).camera.through(new Rectangle2D.Double(4, 8, 592, 278), Double.NaN);
        double x = camera.pixelX(-0.05);
        double y = camera.pixelY(0.9);

        assertThat(Runs.difference(scene.at(1.5).toImage(600, 300, 1), x, y, Color.WHITE))
                .isZero();
        assertThat(Runs.difference(scene.strobe(true).at(1.5).toImage(600, 300, 1), x, y, Color.WHITE))
                .isGreaterThan(20);
    }

    @Test
    void theTopmostShapeIsPicked() {
        Run run = Runs.simulated(
                "[states]\nx = 0\n[[scene]]\nshape = 'box'\nat = [0, 0]\nsize = [4, 4]\n[[scene]]\nshape = 'circle'\nat = [0, 0]\nradius = 0.5\n");
        Shot shot = Scene.of(run, Theme.LIGHT)
                .draw(0, new BufferedImage(600, 300, BufferedImage.TYPE_INT_RGB).createGraphics(), 600, 300, null);
        assertThat(Stream.of(300, 370, 590).map(x -> shot.shapeAt(new Point2D.Double(x, 155))))
                .containsExactly(OptionalInt.of(1), OptionalInt.of(0), OptionalInt.empty());
    }
}
