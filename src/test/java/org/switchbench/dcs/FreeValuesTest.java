package org.switchbench.dcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.switchbench.export.ResultJson;
import org.switchbench.export.SavedResult;
import org.switchbench.expr.Evaluator;
import org.switchbench.expr.Expr;
import org.switchbench.model.FreeValue;
import org.switchbench.model.KeyPath;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Readout;
import org.switchbench.simulate.Simulator;

class FreeValuesTest {
    private static final Project PROJECT = Project.read("""
            [parameters]
            c = "2*b"
            b = "a + 1"
            a = 1
            idle = 3
            [states]
            x = "c"
            y = 5
            [definitions]
            scaled = "c*x"
            [dynamics]
            x = "-b*x"
            y = "x"
            """, null);

    private static FreeValues free(String name, double min, double max, Expr... goals) {
        return FreeValues.of(PROJECT.system(), List.of(new FreeValue(name, min, max, KeyPath.ROOT)), List.of(goals));
    }

    @Test
    void whatIsWrittenWithAnUnknownFollowsIt() {
        SwitchedSystem moved = PROJECT.system().at(Map.of("a", 4.0, "y", -1.0));
        assertThat(moved.parameterValues()).containsExactly(10, 5, 4, 3);
        assertThat(moved.initialState()).containsExactly(10, -1);
        assertThat(Evaluator.evaluate(free("a", 0, 9).initialState().get(0), Map.of("a", 4.0)))
                .isEqualTo(10);
    }

    @Test
    void aGuessOutsideItsBoundsAndAnUnreadUnknownAreRefused() {
        assertThatThrownBy(() -> free("a", 2, 9))
                .hasMessage("parameters.a: the guess for the unknown 'a', 1, is below its min, 2");
        assertThatThrownBy(() -> free("idle", 0, 9)).hasMessageContaining("nothing in the problem reads");
        assertThatThrownBy(() -> free("y", 0, 9)).hasMessageContaining("nothing in the problem reads");
        assertThat(free("y", 0, 9, Expr.symbol("y")).guess()).containsExactly(5);
    }

    @Test
    void aSavedResultIsReadAtItsUnknowns(@TempDir Path folder) throws IOException {
        Map<String, Double> found = Map.of("a", 4.0);
        Path file = folder.resolve("run.json");
        try (OutputStream out = Files.newOutputStream(file)) {
            ResultJson.write(
                    out,
                    PROJECT,
                    Simulator.simulate(PROJECT.system().at(found), Monitor.NONE).withUnknowns(found));
        }
        SavedResult saved = ResultJson.read(file);
        assertThat(saved.result().unknowns()).isEqualTo(found);
        Readout readout = Readout.of(saved.project().system(), saved.result());
        Expr scaled = readout.series("scaled").orElseThrow().expression();
        assertThat(readout.probe(List.of(scaled)).at(0.2)[0]).isCloseTo(100 * Math.exp(-1), within(1e-4));
    }
}
