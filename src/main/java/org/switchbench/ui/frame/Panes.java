package org.switchbench.ui.frame;

import javafx.scene.Node;
import org.switchbench.ui.forms.ModelPane;
import org.switchbench.ui.lesson.LessonPane;
import org.switchbench.ui.plane.PlanePane;
import org.switchbench.ui.playback.ScenePane;
import org.switchbench.ui.plots.PlotsPane;
import org.switchbench.ui.results.SolverPane;
import org.switchbench.ui.results.SwitchesPane;
import org.switchbench.ui.runs.RunsPane;
import org.switchbench.ui.source.SourcePane;
import org.switchbench.ui.state.PaneId;
import org.switchbench.ui.state.Workbench;
import org.switchbench.ui.structure.StructurePane;

/** Where each pane comes from. */
final class Panes {
    private Panes() {}

    static Node build(PaneId pane, Workbench workbench) {
        return switch (pane) {
            case MODEL -> new ModelPane(workbench);
            case PLANE -> new PlanePane(workbench);
            case STRUCTURE -> new StructurePane(workbench);
            case SOURCE -> new SourcePane(workbench);
            case SCENE -> new ScenePane(workbench);
            case PLOTS -> new PlotsPane(workbench);
            case SWITCHES -> new SwitchesPane(workbench);
            case SOLVER -> new SolverPane(workbench);
            case RUNS -> new RunsPane(workbench);
            case LESSON -> new LessonPane(workbench);
        };
    }
}
