package org.switchbench.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.switchbench.expr.Lists;

class ModesTest {
    private static List<String> names(Run run, double time) {
        return Lists.map(run.modes().at(time), Phase::name);
    }

    @Test
    void aCounterOnItsThresholdIsInTheRegionThatItsComparisonSays() {
        Run run = Runs.simulated("""
    [states]
    n = 0
    y = 0
    [[regions]]
    name = "enough"
    where = "n >= 1"
    dynamics = { y = 1 }
    [[regions]]
    where = "otherwise"
    [[events]]
    at = [1]
    set = { n = 1 }
    """);
        assertThat(names(run, 0.5)).containsExactly("R₂");
        assertThat(names(run, 2)).containsExactly("enough");
    }

    @Test
    void manySurfacesThatSlideAreCounted() {
        Run run = Runs.simulated("""
                states = { a = 1, b = 2, c = 3, d = 4, e = 5 }
                dynamics = { a = "-sign(a)", b = "-sign(b)", c = "-sign(c)", d = "-sign(d)", e = "-sign(e)" }
                """);
        assertThat(names(run, 2.5)).containsExactly("sliding on a, b");
        assertThat(names(run, 4.5)).containsExactly("sliding on 4 surfaces");
    }

    @Test
    void guardsAndSawteethGetNoLaneAndEachEventItsOwnStyle() {
        Run thermostat = Runs.sample("thermostat");
        assertThat(thermostat.modes().lanes()).isEmpty();
        assertThat(Runs.sample("buck-converter").modes().lanes()).hasSize(1);
        assertThat(thermostat.result().switches().stream()
                        .map(change -> SwitchStyle.of(change, thermostat.system()))
                        .distinct()
                        .map(style -> List.of(style.name(), style.color(Theme.PRINT))))
                .containsExactly(
                        List.of("too warm", Theme.PRINT.eventColor(0)), List.of("too cold", Theme.PRINT.eventColor(1)));
    }
}
