package org.switchbench.ui.state;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.Optimizer;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.fit.Fitter;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.simulate.GlobalError;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulator;

/** The numerical work behind the window. Tests put a solver in its place that they can hold up. */
public interface Solvers {
    Solvers FESD = new Solvers() {
        @Override
        public Result simulate(SwitchedSystem system, boolean sensitivities, Monitor monitor) {
            return Simulator.of(system).run(Request.of(system).withSensitivity(sensitivities), monitor);
        }

        @Override
        public Result estimate(SwitchedSystem system, Result result, Monitor monitor) {
            return GlobalError.estimate(Simulator.of(system), Request.of(system), result, monitor);
        }

        @Override
        public Result optimize(SwitchedSystem system, @Nullable Result warmStart, Monitor monitor) {
            return Optimizer.optimize(system, warmStart, monitor);
        }
    };

    Result simulate(SwitchedSystem system, boolean sensitivities, Monitor monitor);

    Result optimize(SwitchedSystem system, @Nullable Result warmStart, Monitor monitor);

    @API(status = INTERNAL)
    default Result fit(SwitchedSystem system, Monitor monitor) {
        return Fitter.fit(system, monitor);
    }

    /** A simulation's result with the estimate of its error, or unchanged if there is none. */
    default Result estimate(SwitchedSystem system, Result result, Monitor monitor) {
        return result;
    }
}
