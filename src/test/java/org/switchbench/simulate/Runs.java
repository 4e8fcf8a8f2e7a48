package org.switchbench.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/** Short ways to simulate a model that is given as text. */
final class Runs {
    static final String AUTO = "steps=auto tolerance=1e-10";

    private Runs() {}

    static String resource(String path) {
        try (InputStream in = Runs.class.getResourceAsStream(path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String reference(String name) {
        return resource("/cases/simulation/" + name + ".toml");
    }

    /** Settings are keys of {@code [simulation]} with their values, separated by spaces. */
    static SwitchedSystem system(String text, String settings) {
        return Project.read(text, null)
                .with(Arrays.stream(settings.split(" "))
                        .filter(word -> !word.isEmpty())
                        .map(word -> "simulation." + word)
                        .toList())
                .system();
    }

    static Result run(String text, String settings) {
        return Simulator.simulate(system(text, settings), Monitor.NONE);
    }

    static Result solved(String text, String settings) {
        Result result = run(text, settings);
        assertThat(result.status()).as(result.message()).isEqualTo(Status.SOLVED);
        return result;
    }

    static double last(Result result, String state) {
        return result.trajectory().finalState()[result.trajectory().stateNames().indexOf(state)];
    }
}
