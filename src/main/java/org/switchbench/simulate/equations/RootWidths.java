package org.switchbench.simulate.equations;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Op;
import org.switchbench.simulate.numerics.Precision;

/** Sets the widths of the {@link SoftRoots} along one run, and watches their radicands. */
@API(status = INTERNAL)
public final class RootWidths {
    /** One rounding of a radicand is this share of its width. */
    static final double RESOLVED = 1.0 / 1024;

    /** The least width; the cube of its reciprocal is still a number. */
    private static final double LEAST = 1e-80;

    /** Within this many widths a radicand is zero. */
    private static final double ZERO = 8;

    /** A root that has been widened is sharp again once its radicand is this many widths from zero. */
    private static final double AWAY = 1e6;

    private static final double SETTLED = 0.01;

    private final VectorField field;
    private final KernelLayout layout;
    private final int count;

    /** The radicands, their weights, their domains, the sizes of their terms, and ∂(dr/dt)/∂root. */
    private final double[] values;

    private final double[] before;
    private final double[] linearised;
    private final double[] peaks;
    private final double[] floors;
    private final KernelPoint trial;

    RootWidths(VectorField field) {
        this.field = field;
        layout = field.layout;
        count = field.equations.roots.all.size();
        values = new double[5 * count];
        before = new double[count];
        linearised = new double[count];
        peaks = new double[count];
        floors = new double[count];
        Arrays.fill(floors, LEAST);
        trial = new KernelPoint(layout);
    }

    /** The inputs of the radicands' kernel are those of the others. */
    static List<Expr> outputs(ModeEquations equations) {
        List<SoftRoots.Root> roots = equations.roots.all;
        Map<Expr, Expr> given = new HashMap<>();
        equations
                .inputs
                .subList(0, equations.layout.z)
                .forEach(symbol -> given.put(symbol, RoundingBounds.abs(symbol)));
        Map<Expr, Expr> sizes = equations.roots.withSizes(given, RESOLVED);
        return Lists.join(
                Lists.map(roots, SoftRoots.Root::radicand),
                Lists.map(roots, SoftRoots.Root::weight),
                Lists.map(roots, SoftRoots.Root::domain),
                Lists.map(roots, root -> size(root.radicand(), equations.system.alphas(), sizes)),
                Lists.map(roots, root -> feedback(root, equations)));
    }

    /** Both sides count, so that a width does not change at a switch. */
    private static Expr size(Expr radicand, List<Expr> alphas, Map<Expr, Expr> given) {
        List<Expr> sizes = RoundingBounds.of(
                Lists.map(
                        List.of(Expr.ZERO, Expr.ONE),
                        side -> Graph.substitute(List.of(radicand), alphas, Collections.nCopies(alphas.size(), side))
                                .get(0)),
                given);
        return Expr.call(Op.MAX, sizes.get(0), sizes.get(1));
    }

    private static Expr feedback(SoftRoots.Root root, ModeEquations equations) {
        KernelLayout layout = equations.layout;
        Expr free = Expr.symbol("root#");
        Expr rate = Derivatives.directional(
                        List.of(root.radicand()),
                        equations.inputs.subList(0, layout.states),
                        equations.outputs.subList(layout.flow, layout.rate))
                .get(0);
        return Graph.substitute(
                Derivatives.derivative(Graph.substitute(rate, Map.of(root.value(), free)), free),
                Map.of(free, root.value()));
    }

    public boolean any() {
        return count > 0;
    }

    /**
     * Sets the inputs of the roots at a point that the run has reached. A root that draws its radicand to zero does so
     * from below too, which undoes errors. One that drives it away would drive an error on, so it is zero below zero.
     */
    public void follow(KernelPoint point) {
        if (count == 0) {
            return;
        }
        for (int k = 0; k < count; k++) {
            point.in[layout.widths + k] = Math.max(floors[k], point.in[layout.widths + k]);
        }
        field.kernels.radicands.evaluate(point.in, values);
        for (int k = 0; k < count; k++) {
            floors[k] = Math.abs(values[k]) > AWAY * floors[k] ? LEAST : floors[k];
            double resolution = Precision.EPSILON / RESOLVED * values[3 * count + k];
            point.in[layout.widths + count + k] = values[4 * count + k] > 0 ? 0 : -Double.MAX_VALUE;
            point.in[layout.widths + k] = resolution > floors[k] ? resolution : floors[k];
            peaks[k] = values[k] > peaks[k] ? values[k] : peaks[k];
        }
    }

