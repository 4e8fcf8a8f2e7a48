package org.switchbench.export;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.switchbench.result.Probe;
import org.switchbench.result.Trajectory;

/** The instants at which a trajectory is written out: the solver's element boundaries, or evenly spaced times. */
final class Grid {
    static final int MOST_SAMPLES = 10_000_000;

    /** An end that rounding leaves this share of a period short of a sample still gets it. */
    private static final double SLACK = 1e-6;

    private final Trajectory trajectory;
    private final @Nullable BigDecimal period;
    private final int samples;
    private final int[] boundaries;

    /** With no samples, it is the solver's grid, on which a jump is two instants however many elements it took. */
    Grid(Trajectory trajectory, int samples) {
        this(trajectory, samples, null);
    }

    /** At the start, one period later and so on, multiplied as decimals so that 3 × 0.1 is 0.3. */
    static Grid every(Trajectory trajectory, double period) {
        double duration = trajectory.endTime() - trajectory.time(0);
        return new Grid(trajectory, 1 + (int) (duration / period + SLACK), BigDecimal.valueOf(period));
    }

    private Grid(Trajectory trajectory, int samples, @Nullable BigDecimal period) {
        this.period = period;
        this.trajectory = trajectory;
        this.samples = samples;
        int last = trajectory.elements();
        this.boundaries = IntStream.rangeClosed(0, samples > 0 ? -1 : last)
                .filter(b -> b == 0 || b == last || trajectory.time(b - 1) < trajectory.time(b + 1))
                .toArray();
    }

    int size() {
        return samples > 0 ? samples : boundaries.length;
    }

    double time(int row) {
        if (samples == 0) {
            return trajectory.time(boundaries[row]);
        } else if (period != null) {
            return trajectory.time(0) + period.multiply(BigDecimal.valueOf(row)).doubleValue();
        }
        double start = trajectory.time(0);
        return row == samples - 1 ? trajectory.endTime() : start + (trajectory.endTime() - start) * row / (samples - 1);
    }

    /** A state on the solver's grid. */
    double state(int row, int state) {
        return trajectory.state(boundaries[row], state);
    }

    /** What jumps at an instant, such as α or a control, has the value that holds from there on. */
    double[] read(Probe probe, int row) {
        if (samples > 0 || trajectory.elements() == 0) {
            return probe.at(time(row));
        }
        int boundary = boundaries[row];
        return boundary < trajectory.elements() ? probe.at(boundary, 0) : probe.at(boundary - 1, 1);
    }
}
