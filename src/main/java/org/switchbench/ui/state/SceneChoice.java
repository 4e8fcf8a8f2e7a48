package org.switchbench.ui.state;

/** How the Scene pane shows a run. */
public record SceneChoice(boolean follow, boolean strobe, boolean forces, boolean marks) {
    public static final SceneChoice DEFAULT = new SceneChoice(true, false, true, true);

    public SceneChoice withFollow(boolean on) {
        return new SceneChoice(on, strobe, forces, marks);
    }

    public SceneChoice withStrobe(boolean on) {
        return new SceneChoice(follow, on, forces, marks);
    }

    public SceneChoice withForces(boolean on) {
        return new SceneChoice(follow, strobe, on, marks);
    }

    public SceneChoice withMarks(boolean on) {
        return new SceneChoice(follow, strobe, forces, on);
    }
}
