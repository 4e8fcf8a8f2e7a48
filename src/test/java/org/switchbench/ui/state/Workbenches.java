package org.switchbench.ui.state;

import java.nio.file.Path;

/** View models for tests that need no window. */
public final class Workbenches {
    /** x rises at rate a to zero, at t = 1/a, and then at rate 1. */
    public static final String CROSSING = """
            # A comment that must survive.
            [parameters]
            a = 4

            [states]
            x = -1

            [switches]
            level = "x"

            [[regions]]
            where = "level < 0"
            dynamics = { x = "a" }

            [[regions]]
            where = "level > 0"
            dynamics = { x = "1" }

            [simulation]
            horizon = 2
            """;

    private Workbenches() {}

    /** Every edit is read and solved before it returns. The dialogs are {@link ScriptedDialogs}. */
    public static Workbench direct(Path settings, String toml) {
        Workbench workbench = on(new Threads(Runnable::run, Runnable::run), settings, Solvers.FESD);
        workbench.document().open(toml, Origin.unsaved("Test"));
        return workbench;
    }

    public static Workbench on(Threads threads, Path settings, Solvers solvers) {
        return new Workbench(threads, new ScriptedDialogs(), new Settings(settings), solvers);
    }
}
