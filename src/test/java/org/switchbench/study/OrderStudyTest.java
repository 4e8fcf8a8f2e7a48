package org.switchbench.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.switchbench.model.Discretization.Scheme;
import org.switchbench.project.Project;
import org.switchbench.project.Samples;
import org.switchbench.result.Monitor;

class OrderStudyTest {
    private static OrderStudy study(String text, String... settings) {
        Project project = Project.read(text, null).with(List.of(settings));
        return OrderStudy.run(project, OrderStudy.Plan.of(project), Monitor.NONE);
    }

    @Test
    void fesdKeepsEachOrderOnIrmaAndTimeSteppingLosesIt() {
        OrderStudy study = study(Samples.find("irma").orElseThrow().text(), "simulation.horizon=100");

        assertThat(study.curves()).hasSize(16);
        study.curves().forEach(curve -> {
            int theory = 2 * curve.method().stages() - (curve.method().scheme() == Scheme.RADAU_IIA ? 1 : 0);
            if (curve.method().fesd()) {
                assertThat(curve.order()).isCloseTo(theory, within(0.15 * theory));
            } else {
                assertThat(curve.order()).isBetween(0.5, 1.5);
            }
        });
    }

    @Test
    void theErrorIsThatOfTheClosedForm() {
        Project decay = Project.read("[states]\nx = 3\n[dynamics]\nx = '-x'", null);
        OrderStudy.Plan plan = new OrderStudy.Plan(1, List.of(Scheme.RADAU_IIA), List.of(1), List.of(5));

        // Implicit Euler on ten elements, measured against the largest value, 3.
        OrderCurve.Point point = OrderStudy.run(decay, plan, Monitor.NONE)
                .curves()
                .get(0)
                .points()
                .get(0);
        assertThat(point.stepSize()).isCloseTo(0.1, within(1e-14));
        assertThat(point.error()).isCloseTo(Math.pow(1.1, -10) - Math.exp(-1), within(1e-11));
    }

    @Test
    void noOrderIsFittedToRounding() {
        OrderStudy study = study(Samples.find("crossing").orElseThrow().text());
        assertThat(study.curves())
                .filteredOn(curve -> curve.method().fesd())
                .allMatch(curve -> Double.isNaN(curve.order()));
    }

    @Test
    void withoutAReferenceNothingIsClaimed() {
        OrderStudy study = study("[states]\nx = 1\n[dynamics]\nx = 'x^2'");
        assertThat(study.complete()).isFalse();
        assertThat(study.curves()).isEmpty();
    }
}
