package org.switchbench.ui.state;

import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;

/** The numerical work behind the window. Tests put a solver in its place that they can hold up. */
public interface Solvers {
    Result simulate(SwitchedSystem system, boolean sensitivities, Monitor monitor);

    Result optimize(SwitchedSystem system, @Nullable Result warmStart, Monitor monitor);
}
