package org.switchbench.orbit;

import org.switchbench.linear.Vectors;
import org.switchbench.result.Trajectory;

/** The least and the greatest value of each coordinate of a {@link Frame} between two times. */
record Extent(double[] lowest, double[] highest, double[] turns) {
    static Extent of(Trajectory path, Frame frame, double from, double to) {
        double[] lowest = frame.coordinates(path.stateAt(from), from);
        Extent extent = new Extent(lowest, lowest.clone(), frame.turns());
        extent.add(frame.coordinates(path.stateAt(to), to));
        for (int boundary = path.elements() == 0 ? 1 : path.elementAt(from) + 1;
                boundary <= path.elements() && path.time(boundary) <= to;
                boundary++) {
            extent.add(frame.coordinates(path.state(boundary), path.time(boundary)));
        }
        return extent;
    }

    static Extent of(Trajectory path, Frame frame) {
        return of(path, frame, path.time(0), path.endTime());
    }

    private void add(double[] point) {
        for (int k = 0; k < point.length; k++) {
            lowest[k] = Math.min(lowest[k], point[k]);
            highest[k] = Math.max(highest[k], point[k]);
        }
    }

    /** An angle's is one turn at most. */
    double[] ranges() {
        return Matrices.vector(lowest.length, k -> withinTurn(k, highest[k] - lowest[k]));
    }

    double[] magnitudes() {
        return Matrices.vector(lowest.length, k -> withinTurn(k, Math.max(highest[k], -lowest[k])));
    }

    private double withinTurn(int coordinate, double size) {
        return turns[coordinate] == 0 ? size : Math.min(size, turns[coordinate]);
    }

    /** A unit for each coordinate: its range, but no less than a share of its magnitude, nor than a floor. */
    double[] units(double share, double[] floors) {
        double[] ranges = ranges();
        double[] magnitudes = magnitudes();
        return Matrices.vector(ranges.length, k -> Math.max(Math.max(ranges[k], share * magnitudes[k]), floors[k]));
    }

    /** The largest range in some units. */
    double size(double[] units) {
        return Vectors.largest(Matrices.over(ranges(), units));
    }
}
