package org.switchbench.figure.plane;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.switchbench.figure.Axes;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Run;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Viewport;
import org.switchbench.model.State;
import org.switchbench.model.View.Range;
import org.switchbench.plane.Frame;
import org.switchbench.plane.Plane;
import org.switchbench.plane.Slice;
import org.switchbench.plane.Starts;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;

/** The state plane of a system, with its trajectories. It is immutable; the withers make variants. */
public final class PlaneFigure implements Figure {
    private final Plane plane;
    private final Theme theme;
    private Supplier<List<Result>> further = List::of;
    private Supplier<Framing> framing;
    private PlaneBuffer buffer = PlaneBuffer.withoutPixels();
    private List<Run> pinned = List.of();
    private double time = Double.NaN;
    private int group;
    private int lit = -1;
    private boolean compact;
    private boolean hurried;

    private PlaneFigure(Plane plane, Theme theme, Supplier<Framing> framing) {
        this.plane = plane;
        this.theme = theme;
        this.framing = framing;
    }

    /** A run as its project's {@code [view]} describes it. Further starts are simulated when it is first drawn. */
    public static PlaneFigure of(Run run, Theme theme) {
        Plane plane = run.remember(Plane.class, Plane.class, () -> Plane.of(run.system(), run.result()));
        Supplier<List<Result>> further =
                () -> run.remember(Starts.class, Starts.class, () -> Starts.NONE.update(plane, Monitor.NONE))
                        .results();
        PlaneFigure figure = new PlaneFigure(
                plane, theme, () -> run.remember(Framing.class, Framing.class, () -> Framing.of(plane, further.get())));
        figure.further = further;
        return figure;
    }

    /** A part of a plane, with the results of further starts. */
    public static PlaneFigure of(Plane plane, List<Result> further, Framing framing, Theme theme) {
        PlaneFigure figure = new PlaneFigure(plane, theme, () -> framing);
        figure.further = () -> further;
        return figure;
    }

    private PlaneFigure with(Consumer<PlaneFigure> change) {
        PlaneFigure copy = new PlaneFigure(plane, theme, framing);
        copy.further = further;
        copy.buffer = buffer;
        copy.pinned = pinned;
        copy.time = time;
        copy.group = group;
        copy.lit = lit;
        copy.compact = compact;
        copy.hurried = hurried;
        change.accept(copy);
        return copy;
    }

    /** With a dot at this time, whose other states the slice takes. Without it the slice is that of the start. */
    public PlaneFigure at(double when) {
        return with(copy -> copy.time = when);
    }

    /** Without axes and words, for a thumbnail. */
    public PlaneFigure compact() {
        return with(copy -> copy.compact = true);
    }

    /** Whether the cells and the field may be drawn coarsely, to keep up with a drag. */
    public PlaneFigure hurried(boolean coarse) {
        return with(copy -> copy.hurried = coarse);
    }

    /** Another part of the plane than the project's own. */
    public PlaneFigure framed(Framing part) {
        return with(copy -> copy.framing = () -> part);
    }

    public PlaneFigure pinned(List<Run> runs) {
        return with(copy -> copy.pinned = List.copyOf(runs));
    }

    /** Shaded by the regions of this group, by its place among the system's groups. */
    public PlaneFigure group(int index) {
        return with(copy -> copy.group = index);
    }

    /** With one region lit, by its index; −1 for none. */
    public PlaneFigure highlight(int region) {
        return with(copy -> copy.lit = region);
    }

    /** For the screen: what lies behind the trajectories is kept as pixels for as long as it stays the same. */
    public PlaneFigure buffered(PlaneBuffer kept) {
        return with(copy -> copy.buffer = kept);
    }

    @Override
    public void draw(Graphics2D graphics, double width, double height) {
        PlaneLayout layout = drawStill(graphics, width, height, plane.slice(Double.isNaN(time) ? 0 : time));
        Result result = plane.result();
        if (result != null && !Double.isNaN(time)) {
            Graphics2D inside = layout.clipped(graphics);
            Point2D dot = layout.pixel(plane.project(result.trajectory().stateAt(time), time));
            new Ink(inside, theme).disc(dot, 5.5, theme.accent(), theme.background(), 1.5);
            inside.dispose();
        }
    }

    /** Draws a slice of its plane without the dot, which a window moves by itself, and tells what is where. */
    public PlaneLayout drawStill(Graphics2D graphics, double width, double height, Slice slice) {
        Axes axes = Axes.filling(theme, width, height, new Range(0, 1), new Range(0, 1), "", "");
        Rectangle2D area = compact
                ? new Rectangle2D.Double(0, 0, width, height)
                : axes.viewport().area();
        Frame frame = framing.get().in(area);
        axes = new Axes(theme, new Viewport(frame.x(), frame.y(), area), title(plane.x()), title(plane.y()));
        Backdrop backdrop = buffer.backdrop(slice, axes, group, compact, hurried);
        buffer.draw(graphics, backdrop, width, height);
        PlaneLayout layout = backdrop.layout();
        Graphics2D inside = layout.clipped(graphics);
        Graphics2D whole = Figure.smooth(graphics);
        try {
            Shading.light(inside, layout, theme, lit);
            Trails trails = new Trails(new Ink(inside, theme), layout, plane, compact);
            trails.drawPinned(pinned);
            further.get().forEach(trails::drawFurther);
            trails.drawOwn();
            backdrop.drawOver(inside, trails.key());
            trails.drawStarts(new Ink(whole, theme));
        } finally {
            inside.dispose();
            whole.dispose();
        }
        return layout;
    }

    private String title(int axis) {
        if (axis == plane.time()) {
            return "t";
        }
        State state = plane.system().model().states().get(axis);
        return Text.withUnit(state.label().isEmpty() ? state.name() : state.label(), state.unit());
    }
}
