package org.switchbench.orbit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Evaluator;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.model.Discretization;
import org.switchbench.model.Quantity;
import org.switchbench.model.SimulationSettings;
import org.switchbench.result.Jump;
import org.switchbench.result.Mode;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulation;
import org.switchbench.simulate.Simulator;
import org.switchbench.simulate.Stop;

/** A system at some values of its parameters, and the runs of one period that shooting makes of it. */
final class Flow {
    /** Periods come out to about ten digits and multipliers to seven. Five stages get there in few elements. */
    private static final double TOLERANCE = 1e-10;

    private static final int STAGES = 5;

    final SwitchedSystem system;
    final Frame frame;
    final Monitor monitor;
    private final Simulator simulator;
    private final double[] parameters;
    private final Map<String, List<Expr>> decisions = new HashMap<>();

    /** The simulator is the driven system's. */
    Flow(SwitchedSystem system, Simulator simulator, double[] parameters, Frame frame, Monitor monitor) {
        this.system = system;
        this.simulator = simulator;
        this.parameters = parameters;
        this.frame = frame;
        this.monitor = monitor;
        system.events().forEach(event -> decisions.put(event.name(), Laws.decisions(event.values())));
    }

    /** At the system's own values, for orbits around a path's states and from a time on. */
    static Flow of(
            SwitchedSystem system, Simulator simulator, Laws laws, Trajectory path, double from, Monitor monitor) {
        Frame frame = new Symmetries(system, laws, path, from).at(system.parameterValues(), givenPeriod(system));
        return new Flow(system, simulator, system.parameterValues(), frame, monitor);
    }

    /** The period that the file asks for, or NaN. */
    static double givenPeriod(SwitchedSystem system) {
        Quantity period = system.model().orbit().period();
        return period == null ? Double.NaN : period.value();
    }

    /** Whatever method the file names, an orbit needs switch detection and error control. */
    static SimulationSettings settings(SwitchedSystem system, double tolerance) {
        return new SimulationSettings(
                system.model().simulation().horizon(),
                SimulationSettings.AUTO,
                tolerance,
                SimulationSettings.Solver.ACTIVE_SET,
                Discretization.DEFAULT.withMethod(Discretization.Scheme.RADAU_IIA, STAGES));
    }

    static Request request(SwitchedSystem system, Seed seed) {
        double tolerance = Math.min(TOLERANCE, system.model().simulation().tolerance());
        return seed.request(system, settings(system, tolerance));
    }

    /** A monitor that cancels as another does, but keeps the progress of single runs to itself. */
    static Monitor quiet(Monitor monitor) {
        return new Monitor() {
            @Override
            public boolean cancelled() {
                return monitor.cancelled();
            }
        };
    }

    /** One period with the sensitivities to the states and to some parameters; null if it does not get to its end. */
    @Nullable
    Result run(Seed seed, List<String> varied, int elementLimit) {
        Request request = request(system, seed)
                .withParameters(parameters)
                .withElementLimit(elementLimit)
                .withSensitivities(Lists.join(system.stateNames(), varied));
        Simulation run = simulator.solveUnchecked(request, monitor);
        return run.stop() == Stop.HORIZON ? run.result() : null;
    }

    Result trace(Seed seed, int elementLimit) {
        return simulator.trace(
                request(system, seed).withParameters(parameters).withElementLimit(elementLimit), monitor);
    }

    @Nullable
    Shot shoot(Seed seed, int elementLimit) {
        Result run = run(seed, List.of(), elementLimit);
        return run == null ? null : Shot.of(this, seed, run, 0);
    }

    /** The seed at a time of a path. Where the equations allow it, it is moved back to the first period. */
    Seed seed(Trajectory path, double time, double period) {
        Seed seed = Seed.on(system, path, time, period);
        double earlier = !frame.timeless() ? 0 : frame.forced() ? period * Math.floor(time / period) : time;
        return seed.at(time - earlier, frame.home(seed.state(), earlier, system.initialState()));
    }

    Itinerary itinerary(Trajectory path, double from, double to) {
        return Itinerary.of(path, from, to, jump -> name(path, jump));
    }

    private String name(Trajectory path, Jump jump) {
        Mode mode = path.mode(jump.before());
        if (jump.cause() == Jump.Cause.IMPACT) {
            return system.contacts()
                    .get(mode.contacts().indexOf(Mode.Contact.IMPACT))
                    .name();
        }
        double time = path.time(jump.before());
        return jump.name() + "\n"
                + Lists.map(
                        decisions.getOrDefault(jump.name(), List.of()),
                        decision -> value(decision, path.state(jump.before()), time, mode));
    }

    /** An α that slides counts as ½, and an algebraic unknown as NaN. */
    double value(Expr expression, double[] state, double time, Mode mode) {
        return Evaluator.evaluate(expression, symbol -> {
            int index = system.states().indexOf(symbol);
            int parameter = system.parameters().indexOf(symbol);
            int alpha = system.alphas().indexOf(symbol);
            if (alpha >= 0) {
                Mode.Side side = mode.sides().get(alpha);
                return side == Mode.Side.POSITIVE ? 1 : side == Mode.Side.NEGATIVE ? 0 : 0.5;
            } else if (symbol == system.time()) {
                return time;
            }
            return index >= 0 ? state[index] : parameter >= 0 ? parameters[parameter] : Double.NaN;
        });
    }
}
