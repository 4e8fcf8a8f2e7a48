package org.switchbench.orbit;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.result.Trajectory;

/** How a model repeats in time, for those who sample its runs or chain them. */
@API(status = INTERNAL)
public final class Rhythm {
    private final SwitchedSystem system;
    private final Frame frame;

    /** Around the states of a path, and from its end on. */
    public Rhythm(SwitchedSystem system, Trajectory path) {
        this.system = system.driven();
        Laws laws = new Laws(this.system);
        double from = Math.max(path.endTime(), Symmetries.quiet(this.system, laws));
        frame = new Symmetries(this.system, laws, path, from).at(system.parameterValues(), Flow.givenPeriod(system));
    }

    /** That of the forcing, or else the one that the file gives, or else NaN. */
    public double period() {
        return frame.forcing() > 0 ? frame.forcing() : Flow.givenPeriod(system);
    }

    /** The end of a run of whole periods, as a start at t = 0. The run must have elements. */
    public Seed again(Trajectory path) {
        Seed end = Seed.after(system, path, 0);
        return end.at(0, frame.home(end.state(), end.time(), system.initialState()));
    }
}
