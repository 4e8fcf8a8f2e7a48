package org.switchbench.ui.state;

/** The panes of the window. */
public enum PaneId {
    MODEL("Model"),
    SOURCE("Source"),
    PLANE("Plane"),
    SCENE("Scene"),
    PLOTS("Plots"),
    STRUCTURE("Structure"),
    SWITCHES("Switches"),
    SOLVER("Solver"),
    LESSON("Lesson"),
    RUNS("Runs");

    private final String title;

    PaneId(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
