package org.switchbench.ui.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.switchbench.project.ProjectFiles;
import org.switchbench.ui.state.Settings;

/** The files used last, newest first. */
public final class RecentFiles {
    private static final int MOST = 8;

    private final Settings settings;
    private final ObservableList<Path> files = FXCollections.observableArrayList();

    RecentFiles(Settings settings) {
        this.settings = settings;
        for (int i = 0; i < MOST; i++) {
            String path = settings.text("recent." + i, "");
            try {
                if (!path.isEmpty()) {
                    files.add(Path.of(path));
                }
            } catch (InvalidPathException foreign) {
                settings.put("recent." + i, "");
            }
        }
    }

    public ObservableList<Path> files() {
        return files;
    }

    void add(Path file) {
        Path absolute = ProjectFiles.absolute(file);
        store(Stream.concat(Stream.of(absolute), files.stream())
                .distinct()
                .limit(MOST)
                .toList());
    }

    void remove(Path file) {
        store(files.stream().filter(known -> !known.equals(file)).toList());
    }

    public void clear() {
        store(List.of());
    }

    private void store(List<Path> next) {
        files.setAll(next);
        for (int i = 0; i < MOST; i++) {
            settings.put("recent." + i, i < next.size() ? next.get(i) : "");
        }
        settings.save();
    }
}
