package org.switchbench.figure.plane;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.switchbench.plane.Plane;
import org.switchbench.result.Jump;
import org.switchbench.result.Trajectory;

/** A trajectory as lines of pixels that follow its collocation polynomials, cut off a little outside the frame. */
final class Trail {
    /** In pixels: how far a line may stray from the curve, and the least step that is worth a point. */
    private static final double FLAT = 0.15;

    private static final double STEP = 0.7;

    /** Halvings of an element. They are needed only when one is zoomed to many times the frame. */
    private static final int DEEPEST = 16;

    /** An element that is this short in pixels is a straight line. */
    private static final double SHORT = 3;

    private static final double OVERHANG = 8;

    /** Motion in time, the jumps of impacts, and by its name those of each event. */
    final List<List<Point2D>> motion = new ArrayList<>();

    final List<List<Point2D>> jumps = new ArrayList<>();

    final Map<String, List<List<Point2D>>> resets = new LinkedHashMap<>();

    private final Trajectory trajectory;
    private final Plane plane;
    private final PlaneLayout layout;
    private final Rectangle2D bounds;
    private final double[] state;
    private @Nullable List<Point2D> open;
    private List<List<Point2D>> lines = motion;

    Trail(Trajectory trajectory, Plane plane, PlaneLayout layout) {
        this.trajectory = trajectory;
        this.plane = plane;
        this.layout = layout;
        Rectangle2D area = layout.viewport().area();
        bounds = new Rectangle2D.Double(
                area.getX() - OVERHANG,
                area.getY() - OVERHANG,
                area.getWidth() + 2 * OVERHANG,
                area.getHeight() + 2 * OVERHANG);
        state = new double[trajectory.stateNames().size()];
        for (int element = 0; element < trajectory.elements(); element++) {
            Jump jump = trajectory.jump(element);
            if (jump != null && jump.cause() == Jump.Cause.EVENT) {
                reset(jump);
                continue;
            }
            List<List<Point2D>> wanted = jump == null ? motion : jumps;
            open = wanted == lines ? open : null;
            lines = wanted;
            Point2D from = layout.pixel(plane.project(trajectory.state(element), trajectory.time(element)));
            Point2D third = pixel(element, 1.0 / 3);
            Point2D to = pixel(element, 1);
            if (from.distance(third) + third.distance(to) < SHORT) {
                add(from, to);
            } else {
                // In thirds, since the middle of a cubic may lie on its chord.
                follow(element, 0, from, 1.0 / 3, third, DEEPEST);
                follow(element, 1.0 / 3, third, 1, to, DEEPEST);
            }
        }
    }

    /** An event that moves nothing in this plane does not break the line. */
    private void reset(Jump jump) {
        Point2D from = layout.pixel(plane.project(trajectory.state(jump.before()), trajectory.time(jump.before())));
        Point2D to = layout.pixel(plane.project(trajectory.state(jump.after()), trajectory.time(jump.after())));
        if (!from.equals(to)) {
            lines = resets.computeIfAbsent(jump.name(), unused -> new ArrayList<>());
            open = null;
            add(from, to);
            open = null;
        }
    }

    private Point2D pixel(int element, double fraction) {
        trajectory.interpolate(element, fraction, state);
        double start = trajectory.time(element);
        return layout.pixel(plane.project(state, start + fraction * (trajectory.time(element + 1) - start)));
    }

    private void follow(int element, double start, Point2D from, double end, Point2D to, int depth) {
        double half = (start + end) / 2;
        Point2D middle = pixel(element, half);
        double stray = Line2D.ptSegDist(from.getX(), from.getY(), to.getX(), to.getY(), middle.getX(), middle.getY());
        double reach = Math.max(middle.distance(from), middle.distance(to));
        if (depth > 0
                && stray > FLAT
                && bounds.intersects(middle.getX() - reach, middle.getY() - reach, 2 * reach, 2 * reach)) {
            follow(element, start, from, half, middle, depth - 1);
            follow(element, half, middle, end, to, depth - 1);
        } else {
            add(from, to);
        }
    }

    /** Liang and Barsky's clipping: the share of the segment that lies within the bounds. */
    private void add(Point2D from, Point2D to) {
        double dx = to.getX() - from.getX();
        double dy = to.getY() - from.getY();
        double enter = 0;
        double leave = 1;
        if (!bounds.contains(from) || !bounds.contains(to)) {
            double left = (bounds.getMinX() - from.getX()) / dx;
            double right = (bounds.getMaxX() - from.getX()) / dx;
            double top = (bounds.getMinY() - from.getY()) / dy;
            double bottom = (bounds.getMaxY() - from.getY()) / dy;
            enter = Math.max(0, Math.max(Math.min(left, right), Math.min(top, bottom)));
            leave = Math.min(1, Math.min(Math.max(left, right), Math.max(top, bottom)));
        }
        if (!(enter < leave)) {
            open = null;
            return;
        }
        Point2D end = new Point2D.Double(from.getX() + leave * dx, from.getY() + leave * dy);
        if (open == null || enter > 0) {
            open = new ArrayList<>(
                    List.of(new Point2D.Double(from.getX() + enter * dx, from.getY() + enter * dy), end));
            lines.add(open);
        } else if (open.get(open.size() - 2).distance(open.get(open.size() - 1)) < STEP) {
            open.set(open.size() - 1, end);
        } else {
            open.add(end);
        }
        open = leave < 1 ? null : open;
    }
}
