package org.switchbench.ui.state;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.switchbench.project.ProjectFiles;
import org.switchbench.project.SignalFiles;

/**
 * Where a document comes from.
 *
 * @param file where Save writes; null for a new project or a copy
 * @param folder where the files that the project names are looked for
 * @param source the file that a copy was made from, such as a saved result, which must not be written over
 */
public record Origin(
        String name,
        @Nullable Path file,
        @Nullable Path folder,
        @Nullable Path source) {
    public Origin(String name, @Nullable Path file, @Nullable Path folder) {
        this(name, file, folder, null);
    }

    public static Origin unsaved(String name) {
        return new Origin(name, null, null);
    }

    public static Origin of(Path file) {
        Path absolute = ProjectFiles.absolute(file);
        String name = String.valueOf(absolute.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        return new Origin(name, absolute, SignalFiles.folderOf(absolute));
    }

    /** The same name and folder, but Save must ask where to write. */
    public Origin asCopy() {
        return new Origin(name, null, folder, file);
    }
}
