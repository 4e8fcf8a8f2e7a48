package org.switchbench.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Stream;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.project.Project;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/** Loads optimal control problems from the test resources. */
public final class Problems {
    private Problems() {}

    /** A reference case or one of this package's own problems. A bare key is one of {@code [optimal_control]}. */
    public static SwitchedSystem load(String name, String... overrides) {
        String own = "/control/" + name + ".toml";
        String path = Problems.class.getResource(own) != null ? own : "/cases/optimal-control/" + name + ".toml";
        try (InputStream in = Objects.requireNonNull(Problems.class.getResourceAsStream(path), path)) {
            return read(new String(in.readAllBytes(), StandardCharsets.UTF_8), overrides);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static SwitchedSystem read(String text, String... overrides) {
        return Project.read(text, null)
                .with(Stream.of(overrides)
                        .map(override -> override.matches("\\w+=.*") ? "optimal_control." + override : override)
                        .toList())
                .system();
    }

    public static Result solve(String name, String... overrides) {
        return Optimizer.optimize(load(name, overrides), null, Monitor.NONE);
    }

    static ControlSolution control(Result result) {
        return Objects.requireNonNull(result.control());
    }

    static ControlSolution solved(Result result) {
        assertThat(result.status()).as(result.message()).isEqualTo(Status.SOLVED);
        assertThat(control(result).playback().error()).isLessThanOrEqualTo(0.01);
        return control(result);
    }
}
