package org.switchbench.control.shooting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Demand;
import org.switchbench.control.problem.Gap;
import org.switchbench.control.problem.Inspector;
import org.switchbench.control.problem.Plan;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Scope;
import org.switchbench.linear.Vectors;
import org.switchbench.model.OptimalControl;
import org.switchbench.result.Probe;

/**
 * The derivatives of a shot's cost and of some of its gaps by its {@link Variables}. For a function g read at a time τ,
 * dg = g_x S + g_u ∂u/∂z + g_p ∂p/∂z + ġ ∂τ/∂z. A node moves with a free horizon, and a peak on a switch moves with the
 * switch, ∂τ/∂z = −dψ / ψ̇. At any other peak ġ is zero.
 */
final class Slopes {
    /** A limit at a switch is read this share of the horizon away from it, since each run places it a little differently. */
    private static final double ASIDE = 2e-5;

    /** The step of a difference along an element, as a share of it. */
    private static final double ALONG = 1e-4;

    final double[] cost;
    final List<Gap> gaps;

    /** One for each gap. */
    final List<double[]> rows = new ArrayList<>();

    final StateSlopes states;

    private final Shooter shooter;
    private final Variables variables;
    private final Shot shot;
    private final Probe probe;

    private Slopes(Shooter shooter, Variables variables, Shot shot, List<Gap> gaps, StateSlopes states) {
        this.shooter = shooter;
        this.variables = variables;
        this.shot = shot;
        this.gaps = gaps;
        this.states = states;
        probe = shooter.inspector
                .on(shot.trajectory(), shot.applied(), shooter.problem.parameters(shot.unknowns()))
                .probe();
        cost = ofCost();
        Map<List<Object>, Spot> spots = new HashMap<>();
        for (Gap gap : gaps) {
            Spot spot = spots.computeIfAbsent(
                    List.of(gap.element(), gap.fraction(), gap.demand().when()), unused -> spotOf(gap));
            double[] row = spot.slope(gap.index());
            if (isOnSwitch(gap)) {
                Vectors.add(row, spot.rates[gap.index()], delayOfSwitch(gap));
            } else if (gap.place() != Gap.Place.PEAK) {
                stretch(
                        row,
                        spot.rates[gap.index()],
                        gap.place() == Gap.Place.INSTANT
                                ? gap.demand().share() * shot.plan().horizon()
                                : gap.time());
            }
            rows.add(row);
        }
    }

    /** Null if they do not exist, or are not finite. */
    static @Nullable Slopes of(Shooter shooter, Variables variables, Shot shot, List<Gap> gaps, double tolerance) {
        double[] times = gaps.stream()
                .filter(gap -> !isAtNode(shot, gap))
                .flatMapToDouble(gap -> DoubleStream.of(
                        beside(shot, gap, gap.fraction()), beside(shot, gap, isOnSwitch(gap) ? 1 : gap.fraction())))
                .sorted()
                .distinct()
                .toArray();
        StateSlopes states = StateSlopes.of(shooter, variables, shot.plan(), times, tolerance);
        Slopes slopes = states == null ? null : new Slopes(shooter, variables, shot, gaps, states);
        return slopes != null
                        && Double.isFinite(Vectors.largest(slopes.cost))
                        && slopes.rows.stream().allMatch(row -> Double.isFinite(Vectors.largest(row)))
                ? slopes
                : null;
    }

    private static boolean isAtNode(Shot shot, Gap gap) {
        return gap.fraction() > 0.5
                && Math.abs(gap.time() - shot.plan().time(gap.interval() + 1))
                        <= 1e-12 * shot.plan().horizon();
    }

    private static boolean isOnSwitch(Gap gap) {
        return gap.place() == Gap.Place.PEAK && (gap.fraction() == 0 || gap.fraction() == 1);
    }

    /** The time at which a gap's state is differentiated: just after its point for the fraction 0, just before for 1. */
    private static double beside(Shot shot, Gap gap, double fraction) {
        Plan plan = shot.plan();
        double time = gap.time() + (fraction == 0 ? ASIDE : fraction == 1 ? -ASIDE : 0) * plan.horizon();
        double margin = 1e-9 * plan.horizon();
        return Math.max(plan.time(gap.interval()) + margin, Math.min(plan.time(gap.interval() + 1) - margin, time));
    }

    private Spot spotOf(Gap gap) {
        return new Spot(
                gap.element(),
                gap.fraction(),
                gap.interval(),
                isAtNode(shot, gap)
                        ? states.atNode(gap.interval() + 1)
                        : states.at(beside(shot, gap, gap.fraction()), gap.interval()),
                gap.demand().when() != Demand.When.ALWAYS);
    }

    private double[] ofCost() {
        Inspector inspector = shooter.inspector;
        Plan plan = shot.plan();
        int intervals = variables.intervals;
        Spot end = new Spot(shot.trajectory().elements() - 1, 1, intervals - 1, states.atNode(intervals), true);
        double[] slope = end.slope(inspector.terminal());
        stretch(slope, end.rates[inspector.terminal()], plan.horizon());
        if (shooter.problem.settings().quadrature() != OptimalControl.Quadrature.NODES) {
            Vectors.add(slope, 1, end.states[end.states.length - 1]);
            stretch(slope, end.values[inspector.running()], plan.horizon());
            return slope;
        }
        for (int k = 1; k <= intervals; k++) {
            Spot node = new Spot(Inspector.arrival(shot.trajectory(), plan.time(k)), 1, k - 1, states.atNode(k), true);
            Vectors.add(slope, plan.time(1), node.slope(inspector.running()));
            stretch(slope, plan.time(1) * node.rates[inspector.running()], plan.time(k));
            stretch(slope, node.values[inspector.running()], plan.time(1));
        }
        return slope;
    }

