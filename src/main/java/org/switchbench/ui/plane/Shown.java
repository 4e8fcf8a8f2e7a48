package org.switchbench.ui.plane;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.figure.plane.Framing;
import org.switchbench.figure.plane.PlaneLayout;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Frame;
import org.switchbench.plane.Plane;
import org.switchbench.plane.Slice;
import org.switchbench.plane.Stretch;
import org.switchbench.plane.edit.Aim;
import org.switchbench.plane.edit.Grip;
import org.switchbench.plane.edit.Grips;
import org.switchbench.plane.edit.Reset;
import org.switchbench.plane.edit.Snap;
import org.switchbench.project.Project;

/**
 * The picture that is on screen, with what can be dragged in it. Places are in the pane's own pixels.
 *
 * @param aim the selected region's arrow, if its field is constant
 * @param reset the arrow of the event on the selected curve
 * @param scale the pane's pixels to each unit of the figure
 */
record Shown(
        Project project,
        Slice slice,
        Framing framing,
        PlaneLayout layout,
        Grips grips,
        List<Grip> handles,
        @Nullable Aim aim,
        @Nullable Reset reset,
        double scale) {
    /** How near the pointer must be to take hold of something, in the figure's units. */
    static final double REACH = 9;

    /** How far a point may move to get round numbers, in the figure's units. */
    private static final double ROUNDING = 3.5;

    /** A place on a stretch: this share of the way from the point with this index to the next. */
    record OnCurve(Stretch stretch, int segment, double share, double distance) {
        Point of(List<Point> values) {
            return Frame.between(values.get(segment), values.get(segment + 1), share);
        }
    }

    static Shown of(
            Project project, Slice slice, Framing framing, PlaneLayout layout, Selection selection, double scale) {
        int region = selection.indexOf(Selection.Kind.REGION);
        Grips grips = new Grips(slice, layout.portrait());
        List<Grip> handles = new ArrayList<>(grips.all());
        Optional<Aim> aim = layout.aim(slice, region);
        aim.ifPresent(own -> handles.add(new Grip(
                Grip.Kind.ARROW,
                region,
                own.tip(),
                "the arrow of " + slice.plane().system().regions().get(region).name(),
                own::at)));
        Optional<Reset> reset = Reset.on(slice, layout.portrait(), selection.indexOf(Selection.Kind.CURVE));
        reset.ifPresent(own -> handles.add(0, own.grip()));
        handles.removeIf(grip -> !layout.portrait().frame().contains(grip.at()));
        return new Shown(
                project,
                slice,
                framing,
                layout,
                grips,
                List.copyOf(handles),
                aim.orElse(null),
                reset.orElse(null),
                scale);
    }

    Plane plane() {
        return slice.plane();
    }

    Frame frame() {
        return layout.portrait().frame();
    }

    Point2D pixel(Point point) {
        return new Point2D(
                scale * layout.viewport().pixelX(point.x()),
                scale * layout.viewport().pixelY(point.y()));
    }

    Point point(Point2D pixel) {
        return layout.point(pixel.getX() / scale, pixel.getY() / scale);
    }

    Snap snap() {
        return new Snap(
                ROUNDING / layout.viewport().scaleX(),
                ROUNDING / layout.viewport().scaleY());
    }

    boolean near(Point some, Point other) {
        return pixel(some).distance(pixel(other)) <= REACH * scale;
    }

    /** The name of the group that is shaded and painted. */
    String group() {
        return layout.group() == null ? "" : layout.group().name();
    }

    /** The region of the shaded group at a point, as the picture's own system has it. */
    Optional<FilippovSystem.Part> regionAt(Point at) {
        return layout.region(slice.cellAt(at));
    }

    Optional<Grip> gripAt(Point at) {
        return handles.stream()
                .filter(grip -> near(grip.at(), at))
                .min(Comparator.comparingDouble(grip -> pixel(grip.at()).distance(pixel(at))));
    }

    /** The nearest curve within reach; of two, one that divides regions comes first. */
    Optional<OnCurve> curveAt(Point at) {
        Point2D pixel = pixel(at);
        List<OnCurve> near = new ArrayList<>();
        for (Stretch stretch : layout.portrait().stretches()) {
            for (int i = 0; i + 1 < stretch.points().size(); i++) {
                Point2D from = pixel(stretch.points().get(i));
                Point2D along = pixel(stretch.points().get(i + 1)).subtract(from);
                double share =
                        Math.max(0, Math.min(1, pixel.subtract(from).dotProduct(along) / along.dotProduct(along)));
                double distance = from.add(along.multiply(share)).distance(pixel);
                if (distance <= 0.6 * REACH * scale) {
                    near.add(new OnCurve(stretch, i, share, distance));
                }
            }
        }
        return near.stream()
                .min(Comparator.comparing((OnCurve hit) -> !hit.stretch.border())
                        .thenComparing(OnCurve::distance));
    }
}
