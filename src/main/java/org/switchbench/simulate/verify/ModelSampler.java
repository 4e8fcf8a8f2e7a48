package org.switchbench.simulate.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.MechanicalSystem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Kernel;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Op;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Mode;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.Request;

/**
 * The model's own formulas along a trajectory. They are compiled here anew, with true roots, and share nothing with the
 * equations that the solver was given.
 */
final class ModelSampler {
    /** The states are moved in so many groups, however many there are. */
    private static final int GROUPS = 16;

    /** The formulas, and the number of flags among their inputs. */
    record Compiled(Kernel kernel, int flags) {}

    /** The rates; then each ψ; then each contact's gap and slip speed; then each algebraic equation. */
    final double[] out;

    /** By output, how far it can move within the box that was measured last. */
    final double[] spread;

    private final Trajectory trajectory;
    private final SwitchedSystem system;
    private final @Nullable ControlSolution applied;
    private final int flags;
    private final Kernel kernel;
    private final int states;
    private final int switches;
    private final int pairs;

    /** The states, time, each α, each contact's two forces, the unknowns, 1 while the clock runs, the flags, the parameters and the controls. */
    private final double[] in;

    private final double[] nodes;
    private final double[] origin;

    /** Each stage's state less the first boundary's. */
    private final double[][] stages;

    /** By pair, the size that an unknown has at most in the run; 0 for the others. */
    private final double[] reach;

    private final double[] moved;
    private final double[] above;
    private final double[] below;
    private int element = -1;
    private @Nullable Mode mode;
    private int[] free = {};

    ModelSampler(
            SwitchedSystem system,
            Compiled compiled,
            Request request,
            Trajectory trajectory,
            @Nullable ControlSolution applied) {
        this.system = system;
        this.applied = applied;
        flags = compiled.flags;
        this.trajectory = trajectory;
        kernel = compiled.kernel;
        states = system.states().size();
        switches = system.switches().size();
        pairs = switches + 2 * system.contacts().size() + system.unknowns().size();
        in = new double[states + pairs + 2 + flags + request.parameters().length + request.controls().length];
        System.arraycopy(request.parameters(), 0, in, states + pairs + 2 + flags, request.parameters().length);
        System.arraycopy(request.controls(), 0, in, in.length - request.controls().length, request.controls().length);
        reach = new double[pairs];
        for (int pair = pairs - trajectory.unknowns(); pair < pairs; pair++) {
            for (int e = 0; e < trajectory.elements(); e++) {
                reach[pair] = Math.max(reach[pair], Math.abs(trajectory.stageAlgebraic(e, 0, pair)));
            }
        }
        moved = new double[in.length];
        nodes = new double[trajectory.stages()];
        for (int j = 0; j < nodes.length; j++) {
            nodes[j] = trajectory.node(j);
        }
        origin = new double[states];
        stages = new double[trajectory.stages()][states];
        out = new double[states + pairs];
        spread = new double[out.length];
        above = new double[out.length];
        below = new double[out.length];
    }

    /** ẋ = κ f(x, t, α) + M⁻¹(J_n N + J_t T). */
    static Compiled compile(SwitchedSystem system) {
        Expr clock = Expr.symbol("clock#");
        List<Expr> forces = Expr.symbols("force", 2 * system.contacts().size());
        List<Expr> outputs =
                new ArrayList<>(system.contacts().isEmpty() ? system.rates() : Lists.map(system.rates(), clock::gate));
        outputs.addAll(system.psis());
        for (int k = 0; k < forces.size(); k++) {
            MechanicalSystem.Contact contact = system.contacts().get(k / 2);
            MechanicalSystem.Direction direction = k % 2 == 0 ? contact.normal() : contact.tangent();
            outputs.add(direction == null ? Expr.ZERO : k % 2 == 0 ? direction.position() : direction.velocity());
            List<Integer> rows = Objects.requireNonNull(system.mechanics()).velocities();
            for (int i = 0; direction != null && i < rows.size(); i++) {
                outputs.set(
                        rows.get(i),
                        outputs.get(rows.get(i))
                                .plus(forces.get(k).gate(direction.response().get(i))));
            }
        }
        outputs.addAll(system.equations());
        List<Expr> flags = system.flags();
        Kernel kernel = Kernel.compile(
                Lists.join(
                        system.states(),
                        List.of(system.time()),
                        system.alphas(),
                        forces,
                        system.unknowns(),
                        List.of(clock),
                        flags,
                        system.parameters(),
                        system.controls()),
                Graph.rewrite(outputs, node -> isRoot(node, system) ? withoutNegative(node) : node));
        return new Compiled(kernel, flags.size());
    }

    private static boolean isRoot(Expr node, SwitchedSystem system) {
        return node.op() == Op.SQRT
                || (node.op() == Op.POW && system.valued(node.operand(1)).value() % 1 != 0);
    }

    /** A polynomial that touches zero dips below it, by no more than its error. */
    private static Expr withoutNegative(Expr root) {
        List<Expr> operands = new ArrayList<>(root.operands());
        operands.set(0, Expr.call(Op.ABS, root.operand(0)));
        return root.with(operands);
    }

