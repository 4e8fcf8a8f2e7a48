package org.switchbench.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.apiguardian.api.API;
import org.switchbench.project.toml.NumberLists;

/** Project files on disk: read in whatever encoding they come in, and saved atomically as UTF-8. */
public final class ProjectFiles {
    private ProjectFiles() {}

    /** The text, with a note if its encoding was guessed. A failure's message can be shown as it is. */
    public static TextFile load(Path file) throws IOException {
        TextFile content = TextFile.read(file, Limits.PROJECT_BYTES_WITH_POINTS);
        if (!NumberLists.fitsProject(content.text())) {
            throw TextFile.tooLarge(file, Limits.PROJECT_BYTES);
        }
        return content;
    }

    public static String read(Path file) throws IOException {
        return load(file).text();
    }

    /** A full path without {@code ..}, which after a link does not undo the name before it. */
    @API(status = INTERNAL)
    public static Path absolute(Path file) {
        Path full = file.toAbsolutePath();
        Path folder = full.getParent();
        try {
            return folder == null || full.equals(full.normalize())
                    ? full
                    : folder.toRealPath().resolve(full.getFileName());
        } catch (IOException missing) {
            return full;
        }
    }

    public static void save(Path file, String text) throws IOException {
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}
