package org.switchbench.figure.plane;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;

/** A line of at least two pixels, measured along its length. */
final class Walk {
    private final List<Point2D> points;
    private final double[] distances;

    /** A point, this share of the way along the segment that starts at the point with this index. */
    record Place(Point2D at, int segment, double share, double dx, double dy) {}

    Walk(List<Point2D> points) {
        this.points = points;
        distances = new double[points.size()];
        for (int i = 1; i < distances.length; i++) {
            distances[i] = distances[i - 1] + points.get(i).distance(points.get(i - 1));
        }
    }

    double length() {
        return distances[distances.length - 1];
    }

    Place at(double distance) {
        int found = Arrays.binarySearch(distances, distance);
        int segment = Math.max(0, Math.min(distances.length - 2, found >= 0 ? found : -found - 2));
        double length = distances[segment + 1] - distances[segment];
        double share = length > 0 ? (distance - distances[segment]) / length : 0;
        Point2D from = points.get(segment);
        double dx = points.get(segment + 1).getX() - from.getX();
        double dy = points.get(segment + 1).getY() - from.getY();
        return new Place(
                new Point2D.Double(from.getX() + share * dx, from.getY() + share * dy), segment, share, dx, dy);
    }
}
