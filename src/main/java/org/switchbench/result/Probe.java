package org.switchbench.result;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.dcs.UnknownSolver;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Kernel;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Scope;

/**
 * Evaluates expressions of states, time, controls, parameters, α, contact forces, algebraic unknowns and the step size at points of a
 * result. An instance serves one thread; {@link #copy} is cheap.
 */
public final class Probe {
    private final Layout layout;
    private final Kernel kernel;
    private final SwitchedSystem system;
    private final List<Expr> symbols;
    private final @Nullable UnknownSolver solver;
    private final double[] inputs;
    private final double[] outputs;
    private Trajectory trajectory;
    private @Nullable ControlSolution control;

    /** Where each part starts among the kernel's inputs. The states come first, the time after them. */
    private record Layout(int time, int controls, int alphas, int contacts, int unknowns, int flags, int stepSize) {}

    /** The expressions may also read each state's {@link Scope#startOf start}. */
    @API(status = INTERNAL)
    public Probe(SwitchedSystem system, Result result, List<Expr> expressions) {
        this.system = system;
        symbols = new ArrayList<>(system.states());
        int time = append(symbols, List.of(system.time()));
        int controls = append(symbols, system.controls());
        int alphas = append(symbols, system.alphas());
        int contacts = symbols.size();
        for (int c = 0; c < system.contacts().size(); c++) {
            symbols.addAll(List.of(
                    Readout.force(c, false),
                    Readout.force(c, true),
                    ContactAlphas.closed(c),
                    ContactAlphas.striking(c)));
        }
        int unknowns = append(symbols, system.unknowns());
        int flags = append(symbols, system.flags());
        this.layout = new Layout(
                time, controls, alphas, contacts, unknowns, flags, append(symbols, List.of(Readout.STEP_SIZE)));
        append(symbols, system.parameters());
        append(symbols, Lists.map(system.states(), Scope::startOf));
        trajectory = result.trajectory();
        this.kernel = Kernel.compile(
                symbols,
                system.contacts().isEmpty() ? expressions : Graph.substitute(expressions, ContactAlphas.of(system)));
        this.solver = Collections.disjoint(Graph.symbols(expressions), system.unknowns()) ? null : solver();
        this.inputs = new double[symbols.size()];
        this.outputs = new double[expressions.size()];
        turnTo(trajectory, result.control());
        setParameters(system.parameterValues());
    }

    /** From now on, reads another motion of the same system. */
    @API(status = INTERNAL)
    public void turnTo(Trajectory other, @Nullable ControlSolution controls) {
        trajectory = other;
        control = controls;
        System.arraycopy(other.state(0), 0, inputs, inputs.length - layout.time(), layout.time());
    }

    @API(status = INTERNAL)
    public void setParameters(double[] values) {
        System.arraycopy(values, 0, inputs, layout.stepSize() + 1, values.length);
    }

    /** The place of a symbol, for {@link #moved}. */
    @API(status = INTERNAL)
    public int placeOf(Expr symbol) {
        return symbols.indexOf(symbol);
    }

    /** The values at the point last read, with one input moved and the algebraic unknowns following. The array is new. */
    @API(status = INTERNAL)
    public double[] moved(int place, double by) {
        double[] point = inputs.clone();
        point[place] += by;
        if (solver != null) {
            solver.solve(point);
        }
        double[] values = new double[outputs.length];
        kernel.evaluate(point, values);
        return values;
    }

    private Probe(Probe original) {
        this.system = original.system;
        this.symbols = original.symbols;
        this.solver = original.solver == null ? null : solver();
        this.trajectory = original.trajectory;
        this.control = original.control;
        this.layout = original.layout;
        this.kernel = original.kernel.copy();
        this.inputs = original.inputs.clone();
        this.outputs = original.outputs.clone();
    }

    private UnknownSolver solver() {
        return new UnknownSolver(symbols, system.unknowns(), system.equations());
    }

    private static int append(List<Expr> symbols, List<Expr> more) {
        symbols.addAll(more);
        return symbols.size() - more.size();
    }

    public Probe copy() {
        return new Probe(this);
    }

    /** The values at a physical time; after a jump, if there is one. The array is reused by the next call. */
    public double[] at(double time) {

        if (trajectory.elements() == 0) {
            Arrays.fill(inputs, layout.controls(), layout.stepSize() + 1, Double.NaN);
            System.arraycopy(trajectory.state(0), 0, inputs, 0, layout.time());
            inputs[layout.time()] = trajectory.time(0);
            kernel.evaluate(inputs, outputs);
            return outputs;
        }
        int element = trajectory.elementAt(time);
        return at(element, trajectory.fraction(element, time));
    }

    /** The values inside an element, with its own limits at 0 and 1. The array is reused by the next call. */
    public double[] at(int element, double fraction) {
        return at(element, fraction, false);
    }

    /** The same at an element's end, but with a held signal that jumps there read after its jump. */
    @API(status = INTERNAL)
    public double[] atEndOf(int element) {
        return at(element, 1, true);
    }

    private double[] at(int element, double fraction, boolean jumped) {

        Mode mode = trajectory.mode(element);
        double start = trajectory.time(element);
        double end = trajectory.time(element + 1);
        trajectory.interpolate(element, fraction, inputs);
        // Just short of the end, a held signal that jumps there still has this element's value.
        inputs[layout.time()] =
                fraction < 1 ? start + fraction * (end - start) : jumped ? end : Math.max(start, Math.nextDown(end));

        if (control != null) {
            System.arraycopy(
                    control.controls()[control.intervalAt((start + end) / 2)],
                    0,
                    inputs,
                    layout.controls(),
                    layout.alphas() - layout.controls());
        }
        for (int j = 0; j < layout.contacts() - layout.alphas(); j++) {
            inputs[layout.alphas() + j] = trajectory.alpha(element, fraction, j);
        }
        for (int c = 0, at = layout.contacts(); c < mode.contacts().size(); c++) {
            inputs[at++] = trajectory.force(element, fraction, c, false);
            inputs[at++] = trajectory.force(element, fraction, c, true);
            inputs[at++] = mode.contacts().get(c) == Mode.Contact.OPEN ? 0 : 1;
            inputs[at++] = mode.contacts().get(c) == Mode.Contact.IMPACT ? 1 : 0;
        }
        for (int j = 0; j < layout.stepSize() - layout.flags(); j++) {
            inputs[layout.flags() + j] = mode.flag(j, system.surface(j));
        }
        if (solver != null) {
            // Their polynomial is one order less accurate than the states, but a good start.
            for (int i = 0; i < trajectory.unknowns(); i++) {
                inputs[layout.unknowns() + i] = trajectory.unknown(element, fraction, i);
            }
            solver.solve(inputs);
        }
        inputs[layout.stepSize()] =
                end > start ? end - start : trajectory.numericalTime(element + 1) - trajectory.numericalTime(element);
        kernel.evaluate(inputs, outputs);
        return outputs;
    }
}
