package org.switchbench.ui;

import org.switchbench.figure.Formulas;
import org.switchbench.figure.Theme;
import org.switchbench.figure.plot.Plots;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Solvers;

/** Loads and exercises the reader, the simulator and the figures, so that the first project opens without waiting. */
final class WarmUp {
    private static final String PROJECT = """
            [states]
            x = 1
            v = 0

            [dynamics]
            x = "v"
            v = "-x - 0.1*sign(v)"
            """;

    private WarmUp() {}

    static void run() {
        Project project = Project.read(PROJECT, null);
        Result result = Solvers.FESD.simulate(project.system(), false, Monitor.NONE);
        Plots.of(new Run(project, result, Run.Kind.SIMULATION, "").drawable(), Theme.LIGHT)
                .toImage(400, 200, 1);
        Formulas.warmUp();
    }
}
