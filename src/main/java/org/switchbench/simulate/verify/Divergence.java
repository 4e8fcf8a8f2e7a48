package org.switchbench.simulate.verify;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.switchbench.result.Trajectory;

/** Where and by how much a trajectory parts from a more accurate one, each state against its largest magnitude. */
@API(status = INTERNAL)
public final class Divergence {
    /** An error that lasts for less than this share of the run is only a jump that comes a little early or late. */
    private static final double LASTING = 1e-3;

    private final Trajectory trajectory;
    private final Trajectory reference;
    private final double[] magnitudes;
    private final double[] own;
    private final double[] other;

    /** A state that never rises above its {@code noise} has no digits to lose, and is left out. */
    public Divergence(Trajectory trajectory, Trajectory reference, double[] noise) {
        this.trajectory = trajectory;
        this.reference = reference;
        Extents extents = Extents.of(reference);
        magnitudes = new double[noise.length];
        Arrays.setAll(
                magnitudes, k -> extents.magnitude(k) > noise[k] ? extents.magnitude(k) : Double.POSITIVE_INFINITY);
        own = new double[noise.length];
        other = new double[noise.length];
    }

    public double atEnd() {
        trajectory.state(trajectory.elements(), own);
        reference.state(reference.elements(), other);
        return difference();
    }

    /** The time from which the error stays above a limit for a while, as far as the reference goes; or infinity. */
    public double onset(double limit) {
        double lasting = LASTING * (trajectory.endTime() - trajectory.time(0));
        double since = Double.POSITIVE_INFINITY;
        for (int element = 0; element < trajectory.elements() && reference.elements() > 0; element++) {
            double start = trajectory.time(element);
            double end = trajectory.time(element + 1);
            if (start + (end - start) / 2 > reference.endTime()) {
                break;
            }
            if (end > start) {
                // The middle of an element is as far from any jump as can be.
                double middle = (start + end) / 2;
                int found = reference.elementAt(middle);
                reference.interpolate(found, reference.fraction(found, middle), other);
                trajectory.interpolate(element, 0.5, own);
                since = difference() > limit ? Math.min(since, start) : Double.POSITIVE_INFINITY;
                if (end - since > lasting) {
                    return since;
                }
            }
        }
        boolean bothEnded = reference.endTime() == trajectory.endTime()
                || (reference.elements() > 0 && reference.isEvent(reference.elements() - 1))
                || (trajectory.isEvent(trajectory.elements() - 1) && reference.endTime() > trajectory.endTime());
        return bothEnded && atEnd() > limit
                ? Math.min(since, trajectory.time(trajectory.elements() - 1))
                : Double.POSITIVE_INFINITY;
    }

    private double difference() {
        double largest = 0;
        for (int k = 0; k < own.length; k++) {
            largest = Math.max(largest, Math.abs(own[k] - other[k]) / magnitudes[k]);
        }
        return largest;
    }
}
