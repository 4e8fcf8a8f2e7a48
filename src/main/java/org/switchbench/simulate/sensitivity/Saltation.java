package org.switchbench.simulate.sensitivity;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.switchbench.simulate.element.ActiveSet;
import org.switchbench.simulate.element.ElementSolver;
import org.switchbench.simulate.element.Guard;
import org.switchbench.simulate.element.Linearization;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.SparseKernel;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.journal.Notes;
import org.switchbench.simulate.numerics.Precision;

/**
 * The jump of the variations at a switch. A neighbouring trajectory meets the guard g later by δτ = −δg / g', so on
 * arrival it has moved on by f⁻ δτ and its clock is ahead by κ δτ. Once time runs again it is taken back to the same
 * time along f⁺. An impact is a chain of such switches between which the clock's lead is carried along. An event x ← R(x, t) comes between the two steps, as δx ← R′ (δx, δτ).
 */
final class Saltation {
    /** Another guard that reaches zero within this many instants does so in the same switch. */
    private static final double INSTANTS = 16;

    private final VectorField field;
    private final KernelLayout layout;
    private final Notes notes;
    private final double[][] columns;
    private final ElementSolver elementSolver;
    private final Linearization linear;
    private final SparseKernel tangent;
    private final KernelPoint arrival;
    private final KernelPoint scratch;
    private final double[] outputs;

    /** By column and level, the variation of the speed of rebound. */
    private final double[][] targets;

    /** For each other guard of the same switch, by column: how much later than the fired one it is met. */
    private final Map<Guard, double[]> companions = new LinkedHashMap<>();

    private boolean wasFrozen;

    Saltation(ElementSolver elementSolver, double[][] columns, Notes notes) {
        this.elementSolver = elementSolver;
        this.columns = columns;
        this.notes = notes;
        field = elementSolver.field;
        layout = field.layout;
        linear = new Linearization(field, elementSolver.rounding);
        tangent = field.kernels.tangent();
        arrival = new KernelPoint(layout);
        scratch = new KernelPoint(layout);
        outputs = new double[layout.outputs + layout.contacts];
        targets = new double[columns.length][layout.flow];
    }

    void arrive(KernelPoint here, ActiveSet ended, @Nullable Guard fired) {
        arrival.set(here);
        scratch.set(here);
        elementSolver.coupling.settle(scratch, ended.basis, false);
        tangent.evaluate(here);
        double[] motion = new double[layout.inputs];
        System.arraycopy(here.out, layout.flow, motion, 0, layout.states);
        motion[layout.time] = here.in[layout.clock];
        List<Guard> met = Arrays.stream(ended.guards)
                .filter(guard -> guard == fired || isMet(guard, here, ended))
                .toList();
        if (met.isEmpty()) {
            return;
        }
        Guard main = fired != null ? fired : met.get(0);
        double[] delays = delays(main, ended, motion);
        for (int j = 0; j < columns.length; j++) {
            for (int k = 0; k < layout.z; k++) {
                columns[j][k] += motion[k] * delays[j];
            }
        }
        met.stream()
                .filter(guard -> guard != main)
                .forEach(guard -> companions.put(guard, delays(guard, ended, motion)));
    }

    private boolean isMet(Guard guard, KernelPoint here, ActiveSet mode) {
        if (guard.kind() != Guard.Kind.LEVEL || mode.resting[guard.pair()]) {
            return false;
        }
        double falling = -guard.sign() * here.out[field.slopeOf(guard.index())];
        double reach = mode.frozen ? 0 : INSTANTS * field.instant(here.time) * falling;
        return falling > 0 && guard.at(here) <= reach + 4 * Precision.VIOLATION * elementSolver.noise(guard);
    }

    private double[] delays(Guard guard, ActiveSet mode, double[] motion) {
        double slope = differential(guard, mode, motion);
        boolean transversal =
                guard.kind() == Guard.Kind.JUMP ? slope != 0 : slope < 0 && guard.kind() != Guard.Kind.DEPENDENT;
        double[] delays = new double[columns.length];
        for (int j = 0; j < delays.length && transversal; j++) {
            double target =
                    guard.kind() == Guard.Kind.LEVEL && mode.frozen ? guard.sign() * targets[j][guard.index()] : 0;
            delays[j] = -(differential(guard, mode, columns[j]) - target) / slope;
        }
        return delays;
    }

    private double differential(Guard guard, ActiveSet mode, double[] variation) {
        followWithZ(mode, variation);
        if (guard.kind() == Guard.Kind.LEVEL && field.equations.nested[guard.pair()]) {
            // The level moves with the z that were just corrected.
            tangent.multiply(tangent.values, scratch.in, outputs);
            scratch.out[guard.index()] += outputs[guard.index()];
        }
        return guard.sign() * (guard.kind() == Guard.Kind.BOUND ? scratch.in : scratch.out)[guard.index()]
                + guard.friction() * scratch.in[layout.z + guard.pair() - 1];
    }

