package org.switchbench.figure.plot;

import org.switchbench.result.Switch;
import org.switchbench.result.Trajectory;

/** Where a trajectory's elements lie on the time axis, which shows physical or numerical time. */
record Clock(Trajectory trajectory, boolean numerical) {
    double at(int boundary) {
        return numerical ? trajectory.numericalTime(boundary) : trajectory.time(boundary);
    }

    double at(int element, double fraction) {
        return fraction >= 1 ? at(element + 1) : at(element) + fraction * (at(element + 1) - at(element));
    }

    double start() {
        return at(0);
    }

    double end() {
        return at(trajectory.elements());
    }

    /** The last element that starts at or before a place; −1 if there are no elements. */
    int last(double place) {
        if (trajectory.elements() == 0) {
            return -1;
        }
        return numerical ? trajectory.elementAtNumerical(place) : trajectory.elementAt(place);
    }

    /** The first element that ends at or after a place. */
    int first(double place) {
        return Math.max(0, last(Math.nextDown(place)));
    }

    /** The place of a physical time. That of an impact is where the impact ends. */
    double place(double time) {
        if (!numerical || trajectory.elements() == 0) {
            return time;
        }
        int element = trajectory.elementAt(time);
        return at(element, trajectory.fraction(element, time));
    }

    /** An impact stands where it begins, and what follows from it where it ends. */
    double place(Switch change) {
        return place(numerical && change.kind() == Switch.Kind.IMPACT ? Math.nextDown(change.time()) : change.time());
    }

    /** The physical time at a place. */
    double time(double place) {
        if (!numerical || trajectory.elements() == 0) {
            return place;
        }
        int element = last(place);
        double length = at(element + 1) - at(element);
        double fraction = length > 0 ? Math.max(0, (place - at(element)) / length) : 1;
        return new Clock(trajectory, false).at(element, fraction);
    }
}
