package org.switchbench.result;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a simulation or an optimisation. One that did not finish still holds the trajectory so far.
 *
 * @param message one sentence for a person
 * @param notes what else the user should know, such as a choice made where the solution is not unique
 */
public record Result(
        Status status,
        String message,
        List<String> notes,
        Trajectory trajectory,
        List<Switch> switches,
        double seconds,
        int iterations,
        double fesdResidual,
        @Nullable Sensitivity sensitivity,
        @Nullable ControlSolution control,
        @Nullable ErrorEstimate estimate) {

    /** A result whose error has not been estimated. */
    public Result(
            Status status,
            String message,
            List<String> notes,
            Trajectory trajectory,
            List<Switch> switches,
            double seconds,
            int iterations,
            double fesdResidual,
            @Nullable Sensitivity sensitivity,
            @Nullable ControlSolution control) {
        this(
                status,
                message,
                notes,
                trajectory,
                switches,
                seconds,
                iterations,
                fesdResidual,
                sensitivity,
                control,
                null);
    }

    /** The time from which the error is known to be far above the tolerance, or infinity. */
    public double trustedUntil() {
        return estimate == null ? Double.POSITIVE_INFINITY : estimate.trustedUntil();
    }

    public Result withEstimate(@Nullable ErrorEstimate estimate) {
        return new Result(
                status,
                message,
                notes,
                trajectory,
                switches,
                seconds,
                iterations,
                fesdResidual,
                sensitivity,
                control,
                estimate);
    }

    public Result withSeconds(double seconds) {
        return new Result(
                status,
                message,
                notes,
                trajectory,
                switches,
                seconds,
                iterations,
                fesdResidual,
                sensitivity,
                control,
                estimate);
    }

    public Result withStatus(Status status, String message) {
        return new Result(
                status,
                message,
                notes,
                trajectory,
                switches,
                seconds,
                iterations,
                fesdResidual,
                sensitivity,
                control,
                estimate);
    }

    public Result withNote(String note) {
        List<String> more = Stream.concat(notes.stream(), Stream.of(note)).toList();
        return new Result(
                status,
                message,
                more,
                trajectory,
                switches,
                seconds,
                iterations,
                fesdResidual,
                sensitivity,
                control,
                estimate);
    }
}
