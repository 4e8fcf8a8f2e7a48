package org.switchbench.figure.scene;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.Formula;
import org.switchbench.model.Shape;

/**
 * A shape at one instant, in the scene's units. A radius or a width that is not given is 0.
 *
 * @param at the shape's {@code at} or {@code from}
 * @param to its other end; the same point if it has none
 */
record Pose(
        Shape shape,
        Vec at,
        Vec to,
        Vec size,
        double radius,
        double angle,
        double width,
        double shift,
        boolean visible) {

    static final int VALUES = 11;

    /** Where the angle stands among the values, after the coordinates of both ends, the size and the radius. */
    static final int ANGLE = 7;

    /** The formulas that {@link #read} expects values of, with null where the shape has none. */
    static List<@Nullable Formula> formulas(Shape shape) {
        List<@Nullable Formula> all = new ArrayList<>();
        Shape.Pair start = shape.from() != null ? shape.from() : shape.at();
        for (Shape.Pair pair : new Shape.Pair[] {start, shape.to() != null ? shape.to() : start, shape.size()}) {
            all.add(pair == null ? null : pair.x());
            all.add(pair == null ? null : pair.y());
        }
        all.add(shape.radius());
        all.add(shape.angle());
        all.add(shape.width());
        all.add(shape.shift());
        all.add(shape.visible());
        return all;
    }

    /** A shape with a value that is not a number is not drawn. */
    static Pose read(Shape shape, double[] v) {
        boolean finite = true;
        for (double value : v) {
            finite &= Double.isFinite(value);
        }
        return new Pose(
                shape,
                new Vec(v[0], v[1]),
                new Vec(v[2], v[3]),
                new Vec(Math.abs(v[4]), Math.abs(v[5])),
                Math.abs(v[6]),
                v[ANGLE],
                Math.abs(v[8]),
                v[9],
                finite && (shape.visible() == null || v[10] > 0));
    }

    Shape.Kind kind() {
        return shape.kind();
    }

    /** Whether it is a ground without ends. */
    boolean endless() {
        return kind() == Shape.Kind.GROUND && shape.to() == null;
    }

    /** Whether it is matter, which can touch things and leaves ghosts in a strobe. */
    boolean solid() {
        return switch (kind()) {
            case LINE, LINK, CIRCLE, BOX -> true;
            case GROUND, SPRING, ARROW, TRACE, LABEL -> false;
        };
    }

    /** The direction from one end to the other. */
    Vec along() {
        return endless() ? Vec.heading(angle) : to.minus(at).unit();
    }

    /** The points that move with it: a box's centre and then its corners, and otherwise its two ends. */
    List<Vec> points() {
        if (kind() != Shape.Kind.BOX) {
            return List.of(at, to);
        }
        Vec across = Vec.heading(angle).times(size.x() / 2);
        Vec up = Vec.heading(angle).turned().times(size.y() / 2);
        return List.of(
                at,
                at.minus(across).minus(up),
                at.plus(across).minus(up),
                at.plus(across).plus(up),
                at.minus(across).plus(up));
    }

    /** How far the outline lies beyond those points. */
    double thickness() {
        return kind() == Shape.Kind.CIRCLE ? radius : kind() == Shape.Kind.BOX ? 0 : width / 2;
    }

    /** The place on the outline that lies from one of the points in a direction of length one. */
    Vec rim(int point, Vec direction) {
        if (kind() == Shape.Kind.BOX && point == 0) {
            double across = Math.abs(direction.dot(Vec.heading(angle)));
            double up = Math.abs(direction.dot(Vec.heading(angle).turned()));
            return at.plus(
                    across * size.y() > up * size.x() ? size.x() / 2 / across : up > 0 ? size.y() / 2 / up : 0,
                    direction);
        }
        return points().get(point).plus(thickness(), direction);
    }

    /** Whether it stands as another pose of the same shape does. */
    boolean sameAs(Pose other) {
        return at.sameAs(other.at)
                && to.sameAs(other.to)
                && size.sameAs(other.size)
                && radius == other.radius
                && angle == other.angle;
    }
}
