package org.switchbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.switchbench.project.AtomicFile;

/** What the name of an output file asks for: its format by the extension, and its content by the word before that. */
final class OutputNames {
    private OutputNames() {}

    /** Refuses, before any work is done, a file that could not be written after it or must not be. */
    static void check(List<Path> files, List<String> extensions, List<Path> inputs) throws IOException {
        for (Path file : files) {
            if (!extensions.contains(extension(file))) {
                throw Refusal.of("--out " + file + ": the name must end in one of ." + String.join(" .", extensions));
            }
            AtomicFile.requireNoInput(file, inputs);
            AtomicFile.requireWritable(file);
        }
    }

    static String extension(Path file) {
        String name = name(file);
        return name.endsWith(".json.gz") ? "json.gz" : name.substring(name.lastIndexOf('.') + 1);
    }

    /** Which of some words a name such as {@code run.plane.png} or {@code plane.png} holds before its extension. */
    static Optional<String> content(Path file, Collection<String> words) {
        return words.stream()
                .filter(word -> ("." + name(file)).endsWith("." + word + "." + extension(file)))
                .findFirst();
    }

    private static String name(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.contains(".") ? name : name + ".";
    }
}
