package org.switchbench.ui.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;
import org.switchbench.ui.controls.Choices;
import org.switchbench.ui.state.Dialogs;
import org.switchbench.ui.state.Workbench;

/** The ways to a signal from a data file, which is read in the background before its dialog opens. */
@API(status = INTERNAL)
public final class DataImport {
    private static final Dialogs.FileType TABLES =
            new Dialogs.FileType("Tables of numbers", "csv", "tsv", "txt", "dat", "lvm");

    private DataImport() {}

    public static void choose(Workbench workbench) {
        workbench.dialogs().chooseOpen("Import data", List.of(TABLES)).ifPresent(path -> open(workbench, path));
    }

    /** Whether a file's name says that it holds data. */
    public static boolean takes(Path path) {
        return TABLES.extensions().stream()
                .anyMatch(end -> path.toString().toLowerCase(Locale.ROOT).endsWith("." + end));
    }

    public static void open(Workbench workbench, Path path) {
        workbench
                .jobs()
                .start(
                        "Importing " + path.getFileName(),
                        monitor -> {
                            try {
                                return DataFile.read(path);
                            } catch (IOException unreadable) {
                                throw new UncheckedIOException(unreadable);
                            }
                        },
                        file -> new ImportDialog(
                                        workbench,
                                        file,
                                        new Choices("export", workbench.settings(), "import"),
                                        new TablePreview(workbench))
                                .show());
    }
}
