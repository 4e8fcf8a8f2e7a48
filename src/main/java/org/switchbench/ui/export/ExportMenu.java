package org.switchbench.ui.export;

import java.util.function.Function;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import org.switchbench.project.Project;
import org.switchbench.result.Status;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Workbench;

/** Opens the export dialogs. Each works on the result that is shown when it opens. */
public final class ExportMenu extends Menu {
    private final Workbench workbench;
    private final ObservableBooleanValue away;

    /** Nothing can be exported while {@code away} holds, as it does in the gallery. */
    public ExportMenu(Workbench workbench, ObservableBooleanValue away) {
        super("E_xport");
        this.workbench = workbench;
        this.away = away;
        MenuItem picture =
                ofResult("picture", "_Picture…", "Export a picture", run -> new PictureForm(workbench, run.drawable()));
        picture.setAccelerator(KeyCombination.keyCombination("Shortcut+E"));
        MenuItem animation = ofResult(
                "animation", "_Animation…", "Export an animation", run -> new AnimationForm(workbench, run.drawable()));
        MenuItem data = ofResult("data", "_Data…", "Export data", run -> new DataForm(workbench, run));
        data.setAccelerator(KeyCombination.keyCombination("Shortcut+Shift+E"));
        MenuItem latex = new MenuItem("Equations as _LaTeX…");
        latex.setId("export-latex");
        latex.disableProperty()
                .bind(workbench.document().projectProperty().isNull().or(away));
        latex.setOnAction(event -> {
            Project project = workbench.document().project();
            if (project != null) {
                String caution = workbench.document().broken()
                        ? "The text has errors. These are the equations from before them."
                        : "";
                new ExportDialog(workbench, "Export the equations", new LatexForm(workbench, project), caution).show();
            }
        });
        getItems().addAll(picture, animation, new SeparatorMenuItem(), data, latex);
    }

    private MenuItem ofResult(String id, String text, String title, Function<Run, Form> form) {
        MenuItem item = new MenuItem(text);
        item.setId("export-" + id);
        item.disableProperty().bind(workbench.solves().runProperty().isNull().or(away));
        item.setOnAction(event -> {
            Run run = workbench.solves().run();
            if (run != null) {
                new ExportDialog(workbench, title, form.apply(run), caution(run)).show();
            }
        });
        return item;
    }

    /** A picture carries no status, so the user is told now if it is not of a finished solution of this model. */
    private String caution(Run run) {
        if (workbench.solves().stale() || workbench.document().broken()) {
            return "This result is from before the latest change to the model.";
        } else if (run.kind() == Run.Kind.ITERATE) {
            return "This is an iterate of the optimiser, not a solution.";
        }
        return run.result().status() == Status.SOLVED
                ? ""
                : "This result is not a verified solution. " + run.result().message();
    }
}
