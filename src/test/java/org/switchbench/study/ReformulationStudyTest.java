package org.switchbench.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.switchbench.model.Discretization.Reformulation;
import org.switchbench.model.ModelException;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.study.ReformulationStudy.Plan;

class ReformulationStudyTest {
    @Test
    void bothFormsFindTheLeastTime() {
        // At full throttle the speed is 3 below 0 and 1 above, so from −1 to 1 takes 4/3.
        Project project = Project.read("""
                [states]
                x = -1
                [controls]
                u = { min = 0, max = 2, value = 1.5 }
                [dynamics]
                x = "u - sign(x)"
                [optimal_control]
                horizon = { min = 0.5, max = 5 }
                stages = 2
                terminal_cost = "t"
                terminal_constraints = ["x == 1"]
                """, null);

        ReformulationStudy study = ReformulationStudy.run(project, new Plan(List.of(2)), Monitor.NONE);

        assertThat(study.complete()).isTrue();
        assertThat(study.runs()).extracting(ReformulationStudy.Run::form).containsExactly(Reformulation.values());
        assertThat(study.runs()).allSatisfy(run -> assertThat(run.objective()).isCloseTo(4.0 / 3, within(1e-5)));
    }

    @Test
    void aSmoothModelIsRefused() {
        Project smooth = Project.read("[states]\nx = 1\n[dynamics]\nx = '-x'", null);
        assertThatThrownBy(() -> ReformulationStudy.run(smooth, Plan.of(smooth), Monitor.NONE))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("no switching function");
    }
}
