package org.switchbench.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchbench.project.Project;
import org.switchbench.project.TomlEditor;

class QuestionTest {
    private static final String MODEL = """
            [parameters]
            a = { value = 4, min = 0, max = 9 }
            [states]
            x = -1
            [controls]
            u = { min = -1, max = 1 }
            [signals]
            r = { times = [0, 1], values = [0, 4] }
            [switches]
            s = "x"
            w = "x - 1"
            [[regions]]
            where = "otherwise"
            dynamics = { x = "a + u + r" }
            [optimal_control]
            horizon = 2
            [simulation]
            horizon = 2
            """;

    private static Question question(String text, Analysis analysis, String... settings) {
        return Question.of(Project.read(text, null).with(List.of(settings)).model(), analysis);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            title=Other                           | false | false
            parameters.a.max=20                   | false | false
            parameters.a=4.0                      | false | false
            states.x.unit=m                       | false | false
            regions[1].name=all                   | false | false
            view.x_range=[0, 1]                   | false | false
            measures.m={ kind = "max", of = "x" } | false | false
            signals.r.values=[0.0, 4e0]           | false | false
            signals.r.values=[0, "a"]             | true  | true
            signals.r.interpolation=hold          | true  | true
            parameters.a=4.000000001              | true  | true
            controls.u.max=2                      | true  | true
            regions[1].dynamics.x=a               | true  | true
            simulation.stages=2                   | true  | false
            optimal_control.running_cost=u^2      | false | true
            """)
    void onlyWhatAnAnalysisReadsChangesItsQuestion(String setting, boolean simulation, boolean optimum) {
        assertThat(question(MODEL, Analysis.SIMULATION, setting).equals(question(MODEL, Analysis.SIMULATION)))
                .isEqualTo(!simulation);
        assertThat(question(MODEL, Analysis.OPTIMUM, setting).equals(question(MODEL, Analysis.OPTIMUM)))
                .isEqualTo(!optimum);
    }

    @Test
    void theOrderOfSwitchingFunctionsCounts() {
        String swapped = TomlEditor.move(MODEL, KeyPath.of("switches", "w"), 0);
        assertThat(question(swapped, Analysis.SIMULATION)).isNotEqualTo(question(MODEL, Analysis.SIMULATION));
    }

    @Test
    void aMeasureMayShareItsNameWithASymbolThatIsRenamed() {
        String text = MODEL + "[measures]\nx = { kind = \"max\", of = \"2*x\" }\n";
        assertThat(TomlEditor.rename(text, "x", "y")).contains("x = { kind = \"max\", of = \"2*y\" }");
    }
}
