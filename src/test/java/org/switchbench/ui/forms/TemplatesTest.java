package org.switchbench.ui.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.model.FreeValue;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Model;
import org.switchbench.model.OptimalControl;
import org.switchbench.model.Shape;
import org.switchbench.project.Field;
import org.switchbench.project.Project;
import org.switchbench.project.Samples;
import org.switchbench.project.Schema;
import org.switchbench.project.TomlEditor;
import org.switchbench.ui.state.Workbenches;

class TemplatesTest {
    private static final List<KeyPath> ADDABLE = List.of(
            KeyPath.of("states"),
            KeyPath.of("parameters"),
            KeyPath.of("controls"),
            KeyPath.of("signals"),
            KeyPath.of("definitions"),
            KeyPath.of("regions"),
            KeyPath.of("switches"),
            KeyPath.of("mechanics", "coordinates"),
            KeyPath.of("mechanics", "contacts"),
            KeyPath.of("optimal_control"),
            KeyPath.of("optimal_control", "constraints"),
            KeyPath.of("optimal_control", "terminal_constraints"),
            KeyPath.of("optimal_control", "waypoints"),
            KeyPath.of("optimal_control", "waypoints", 0, "constraints"),
            KeyPath.of("view", "starts"),
            KeyPath.of("view", "plots"),
            KeyPath.of("scene"),
            KeyPath.of("lesson"),
            KeyPath.of("lesson", 0, "set"),
            KeyPath.of("lesson", 0, "compare"));

    private static String add(String text, KeyPath to) {
        return Templates.add(text, to, Schema.at(to), Project.read(text, null).system());
    }

    @ParameterizedTest
    @ValueSource(strings = {"crossing", "stick-slip", "sliding-mode", "thrown-block"})
    void whateverIsAddedLeavesAValidProject(String sample) {
        String text = Samples.find(sample).orElseThrow().text();
        Model before = Project.read(text, null).model();
        for (KeyPath to : ADDABLE) {
            text = add(add(text, to), to);
        }
        Model after = Project.read(add(text, KeyPath.of("regions")), null).model();
        assertThat(after.regions()).hasSize(before.regions().size() + 3);
        assertThat(after.states()).hasSize(before.states().size() + 6);
        assertThat(after.optimalControl()).isNotNull();
    }

    @Test
    void aShapeCanBecomeAnyOtherKind() {
        String text = add("[states]\nx = 0\n[dynamics]\nx = 1\n", KeyPath.of("scene"));
        for (Shape.Kind kind : Shape.Kind.values()) {
            String changed = Templates.changeShape(text, KeyPath.of("scene", 0, "shape"), kind.keyword());
            assertThat(Project.read(changed, null).model().scene().get(0).kind())
                    .isEqualTo(kind);
        }
    }

    @Test
    void renamingAndRemovingReachTheUnknownsAndWaypoints() {
        String text = """
                parameters.k = 1
                states.x = 0
                dynamics.x = "1"
                [optimal_control]
                horizon = 2
                unknowns = ["k", "x"]
                waypoints = [{ time = 1, constraints = ["der(x) >= start(x)"] }]
                """;
        assertThat(TomlEditor.rename(text, "x", "height")).isEqualTo(text.replace("x", "height"));
        assertThat(Project.read(Templates.remove(text, KeyPath.of("parameters", "k")), null)
                        .model()
                        .optimalControl()
                        .unknowns())
                .extracting(FreeValue::name)
                .containsExactly("x");
    }

    @Test
    void aWaypointTakesATimeInPlaceOfItsShareAndCompletesStart(@TempDir Path settings) {
        KeyPath waypoints = KeyPath.of("optimal_control", "waypoints");
        String text = add(add("[states]\nx = 0\n[dynamics]\nx = 1\n", KeyPath.of("optimal_control")), waypoints);
        text = Templates.timeWaypoint(text, waypoints.child(0).child("time"), "2");
        assertThat(Project.read(text, null).model().optimalControl().waypoints())
                .singleElement()
                .extracting("time", "share")
                .containsExactly(2.0, 0.0);

        Form form = new Form(Workbenches.direct(settings, text));
        assertThat(form.completions(
                        Field.Type.RELATION,
                        waypoints.child(0).child("constraints").child(0)))
                .contains("start(", "der(");
        assertThat(form.completions(Field.Type.FORMULA, KeyPath.of("optimal_control", "running_cost")))
                .contains("der(")
                .doesNotContain("start(");
        assertThat(form.completions(Field.Type.NAME, KeyPath.of("optimal_control", "unknowns")))
                .containsExactly("x");
    }

    @Test
    void aStateTakesItsRatesWithIt() {
        String text =
                "[states]\nx = 0\ny = 0\n[dynamics]\nx = 1\ny = 2\n[[regions]]\nwhere = 'otherwise'\ndynamics = { x = 3, y = 4 }\n";
        assertThat(Templates.remove(text, KeyPath.of("states", "y")))
                .isEqualTo(
                        "[states]\nx = 0\n[dynamics]\nx = 1\n[[regions]]\nwhere = 'otherwise'\ndynamics = { x = 3 }\n");
    }

    @Test
    void anEndTimeCanBeFreedAndFixedAgain() {
        KeyPath horizon = KeyPath.of("optimal_control", "horizon");
        String text = Samples.find("cart-pole").orElseThrow().text();
        String free = Templates.freeHorizon(text, horizon, true);
        assertThat(Project.read(free, null).model().optimalControl().horizon())
                .isEqualTo(new OptimalControl.Horizon(0.5, 50, 5));
        assertThat(Templates.freeHorizon(free, horizon, false)).isEqualTo(text);
    }

    @Test
    void aSliderWritesRoundNumbersAndReachesItsEnds() {
        assertThat(ParameterSlider.round(0.123456, 0, 2)).isEqualTo("0.12");
        assertThat(ParameterSlider.round(2.34567e-9, 0, 5e-9)).isEqualTo("2.35e-9");
        assertThat(ParameterSlider.round(3.14159, 0, 3.14159)).isEqualTo("3.14159");
    }

    @Test
    void listsSplitOutsideBracketsOnly() {
        assertThat(Values.split("1, max(a, 2) ,, pi/2,")).containsExactly("1", "max(a, 2)", "pi/2");
    }
}
