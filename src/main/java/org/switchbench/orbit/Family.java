package org.switchbench.orbit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Kernel;
import org.switchbench.expr.Lists;
import org.switchbench.linear.Vectors;
import org.switchbench.model.ModelException;
import org.switchbench.model.Quantity;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Sensitivity;
import org.switchbench.simulate.Simulator;

/** A model as one parameter varies. Whatever is written in terms of that parameter follows it, a forcing's period too. */
final class Family {
    /** As a share of the range: the step of a difference quotient of the frame, or of a whole run. */
    private static final double NUDGE = 1e-7;

    private final String name;
    private final DoubleFunction<SwitchedSystem> systems;
    private final SwitchedSystem system;
    private final Simulator simulator;
    private final Symmetries symmetries;
    private final Monitor monitor;
    private final double nudge;

    /** The parameters and then the given period, as expressions of the one that varies. */
    private final Kernel values;

    /** Whether it acts in a way that the expressions do not show, so that the model is built anew for each value. */
    private final boolean opaque;

    /** The points of an orbit tell where to look for symmetries. */
    Family(Continuation.Range range, DoubleFunction<SwitchedSystem> systems, Shot orbit) {
        this.name = range.name();
        this.systems = systems;
        // At a round value two surfaces may happen to be one.
        double generic = range.from() + (range.to() - range.from()) / (100 * Math.PI);
        system = systems.apply(generic).driven();
        simulator = Simulator.of(system);
        symmetries = new Symmetries(
                system, new Laws(system), orbit.path(), orbit.path().endTime());
        monitor = orbit.flow().monitor;
        nudge = NUDGE * (range.to() - range.from());
        Expr varied = Expr.symbol(name);
        List<Expr> written = Lists.map(
                system.model().parameters(), one -> one.name().equals(name) ? varied : system.resolve(one.value()));
        Quantity period = system.model().orbit().period();
        List<Expr> all = Lists.join(written, List.of(period == null ? Expr.ZERO : system.resolve(period)));
        for (int depth = 0; depth < written.size(); depth++) {
            all = Graph.substitute(all, system.parameters(), written);
        }
        values = Kernel.compile(List.of(varied), all);
        List<Expr> resolved = all;
        opaque = system.opaqueParameters().stream()
                .anyMatch(other ->
                        Graph.dependsOn(resolved.get(system.parameters().indexOf(other)), List.of(varied)));
    }

    private Flow at(double value) {
        if (opaque) {
            SwitchedSystem own = systems.apply(value).driven();
            return new Flow(
                    own, Simulator.of(own), own.parameterValues(), frame(own.parameterValues(), value), monitor);
        }
        double[] parameters = Arrays.copyOf(evaluate(value), system.parameters().size());
        return new Flow(system, simulator, parameters, frame(parameters, value), monitor);
    }

    private Frame frame(double[] parameters, double value) {
        return symmetries.at(parameters, evaluate(value)[parameters.length]);
    }

    private double[] evaluate(double value) {
        double[] all = new double[system.parameters().size() + 1];
        values.evaluate(new double[] {value}, all);
        return all;
    }

    /** See {@link Corrector.Gun}. */
    @Nullable
    Shot shoot(Shot neighbour, Seed seed, double value) {
        try {
            Flow flow = at(value);
            Flow beside = at(value + nudge);
            if (!flow.frame.fits(neighbour.flow().frame) || !flow.frame.fits(beside.frame)) {
                return null;
            }
            Seed own = stretched(seed, neighbour.flow(), flow);
            Result run = own.period() > 0
                    ? flow.run(own, opaque ? List.of() : List.of(name), neighbour.elementLimit())
                    : null;
            Shot shot = run == null ? null : Shot.of(flow, own, run, value);
            double[] slope = run == null || shot == null ? null : slope(shot, run, beside);
            return shot != null && slope != null && Double.isFinite(Vectors.largest(slope))
                    ? shot.withSlope(slope)
                    : null;
        } catch (ModelException outOfRange) {
            return null;
        }
    }

    /** A forced seed keeps its phase, and its number of periods. */
    private static Seed stretched(Seed seed, Flow from, Flow to) {
        double ratio = from.frame.forced() ? to.frame.forcing() / from.frame.forcing() : 1;
        return seed.at(seed.time() * ratio, seed.state()).lasting(seed.period() * ratio);
    }

    /** r_p = ∂x(T)/∂p + f t₁′ − M f t₀′, as the two ends move with the forcing, plus what the frame's change adds. */
    private double @Nullable [] slope(Shot shot, Result run, Flow beside) {
        Seed seed = shot.seed();
        Seed moved = stretched(seed, shot.flow(), beside);
        if (opaque) {
            Shot other = beside.shoot(moved, shot.elementLimit());
            return other == null ? null : Matrices.times(1 / nudge, Matrices.plus(other.gap(), -1, shot.gap()));
        }
        Sensitivity sensitivity = Objects.requireNonNull(run.sensitivity());
        int input = sensitivity.inputs().indexOf(name);
        double[] slope = shot.flow()
                .frame
                .coordinates(
                        Matrices.vector(seed.state().length, i -> sensitivity.values()[i][input]), 0);
        double[] reframed = beside.frame.gap(shot.path().finalState(), seed.state(), seed.period());
        double start = (moved.time() - seed.time()) / nudge;
        double end = start + (moved.period() - seed.period()) / nudge;
        double[] f = shot.velocity();
        return Matrices.vector(
                slope.length,
                k -> slope[k]
                        + (reframed[k] - shot.gap()[k]) / nudge
                        + f[k] * end
                        - Vectors.dot(shot.monodromy()[k], f) * start);
    }
}
