package org.switchbench.benchmark;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.switchbench.figure.Run;
import org.switchbench.figure.Runs;
import org.switchbench.figure.Theme;
import org.switchbench.figure.plot.Plots;
import org.switchbench.figure.scene.Scene;

/** The time to draw plots and scenes at the size that their panes have in a window of 1280 × 800. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Djava.awt.headless=true")
public class FigureBenchmark {
    private static Graphics2D surface() {
        return new BufferedImage(620, 370, BufferedImage.TYPE_INT_ARGB_PRE).createGraphics();
    }

    @State(Scope.Thread)
    public static class Sample {
        @Param({"stick-slip", "irma", "three-blocks"})
        public String name;

        final Graphics2D graphics = surface();
        Run run;

        @Setup
        public void simulate() {
            run = Runs.sample(name);
        }
    }

    @State(Scope.Thread)
    public static class Million {
        final Graphics2D graphics = surface();
        final Run run = Runs.through(2_000_000, t -> Math.sin(t / 1e5));
    }

    @State(Scope.Thread)
    public static class Playback {
        final Graphics2D graphics = surface();
        final Run run = Runs.sample("bouncing-ball");
        double time;
    }

    /** As in a drag, where each picture is of a new result. */
    @Benchmark
    public void plotsOfANewResult(Sample state) {
        Run fresh = new Run(state.run.system(), state.run.result(), "");
        Plots.of(fresh, Theme.LIGHT).draw(state.graphics, 620, 250);
    }

    /** Two elements to a step. */
    @Benchmark
    public void plotsOfAMillionSteps(Million state) {
        Plots.of(state.run, Theme.LIGHT).draw(state.graphics, 620, 250);
    }

    @Benchmark
    public void sceneFrame(Playback state) {
        state.time = (state.time + 1.0 / 60) % state.run.endTime();
        Scene.of(state.run, Theme.LIGHT).at(state.time).draw(state.graphics, 620, 370);
    }
}