    /** Leaves in {@link #scratch} the variation of the outputs at fixed z, and that of the free z. */
    private void followWithZ(ActiveSet mode, double[] variation) {
        tangent.multiply(tangent.values, variation, outputs);
        System.arraycopy(outputs, 0, scratch.out, 0, layout.outputs);
        Arrays.fill(scratch.in, 0);
        if (mode.basis.rank() > 0) {
            elementSolver.coupling.correct(scratch, Double.POSITIVE_INFINITY);
        }
    }

    /** Moves each neighbour along the flow until its clock is ahead by so much. */
    void delayTo(KernelPoint here, double[] leads) {
        for (int j = 0; j < columns.length; j++) {
            double delay = here.in[layout.clock] * (leads[j] - columns[j][layout.time]);
            for (int k = 0; k < layout.states; k++) {
                columns[j][k] += here.out[layout.flow + k] * delay;
            }
            columns[j][layout.time] += delay;
        }
    }

    void reset(KernelPoint before, ActiveSet mode, List<Integer> rows, SparseKernel derivatives) {
        scratch.set(before);
        elementSolver.coupling.settle(scratch, mode.basis, false);
        tangent.evaluate(before);
        derivatives.evaluate(before);
        double[] changed = new double[rows.size()];
        for (double[] column : columns) {
            followWithZ(mode, column);
            Arrays.setAll(scratch.in, k -> scratch.in[k] + column[k]);
            derivatives.multiply(derivatives.values, scratch.in, changed);
            for (int i = 0; i < changed.length; i++) {
                column[rows.get(i)] = changed[i];
            }
        }
    }

    void depart(KernelPoint start, ActiveSet mode) {
        companions.forEach((guard, delays) -> accompany(guard.pair(), delays, start));
        companions.clear();
        tangent.evaluate(start);
        boolean held = mode.basis.rank() > 0 && linear.at(start, mode);
        for (int j = 0; j < columns.length; j++) {
            double[] column = columns[j];
            if (!mode.frozen) {
                for (int k = 0; k < layout.states; k++) {
                    column[k] -= start.out[layout.flow + k] * column[layout.time];
                }
                column[layout.time] = 0;
                Arrays.fill(targets[j], 0);
            } else if (!wasFrozen) {
                aim(start, mode, j);
            }
            // An attracting surface takes a neighbour in at once. Later rounds mend what moving a gap disturbs.
            for (int round = 0; held && round < Math.max(2, linear.highestOrder(mode)); round++) {
                varyLevels(start, mode, column);
                for (int level = 0; level < layout.flow; level++) {
                    outputs[level] -= targets[j][level];
                }
                linear.remove(outputs, mode, column);
            }
        }
        wasFrozen = mode.frozen;
    }

    /** Leaves the variation of the levels in {@link #outputs}. Algebraic unknowns move with the states. */
    private void varyLevels(KernelPoint point, ActiveSet mode, double[] column) {
        double[] variation = column;
        if (layout.unknowns > 0) {
            scratch.set(point);
            elementSolver.coupling.settle(scratch, mode.basis, false);
            followWithZ(mode, column);
            variation = column.clone();
            System.arraycopy(
                    scratch.in,
                    layout.z + layout.firstUnknown,
                    variation,
                    layout.z + layout.firstUnknown,
                    layout.unknowns);
        }
        tangent.multiply(tangent.values, variation, outputs);
    }

    /** A second switch at the same time adds the jump of its own z alone. */
    private void accompany(int pair, double[] delays, KernelPoint start) {
        if (layout.isNormal(pair) && !wasFrozen) {
            notes.add(
                    start.time,
                    "contacts close at the same time, so the motion has no derivative there and the sensitivities are not reliable");
            return;
        }
        scratch.set(arrival);
        scratch.in[layout.z + pair] = start.in[layout.z + pair];
        if (layout.isFriction(pair)) {
            scratch.in[layout.slip + layout.contact(pair)] = start.in[layout.slip + layout.contact(pair)];
        }
        field.evaluate(scratch);
        for (int j = 0; j < columns.length; j++) {
            for (int k = 0; k < layout.states; k++) {
                columns[j][k] += (arrival.out[layout.flow + k] - scratch.out[layout.flow + k]) * delays[j];
            }
        }
    }

    /** The speed of rebound is −e v_n. */
    private void aim(KernelPoint start, ActiveSet mode, int column) {
        tangent.multiply(tangent.values, columns[column], outputs);
        for (int contact = 0; contact < layout.contacts; contact++) {
            int level = layout.inner + layout.normal(contact);
            boolean bounces = mode.targets[level] > 0;
            targets[column][level] = bounces
                    ? -field.restitution(contact) * outputs[level]
                            - outputs[layout.outputs + contact] * start.out[level]
                    : 0;
        }
    }
}
