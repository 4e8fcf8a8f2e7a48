package org.switchbench.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Evaluator;
import org.switchbench.expr.Parser;
import org.switchbench.expr.Scope;
import org.switchbench.model.SimulationSettings;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Switch;

/**
 * Hard models whose solutions are known in closed form, each on its grid and with error control, in both families. A
 * model's comments say what to expect: {@code final} states, all {@code switches}, a {@code note}, that it {@code fails}
 * at a time for a cause, and the {@code accuracy} where the model itself limits it.
 */
class ClosedFormsTest {
    private static final Map<String, Double> METHODS = Map.of(
            "",
            1e-5,
            "scheme=gauss-legendre stages=4 elements=3",
            1e-5,
            Runs.AUTO,
            1e-7,
            Runs.AUTO + " scheme=gauss-legendre",
            1e-7,
            Runs.AUTO + " stages=5",
            1e-7,
            "steps=auto tolerance=1e-7 stages=2",
            1e-4);

    @TestFactory
    Stream<DynamicTest> switchingSystems() {
        return tests("switching.txt");
    }

    @TestFactory
    Stream<DynamicTest> contacts() {
        return tests("contacts.txt");
    }

    @TestFactory
    Stream<DynamicTest> eventsMemoryTablesAndUnknowns() {
        return tests("events.txt");
    }

    /** A grid loses its order at a root, and cannot see a thin feature, so these run with error control only. */
    @TestFactory
    Stream<DynamicTest> roughAndThin() {
        return tests("rough.txt");
    }

    private static Stream<DynamicTest> tests(String file) {
        return Arrays.stream(Runs.resource(file).split("(?m)^(?=## )"))
                .map(text -> DynamicTest.dynamicTest(
                        text.lines().findFirst().orElseThrow().substring(3), () -> checkAll(text)));
    }

    private static void checkAll(String text) {
        SwitchedSystem system = Runs.system(text, "");
        Simulator simulator = Simulator.of(system);
        boolean hasGrid = system.model().simulation().steps() != SimulationSettings.AUTO;
        METHODS.keySet().stream()
                .filter(method -> hasGrid || !method.contains("elements"))
                .sorted()
                .forEach(method -> {
                    Request request = Request.of(system)
                            .withSettings(Runs.system(text, method).model().simulation());
                    Result result = simulator.run(request.withElementLimit(200_000), Monitor.NONE);
                    double accuracy = Math.max(
                            METHODS.get(method),
                            expected(text, "accuracy")
                                    .mapToDouble(ClosedFormsTest::number)
                                    .sum());
                    check(text, result, accuracy, request.settings().horizon(), method + ": " + result.message());
                });
    }

    private static void check(String text, Result result, double accuracy, double horizon, String label) {
        assertThat(result.status()).as(label).isEqualTo(text.contains("# fails") ? Status.FAILED : Status.SOLVED);
        expected(text, "fails").map(entry -> entry.split(" ", 2)).forEach(words -> {
            assertThat(result.trajectory().endTime())
                    .as(label)
                    .isCloseTo(number(words[0]), within(Math.max(accuracy, 1e-3)));
            assertThat(result.message()).as(label).contains(words[1]);
        });
        expected(text, "note")
                .forEach(part -> assertThat(result.notes()).as(label).anyMatch(note -> note.contains(part)));
        expected(text, "final").map(entry -> entry.split(" = ", 2)).forEach(sides -> {
            double value = number(sides[1]);
            assertThat(Runs.last(result, sides[0]))
                    .as("%s; %s", sides[0], label)
                    .isCloseTo(value, within(accuracy * (value == 0 ? 1 : Math.abs(value))));
        });
        if (text.contains("# switches")) {
            List<Switch> left = new ArrayList<>(result.switches());
            expected(text, "switches").forEach(entry -> {
                int space = entry.lastIndexOf(' ');
                Switch match = left.stream()
                        .filter(found ->
                                Math.abs(found.time() - number(entry.substring(0, space))) <= accuracy * horizon
                                        && found.kind().keyword().equals(entry.substring(space + 1)))
                        .findFirst()
                        .orElse(null);
                assertThat(left.remove(match))
                        .as("%s among %s; %s", entry, result.switches(), label)
                        .isTrue();
            });
            assertThat(left).as(label).isEmpty();
        }
    }

    private static Stream<String> expected(String text, String key) {
        return text.lines()
                .filter(line -> line.startsWith("# " + key + " "))
                .flatMap(line -> Arrays.stream(line.substring(key.length() + 3).split(", ")));
    }

    private static double number(String formula) {
        return Evaluator.evaluate(Parser.parse(formula, Scope.of(Map.of())), Map.of());
    }
}
