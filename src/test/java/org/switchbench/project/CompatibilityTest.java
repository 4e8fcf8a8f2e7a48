package org.switchbench.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.switchbench.model.Discretization;
import org.switchbench.model.Discretization.CrossComplementarity;
import org.switchbench.model.Discretization.Reformulation;
import org.switchbench.model.Discretization.Scheme;
import org.switchbench.model.FigureStyle;
import org.switchbench.model.Formula;
import org.switchbench.model.KeyPath;
import org.switchbench.model.LessonStep;
import org.switchbench.model.Measure;
import org.switchbench.model.Mechanics;
import org.switchbench.model.Model;
import org.switchbench.model.OptimalControl;
import org.switchbench.model.Parameter;
import org.switchbench.model.Quantity;
import org.switchbench.model.Shape;
import org.switchbench.model.Signal;
import org.switchbench.model.SimulationSettings;
import org.switchbench.model.State;
import org.switchbench.model.View;

class CompatibilityTest {
    private final Model model =
            Project.read(Fixtures.EVERY_KEY, Fixtures.FOLDER).model();

    @Test
    void theFixtureUsesEveryKeyOfTheSchema() {
        Set<String> known = new HashSet<>();
        Set<String> used = new HashSet<>();
        collect("", Schema.ROOT, known);
        collect("", Schema.ROOT, TomlEditor.get(Fixtures.EVERY_KEY, KeyPath.ROOT), used);
        collect("", Schema.ROOT, TomlEditor.get(Fixtures.SIGNAL_KEYS, KeyPath.ROOT), used);
        collect("", Schema.ROOT, TomlEditor.get(Fixtures.EVENT_KEYS, KeyPath.ROOT), used);
        collect("", Schema.ROOT, TomlEditor.get(Fixtures.DESIGN_KEYS, KeyPath.ROOT), used);
        collect("", Schema.ROOT, TomlEditor.get(Fixtures.FIT_KEYS, KeyPath.ROOT), used);
        collect("", Schema.ROOT, TomlEditor.get(Fixtures.ORBIT_KEYS, KeyPath.ROOT), used);
        collect("", Schema.ROOT, TomlEditor.get(Fixtures.FIGURE_KEYS, KeyPath.ROOT), used);

        collect("", Schema.ROOT, TomlEditor.get(Fixtures.LESSON_KEYS, KeyPath.ROOT), used);
        assertThat(used).containsExactlyInAnyOrderElementsOf(known);
    }

    private static void collect(String path, Field field, Set<String> into) {
        into.add(path);
        field.fields().forEach(inner -> collect(path + "/" + inner.key(), inner, into));
    }

