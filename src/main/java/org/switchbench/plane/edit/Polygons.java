package org.switchbench.plane.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.switchbench.dcs.SignSet;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Frame;

/** A simple polygon as a set of sign patterns of its sides' lines. */
final class Polygons {

    /** A cell with less than this share of the polygon's area is rounding between two sides on one line. */
    private static final double SLIVER = 1e-9;

    private Polygons() {}

    /** A cell of the lines' arrangement, with a bit for each line that has it on the inner side. */
    private record Piece(List<Point> corners, int inner) {}

    /** Positive if the corners run anticlockwise. */
    static double area(List<Point> corners) {
        double twice = 0;
        for (int i = 2; i < corners.size(); i++) {
            twice += left(corners.get(0), corners.get(i - 1), corners.get(i));
        }
        return twice / 2;
    }

    /** Positive if a point is on the left of the way from one point to another. */
    private static double left(Point from, Point to, Point point) {
        return Snap.sum((to.x() - from.x()) * (point.y() - from.y()), -(to.y() - from.y()) * (point.x() - from.x()));
    }

    /** The corners if they run anticlockwise, each turns, and no sides meet but neighbours; otherwise none. */
    static List<Point> simple(List<Point> corners) {
        int size = corners.size();
        for (int i = 0; i < size; i++) {
            Point from = corners.get(i);
            Point to = corners.get((i + 1) % size);
            boolean faulty = left(from, to, corners.get((i + 2) % size)) == 0;
            for (int k = i + 2; k < size && (k + 1) % size != i; k++) {
                faulty |= meet(from, to, corners.get(k), corners.get((k + 1) % size));
            }
            if (faulty) {
                return List.of();
            }
        }
        return area(corners) > 0 ? corners : List.of();
    }

    private static boolean meet(Point a, Point b, Point c, Point d) {
        return Math.signum(left(a, b, c)) * Math.signum(left(a, b, d)) <= 0
                && Math.signum(left(c, d, a)) * Math.signum(left(c, d, b)) <= 0
                && Math.min(a.x(), b.x()) <= Math.max(c.x(), d.x())
                && Math.min(c.x(), d.x()) <= Math.max(a.x(), b.x())
                && Math.min(a.y(), b.y()) <= Math.max(c.y(), d.y())
                && Math.min(c.y(), d.y()) <= Math.max(a.y(), b.y());
    }

    /**
     * The inside, with side i as function i. It is a union of intersections of inner half-planes (Dobkin, Guibas,
     * Hershberger and Snoeyink 1993): each cell inside gives one, less the sides that it does not need.
     */
    static SignSet inside(List<Point> corners) {
        Map<Boolean, List<Integer>> cells = arrangement(corners).stream()
                .collect(Collectors.partitioningBy(
                        piece -> contains(corners, middle(piece.corners)),
                        Collectors.mapping(Piece::inner, Collectors.toList())));
        List<Integer> outside = cells.getOrDefault(false, List.of());
        SignSet inside = SignSet.NONE;
        for (int cell : cells.getOrDefault(true, List.of())) {
            int needed = cell;
            for (int side = 0; side < corners.size(); side++) {
                int fewer = needed & ~(1 << side);
                needed = outside.stream().anyMatch(other -> (other & fewer) == fewer) ? needed : fewer;
            }
            int sides = needed;
            inside = inside.or(SignSet.of(IntStream.range(0, corners.size())
                    .map(side -> -((sides >> side) & 1))
                    .toArray()));
        }
        return inside;
    }

    private static List<Piece> arrangement(List<Point> corners) {
        Point middle = middle(corners);
        double across = 2
                * corners.stream()
                        .mapToDouble(at -> Math.abs(at.x() - middle.x()))
                        .max()
                        .orElseThrow();
        double up = 2
                * corners.stream()
                        .mapToDouble(at -> Math.abs(at.y() - middle.y()))
                        .max()
                        .orElseThrow();
        List<Piece> pieces = List.of(new Piece(
                List.of(
                        new Point(middle.x() - across, middle.y() - up),
                        new Point(middle.x() + across, middle.y() - up),
                        new Point(middle.x() + across, middle.y() + up),
                        new Point(middle.x() - across, middle.y() + up)),
                0));
        for (int side = 0; side < corners.size(); side++) {
            Point from = corners.get(side);
            Point to = corners.get((side + 1) % corners.size());
            int bit = 1 << side;
            pieces = pieces.stream()
                    .flatMap(piece -> Stream.of(
                            new Piece(leftOf(from, to, piece.corners), piece.inner | bit),
                            new Piece(leftOf(to, from, piece.corners), piece.inner)))
                    .filter(piece -> area(piece.corners) > SLIVER * area(corners))
                    .toList();
        }
        return pieces;
    }

    private static List<Point> leftOf(Point from, Point to, List<Point> polygon) {
        List<Point> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Point at = polygon.get(i);
            Point next = polygon.get((i + 1) % polygon.size());
            double here = left(from, to, at);
            double there = left(from, to, next);
            if (here >= 0) {
                kept.add(at);
            }
            if ((here >= 0) != (there >= 0)) {
                kept.add(Frame.between(at, next, here / (here - there)));
            }
        }
        return kept;
    }

    private static Point middle(List<Point> corners) {
        return new Point(
                corners.stream().mapToDouble(Point::x).average().orElseThrow(),
                corners.stream().mapToDouble(Point::y).average().orElseThrow());
    }

    /** By the parity of the sides that a ray to the right crosses. */
    private static boolean contains(List<Point> corners, Point point) {
        boolean inside = false;
        for (int i = 0; i < corners.size(); i++) {
            Point from = corners.get(i);
            Point to = corners.get((i + 1) % corners.size());
            inside ^= (from.y() > point.y()) != (to.y() > point.y())
                    && (left(from, to, point) > 0) == (to.y() > from.y());
        }
        return inside;
    }
}
