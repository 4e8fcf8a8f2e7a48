package org.switchbench.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.switchbench.result.Result;
import org.switchbench.result.Switch;

/** The reference cases, whose answers come from closed forms or from an event-driven integrator at 1e-13. */
class ReferenceCasesTest {
    private static final JsonNode EXPECTED = read();

    private static JsonNode read() {
        try {
            return new ObjectMapper().readTree(Runs.resource("/cases/simulation/expected.json"));
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    static Iterable<String> names() {
        return EXPECTED::fieldNames;
    }

    @ParameterizedTest
    @MethodSource("names")
    void holdsOnItsGrid(String name) {
        check(name, Runs.solved(Runs.reference(name), ""), 1e-5);
    }

    @ParameterizedTest
    @MethodSource("names")
    void holdsWithErrorControl(String name) {
        check(name, Runs.solved(Runs.reference(name), Runs.AUTO), 1e-8);
    }

    private static void check(String name, Result result, double limit) {
        assertThat(stateError(result, name)).isLessThan(limit);
        assertThat(result.fesdResidual()).isLessThan(1e-12);
        JsonNode times = EXPECTED.get(name).get("switch_times");
        if (times != null) {
            double[] found = result.switches().stream()
                    .mapToDouble(Switch::time)
                    .distinct()
                    .toArray();
            double[] expected = IntStream.range(0, times.size())
                    .mapToDouble(i -> times.get(i).asDouble())
                    .toArray();
            assertThat(found)
                    .containsExactly(
                            expected, within(limit * result.trajectory().endTime()));
        }
    }

    static double stateError(Result result, String name) {
        JsonNode expected = EXPECTED.get(name).get("final_state");
        return result.trajectory().stateNames().stream()
                .mapToDouble(state ->
                        Math.abs(Runs.last(result, state) - expected.get(state).asDouble())
                                / Math.max(1, Math.abs(expected.get(state).asDouble())))
                .max()
                .orElseThrow();
    }
}
