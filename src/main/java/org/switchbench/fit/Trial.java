package org.switchbench.fit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Unstarted;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.ModelException;
import org.switchbench.result.Monitor;
import org.switchbench.result.Readout;
import org.switchbench.result.Result;
import org.switchbench.result.Sensitivity;
import org.switchbench.result.Status;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulation;
import org.switchbench.simulate.Simulator;

/** One simulation at some values of the unknowns, held against some data. */
final class Trial {
    final double[] values;
    final Data data;
    final Readout run;

    /** Infinite if the run failed, or a quantity has no value. */
    final double sum;

    final double[] residuals;

    private final FitProblem problem;
    private final int elementLimit;
    private final Monitor monitor;
    private final List<Sensitivity> sensitivities;
    private @Nullable Linearisation linear;

    private Trial(
            FitProblem problem, double[] values, Data data, int elementLimit, Monitor monitor, boolean sensitive) {
        this.problem = problem;
        this.values = values;
        this.data = data;
        this.elementLimit = elementLimit;
        this.monitor = monitor;
        SwitchedSystem system = problem.system;
        Result result;
        List<Sensitivity> sampled = List.of();
        try {
            system = problem.at(values);
            Simulator simulator = Simulator.of(system);
            Request request = FitProblem.request(system, data).withElementLimit(elementLimit);
            Simulation solved = simulator.solveUnchecked(
                    sensitive ? request.withSensitivities(problem.free.names(), data.times) : request, monitor);
            result = solved.result();
            sampled = solved.sensitivities();
            if (result.status() == Status.FAILED && result.message().contains("sensitivities")) {
                result = simulator.trace(request, monitor);
            }
        } catch (ModelException invalid) {
            result = Unstarted.result(
                    system, Status.FAILED, "The model is not valid there: " + invalid.getMessage() + ".");
        }
        sensitivities = sampled;
        run = Readout.of(system, result);
        residuals = result.status() == Status.SOLVED ? data.residuals(run) : new double[] {Double.NaN};
        double squares = Data.squares(residuals);
        sum = Double.isNaN(squares) ? Double.POSITIVE_INFINITY : squares;
    }

    /** The run fails rather than take more than {@code elementLimit} finite elements. */
    static Trial of(FitProblem problem, double[] values, Data data, int elementLimit, Monitor monitor) {
        return new Trial(problem, values, data, elementLimit, monitor, true);
    }

    /** A run nearby, for a difference quotient. */
    Trial moved(int unknown, double value) {
        double[] other = values.clone();
        other[unknown] = value;
        return new Trial(problem, other, data, elementLimit, monitor, false);
    }

    boolean failed() {
        return Double.isInfinite(sum);
    }

    /** s² = Σ r² / (n − p), the variance of the noise as the residuals show it. */
    double variance() {
        return sum / Math.max(1, data.size - values.length);
    }

    Linearisation linear() {
        if (linear == null) {
            linear = Jacobian.of(problem, this, sensitivities);
        }
        return linear;
    }

    Result result() {
        return run.result().withUnknowns(problem.free.named(values));
    }
}