    private static void collect(String path, Field field, Object value, Set<String> into) {
        into.add(path);
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, member) -> collect(path + "/" + field.field(key).key(), field.field(key), member, into));
        } else if (value instanceof List<?> list) {
            list.forEach(item -> collect(path + "/", field.element(), item, into));
        }
    }

    @Test
    void readsWhereTimesComeFromAndKeepsThatWithoutTheFile() {
        Project project = Project.read(Fixtures.SIGNAL_KEYS, Fixtures.FOLDER);
        for (Project read : List.of(project, Project.read(project.selfContainedText(), null))) {
            List<Signal> signals = read.model().signals();
            assertThat(signals.get(0).times()).extracting(Quantity::value).containsExactly(0.0, 2.0, 3.0);
            assertThat(signals.get(1).times()).extracting(Quantity::value).containsExactly(0.0, 0.5, 1.0);
            assertThat(signals.get(1).values()).extracting(Quantity::value).containsExactly(5.0, 6.0, 8.0);
            assertThat(signals.get(2).times()).extracting(Quantity::value).containsExactly(0.0, 2.0);
            assertThat(read.system().opaqueParameters())
                    .as("no derivative by dt is claimed")
                    .hasToString("[dt]");
        }
    }

    @Test
    void readsMeasuresAndFigures() {
        Model read = Project.read(Fixtures.FIGURE_KEYS, null).model();
        Measure calm = read.measures().get(0);
        assertThat(List.of(calm.name(), calm.kind(), calm.of().text()))
                .isEqualTo(List.of("calm", Measure.Kind.SETTLING, "x"));
        assertThat(List.of(calm.target(), calm.band(), calm.from(), calm.to()))
                .extracting(Quantity::value)
                .containsExactly(1.0, 0.05, 0.5, 8.0);
        assertThat(read.view().runs()).isEqualTo("format-1.runs");
        assertThat(read.view().style())
                .isEqualTo(new FigureStyle(
                        "Plots",
                        FigureStyle.Place.BOTTOM_RIGHT,
                        new FigureStyle.TimeAxis(new FigureStyle.Axis("t", 1, 2, true), "ms", 1000),
                        Map.of("x", new FigureStyle.Axis("$x$", 3, 4, false)),
                        Map.of("a = 1", new FigureStyle.Line("soft", "red", FigureStyle.Dash.DASH_DOT, false)),
                        List.of(FigureStyle.Part.DOUBT, FigureStyle.Part.NAMES),
                        new FigureStyle.Plane("Plane", "across", "up", FigureStyle.Place.NONE)));
    }

    @Test
    void readsPanesSectionsAndSliders() {
        Model read = Project.read(Fixtures.LESSON_KEYS, null).model();
        assertThat(read.lesson().get(0).shown(read))
                .containsExactly(LessonStep.Pane.PLANE, LessonStep.Pane.PLOTS, LessonStep.Pane.STRUCTURE);
        assertThat(read.lesson().get(0).sections()).containsExactly(LessonStep.Part.SIGN_MATRIX, LessonStep.Part.THETA);
        assertThat(read.view().slidersOf(read)).extracting(Parameter::name).containsExactly("a");
        assertThat(View.DEFAULT.slidersOf(read)).extracting(Parameter::name).containsExactly("b");
        assertThat(Project.read(TomlEditor.rename(Fixtures.LESSON_KEYS, "a", "k"), null)
                        .model()
                        .view()
                        .sliders())
                .containsExactly("k");
    }

    @Test
    void readsTheSystem() {
        assertThat(model.description()).isEqualTo("A puck on a table, with a heater that has a thermostat.");
        assertThat(model.parameters().get(0))
                .isEqualTo(new Parameter("m", quantity(2, "2*half", "parameters", "m", "value"), 0.5, 4, "kg", "Mass"));
        assertThat(model.states().get(0))
                .isEqualTo(new State(
                        "x",
                        quantity(0.5, "half/2", "states", "x", "initial"),
                        -5,
                        Double.POSITIVE_INFINITY,
                        "m",
                        "Position"));
        assertThat(model.states()).extracting(State::name).containsExactly("x", "z", "vx", "vz", "heat");
        assertThat(model.controls().get(0).value().text()).isEqualTo("sin(t)");
        assertThat(model.signals().get(0).values()).extracting(Quantity::value).containsExactly(0.0, 2.0, 1.0);
        assertThat(model.signals().get(1).values()).extracting(Quantity::value).containsExactly(5.0, 6.0, 8.0);
        assertThat(model.signals().get(1).interpolation()).isEqualTo(Signal.Interpolation.HOLD);
        assertThat(model.regions().get(0).dynamics())
                .isEqualTo(Map.of("heat", new Formula("5", KeyPath.of("regions", 0, "dynamics", "heat"))));
        Mechanics.Contact contact = model.mechanics().contacts().get(0);
        assertThat(List.of(
                        contact.restitution(),
                        contact.friction(),
                        model.mechanics().impactRate()))
                .extracting(Quantity::value)
                .containsExactly(0.25, 0.3, 150.0);
    }

    private static Quantity quantity(double value, String text, Object... key) {
        return new Quantity(value, new Formula(text, KeyPath.of(key)));
    }

    @Test
    void readsTheSettings() {
        Discretization method = new Discretization(
                Scheme.GAUSS_LEGENDRE, 2, 4, false, false, Reformulation.STEWART, 2, CrossComplementarity.SPARSE);
        assertThat(model.simulation())
                .isEqualTo(new SimulationSettings(3, 30, 1e-6, SimulationSettings.Solver.HOMOTOPY, method));
        assertThat(model.optimalControl())
                .extracting("horizon", "intervals", "quadrature", "homotopy", "replayTolerance", "refine", "timeLimit")
                .containsExactly(
                        new OptimalControl.Horizon(1, 4, 2),
                        12,
                        OptimalControl.Quadrature.NODES,
                        OptimalControl.Homotopy.PENALTY,
                        0.05,
                        false,
                        60.0);
        assertThat(model.optimalControl().terminalConstraints())
                .extracting(Formula::text)
                .containsExactly("x == 1", "vx >= 0");
    }

    @Test
    void readsTheDisplay() {
        assertThat(model.view().xRange()).isEqualTo(new View.Range(-1, 2));
        assertThat(model.view().starts()).containsExactly(Map.of("x", 0.0, "heat", 22.0));
        assertThat(model.view().handles().get("warm"))
                .isEqualTo(new View.Handles("threshold", List.of("x", "heat"), List.of(new View.Point(0, 20))));
        assertThat(model.scene())
                .extracting(Shape::kind)
                .containsExactly(Shape.Kind.GROUND, Shape.Kind.BOX, Shape.Kind.CIRCLE);
        assertThat(model.lesson())
                .containsExactly(new LessonStep(
                        "Friction",
                        "Compare $\\mu = 0$ with $\\mu = 1$.",
                        List.of("parameters.μ=0", "simulation.horizon=2*half"),
                        List.of(List.of("parameters.μ=1")),
                        LessonStep.Run.SENSITIVITY,
                        LessonStep.Show.SCENE,
                        List.of(List.of("x")),
                        true,
                        true,
                        0.5));
    }

    @Test
    void whatIsLeftOutHasItsDefault() {
        Model smallest = Project.read(Fixtures.SMALLEST, null).model();
        assertThat(smallest.simulation())
                .isEqualTo(SimulationSettings.DEFAULT.withDiscretization(
                        Discretization.DEFAULT.withMethod(Discretization.Scheme.RADAU_IIA, Discretization.AUTO)));
        assertThat(smallest.view()).isEqualTo(View.DEFAULT);

        Model steered = Project.read(Fixtures.SMALLEST + "[optimal_control]\nhorizon = { min = 2, max = 6 }", null)
                .model();
        assertThat(steered.simulation().horizon()).isEqualTo(4);
        assertThat(steered.optimalControl())
                .extracting("intervals", "discretization", "replayTolerance", "refine", "timeLimit")
                .containsExactly(20, Discretization.DEFAULT, 0.01, true, Double.POSITIVE_INFINITY);
    }

    @Test
    void renamingFollowsASignalIntoItsTablesAndAStateIntoEvents() {
        String renamed = TomlEditor.rename(TomlEditor.rename(Fixtures.EVENT_KEYS, "wave", "square"), "n", "count");
        assertThat(renamed).contains("square(x) + count", "set = { count = \"count + 1\" }");
    }
}
