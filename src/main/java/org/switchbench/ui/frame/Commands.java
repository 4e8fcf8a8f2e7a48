package org.switchbench.ui.frame;

import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import org.switchbench.model.Analysis;
import org.switchbench.ui.controls.Command;
import org.switchbench.ui.export.DataImport;
import org.switchbench.ui.files.Opener;
import org.switchbench.ui.files.Storage;
import org.switchbench.ui.runs.RunActions;
import org.switchbench.ui.state.Cursor;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.Driving;
import org.switchbench.ui.state.PaneId;
import org.switchbench.ui.state.Solves;
import org.switchbench.ui.state.Workbench;
import org.switchbench.ui.studies.StudiesDialog;

/** Every command of the frame, with its shortcut and the conditions under which it has something to do. */
final class Commands {
    final Command newProject;
    final Command open;
    final Command importData;
    final Command gallery;
    final Command save;
    final Command saveAs;
    final Command undo;
    final Command redo;
    final Command simulate;
    final Command optimise;
    final Command fit;
    final Command applyUnknowns;
    final Command showOptimum;
    final Command drive;
    final Command feedback;
    final Command findCycle;
    final Command findCycleAtCursor;
    final Command branch;
    final Command stop;
    final Command warmStart;
    final Command sensitivities;
    final Command pin;
    final Command unpin;
    final Command studies;
    final Command play;
    final Command previousSwitch;
    final Command nextSwitch;
    final Command rewind;
    final Command dark;
    final Command present;
    /** Whether the panes are out of sight, behind the gallery or because nothing is open. */
    final BooleanExpression away;

