package org.switchbench.ui.plane;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.switchbench.figure.Theme;
import org.switchbench.figure.plane.Framing;
import org.switchbench.figure.plane.PlaneBuffer;
import org.switchbench.figure.plane.PlaneFigure;
import org.switchbench.figure.plane.PlaneLayout;
import org.switchbench.figure.plot.Plots;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Plane;
import org.switchbench.plane.Slice;
import org.switchbench.plane.edit.Grip;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Solvers;
import org.switchbench.ui.state.Workbench;

/**
 * Drags the grips of a small model off screen, in idle moments after the start. Java compiles code only once it has run
 * a few hundred times, so without this the first seconds of the first real drag would lag about twice as much.
 */
public final class Rehearsal {
    private static final int MOVES = 240;
    private static final int MOVES_A_GRIP = 4;
    private static final int MOVES_A_PLOT = 8;

    /** It steps aside for this long whenever the window has work. A drag leaves no such gap. */
    private static final long QUIET = TimeUnit.MILLISECONDS.toNanos(100);

    private static final long LOOK = TimeUnit.MILLISECONDS.toNanos(10);
    private static final int WIDTH = 480;
    private static final int HEIGHT = 320;

    /** It crosses, slides and leaves, on a straight and a curved surface. */
    private static final String PROJECT = """
            format = 1
            title = "Rehearsal"

            [parameters]
            speed = { value = 0.5, min = 0, max = 1, unit = "m/s" } # of the ground

            [states]
            x = { initial = 1.5, unit = "m" }
            v = -1

            [switches]
            slip = "v - speed"
            ring = "(x - 0.2)^2 + v^2 - 1.2^2"

            [dynamics]
            x = "v"
            v = "-x - 0.1*v*step(ring)"

            [[regions]]
            name = "behind"
            where = "slip < 0"
            dynamics = { v = "0.6/(1 + (v - speed)^2)" }

            [[regions]]
            name = "ahead"
            where = "slip > 0"
            dynamics = { v = -0.6 }

            [simulation]
            horizon = 20
            steps = 60

            [view]
            x = "x"
            y = "v"
            x_range = [-2, 2]
            y_range = [-2, 2]
            plots = [["x"], ["v"]]
            """;

    private final BufferedImage canvas = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_ARGB_PRE);
    private final PlaneBuffer buffer = new PlaneBuffer();

    private Rehearsal() {}

    /** Prepares it on the window's thread. It takes a few seconds, on a thread that the window does not count as work. */
    public static Runnable beside(Workbench workbench) {
        // A sample plays from the moment that it opens, so playback must not count as work.
        AtomicBoolean onlyPlaying = new AtomicBoolean();
        Runnable look =
                () -> onlyPlaying.set(workbench.cursor().playingProperty().get()
                        && !workbench.document().dragging()
                        && workbench.jobs().running().isEmpty());
        workbench.cursor().playingProperty().subscribe(playing -> look.run());
        workbench.document().draggingProperty().subscribe(dragging -> look.run());
        workbench.jobs().running().subscribe(look);
        return () -> run(() -> onlyPlaying.get() || workbench.threads().idle(), MOVES);
    }

    /** Returns the picture of the last move. */
    static Shown run(BooleanSupplier idle, int moves) {
        Rehearsal rehearsal = new Rehearsal();
        awaitQuiet(idle);
        Shown first = rehearsal.show(PROJECT, true);
        Shown last = first;
        for (int move = 0; move < moves; move++) {
            awaitQuiet(idle);
            Grip grip =
                    first.handles().get(move / MOVES_A_GRIP % first.handles().size());
            Point to = new Point(grip.at().x() + 0.2 * Math.sin(move), grip.at().y() + 0.2 * Math.cos(move));
            last = rehearsal.show(grip.mover().move(PROJECT, to, first.snap()), move % MOVES_A_PLOT == 0);
        }
        return last;
    }

    private static void awaitQuiet(BooleanSupplier idle) {
        for (long left = idle.getAsBoolean() ? 0 : QUIET; left > 0; left = idle.getAsBoolean() ? left - LOOK : QUIET) {
            LockSupport.parkNanos(LOOK);
        }
    }

    private Shown show(String text, boolean withPlots) {
        Project project = Project.read(text, null);
        Result result = Solvers.FESD.simulate(project.system(), false, Monitor.NONE);
        Plane plane = Plane.of(project.system(), result);
        Framing framing = Framing.of(plane, List.of());
        Slice slice = plane.slice(0);
        Graphics2D graphics = canvas.createGraphics();
        try {
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            if (withPlots) {
                Plots.of(new Run(project, result, Run.Kind.SIMULATION, "").drawable(), Theme.LIGHT)
                        .draw(graphics, WIDTH, HEIGHT);
            }
            PlaneLayout layout = PlaneFigure.of(plane, List.of(), framing, Theme.LIGHT)
                    .buffered(buffer)
                    .hurried(true)
                    .drawStill(graphics, WIDTH, HEIGHT, slice);
            return Shown.of(project, slice, framing, layout, Selection.NONE, 1);
        } finally {
            graphics.dispose();
        }
    }
}
