package org.switchbench.project.schema;

import org.jspecify.annotations.Nullable;
import org.switchbench.model.Discretization;
import org.switchbench.model.OptimalControl;
import org.switchbench.model.OptimalControl.Horizon;
import org.switchbench.model.SimulationSettings;
import org.switchbench.project.toml.TomlNode;

/** Reads {@code [simulation]} and {@code [optimal_control]}. */
final class SolverReader {
    private SolverReader() {}

    static SimulationSettings simulation(Value table, @Nullable OptimalControl control) {
        Value horizon = table.get("horizon");
        Value steps = table.get("steps");
        double fallback = control == null
                ? SimulationSettings.DEFAULT.horizon()
                : control.horizon().guess();
        return new SimulationSettings(
                horizon.present() ? horizon.number() : fallback,
                steps.text().equals(SolverSchema.AUTO) ? SimulationSettings.AUTO : steps.integer(),
                table.get("tolerance").number(),
                table.get("solver").choice(SimulationSettings.Solver.values()),
                discretization(table));
    }

    static OptimalControl optimalControl(Value table, Value root) {
        Horizon horizon = horizon(table.get("horizon"));
        return new OptimalControl(
                horizon,
                table.get("intervals").integer(),
                discretization(table),
                table.get("running_cost").formula(),
                table.get("terminal_cost").formula(),
                table.get("constraints").list(Value::formula),
                table.get("terminal_constraints").list(Value::formula),
                table.get("guess").map(Value::formula),
                table.get("quadrature").choice(OptimalControl.Quadrature.values()),
                table.get("homotopy").choice(OptimalControl.Homotopy.values()),
                table.get("replay_tolerance").number(),
                table.get("refine").flag(),
                table.get("time_limit").bound(Double.POSITIVE_INFINITY),
                UnknownsSchema.read(table.get("unknowns"), root),
                table.get("waypoints").list(entry -> waypoint(entry, horizon)),
                table.get("effort").number());
    }

    private static OptimalControl.Waypoint waypoint(Value entry, Horizon horizon) {
        Value time = entry.get("time");
        Value share = entry.get("share");
        if (time.present() == share.present() && !entry.findings().touches(entry.key())) {
            entry.error("a waypoint has either a 'time' or a 'share' of the horizon");
        } else if (time.bound(0) > horizon.min()) {
            time.error(
                    horizon.free()
                            ? "the horizon may end before this time; raise its min, or give a 'share' of it"
                            : "this time is after the horizon");
        }
        return new OptimalControl.Waypoint(
                time.bound(0), share.bound(0), entry.get("constraints").list(Value::formula));
    }

    private static Horizon horizon(Value horizon) {
        Value guess = horizon.get("guess");
        if (!(horizon.node() instanceof TomlNode.Table)) {
            double fixed = guess.number();
            return new Horizon(fixed, fixed, fixed);
        }
        double min = horizon.get("min").number();
        double max = horizon.get("max").number();
        double first = guess.present() ? guess.number() : (min + max) / 2;
        if (!horizon.findings().touches(horizon.key())) {
            ModelReader.requireOrdered(horizon.get("min"), min, horizon.get("max"), max);
        }
        // A guess is only a start, so one outside the range is moved into it.
        return new Horizon(min, max, Math.max(min, Math.min(max, first)));
    }

    private static Discretization discretization(Value table) {
        Value stages = table.get("stages");
        return new Discretization(
                table.get("scheme").choice(Discretization.Scheme.values()),
                stages.text().equals(SolverSchema.AUTO) ? Discretization.AUTO : stages.integer(),
                table.get("elements").integer(),
                table.get("fesd").flag(),
                table.get("step_equilibration").flag(),
                table.get("reformulation").choice(Discretization.Reformulation.values()),
                table.get("lifting").integer(),
                table.get("cross_complementarity").choice(Discretization.CrossComplementarity.values()));
    }
}
