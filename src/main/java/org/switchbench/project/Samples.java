package org.switchbench.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.switchbench.model.KeyPath;

/** The projects bundled with the program, in the order of {@code sample-projects/index.txt}. */
public final class Samples {
    private static final String FOLDER = "/sample-projects/";
    private static final String EXTENSION = ".toml";

    private Samples() {}

    public static List<String> names() {
        return resource("index.txt")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }

    public static List<Sample> all() {
        return names().stream().map(Samples::load).toList();
    }

    /** Finds a sample by its name, with or without {@code .toml}. */
    public static Optional<Sample> find(String name) {
        return names().stream()
                .filter(known -> name.equalsIgnoreCase(known) || name.equalsIgnoreCase(known + EXTENSION))
                .findFirst()
                .map(Samples::load);
    }

    private static Sample load(String name) {
        String text = resource(name + EXTENSION);
        return new Sample(
                name, TomlEditor.raw(text, KeyPath.of("title")), TomlEditor.raw(text, KeyPath.of("description")), text);
    }

    private static String resource(String file) {
        try (InputStream in = Samples.class.getResourceAsStream(FOLDER + file)) {
            if (in == null) {
                throw new IOException(FOLDER + file + " is missing from the program");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}
