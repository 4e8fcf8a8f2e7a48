package org.switchbench.result;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.Analysis;

/**
 * The outcome of a simulation or an optimisation. One that did not finish still holds the trajectory so far.
 *
 * @param message one sentence for a person
 * @param notes what else the user should know, such as a choice made where the solution is not unique
 * @param unknowns the parameters and initial values that were found, in the order of their list. The trajectory, with
 *     its modes, is one of the system {@link org.switchbench.dcs.SwitchedSystem#at at} these values
 * @param cycle null unless the trajectory is one period of an orbit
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
        @Nullable ErrorEstimate estimate,
        @API(status = INTERNAL) Map<String, Double> unknowns,
        @API(status = INTERNAL) @Nullable FitQuality fit,
        @API(status = INTERNAL) @Nullable Cycle cycle) {

    /** A result without unknowns. */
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
            @Nullable ControlSolution control,
            @Nullable ErrorEstimate estimate) {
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
                estimate,
                Map.of(),
                null,
                null);
    }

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

    /** The kind of question that it answers, as far as it shows. */
    @API(status = INTERNAL)
    public Analysis analysis() {
        return fit != null
                ? Analysis.FIT
                : control != null ? Analysis.OPTIMUM : cycle != null ? Analysis.ORBIT : Analysis.SIMULATION;
    }

    /** The time from which the error is known to be far above the tolerance, or infinity. */
    public double trustedUntil() {
        return estimate == null ? Double.POSITIVE_INFINITY : estimate.trustedUntil();
    }

    public Result withEstimate(@Nullable ErrorEstimate estimate) {
        return changed(copy -> copy.estimate = estimate);
    }

    @API(status = INTERNAL)
    public Result withUnknowns(Map<String, Double> unknowns) {
        return changed(copy -> copy.unknowns = unknowns);
    }

    /** A fit's iterations are those of its search. */
    @API(status = INTERNAL)
    public Result withFit(FitQuality fit, int iterations) {
        return changed(copy -> {
            copy.fit = fit;
            copy.iterations = iterations;
        });
    }

    @API(status = INTERNAL)
    public Result withCycle(@Nullable Cycle cycle) {
        return changed(copy -> copy.cycle = cycle);
    }

    public Result withSeconds(double seconds) {
        return changed(copy -> copy.seconds = seconds);
    }

    public Result withStatus(Status status, String message) {
        return changed(copy -> {
            copy.status = status;
            copy.message = message;
        });
    }

    public Result withNote(String note) {
        return changed(copy ->
                copy.notes = Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    /** The components that a {@code with} method may change. */
    private final class Copy {
        Status status = status();
        String message = message();
        List<String> notes = notes();
        double seconds = seconds();
        int iterations = iterations();

        @Nullable
        ErrorEstimate estimate = estimate();

        Map<String, Double> unknowns = unknowns();

        @Nullable
        FitQuality fit = fit();

        @Nullable
        Cycle cycle = cycle();
    }

    private Result changed(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new Result(
                copy.status,
                copy.message,
                copy.notes,
                trajectory,
                switches,
                copy.seconds,
                copy.iterations,
                fesdResidual,
                sensitivity,
                control,
                copy.estimate,
                copy.unknowns,
                copy.fit,
                copy.cycle);
    }
}
