package org.switchbench.dcs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Formulas;
import org.switchbench.project.Project;
import org.switchbench.project.TomlEditor;

class EventWritingTest {
    private static final String MODEL = """
   [parameters]
   T = 2
   [states]
   x = 0
   n = 0
   [signals]
   up = { times = [0, 1, 2], values = [1, 2, 1] }
   down = { times = [0, 1, 2], values = [3, 2, 5] }
   [algebraic]
   w = "w + w^3 == x"
   [dynamics]
   x = "up(x) + down(x) - w"
   n = "floor(x)"
   [[events]]
   name = "50% $full"
   when = "(x + 1)*2 >= 3 and not (0 < n < 4 or w <= -1)"
   set = { n = "n + 1" }
   [[events]]
   every = "T"
   first = 1
   [[events]]
   at = [1, "2*T"]
   stop = true
   """;

    private static List<String> lines(String text, Section.Topic topic) {
        return Lists.map(
                Structure.of(Project.read(text, null).system(), 0)
                        .section(topic)
                        .lines(),
                line -> line.plain().strip());
    }

    @Test
    void eventsAndEquationsReadAsTheyWereWritten() {
        assertThat(lines(MODEL, Section.Topic.EVENTS))
                .containsExactly(
                        "when 2(x + 1) ≥ 3 and not (0 < n < 4 or w ≤ −1)",
                        "n⁺ = n + 1",
                        "at t = 1 + k·T, k = 0, 1, …",
                        "at t = 1, 2·T",
                        "stop");
        assertThat(lines(MODEL, Section.Topic.ALGEBRAIC)).containsExactly("w + w^3 = x");
    }

    @Test
    void tablesAndWholeNumbersKeepTheirNames() {
        assertThat(lines(MODEL, Section.Topic.FIELDS)).containsExactly("f₀ = (up(x) + down(x) − w, ⌊x⌋)");
    }

    @Test
    void everyLineIsTypeset() {
        assertThat(Structure.of(Project.read(MODEL, null).system(), 0).sections())
                .flatMap(Section::lines)
                .allSatisfy(
                        line -> assertThat(Formulas.typeset(line.latex(), 15).valid())
                                .as(line.latex())
                                .isTrue());
    }

    @Test
    void aNewNameReachesEventsAndEquations() {
        String renamed =
                TomlEditor.rename(TomlEditor.rename(TomlEditor.rename(MODEL, "n", "count"), "w", "root"), "T", "P");
        assertThat(lines(renamed, Section.Topic.EVENTS)).contains("count⁺ = count + 1", "at t = 1, 2·P");
        assertThat(lines(renamed, Section.Topic.ALGEBRAIC)).containsExactly("root + root^3 = x");
    }
}
