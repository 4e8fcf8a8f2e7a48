package org.switchbench.figure.plane;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.switchbench.figure.Run;
import org.switchbench.figure.Theme;
import org.switchbench.plane.Plane;
import org.switchbench.plane.Stretch;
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

    private final Ink ink;
    private final Theme theme;
    private final PlaneLayout layout;
    private final Plane plane;
    private final double weight;
    private final List<Consumer<Ink>> starts = new ArrayList<>();
    private final List<Key.Entry> key = new ArrayList<>();

    Trails(Ink ink, PlaneLayout layout, Plane plane, boolean compact) {
        this.ink = ink;
        this.layout = layout;
        this.plane = plane;
        theme = ink.theme();
        weight = compact ? 0.8 : 1;
    }

    List<Key.Entry> key() {
        return key;
    }

    /** A start may lie on the frame, as at t = 0, so these are drawn with an ink that is not cut off there. */
    void drawStarts(Ink unclipped) {
        starts.forEach(start -> start.accept(unclipped));
    }

    void drawPinned(List<Run> runs) {
        for (int k = 0; k < runs.size(); k++) {
            Run run = runs.get(k);
            Trajectory trajectory = run.result().trajectory();
            if (trajectory.stateNames().equals(plane.system().stateNames())) {
                Color color = theme.series(k + 1);
                draw(trajectory, color, 1.5, false);
                key.add(Key.Entry.line(run.label().isEmpty() ? "pinned" : run.label(), color, theme.stroke(1.5)));
            }
        }
    }

    void drawFurther(Result result) {
        Color color = Theme.mix(theme.text(), theme.background(), 0.28);
        draw(result.trajectory(), color, 1.3, true);
        noteStart(result.trajectory().state(0), result.trajectory().time(0), color, 3);
    }

    void drawOwn() {
        Result result = plane.result();
        if (result == null) {
            noteStart(plane.system().initialState(), 0, theme.text(), 4);
            return;
        }
        Trajectory trajectory = result.trajectory();
        draw(trajectory, theme.text(), 1.9, true);
        Set<List<Long>> taken = new HashSet<>();
        for (Switch change : result.switches()) {
            Point2D at = layout.pixel(plane.project(trajectory.stateAt(change.time()), change.time()));
            double room = theme.px(MARK_ROOM);
            if (layout.viewport().area().contains(at)
                    && taken.add(List.of(Math.round(at.getX() / room), Math.round(at.getY() / room)))) {
                ink.disc(at, 3.2 * weight, theme.switchColor(change.kind()), theme.background(), 1);
            }
        }
        noteStart(trajectory.state(0), trajectory.time(0), theme.text(), 4);
    }

    private void noteStart(double[] state, double time, Color color, double radius) {
        Point2D at = layout.pixel(plane.project(state, time));
        if (layout.portrait().frame().contains(plane.project(state, time))) {
            starts.add(pen -> pen.disc(at, radius * weight, color, theme.background(), 1.2));
        }
    }

    private void draw(Trajectory trajectory, Color color, double width, boolean arrows) {
        Trail trail = new Trail(trajectory, plane, layout);
        // A long run fills the frame, and stays legible only in a finer line.
        double length = trail.motion.stream()
                .mapToDouble(line -> new Walk(line).length())
                .sum();
        double fine = Math.max(
                0.45, Math.min(1, Math.sqrt(6 * layout.viewport().area().getWidth() / length)));
        trail.motion.forEach(line -> ink.line(Ink.path(line), color, theme.curve(width * weight * fine)));
        trail.jumps.forEach(line ->
                ink.line(Ink.path(line), theme.switchColor(Switch.Kind.IMPACT), theme.dashed(width * weight, 2, 3)));
        if (arrows) {
            drawArrows(trail.motion, color, (5 + 3 * width) * weight);
        }
    }

    /** Sliding stretches have arrowheads of their own. */
    private boolean slides(Point2D at) {
        return layout.portrait().stretches().stream()
                .filter(Stretch::slides)
                .flatMap(stretch -> stretch.points().stream())
                .anyMatch(point -> layout.pixel(point).distance(at) < theme.px(MARK_ROOM));
    }

    private void drawArrows(List<List<Point2D>> lines, Color color, double size) {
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
