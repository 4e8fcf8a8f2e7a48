package org.switchbench.dcs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.switchbench.project.Project;

class ProblemWritingTest {
    private static final Structure STRUCTURE =
            Structure.of(Project.read("""
            parameters.k = { value = 1, min = 0 }
            states = { x = 0, v = 0 }
            dynamics = { x = "v", v = "-k*x" }
            signals.seen = { times = [0, 1], values = [0, 1] }
            fit = { unknowns = ["k"], data = { x = { signal = "seen", weight = 4 } } }
            orbit.period = "6/k"
            [optimal_control]
            horizon = 2
            unknowns = ["k", "v"]
            running_cost = "der(v)"
            waypoints = [{ time = 1, constraints = ["x >= 1"] }, { share = 0.25, constraints = ["v <= 3"] }]
            terminal_constraints = ["x == start(x)"]
            """, null).system(), 0);

    @Test
    void aDesignIsWrittenWithItsUnknownsAndWaypoints() {
        assertThat(STRUCTURE.section(Section.Topic.OPTIMAL_CONTROL).lines())
                .extracting(Section.Line::plain)
                .containsExactly(
                        "min ∫ (v′) dt",
                        "0 ≤ k",
                        "v(0)",
                        "T = 2",
                        "x ≥ 1  at t = 1",
                        "v ≤ 3  at t = 0.25·T",
                        "x = x(0)  at t = T");
    }

    @Test
    void anOrbitIsWrittenWithItsPeriod() {
        assertThat(STRUCTURE.section(Section.Topic.ORBIT).lines())
                .extracting(Section.Line::plain)
                .containsExactly("period = 6/k", "x(t + period) = x(t)");
    }

    @Test
    void aFitIsWrittenWithItsWeights() {
        assertThat(STRUCTURE.section(Section.Topic.FIT).lines())
                .extracting(Section.Line::plain)
                .containsExactly("min 4·Σ (x − seen)²", "0 ≤ k");
    }
}
