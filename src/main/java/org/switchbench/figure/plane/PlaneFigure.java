package org.switchbench.figure.plane;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Axes;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Hotspot;
import org.switchbench.figure.Legend;
import org.switchbench.figure.Lineup;
import org.switchbench.figure.Page;
import org.switchbench.figure.Run;
import org.switchbench.figure.Styling;
import org.switchbench.figure.Theme;
import org.switchbench.model.FigureStyle;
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
    private @Nullable Run front;
    private FigureStyle style;
    private @Nullable Composition drawn;
    private double time = Double.NaN;
    private int group;
    private int lit = -1;
    /** Whether the frame is the project's own, which holds all runs, and not one that was asked for. */
    private boolean fitted;

    private boolean compact;
    private boolean hurried;

    private PlaneFigure(Plane plane, Theme theme, Supplier<Framing> framing) {
        this.plane = plane;
        this.theme = theme;
        this.framing = framing;
        style = plane.system().model().view().style();
    }

    /** A run as its project's {@code [view]} describes it. Further starts are simulated when it is first drawn. */
    public static PlaneFigure of(Run run, Theme theme) {
        Plane plane = run.once(Plane.class, Plane.class, () -> Plane.of(run.system(), run.result()));
        Supplier<List<Result>> further =
                () -> run.once(Starts.class, Starts.class, () -> Starts.NONE.update(plane, Monitor.NONE))
                        .results();
        PlaneFigure figure = new PlaneFigure(
                plane, theme, () -> run.once(Framing.class, Framing.class, () -> Framing.of(plane, further.get())));
        figure.further = further;
        figure.front = run;
        figure.fitted = true;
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
        copy.front = front;
        copy.fitted = fitted;
        copy.style = style;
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
        return with(copy -> {
            copy.framing = () -> part;
            copy.fitted = false;
        });
    }

    public PlaneFigure pinned(List<Run> runs) {
        return with(copy -> copy.pinned = List.copyOf(runs));
    }

    /** With the runs behind that in front, which is the plane's own result, under their names. */
    @API(status = INTERNAL)
    public PlaneFigure among(Lineup runs) {

        return pinned(runs.overlaid()).with(copy -> {
            copy.front = runs.front();
            copy.framing = fitted && !runs.overlaid().isEmpty()
                    ? () -> Framing.around(plane, further.get(), runs.overlaid())
                    : framing;
        });
    }

    /** As an author wants it, whose model may be a later one than the plane's. */
    @API(status = INTERNAL)
    public PlaneFigure styled(FigureStyle chosen) {
        return with(copy -> copy.style = chosen);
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
        Composition composition = compose(width, height, slice);
        composition.draw(graphics, buffer, lit);
        drawn = composition;
        return composition.backdrop().layout();
    }

    @Override
    public List<Hotspot> hotspots(double width, double height) {
        return compose(width, height, plane.slice(Double.isNaN(time) ? 0 : time))
                .hotspots();
    }

    /** The parts that an author can click in what {@link #drawStill} has drawn last. */
    @API(status = INTERNAL)
    public List<Hotspot> drawnHotspots() {
        return drawn == null ? List.of() : drawn.hotspots();
    }

    /** The key's entries depend on the frame, and the frame on the room that the key takes. */
    private Composition compose(double width, double height, Slice slice) {
        FigureStyle.Place asked =
                compact ? FigureStyle.Place.NONE : style.plane().legend();
        FigureStyle.Place place = asked == FigureStyle.Place.AUTO ? FigureStyle.Place.BOTTOM : asked;
        Page page =
                buffer.roomiest(new Page(theme, compact ? "" : style.plane().title(), place, 0, width, height), plane);
        while (true) {
            Composition composition = compose(page, slice);
            Page needed = page.suiting(composition.key());
            if (hurried || needed.legendRoom() <= page.legendRoom()) {
                return composition;
            }
            page = buffer.roomiest(needed, plane);
        }
    }

    private Composition compose(Page page, Slice slice) {
        Styling styling = new Styling(theme, style);
        Axes axes = PlaneAxes.of(page, plane, framing.get(), style, compact);
        Backdrop backdrop = buffer.backdrop(slice, axes, style, group, compact, hurried);
        Lineup runs = front == null || pinned.isEmpty() ? null : Lineup.of(front, pinned);
        Trails trails = new Trails(
                styling,
                backdrop.layout(),
                plane,
                runs == null ? "" : runs.front().label(),
                runs == null ? pinned : runs.others(),
                further.get(),
                compact);
        Names names = backdrop.names(trails, hurried);
        List<Legend.Entry> entries = page.place() == FigureStyle.Place.NONE
                ? List.of()
                : Lists.join(trails.key(), names.key(), backdrop.key());
        return new Composition(page, backdrop, trails, names, styling.legend(entries));
    }
}