    Commands(Workbench workbench, Storage storage, Opener opener, BooleanProperty browsing) {
        Document document = workbench.document();
        Solves solves = workbench.solves();
        Cursor cursor = workbench.cursor();
        BooleanExpression nothingOpen = document.openedProperty().isEqualTo(0);
        away = browsing;
        BooleanExpression noModel =
                away.or(document.brokenProperty()).or(document.projectProperty().isNull());
        BooleanExpression noRun = away.or(solves.runProperty().isNull());
        BooleanExpression noProblem = BooleanExpression.booleanExpression(document.projectProperty()
                .map(project -> project.model().optimalControl() == null)
                .orElse(true));

        newProject = new Command("New", opener::newProject).keys("Shortcut+N");
        open = new Command("Open…", opener::choose).keys("Shortcut+O");
        importData = new Command("Import data…", () -> DataImport.choose(workbench))
                .keys("Shortcut+I")
                .disabledWhen(away);
        gallery = Command.toggling("Gallery", browsing).keys("Shortcut+G").disabledWhen(nothingOpen);
        save = new Command("Save", storage::save).keys("Shortcut+S").disabledWhen(nothingOpen);
        saveAs = new Command("Save as…", storage::saveAs)
                .keys("Shortcut+Shift+S")
                .disabledWhen(nothingOpen);
        undo = new Command("Undo", document::undo)
                .keys("Shortcut+Z")
                .disabledWhen(away.or(document.undoLabelProperty().isNull()));
        redo = new Command("Redo", document::redo)
                .keys("Shortcut+Shift+Z")
                .disabledWhen(away.or(document.redoLabelProperty().isNull()));
        simulate = new Command(
                        "Simulate",
                        () -> document.whenRead(project -> {
                            solves.simulate();
                            cursor.seek(0);
                            cursor.playingProperty().set(true);
                        }))
                .keys("Shortcut+R")
                .disabledWhen(noModel);
        optimise = new Command("Optimise", solves::optimize)
                .keys("Shortcut+Shift+R")
                .disabledWhen(noModel.or(noProblem));
        fit = new Command("Fit", solves::fit)
                .keys("Shortcut+Shift+F")
                .disabledWhen(noModel.or(BooleanExpression.booleanExpression(document.projectProperty()
                        .map(project -> project.model().fit() == null)
                        .orElse(true))));
        applyUnknowns = new Command("Apply the values found", solves::applyUnknowns)
                .disabledWhen(noModel.or(solves.optimisingProperty())
                        .or(BooleanExpression.booleanExpression(solves.runProperty()
                                .map(run -> run.result().unknowns().isEmpty())
                                .orElse(true))));
        findCycle = new Command("Find cycle", () -> findCycle(workbench, Double.POSITIVE_INFINITY))
                .keys("Shortcut+U")
                .disabledWhen(noModel);
        findCycleAtCursor = new Command("Find cycle at the cursor", () -> findCycle(workbench, cursor.time()))
                .keys("Shortcut+Shift+U")
                .disabledWhen(noModel.or(BooleanExpression.booleanExpression(solves.runProperty()
                        .map(run -> run.analysis() != Analysis.SIMULATION
                                && (run.analysis() != Analysis.ORBIT
                                        || run.result().cycle() != null))
                        .orElse(true))));
        branch = new Command(
                        "Follow the cycle in a parameter…",
                        () -> StudiesDialog.forBranch(workbench).show())
                .disabledWhen(noModel.or(BooleanExpression.booleanExpression(document.projectProperty()
                        .map(project -> project.model().parameters().isEmpty())
                        .orElse(true))));
        showOptimum = new Command("Show the last optimum", solves::showOptimum)
                .disabledWhen(noModel.or(noProblem)
                        .or(solves.optimumProperty().isNull())
                        .or(solves.showingOptimumProperty()));
        Driving driving = solves.driving();
        drive = Command.toggling("Drive the model with the optimum", driving.onProperty())
                .keys("Shortcut+J")
                .disabledWhen(away.or(driving.possibleProperty().not()).or(solves.optimisingProperty()));
        feedback = Command.toggling("Drive with feedback", driving.feedbackProperty())
                .disabledWhen(away.or(driving.onProperty().not())
                        .or(driving.chosenProperty().isNotEqualTo(Driving.BEST)));
        stop = new Command("Cancel", solves::cancel)
                .keys("Shortcut+Period")
                .disabledWhen(Bindings.isEmpty(workbench.jobs().running()).or(document.draggingProperty()));
        warmStart = Command.toggling("Start from the last answer", solves.warmStartProperty())
                .disabledWhen(noModel.or(noProblem));
        sensitivities = Command.toggling("Compute sensitivities", solves.sensitivitiesProperty())
                .disabledWhen(noModel);
        pin = new Command("Pin this run", () -> {
                    solves.pin();
                    workbench.say("Pinned. The Runs pane lists the runs that are kept.");
                })
                .keys("Shortcut+K")
                .disabledWhen(noRun);
        unpin = new Command("Remove pinned runs…", () -> new RunActions(workbench).unpinAll())
                .keys("Shortcut+Shift+K")
                .disabledWhen(away.or(Bindings.isEmpty(solves.overlays())));
        studies = new Command("Studies…", () -> new StudiesDialog(workbench).show())
                .keys("Shortcut+T")
                .disabledWhen(noModel);
        play = Command.toggling("Play", cursor.playingProperty())
                .keys("Shortcut+P")
                .disabledWhen(noRun);
        previousSwitch = new Command("Previous switch", cursor::previousSwitch)
                .keys("Shortcut+Open Bracket")
                .disabledWhen(noRun);
        nextSwitch = new Command("Next switch", cursor::nextSwitch)
                .keys("Shortcut+Close Bracket")
                .disabledWhen(noRun);
        rewind = new Command("Back to the start", () -> cursor.seek(0))
                .keys("Shortcut+0")
                .disabledWhen(noRun);
        dark = Command.toggling("Dark theme", workbench.appearance().darkProperty())
                .keys("Shortcut+D");
        present = Command.toggling("Presentation", workbench.appearance().presentingProperty())
                .keys("F5")
                .disabledWhen(away);
    }

    private static void findCycle(Workbench workbench, double time) {
        workbench.solves().findOrbit(time);
        workbench.show(PaneId.SOLVER);
        workbench.show(PaneId.PLANE);
    }
}
