package org.switchbench.ui.files;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.project.AtomicFile;
import org.switchbench.project.Project;
import org.switchbench.project.SignalFiles;
import org.switchbench.ui.state.Dialogs;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.Failures;
import org.switchbench.ui.state.Workbench;

/** Asks where to write, and refuses a file that the document is made from. */
@API(status = INTERNAL)
public final class Outputs {
    private Outputs() {}

    /** For anything but the project itself. */
    public static Optional<Path> choose(Workbench workbench, String title, String name, List<Dialogs.FileType> types) {
        return choose(workbench, title, name, types, workbench.document().file());
    }

    static Optional<Path> choose(
            Workbench workbench, String title, String name, List<Dialogs.FileType> types, @Nullable Path project) {
        Document document = workbench.document();
        List<Path> inputs = new ArrayList<>(
                SignalFiles.named(document.text(), document.folder()).values());
        // While the text is not TOML, it names no file.
        Project last = document.project();
        if (last != null) {
            inputs.addAll(SignalFiles.named(last.text(), last.folder()).values());
        }
        Stream.of(project, document.originProperty().get().source())
                .filter(Objects::nonNull)
                .forEach(inputs::add);
        return workbench.dialogs().chooseSave(title, name, types).filter(file -> {
            try {
                AtomicFile.requireNoInput(file, inputs);
                return true;
            } catch (IOException refused) {
                workbench.dialogs().error("Nothing was written", Failures.describe(refused));
                return false;
            }
        });
    }
}
