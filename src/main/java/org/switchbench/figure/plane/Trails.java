package org.switchbench.figure.plane;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Legend;
import org.switchbench.figure.Run;
import org.switchbench.figure.Styling;
import org.switchbench.figure.SwitchStyle;
import org.switchbench.figure.Theme;
import org.switchbench.model.FigureStyle;
import org.switchbench.plane.Plane;
import org.switchbench.plane.Stretch;
import org.switchbench.result.Cycle;
import org.switchbench.result.Result;
import org.switchbench.result.Switch;
import org.switchbench.result.Trajectory;

/** Trajectories, with their starts, their direction and their switches. */
final class Trails {
    /** In pixels: the way to a trajectory's first arrowhead, between the others, and the least distance between any two. */
    private static final double FIRST_ARROW = 46;

    private static final double ARROW_SPACING = 190;
    private static final double ARROW_ROOM = 60;
    private static final int MOST_ARROWS = 8;

    /** Switch marks nearer than this, in pixels, would only cover each other. */
    private static final double MARK_ROOM = 6;

    private static final String OWN = "trajectory";

    private final Theme theme;
    private final Styling styling;
    private final PlaneLayout layout;
    private final Plane plane;
    private final double weight;
    private final List<Traced> traced = new ArrayList<>();
    private final List<Consumer<Ink>> starts = new ArrayList<>();
    private final List<Point2D> startPixels = new ArrayList<>();
    private final List<Legend.Entry> key = new ArrayList<>();

    private record Traced(
            Trajectory trajectory, Trail trail, Color color, FigureStyle.Dash dash, double width, boolean arrows) {}

    /** The plane's own result is called {@code name} where runs are compared. */
    Trails(
            Styling styling,
            PlaneLayout layout,
            Plane plane,
            String name,
            List<Run> pinned,
            List<Result> further,
            boolean compact) {
        this.styling = styling;
        this.layout = layout;
        this.plane = plane;
        theme = styling.theme();
        weight = compact ? 0.8 : 1;
        for (Run run : pinned) {
            if (run.result().trajectory().stateNames().equals(plane.system().stateNames())) {
                key.add(entry(
                        run.label(),
                        add(
                                run.result(),
                                styling.color(run),
                                styling.dash(
                                        run.label(),
                                        dash(
                                                run.result(),
                                                Styling.dash(run.tag().hue()))),
                                1.5,
                                false)));
            }
        }
        for (Result result : further) {
            Color color = Theme.mix(theme.text(), theme.background(), 0.28);
            add(result, color, FigureStyle.Dash.SOLID, 1.3, true);
            noteStart(result.trajectory().state(0), result.trajectory().time(0), color, 3);
        }
        Result result = plane.result();
        String own = key.isEmpty() ? OWN : name;
        Color color = styling.color(own, key.isEmpty() ? theme.text() : theme.series(0));
        if (result != null) {
            Traced front = add(result, color, styling.dash(own, dash(result, FigureStyle.Dash.SOLID)), 1.9, true);
            if (!key.isEmpty()) {
                key.add(0, entry(own, front));
            }
            front.trail
                    .resets
                    .keySet()
                    .forEach(event -> key.add(Legend.Entry.line(event, resetColor(event), resetStroke(event, 1.3))));
        }
        noteStart(
                result == null || result.cycle() != null
                        ? plane.system().initialState()
                        : result.trajectory().state(0),
                0,
                color,
                4);
    }

    /** An orbit is solid if it is stable, and dashed if not. */
    private static FigureStyle.Dash dash(Result result, FigureStyle.Dash usual) {
        Cycle cycle = result.cycle();
        return cycle == null ? usual : cycle.stable() ? FigureStyle.Dash.SOLID : FigureStyle.Dash.DASHED;
    }

    private Traced add(Result result, Color color, FigureStyle.Dash dash, double width, boolean arrows) {
        traced.add(new Traced(
                result.trajectory(), new Trail(result.trajectory(), plane, layout), color, dash, width, arrows));
        return traced.get(traced.size() - 1);
    }

    private Legend.Entry entry(String name, Traced line) {
        return Legend.Entry.line(name, line.color, styling.stroke(line.width, line.dash));
    }

    List<Legend.Entry> key() {
        return key;
    }

    List<Point2D> startPixels() {
        return startPixels;
    }

    List<Trajectory> trajectories() {
        return Lists.map(traced, Traced::trajectory);
    }

