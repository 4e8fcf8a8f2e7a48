package org.switchbench.ui.state;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a document comes from.
 *
 * @param file where Save writes; null for a new project or a copy
 * @param folder where the files that the project names are looked for
 */
public record Origin(
        String name, @Nullable Path file, @Nullable Path folder) {
    public static Origin unsaved(String name) {
        return new Origin(name, null, null);
    }

    public static Origin of(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        String name = String.valueOf(absolute.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        return new Origin(name, absolute, absolute.getParent());
    }

    /** The same name and folder, but Save must ask where to write. */
    public Origin asCopy() {
        return new Origin(name, null, folder);
    }
}
