package org.switchbench.plane.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Portrait;
import org.switchbench.plane.Portraits;
import org.switchbench.plane.Slice;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Switch;
import org.switchbench.simulate.Simulator;

class EventEditsTest {
    private static final Snap SNAP = new Snap(0.03, 0.03);

    private static Reset reset(String text) {
        Portrait view = Portraits.of(text);
        return Reset.on(view.slice(), view, 0).orElseThrow();
    }

    private static String withReset(String x, String y) {
        return "[parameters]\nown = 1\nshared = 2\n[states]\nx = 0\ny = 0\n[dynamics]\nx = 'shared'\n[[events]]\nwhen = 'x > 3'\nset = { x = '"
                + x + "', y = '" + y + "' }\n";
    }

    @Property(tries = 30, seed = "16")
    void aDraggedResetEndsWhereItIsLetGo(@ForAll Random random) {
        List<String> formulas = List.of(
                "1",
                "-2",
                "x - 1",
                "own",
                "shared",
                "y + 2*own",
                "-0.8*x",
                "x^-2",
                "x*-1",
                "own^2",
                "1e-3 + y",
                "abs(y) - 2");
        String text =
                withReset(formulas.get(random.nextInt(formulas.size())), formulas.get(random.nextInt(formulas.size())));
        Point tip = new Point(8 * random.nextDouble() - 4, 4 * random.nextDouble() - 2);
        String moved = reset(text).at(text, tip, SNAP);
        assertThat(reset(moved).tip().x()).isCloseTo(tip.x(), within(SNAP.x()));
        assertThat(reset(moved).tip().y()).isCloseTo(tip.y(), within(SNAP.y()));
        assertThat(moved).contains("shared = 2\n");
    }

    @Test
    void aResetKeepsItsFormAndMovesAParameterOfItsOwn() {
        String text = withReset("own", "-0.8*y + 1");
        assertThat(reset(text).at(text, new Point(-2, 0.5), SNAP)).contains("own = -2\n", "x = 'own'", "-0.8*y + 0.5");
    }

    @Test
    void aCurveBecomesAnEventThatThrowsTheStateBack() {
        String text = Portraits.twoSided("x - 2", "1, 0", "1, 0") + "[simulation]\nhorizon = 5\n";
        Project made = Project.read(EventEdits.add(Project.read(text, null), "s", Portraits.of(text), SNAP), null);
        assertThat(made.model().regions()).hasSize(1);
        // From 0.1 to 2, and then back by a quarter of the frame.
        assertThat(Simulator.simulate(made.system(), Monitor.NONE).switches().stream()
                        .filter(change -> change.kind() == Switch.Kind.EVENT)
                        .mapToDouble(Switch::time)
                        .toArray())
                .containsExactly(new double[] {1.9, 4.4}, within(1e-8));
        assertThat(Project.read(EventEdits.remove(made.text(), made.system(), 0), null)
                        .model()
                        .events())
                .isEmpty();
    }

    @Test
    void regionsWithDifferentFieldsStayWhenTheirCurveBecomesAnEvent() {
        String text = Portraits.twoSided("x - 2", "1, 1", "1, 0");
        assertThat(Project.read(EventEdits.add(Project.read(text, null), "s", Portraits.of(text), SNAP), null)
                        .model()
                        .regions())
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x >= 1",
                "1 < x",
                "-1 < x <= 2",
                "not (abs(x) + 0.123456*abs(y - x)^2 > 2)",
                "hysteresis(x, -1, 1) > 0.5",
                "floor(x) >= 1 or table(x) < 0"
            })
    void aCurveDividesRegionsWhoseComparisonsHaveNoNames(String where) {
        String text = "[signals]\ntable = { times = [-3, 3], values = [-1, 2] }\n" + Portraits.smooth("1, 0")
                + "[[regions]]\nwhere = '" + where + "'\ndynamics = { y = 1 }\n";
        Portrait before = Portraits.of(text);
        Sketch level = Sketch.between(Form.THRESHOLD, false, new Point(0, 0.5), new Point(0, 0.5), SNAP)
                .orElseThrow();
        String drawn = CurveEdits.add(Project.read(text, null), level, "", before);
        Slice after = Portraits.of(drawn).slice();
        assertThat(Project.read(drawn, null).model().regions()).hasSize(4);
        Random random = new Random(17);
        for (int k = 0; k < 40; k++) {
            Point at = Portraits.FRAME.at(random.nextDouble(), random.nextDouble());
            assertThat(after.velocityAt(at)).isEqualTo(before.slice().velocityAt(at));
        }
    }
}
