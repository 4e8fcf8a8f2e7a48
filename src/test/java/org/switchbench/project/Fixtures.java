package org.switchbench.project;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

public final class Fixtures {
    public static final Path FOLDER = Path.of("src/test/resources/compatibility");
    public static final String EVERY_KEY = read(FOLDER.resolve("format-1.toml"));
    static final String SIGNAL_KEYS = read(FOLDER.resolve("format-1-signals.toml"));
    public static final String EVENT_KEYS = read(FOLDER.resolve("format-1-events.toml"));
    public static final String FIT_KEYS = read(FOLDER.resolve("format-1-fit.toml"));
    public static final String ORBIT_KEYS = read(FOLDER.resolve("format-1-orbit.toml"));
    static final String LESSON_KEYS = read(FOLDER.resolve("format-1-lesson.toml"));
    static final String DESIGN_KEYS = read(FOLDER.resolve("format-1-design.toml"));
    static final String FIGURE_KEYS = read(FOLDER.resolve("format-1-figures.toml"));
    public static final String SMALLEST = "[states]\nx = 1\n[dynamics]\nx = \"-x\"\n";

    private Fixtures() {}

    public static List<Diagnostic> errors(String text) {
        return catchThrowableOfType(ProjectException.class, () -> Project.read(text, FOLDER))
                .diagnostics();
    }

    private static String read(Path file) {
        try {
            return Files.readString(file).replace("\r\n", "\n");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
