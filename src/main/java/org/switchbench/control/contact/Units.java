package org.switchbench.control.contact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.dcs.MechanicalSystem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Evaluator;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;

/**
 * The problem's own units, so that no weight or tolerance depends on the user's. They follow from one mass, one
 * acceleration and one time; the inertia matrix carries them over to every coordinate.
 */
final class Units {
    /** A phase of contact or flight is taken to last this share of the horizon, or two intervals if that is more. */
    private static final double PHASES = 30;

    /** The size of the scaled cost, against which the barrier parameters and penalty weights were chosen. */
    static final double SCALED_COST = 50;

    /** The share of the actuators' range that a motion is taken to use when nothing else tells its size. */
    private static final double EFFORT = 0.1;

    private static final int GUESS_SAMPLES = 16;

    final double time;
    final double length;
    final double velocity;
    final double impulse;
    final double cost;
    final double[] states;
    final double[] controls;
    final double[] switches;

    /** Of each state's row of {@link Equations#defects}. */
    final double[] defects;

    private final Equations equations;
    private final ControlProblem problem;
    private final double horizon;
    private final double[] start;
    private final double[] push;

    Units(ControlProblem problem, Equations equations) {
        this.problem = problem;
        this.equations = equations;
        horizon = problem.settings().horizon().guess();
        start = problem.initialState();
        push = problem.guessControl(0);
        time = horizon / Math.min(PHASES, Math.max(1, problem.settings().intervals() / 2.0));

        MechanicalSystem mechanics = equations.mechanics;
        double[] inertia = atStart(IntStream.range(0, mechanics.mass().size())
                .mapToObj(k -> mechanics.mass().get(k).get(k))
                .toList());
        double mass = mass(inertia);
        double[] reach =
                Arrays.stream(inertia).map(own -> Math.sqrt(mass / own)).toArray();
        double[] authority = authority(inertia, mass);
        double acceleration = acceleration(inertia, reach, authority);
        velocity = acceleration * time;
        length = velocity * time;
        impulse = mass * velocity;

        controls = new double[equations.controls];
        Arrays.setAll(controls, j -> positive(Math.min(acceleration / authority[j], controlBound(j)), 1));
        states = new double[equations.states];
        Arrays.setAll(states, i -> positive(Math.max(Math.abs(start[i]), travel(i)), 1));
        defects = states.clone();
        for (int k = 0; k < inertia.length; k++) {
            states[mechanics.positions().get(k)] = length * reach[k];
            defects[mechanics.positions().get(k)] = length * reach[k];
            states[mechanics.velocities().get(k)] = velocity * reach[k];
            defects[mechanics.velocities().get(k)] = velocity * reach[k] * inertia[k];
        }
        switches = equations.system.psis().stream()
                .mapToDouble(psi -> positive(variation(psi, 0), 1))
                .toArray();
        double running = horizon * variation(problem.runningCost(), 0);
        cost = positive(running, positive(variation(problem.terminalCost(), horizon), 1)) / SCALED_COST;
    }

    private static double positive(double value, double otherwise) {
        return value > 0 && Double.isFinite(value) ? value : otherwise;
    }

    private double[] atStart(List<Expr> expressions) {
        return expressions.stream()
                .mapToDouble(expression -> value(expression, start, 0, push, 0.5))
                .toArray();
    }

    private double value(Expr expression, double[] state, double at, double[] control, double alpha) {
        SwitchedSystem system = equations.system;
        return Evaluator.evaluate(
                system.valued(expression),
                symbol -> system.states().contains(symbol)
                        ? state[system.states().indexOf(symbol)]
                        : system.controls().contains(symbol)
                                ? control[system.controls().indexOf(symbol)]
                                : symbol == system.time() ? at : alpha);
    }

    /** The mass that the first contact carries: that of a coordinate which shifts its gap, or else the one it feels. */
    private double mass(double[] inertia) {
        MechanicalSystem.Direction normal = equations.contact(0).normal();
        double[] jacobian = atStart(normal.jacobian());
        double felt = 1 / atStart(List.of(Expr.dot(normal.jacobian(), normal.response())))[0];
        return IntStream.range(0, inertia.length)
                .filter(k ->
                        jacobian[k] != 0 && !Graph.dependsOn(normal.jacobian().get(k), equations.system.states()))
                .mapToDouble(k -> inertia[k] / (jacobian[k] * jacobian[k]))
                .max()
                .orElse(positive(felt, inertia[0]));
    }

    /** The acceleration that a unit of each control gives. */
    private double[] authority(double[] inertia, double mass) {
        return equations.system.controls().stream()
                .map(control -> atStart(Derivatives.directional(equations.forces, List.of(control), List.of(Expr.ONE))))
                .mapToDouble(force -> IntStream.range(0, inertia.length)
                        .mapToDouble(k -> Math.abs(force[k]) / Math.sqrt(inertia[k] * mass))
                        .max()
                        .orElse(0))
                .toArray();
    }

    /** That of free fall; without it, what the actuators, the initial velocity and the guess suggest. */
    private double acceleration(double[] inertia, double[] reach, double[] authority) {
        double[] forces = atStart(equations.forces);
        double fall = 0;
        double other = 0;
        for (int k = 0; k < inertia.length; k++) {
            fall = Math.max(fall, Math.abs(forces[k]) / inertia[k] / reach[k]);
            double speed = Math.abs(start[equations.mechanics.velocities().get(k)]) / reach[k];
            double distance = travel(equations.mechanics.positions().get(k)) / reach[k];
            other = Math.max(other, Math.max(speed, distance / horizon) / time);
        }
        for (int j = 0; j < authority.length; j++) {
            other = Math.max(other, positive(EFFORT * authority[j] * controlBound(j), 0));
        }
        for (int c = 0; c < equations.contacts; c++) {
            fall = Math.max(
                    fall,
                    Math.abs(atStart(
                            List.of(Expr.dot(equations.contact(c).normal().response(), equations.forces)))[0]));
        }
        double clearance = Math.abs(atStart(List.of(equations.contact(0).gap()))[0]);
        return positive(fall, positive(other, positive(clearance, 1) / (horizon * time)));
    }

    private double controlBound(int control) {
        return Math.max(Math.abs(problem.controlLower()[control]), Math.abs(problem.controlUpper()[control]));
    }

    private double travel(int state) {
        return IntStream.rangeClosed(0, GUESS_SAMPLES)
                .mapToDouble(k -> Math.abs(problem.guessState(horizon * k / GUESS_SAMPLES)[state] - start[state]))
                .max()
                .orElse(0);
    }

    /** The sum of the changes of a function near the guess when each argument moves by its scale. */
    private double variation(Expr function, double at) {
        double[] state = problem.guessState(at);
        double[] control = problem.guessControl(at);
        double centre = value(function, state, at, control, 0);
        double sum = 0;
        for (int sign = -1; sign <= 1; sign += 2) {
            for (int i = 0; i < state.length + control.length; i++) {
                double[] x = state.clone();
                double[] u = control.clone();
                if (i < x.length) {
                    x[i] += sign * states[i];
                } else {
                    u[i - x.length] += sign * controls[i - x.length];
                }
                sum += positive(Math.abs(value(function, x, at, u, 0) - centre), 0) / 2;
            }
        }
        return sum
                + positive(Math.abs(value(function, state, at + time, control, 0) - centre), 0)
                        * (at > 0 ? horizon / time : 1);
    }
}
