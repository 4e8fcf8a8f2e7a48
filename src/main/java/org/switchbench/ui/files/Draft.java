package org.switchbench.ui.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.switchbench.project.AtomicFile;
import org.switchbench.ui.state.Origin;

/** Unsaved work as it is kept on disk. */
record Draft(String text, Origin origin) {
    void write(Path to) throws IOException {
        Properties fields = new Properties();
        fields.setProperty("text", text);
        fields.setProperty("name", origin.name());
        fields.setProperty("file", Objects.toString(origin.file(), ""));
        fields.setProperty("folder", Objects.toString(origin.folder(), ""));
        AtomicFile.write(to, out -> fields.store(out, "Unsaved work of Switchbench"));
    }

    static Draft read(Path from) throws IOException {
        Properties fields = new Properties();
        try (InputStream in = Files.newInputStream(from)) {
            fields.load(in);
            String text = fields.getProperty("text");
            if (text == null) {
                throw new IOException(from + " holds no text");
            }
            return new Draft(
                    text,
                    new Origin(fields.getProperty("name", "Untitled"), path(fields, "file"), path(fields, "folder")));
        } catch (IllegalArgumentException damaged) {
            throw new IOException(from + " is damaged", damaged);
        }
    }

    private static @Nullable Path path(Properties fields, String key) {
        String path = fields.getProperty(key, "");
        return path.isEmpty() ? null : Path.of(path);
    }
}