    /** All that is drawn, as lines of pixels. */
    List<List<Point2D>> lines() {
        return traced.stream()
                .flatMap(one ->
                        Stream.concat(Stream.of(one.trail.motion, one.trail.jumps), one.trail.resets.values().stream()))
                .flatMap(List::stream)
                .toList();
    }

    /** A start may lie on the frame, as at t = 0, so these are drawn with an ink that is not cut off there. */
    void drawStarts(Ink unclipped) {
        starts.forEach(start -> start.accept(unclipped));
    }

    void draw(Ink ink) {
        traced.forEach(line -> draw(ink, line));
        Result result = plane.result();
        if (result == null || !styling.style().shows(FigureStyle.Part.SWITCHES)) {
            return;
        }
        Set<List<Long>> taken = new HashSet<>();
        for (Switch change : result.switches()) {
            Point2D at = layout.pixel(plane.project(result.trajectory().stateAt(change.time()), change.time()));
            double room = theme.px(MARK_ROOM);
            SwitchStyle style = SwitchStyle.of(change, plane.system());
            if (layout.viewport().area().contains(at)
                    && taken.add(List.of(Math.round(at.getX() / room), Math.round(at.getY() / room)))) {
                ink.disc(at, 3.2 * weight, styling.color(style.name(), style.color(theme)), theme.background(), 1);
            }
        }
    }

    private void noteStart(double[] state, double time, Color color, double radius) {
        Point2D at = layout.pixel(plane.project(state, time));
        if (layout.portrait().frame().contains(plane.project(state, time))) {
            startPixels.add(at);
            starts.add(pen -> pen.disc(at, radius * weight, color, theme.background(), 1.2));
        }
    }

    private void draw(Ink ink, Traced one) {
        Trail trail = one.trail;
        Color color = one.color;
        double width = one.width;
        // A long run fills the frame, and stays legible only in a finer line.
        double length = trail.motion.stream()
                .mapToDouble(line -> new Walk(line).length())
                .sum();
        double fine = Math.max(
                0.45, Math.min(1, Math.sqrt(6 * layout.viewport().area().getWidth() / length)));
        trail.resets.forEach((event, lines) -> {
            // A reset that comes again and again would fill its own gaps.
            Set<List<Long>> taken = new HashSet<>();
            lines.stream()
                    .filter(line -> taken.add(line.stream()
                            .flatMap(at -> Stream.of(Math.round(at.getX() / 2), Math.round(at.getY() / 2)))
                            .toList()))
                    .forEach(line -> ink.line(
                            Ink.path(line),
                            one.arrows ? resetColor(event) : color,
                            resetStroke(event, 0.7 * width * weight * fine)));
        });
        trail.motion.forEach(line -> ink.line(Ink.path(line), color, styling.stroke(width * weight * fine, one.dash)));
        trail.jumps.forEach(line ->
                ink.line(Ink.path(line), theme.switchColor(Switch.Kind.IMPACT), theme.dashed(width * weight, 2, 3)));
        if (one.arrows) {
            drawArrows(ink, trail.motion, color, (5 + 3 * width) * weight);
        }
    }

    private Color resetColor(String event) {
        return styling.color(event, SwitchStyle.ofEvent(event, plane.system()).color(theme));
    }

    private BasicStroke resetStroke(String event, double width) {
        return styling.stroke(event, theme.dashed(width, 4, 3));
    }

    /** Sliding stretches have arrowheads of their own. */
    private boolean slides(Point2D at) {
        return layout.portrait().stretches().stream()
                .filter(Stretch::slides)
                .flatMap(stretch -> stretch.points().stream())
                .anyMatch(point -> layout.pixel(point).distance(at) < theme.px(MARK_ROOM));
    }

    private void drawArrows(Ink ink, List<List<Point2D>> lines, Color color, double size) {
        List<Point2D> drawn = new ArrayList<>();
        double next = theme.px(FIRST_ARROW);
        for (List<Point2D> line : lines) {
            Walk walk = new Walk(line);
            while (next < walk.length() && drawn.size() < MOST_ARROWS) {
                Walk.Place place = walk.at(next);
                if (drawn.stream().allMatch(other -> other.distance(place.at()) > theme.px(ARROW_ROOM))
                        && !slides(place.at())) {
                    ink.fill(ink.head(place.at(), place.dx(), place.dy(), size), color);
                    drawn.add(place.at());
                }
                next += theme.px(ARROW_SPACING);
            }
            next -= walk.length();
        }
    }
}
