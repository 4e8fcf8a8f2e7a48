package org.switchbench.ui.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.switchbench.export.ResultJson;
import org.switchbench.export.SavedResult;
import org.switchbench.project.ProjectFiles;
import org.switchbench.project.Sample;
import org.switchbench.project.Samples;
import org.switchbench.project.TextFile;
import org.switchbench.ui.export.DataImport;
import org.switchbench.ui.state.Dialogs;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.Failures;
import org.switchbench.ui.state.Origin;
import org.switchbench.ui.state.PaneId;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Workbench;

/** Opens projects, samples and saved results, and starts each so that there is something to see at once. */
public final class Opener {
    private static final Dialogs.FileType OPENABLE =
            new Dialogs.FileType("Projects and saved results", "toml", "json", "gz");
    private static final String NEW_PROJECT = """
            format = 1
            title = "New project"

            [states]
            x = -3
            y = 2

            [[regions]]
            where = "otherwise"

            [simulation]
            horizon = 10

            [view]
            x_range = [-5, 5]
            y_range = [-3, 3]
            """;

    private final Workbench workbench;
    private final Document document;
    private final Storage storage;
    private boolean playWhenSolved;

    public Opener(Workbench workbench, Storage storage) {
        this.workbench = workbench;
        this.storage = storage;
        document = workbench.document();
        document.openedProperty().addListener((observable, old, now) -> playWhenSolved = false);
        workbench.solves().runProperty().addListener((observable, old, run) -> playIfSolved());
    }

    public void newProject() {
        if (storage.mayLeave()) {
            storage.load(NEW_PROJECT, Origin.unsaved("Untitled"));
            workbench.show(PaneId.MODEL);
            workbench.show(PaneId.PLANE);
        }
    }

    public void choose() {
        workbench.dialogs().chooseOpen("Open", List.of(OPENABLE)).ifPresent(this::open);
    }

    /** Opens a file if there is one of that name, and otherwise a sample. */
    public void open(String fileOrSample) {
        Path file;
        try {
            file = Path.of(fileOrSample);
        } catch (InvalidPathException invalid) {
            workbench.dialogs().error("The file was not opened", Failures.describe(invalid));
            return;
        }
        Optional<Sample> sample = Files.isRegularFile(file) ? Optional.empty() : Samples.find(fileOrSample);
        sample.ifPresentOrElse(this::open, () -> open(file));
    }

    public void open(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.json(\\.gz)?")) {
            openResult(file);
        } else if (DataImport.takes(file)) {
            if (document.opened() == 0) {
                newProject();
            }
            DataImport.open(workbench, file);
        } else if (storage.mayLeave()) {
            try {
                TextFile content = ProjectFiles.load(file);
                storage.load(content.text(), Origin.of(file));
                storage.recent().add(file);
                if (!content.note().isEmpty()) {
                    workbench.say(content.note());
                }
            } catch (IOException failure) {
                if (!Files.exists(file)) {
                    storage.recent().remove(file);
                }
                workbench.dialogs().error("The project was not opened", Failures.describe(failure));
            }
        }
    }

    /** A sample opens as a copy. One that states an optimal control problem shows its saved answer, or computes one. */
    public void open(Sample sample) {
        open(sample, this::play);
    }

    public void openLesson(Sample sample) {
        open(sample, () -> workbench.show(PaneId.LESSON));
    }

    private void open(Sample sample, Runnable then) {
        if (!storage.mayLeave()) {
            return;
        }
        storage.load(sample.text(), Origin.unsaved(sample.name()));
        document.whenRead(project -> {
            if (project.model().optimalControl() == null) {
                if (project.model().lesson().isEmpty()) {
                    then.run();
                }
            } else {
                showOptimum(sample, then);
            }
        });
    }

    private void showOptimum(Sample sample, Runnable then) {
        int opened = document.opened();
        workbench.jobs().start("Opening", monitor -> ResultJson.bundled(sample), saved -> {
            if (opened == document.opened()) {
                saved.ifPresentOrElse(this::show, workbench.solves()::demonstrate);
                then.run();
            }
        });
    }

    private void openResult(Path file) {
        workbench.jobs().start("Opening " + file.getFileName(), monitor -> readResult(file), saved -> {
            if (storage.mayLeave()) {
                storage.load(saved.project().text(), Origin.of(file).asCopy());
                storage.recent().add(file);
                show(saved);
                play();
            }
        });
    }

    private static SavedResult readResult(Path file) {
        try {
            return ResultJson.read(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void show(SavedResult saved) {
        workbench.solves().showSaved(saved.project(), saved.result());
    }

    private void play() {
        playWhenSolved = true;
        playIfSolved();
    }

    private void playIfSolved() {
        Run run = workbench.solves().run();
        if (playWhenSolved && run != null) {
            playWhenSolved = false;
            workbench.cursor().playingProperty().set(!workbench.solves().optimising());
        }
    }
}
