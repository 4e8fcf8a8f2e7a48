package org.switchbench.figure;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.switchbench.project.Project;
import org.switchbench.project.Samples;
import org.switchbench.result.Mode;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.Simulator;

/** Runs to draw in tests and benchmarks. */
public final class Runs {
    private Runs() {}

    public static Run simulated(String toml) {
        Project project = Project.read(toml, null);
        return new Run(project.system(), Simulator.simulate(project.system(), Monitor.NONE), "");
    }

    public static Run sample(String name) {
        return simulated(Samples.find(name).orElseThrow().text());
    }

    /** One state x, straight between the values that a function has at t = 0, 1, 2 and so on. No solver is involved. */
    public static Run through(int elements, DoubleUnaryOperator x) {
        Mode mode = new Mode(List.of(), List.of());
        Trajectory.Builder built =
                Trajectory.startingAt(List.of("x"), new double[] {1}, 0, new double[] {x.applyAsDouble(0)});
        for (int t = 1; t <= elements; t++) {
            double[] value = {x.applyAsDouble(t)};
            built.add(t, t, mode, value, value, value);
        }
        Result result = new Result(Status.SOLVED, "", List.of(), built.build(), List.of(), 0, 0, 0, null, null);
        return new Run(
                Project.read("[states]\nx = 0\n[dynamics]\nx = \"0\"\n", null).system(), result, "");
    }

    /** The largest difference of a pixel from a colour, over red, green and blue. */
    public static int difference(BufferedImage image, double x, double y, Color color) {
        Color seen = new Color(image.getRGB((int) x, (int) y));
        return Math.max(
                Math.abs(seen.getRed() - color.getRed()),
                Math.max(Math.abs(seen.getGreen() - color.getGreen()), Math.abs(seen.getBlue() - color.getBlue())));
    }
}
