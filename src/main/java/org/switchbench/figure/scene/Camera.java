package org.switchbench.figure.scene;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.switchbench.figure.Viewport;
import org.switchbench.figure.scene.Puppet.Frame;
import org.switchbench.model.Shape;
import org.switchbench.model.View;
import org.switchbench.model.View.Range;

/** Frames a scene so that nothing leaves the picture during the run, and pans if the project asks it to follow. */
final class Camera {
    /** Free space on each side, as a share of what is shown. */
    private static final double MARGIN = 0.04;

    private final View view;
    private final Span across = new Span();
    private final Span upwards = new Span();

    /** How far the moving bodies reach to either side of the followed position. */
    private final Span around = new Span();

    private static final class Span {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;

        void add(double value, double reach) {
            if (Double.isFinite(value)) {
                min = Math.min(min, value - reach);
                max = Math.max(max, value + reach);
            }
        }

        double size() {
            return max > min ? max - min : 0;
        }

        /** With a margin; a span of no size takes a little of the other direction's. */
        Range range(double other) {
            double pad = size() > 0 ? MARGIN * size() : other > 0 ? MARGIN * other : 1;
            return min <= max ? Viewport.around(min - pad, max + pad, 0) : new Range(-pad, pad);
        }
    }

    Camera(View view, List<Frame> frames, boolean[] moving) {
        this.view = view;
        for (Frame frame : frames) {
            for (int i = 0; i < moving.length; i++) {
                Pose pose = frame.poses().get(i);
                if (pose.visible() && !pose.endless()) {
                    for (Vec point : pose.points()) {
                        across.add(point.x(), pose.thickness());
                        upwards.add(point.y(), pose.thickness());
                        if (moving[i] && pose.kind() != Shape.Kind.GROUND) {
                            around.add(point.x() - frame.follow(), pose.thickness());
                        }
                    }
                }
            }
        }
        // Of a ground without ends, the point nearest to the middle of everything else must show.
        Vec middle = new Vec((across.min + across.max) / 2, (upwards.min + upwards.max) / 2);
        for (Frame frame : frames) {
            for (Pose pose : frame.poses()) {
                if (pose.visible() && pose.endless()) {
                    Vec foot = middle.finite()
                            ? pose.at().plus(middle.minus(pose.at()).dot(pose.along()), pose.along())
                            : pose.at();
                    across.add(foot.x(), 0);
                    upwards.add(foot.y(), 0);
                }
            }
        }
    }

    private Range y() {
        Range given = view.sceneYRange();
        return given != null ? given : upwards.range(across.size());
    }

    /** The horizontal range of a camera that stands still. */
    private Range whole() {
        Range given = view.sceneXRange();
        return given != null && view.follow() == null ? given : across.range(upwards.size());
    }

    /** The horizontal range that must show, measured from the followed position. */
    private Range near() {
        Range given = view.sceneXRange();
        return given != null ? given : around.range(upwards.size());
    }

    /** The width of what must show over its height. */
    double aspect(boolean following) {
        Range x = following && view.follow() != null ? near() : whole();
        return (x.max() - x.min()) / (y().max() - y().min());
    }

    /**
     * The view through an area. A following camera stops at the ends of the scene, and rests if it sees them both.
     *
     * @param follow the position to follow, or NaN to show everything
     */
    Viewport through(Rectangle2D area, double follow) {
        Range whole = whole();
        if (!Double.isFinite(follow)) {
            return new Viewport(whole, y(), area).isotropic();
        }
        Viewport close = new Viewport(near(), y(), area).isotropic();
        double width = close.x().max() - close.x().min();
        double left = width >= whole.max() - whole.min()
                ? (whole.min() + whole.max() - width) / 2
                : Math.max(
                        whole.min(),
                        Math.min(whole.max() - width, follow + close.x().min()));
        return new Viewport(new Range(left, left + width), close.y(), area);
    }
}