    /** Moves to an element, and tells whether its mode is another than the last one's. */
    boolean enter(int next) {
        element = next;
        trajectory.state(next, origin);
        for (int j = 0; j < stages.length; j++) {
            double[] increments = stages[j];
            trajectory.stageState(next, j, increments);
            for (int k = 0; k < states; k++) {
                increments[k] -= origin[k];
            }
        }
        if (applied != null) {
            double[] controls = applied.controls()[applied.intervalAt(trajectory.time(next))];
            System.arraycopy(controls, 0, in, in.length - controls.length, controls.length);
        }
        if (trajectory.mode(next) == mode) {
            return false;
        }
        Mode entered = trajectory.mode(next);
        mode = entered;
        in[states + pairs + 1] = entered.contacts().contains(Mode.Contact.IMPACT) ? 0 : 1;
        for (int j = 0; j < flags; j++) {
            in[states + pairs + 2 + j] = entered.flag(j, system.surface(j));
        }
        int count = 0;
        int[] found = new int[pairs];
        for (int pair = 0; pair < pairs; pair++) {
            in[states + 1 + pair] = trajectory.stageAlgebraic(element, 0, pair);
            if (pair < switches
                    ? entered.sides().get(pair) == Mode.Side.SLIDING
                    : pair >= pairs - trajectory.unknowns()
                            || entered.contacts().get((pair - switches) / 2) != Mode.Contact.OPEN) {
                found[count++] = pair;
            }
        }
        free = Arrays.copyOf(found, count);
        return true;
    }

    /** The weights of the stage points at a fraction of an element: for z, then for the increments of the states. */
    double[] weights(double fraction) {
        double[] weights = new double[2 * stages.length];
        for (int j = 0; j < stages.length; j++) {
            double above = 1;
            double below = 1;
            for (int other = 0; other < stages.length; other++) {
                if (other != j) {
                    above *= fraction - nodes[other];
                    below *= nodes[j] - nodes[other];
                }
            }
            weights[j] = above / below;
            weights[stages.length + j] = weights[j] * fraction / nodes[j];
        }
        return weights;
    }

    /** Evaluates at a point of the present element. */
    void evaluate(double time, double[] weights) {
        int count = stages.length;

        interpolate(weights);
        in[states] = time;
        for (int pair : free) {
            double sum = 0;
            for (int j = 0; j < count; j++) {
                sum += weights[j] * trajectory.stageAlgebraic(element, j, pair);
            }
            in[states + 1 + pair] = sum;
        }
        kernel.evaluate(in, out);
    }

    private void interpolate(double[] weights) {
        for (int k = 0; k < states; k++) {
            double increment = 0;
            for (int j = 0; j < stages.length; j++) {
                increment += weights[stages.length + j] * stages[j][k];
            }
            in[k] = origin[k] + increment;
        }
    }

    /** A state at the point that was evaluated last. */
    double state(int k) {
        return in[k];
    }

    /** Where a rate is 0/0, the inclusion is what it is close by. Moves the point by unequal shares of these. */
    void sidestep(double[] distances) {
        for (int k = 0; k < states; k++) {
            in[k] += distances[k] / (1 + Math.sqrt(k));
        }
        kernel.evaluate(in, out);
    }

    /**
     * Measures the {@link #spread} round the point that was evaluated last.
     *
     * @param radii by state, and then for time
     * @param share by which each free α may move, and each force of its own size
     */
    void measure(double[] radii, double share) {
        Arrays.fill(spread, 0);
        for (int group = 0; group < Math.min(GROUPS, states + 1 + free.length); group++) {
            displace(group, radii, share, 1, above);
            displace(group, radii, share, -1, below);
            for (int i = 0; i < out.length; i++) {
                spread[i] += Math.max(finite(above[i] - out[i]), finite(below[i] - out[i]));
            }
        }
    }

    /** A lower bound on the {@link #spread}, from one point inside the box. */
    void glance(double[] radii) {
        System.arraycopy(in, 0, moved, 0, in.length);
        for (int k = 0; k <= states; k++) {
            // Unequal shares keep a difference of two states from standing still.
            moved[k] += radii[k] / (1 + k % GROUPS);
        }
        kernel.evaluate(moved, above);
        for (int i = 0; i < out.length; i++) {
            spread[i] = finite(above[i] - out[i]);
        }
    }

    private void displace(int group, double[] radii, double share, int sign, double[] into) {
        System.arraycopy(in, 0, moved, 0, in.length);
        for (int k = group; k <= states + free.length; k += GROUPS) {
            if (k <= states) {
                moved[k] += sign * radii[k];
            } else {
                int pair = free[k - states - 1];
                moved[states + 1 + pair] +=
                        sign * share * (pair < switches ? 1 : Math.max(reach[pair], Math.abs(in[states + 1 + pair])));
            }
        }
        kernel.evaluate(moved, into);
    }

    private static double finite(double change) {
        return Double.isFinite(change) ? Math.abs(change) : 0;
    }
}
