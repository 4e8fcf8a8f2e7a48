package org.switchbench.ui.export;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.switchbench.export.lesson.Handout;
import org.switchbench.export.lesson.Slides;
import org.switchbench.figure.Theme;
import org.switchbench.project.Project;
import org.switchbench.ui.state.Dialogs.FileType;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Solves;
import org.switchbench.ui.state.Workbench;

/** Exports the handout and the slides. They have nothing to choose but their file. */
final class Teaching {
    private Teaching() {}

    static void handout(Workbench workbench) {
        ExportDialog.save(
                workbench, new Form.Plan("", new FileType("Web page", "html"), "", writing(workbench, false)));
    }

    static void slides(Workbench workbench) {
        ExportDialog.save(
                workbench, new Form.Plan(".slides", new FileType("PDF slides", "pdf"), "", writing(workbench, true)));
    }

    /** The text is read again, since the document's project has the settings of the step under way. */
    private static Form.Writing writing(Workbench workbench, boolean slides) {
        Document document = workbench.document();
        String text = document.text();
        Path folder = document.folder();
        Solves solves = workbench.solves();
        var known = Stream.of(solves.run(), solves.optimumProperty().get())
                .filter(Objects::nonNull)
                .filter(run -> run.kind() != Run.Kind.ITERATE)
                .map(Run::drawable)
                .toList();
        return (file, monitor) -> {
            Project project = Project.read(text, folder);
            if (slides) {
                Slides.write(file, project, known, Theme.PRINT, monitor);
            } else {
                Handout.write(file, project, known, Theme.PRINT, monitor);
            }
        };
    }
}
