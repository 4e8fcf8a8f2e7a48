package org.switchbench.orbit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Lists;
import org.switchbench.model.SimulationSettings;
import org.switchbench.result.Mode;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.Request;

/**
 * Where one period starts, and how long it lasts.
 *
 * @param memory whether each hysteresis is on, in order
 */
@API(status = INTERNAL)
public record Seed(double time, double[] state, List<Boolean> memory, double period) {
    /** At a time of a path that has elements; after a jump, if there is one. */
    static Seed on(SwitchedSystem system, Trajectory path, double time, double period) {
        return new Seed(time, path.stateAt(time), memory(system, path.mode(path.elementAt(time))), period);
    }

    static List<Boolean> memory(SwitchedSystem system, Mode mode) {
        List<Boolean> memory = new ArrayList<>();
        for (int j = 0; j < mode.sides().size(); j++) {
            if (system.surface(j).remembers()) {
                memory.add(mode.sides().get(j) == Mode.Side.POSITIVE);
            }
        }
        return memory;
    }

    /** Where a run that has elements has ended, to go on for so long. */
    static Seed after(SwitchedSystem system, Trajectory path, double duration) {
        return on(system.driven(), path, path.endTime(), duration);
    }

    /** A run of a system from here. */
    public Request request(SwitchedSystem system, SimulationSettings settings) {
        Iterator<Boolean> next = memory.iterator();
        SwitchedSystem driven = system.driven();
        List<Mode.Side> sides = Lists.tabulate(
                driven.switches().size(),
                j -> driven.surface(j).remembers() && next.hasNext() && next.next()
                        ? Mode.Side.POSITIVE
                        : Mode.Side.NEGATIVE);
        return Request.of(system)
                .withSettings(settings.withHorizon(period))
                .startingAt(time, state, new Mode(sides, List.of()));
    }

    Seed at(double other, double[] there) {
        return new Seed(other, there, memory, period);
    }

    public Seed lasting(double other) {
        return new Seed(time, state, memory, other);
    }
}
