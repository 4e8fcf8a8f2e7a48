package org.switchbench.project.toml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.switchbench.model.KeyPath;
import org.switchbench.project.Fixtures;
import org.switchbench.project.Overrides;
import org.switchbench.project.ProjectException;
import org.switchbench.project.TomlEditor;

class TomlEditorTest {
    private static final KeyPath X = KeyPath.of("states", "x");
    private static final KeyPath REGIONS = KeyPath.of("regions");

    @Test
    void shorthandIsTransparent() {
        String lone = "[states]\nx   = 1.0 # start\n";
        String promoted = TomlEditor.set(lone, X.child("min"), 0);

        assertThat(promoted).isEqualTo("[states]\nx   = { initial = 1.0, min = 0 } # start\n");
        assertThat(TomlEditor.set(lone, X.child("initial"), 2.5)).isEqualTo(lone.replace("1.0", "2.5"));
        assertThat(TomlEditor.set(promoted, X, 1e-9)).isEqualTo(promoted.replace("1.0", "1e-9"));
        assertThat(TomlEditor.raw(lone, X.child("initial"))).isEqualTo("1.0");
        assertThat(TomlEditor.raw(promoted, X)).isEqualTo("1.0");
    }

    @Test
    void aTypedNumberKeepsItsSpellingAndAnythingElseIsQuoted() {
        assertThat(TomlEditor.setFormula("[states]\nx = 1", X, " 2e-3 ")).isEqualTo("[states]\nx = 2e-3");
        assertThat(TomlEditor.setFormula("[states]\nx = 1", X, ".5")).isEqualTo("[states]\nx = \".5\"");
    }

    @Test
    void newTablesTakeTheirUsualPlace() {
        String text = TomlEditor.set("# Mine\n[states]\nx = 1\n\n# Fine\n[view]\n", KeyPath.of("parameters", "θ"), 2);
        text = TomlEditor.append(text, REGIONS, Map.of("dynamics", Map.of("x", "θ")));
        text = TomlEditor.set(text, KeyPath.of("view", "handles", "a", "points"), List.of(List.of(0, 1)));
        text = TomlEditor.set(text, KeyPath.of("title"), "T");

        assertThat(text).isEqualTo("""
                # Mine
                title = "T"

                [parameters]
                "θ" = 2

                [states]
                x = 1

                [[regions]]
                dynamics = { x = "θ" }

                # Fine
                [view]

                [view.handles]
                a = { points = [[0, 1]] }
                """);
    }

    @Test
    void aListOverSeveralLinesKeepsItsComments() {
        String text = "a = [\n  1, # one\n  2 # two\n]\n";
        KeyPath list = KeyPath.of("a");

        assertThat(TomlEditor.append(text, list, 3)).isEqualTo("a = [\n  1, # one\n  2, # two\n  3\n]\n");
        assertThat(TomlEditor.remove(text, list.child(0))).isEqualTo("a = [\n  2 # two\n]\n");
        assertThat(TomlEditor.set(text, list, List.of(1.0, 5))).isEqualTo(text.replace("2", "5"));
    }

    @Test
    void anEntryMovesWithItsCommentsAndSubtables() {
        String first = "# slow\n[[regions]]\nname = 'a' # note\n[regions.dynamics]\nx = 1\n";
        String second = "[[regions]]\nname = 'b'\n";

        assertThat(TomlEditor.move("title = ''\n\n" + first + "\n" + second, REGIONS.child(0), 1))
                .isEqualTo("title = ''\n\n" + second + "\n" + first);
    }

    @Test
    void renamingChangesEveryUseAndNothingElse() {
        String text = Fixtures.EVERY_KEY;

        assertThat(TomlEditor.rename(text, "heat", "T")).isEqualTo(text.replaceAll("\\bheat\\b", "T"));
        assertThat(TomlEditor.rename(text, "warm", "w")).isEqualTo(text.replace("warm", "w"));
        assertThat(TomlEditor.rename(text, "half", "h")).isEqualTo(text.replace("half", "h"));
        assertThat(TomlEditor.rename(text, "μ", "mu"))
                .isEqualTo(text.replace("\"μ\" =", "mu =").replace("μ", "mu"));
        assertThat(TomlEditor.rename(text, "x", "q")).contains("x = \"q\"\ny = \"heat\"\nx_range", "{ q = \"vx\", z");
        assertThat(TomlEditor.rename(text, "m", "mass")).contains("unit = \"m\"", "\"9.81*mass*z\"");
        assertThat(TomlEditor.rename("[parameters]\ne = 1\nb = '1e5*e + exp(e)'", "e", "c"))
                .isEqualTo("[parameters]\nc = 1\nb = '1e5*c + exp(c)'");
    }

    @Test
    void aNameThatIsTakenOrInvalidIsRefused() {
        for (String name : List.of("z", "t", "2x", "")) {
            assertThatThrownBy(() -> TomlEditor.rename(Fixtures.EVERY_KEY, "x", name))
                    .isInstanceOf(ProjectException.class);
        }
    }

    @Test
    void usesLeaveOutTheDefinition() {
        assertThat(TomlEditor.uses(Fixtures.EVERY_KEY, "warm"))
                .containsExactlyInAnyOrder(
                        KeyPath.of("regions", 0, "where"),
                        KeyPath.of("view", "handles", "warm"),
                        KeyPath.of("scene", 1, "visible"));
    }

    @Test
    void overridesTakeTomlOrPlainText() {
        String text = Overrides.apply(
                Fixtures.EVERY_KEY,
                List.of(
                        "parameters.m = 3",
                        "simulation.steps=auto",
                        "simulation.fesd=true",
                        "regions[1].dynamics.heat=2*m",
                        "optimal_control.horizon=5",
                        "view.y_range=[15, 30]",
                        "title=1.50 # each"));

        assertThat(text)
                .isEqualTo(Fixtures.EVERY_KEY
                        .replace("value = \"2*half\"", "value = 3")
                        .replace("steps = 30", "steps = \"auto\"")
                        .replace("fesd = false", "fesd = true")
                        .replace("heat = 5", "heat = \"2*m\"")
                        .replace("{ min = 1, max = 4, guess = 2 }", "5")
                        .replace("[15, 25]", "[15, 30]")
                        .replace("Every key", "1.50 # each"));
    }

    @Test
    void aMisspeltOverrideIsNeverIgnored() {
        Map.of(
                        "parameters.hlaf=1", "did you mean 'half'?",
                        "half=1", "did you mean 'parameters.half'?",
                        "simulation.stpes=1", "did you mean 'steps'?",
                        "regions[3].name=a", "regions[1] to [2]",
                        "title.x=1", "single value",
                        "simulation.steps", "KEY=VALUE")
                .forEach((setting, message) -> assertThatThrownBy(
                                () -> Overrides.apply(Fixtures.EVERY_KEY, List.of(setting)))
                        .hasMessageContaining(message));
    }
}
