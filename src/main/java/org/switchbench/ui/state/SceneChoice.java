package org.switchbench.ui.state;

/** How the Scene pane shows a run. */
public record SceneChoice(boolean follow, boolean strobe, boolean forces, boolean marks) {
    public static final SceneChoice DEFAULT = new SceneChoice(true, false, true, true);
}