    /** Adds rate × ∂time/∂z, for a time that keeps its share of a free horizon. */
    private void stretch(double[] row, double rate, double time) {
        if (variables.horizon >= 0) {
            row[variables.horizon] += rate * time / shot.plan().horizon() * variables.sizes[variables.horizon];
        }
    }

    /** Zero if no switching function arrives at zero there, as at a tick of a clock. */
    private double[] delayOfSwitch(Gap gap) {
        int element = gap.fraction() == 1 ? gap.element() : Inspector.arrival(shot.trajectory(), gap.time());
        Spot arrival = new Spot(element, 1, gap.interval(), states.at(beside(shot, gap, 1), gap.interval()), false);
        double[] delay = new double[variables.count];
        double nearest = ASIDE * shot.plan().horizon();
        for (int j = shooter.inspector.terminal() + 1; j < arrival.values.length; j++) {
            double away = Math.abs(arrival.values[j] / arrival.rates[j]);
            if (away < nearest && Math.abs(arrival.values[j]) < 1e-3 * Math.abs(probe.at(element, 0)[j])) {
                nearest = away;
                delay = new double[variables.count];
                Vectors.add(delay, -1 / arrival.rates[j], arrival.slope(j));
            }
        }
        return delay;
    }

    /** One point of the motion, with the partial derivatives of all of the probe's outputs there. */
    private final class Spot {
        final double[][] states;
        final double[] values;

        /** In time, along the motion. */
        final double[] rates;

        private final List<double[]> partials = new ArrayList<>();

        /** For each partial derivative, how its input depends on the variables. */
        private final List<double[]> chains = new ArrayList<>();

        /** With {@code jumped}, a signal that jumps at the end of the element has done so. */
        Spot(int element, double fraction, int interval, double[][] states, boolean jumped) {
            this.states = states;
            double step = fraction > 0.5 ? -ALONG : ALONG;
            double length =
                    shot.trajectory().time(element + 1) - shot.trajectory().time(element);
            double[] far = probe.at(element, fraction + 2 * step).clone();
            double[] near = probe.at(element, fraction + step).clone();
            double[] limit = probe.at(element, fraction).clone();
            values = jumped && fraction > 1 - 1e-12 ? probe.atEndOf(element).clone() : limit;
            rates = new double[values.length];
            Arrays.setAll(rates, j -> length > 0 ? (4 * near[j] - 3 * limit[j] - far[j]) / (2 * step * length) : 0);
            SwitchedSystem system = shooter.problem.system();
            double[] sizes = shooter.scales.states();
            for (int i = 0; i < sizes.length; i++) {
                addInput(i, sizes[i], states[i]);
                if (shot.unknowns().length > 0) {
                    addInput(
                            probe.placeOf(Scope.startOf(system.states().get(i))),
                            sizes[i],
                            Slopes.this.states.atNode(0)[i]);
                }
            }
            for (int j = 0; j < variables.controls; j++) {
                int variable = variables.control(interval, j);
                addInput(
                        probe.placeOf(system.controls().get(j)),
                        variables.sizes[variable],
                        unit(variable, variables.sizes[variable]));
            }
            for (int j = 0; j < shot.unknowns().length; j++) {
                add(withUnknown(j, 1), withUnknown(j, -1), StateSlopes.STEP, unit(variables.unknown(j), 1));
            }
            probe.setParameters(shooter.problem.parameters(shot.unknowns()));
        }

        private double[] withUnknown(int unknown, int sign) {
            probe.setParameters(shooter.problem.parameters(StateSlopes.moved(variables, shot.plan(), unknown, sign)));
            return probe.moved(0, 0);
        }

        private double[] unit(int variable, double size) {
            double[] unit = new double[variables.count];
            unit[variable] = size;
            return unit;
        }

        private void addInput(int place, double size, double[] chain) {
            double step = StateSlopes.STEP * size;
            add(probe.moved(place, step), probe.moved(place, -step), step, chain);
        }

        /** A side on which an output is not defined does not count. */
        private void add(double[] above, double[] below, double step, double[] chain) {
            double[] partial = new double[values.length];
            Arrays.setAll(
                    partial,
                    j -> Double.isNaN(above[j])
                            ? (values[j] - below[j]) / step
                            : Double.isNaN(below[j])
                                    ? (above[j] - values[j]) / step
                                    : (above[j] - below[j]) / (2 * step));
            partials.add(partial);
            chains.add(chain);
        }

        /** Of an output, at this time. */
        double[] slope(int output) {
            double[] row = new double[variables.count];
            for (int i = 0; i < partials.size(); i++) {
                Vectors.add(row, partials.get(i)[output], chains.get(i));
            }
            return row;
        }
    }
}