    /**
     * Widens each root to what its radicand can do in a time too short to resolve, since nothing finer can be followed.
     * The iteration y ← y₀ + τ f(y) carries the motion down a chain of roots that all start at zero.
     *
     * @return whether a width has grown; the point's outputs are then stale
     */
    public boolean widen(KernelPoint point, double span) {
        boolean grown = false;
        remember(point);
        trial.set(point);
        field.place(trial, point.time + span);
        for (int pass = 0; count > 0 && pass <= Math.min(count + ModeEquations.HIGHEST_ORDER, layout.states); pass++) {
            field.evaluate(trial);
            for (int i = 0; i < layout.states; i++) {
                trial.in[i] = point.in[i] + span * trial.out[layout.flow + i];
            }
            field.kernels.radicands.evaluate(trial.in, values);
            for (int k = 0; k < count; k++) {
                double reach = Math.abs(values[k] - before[k]);
                if (reach > 2 * point.in[layout.widths + k]
                        && Math.abs(before[k]) < ZERO * reach
                        && Double.isFinite(reach)) {
                    floors[k] = reach;
                    point.in[layout.widths + k] = reach;
                    grown = true;
                }
            }
        }
        return grown;
    }

    private void remember(KernelPoint point) {
        field.kernels.radicands.evaluate(point.in, values);
        System.arraycopy(values, 0, before, 0, count);
    }

    /** Whether some radicand halves or doubles between two points, so that the solution is far from a polynomial. */
    public boolean isNearZero(KernelPoint start, KernelPoint end) {
        if (count == 0) {
            return false;
        }
        remember(start);
        field.kernels.radicands.evaluate(end.in, values);
        for (int k = 0; k < count; k++) {
            double change = values[count + k] * Math.abs(values[k] - before[k]);
            if (change > Math.min(values[k], before[k]) && change > ZERO * end.in[layout.widths + k]) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether every radicand is about what it was at the last call, which is how Newton's method knows that it does not
     * circle round a zero. Its other tests cannot tell, since a root makes a radicand count for more than its size.
     */
    public boolean hasSettled(KernelPoint point) {
        boolean settled = true;
        if (count > 0) {
            field.kernels.radicands.evaluate(point.in, values);
        }
        for (int k = 0; k < count; k++) {
            settled &= !(values[count + k] * Math.abs(values[k] - before[k])
                    > SETTLED * (Math.abs(values[k]) + point.in[layout.widths + k]));
            before[k] = values[k];
        }
        return settled;
    }

    /** Whether some root's slope at a point may be far from what it was when this last answered yes. */
    public boolean hasNewSlopes(KernelPoint point) {
        if (count == 0) {
            return false;
        }
        field.kernels.radicands.evaluate(point.in, values);
        boolean changed = false;
        for (int k = 0; k < count; k++) {
            values[k] = values[count + k] * Math.abs(values[k]) + point.in[layout.widths + k];
            changed |= !(values[k] < 2 * linearised[k] && linearised[k] < 2 * values[k]);
        }
        System.arraycopy(values, 0, linearised, 0, changed ? count : 0);
        return changed;
    }

    /** What is undefined at a point because a radicand is negative by more than the tolerance, in words; or null. */
    public @Nullable String undefinedAt(KernelPoint point) {
        if (count == 0) {
            return null;
        }
        field.kernels.radicands.evaluate(point.in, values);
        trial.set(point);
        boolean negative = false;
        for (int k = 0; k < count; k++) {
            if (values[2 * count + k] < -ZERO * point.in[layout.widths + k] - field.tolerance * peaks[k]) {
                // NaN passes through the formulas as it would from the root itself, and stops at what is switched off.
                trial.in[layout.widths + k] = Double.NaN;
                negative = true;
            }
        }
        if (!negative) {
            return null;
        }
        field.evaluate(trial);
        return field.undefinedAt(trial);
    }
}
