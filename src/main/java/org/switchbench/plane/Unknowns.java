package org.switchbench.plane;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.dcs.UnknownSolver;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Kernel;
import org.switchbench.expr.Lists;
import org.switchbench.linear.Lu;

/** The algebraic unknowns w at a point of a plane, and how they change with it. An instance serves one thread. */
final class Unknowns {
    private final int first;
    private final int count;
    private final int columns;
    private final UnknownSolver solver;

    /** ∂g/∂w, and then ∂g/∂ each input before the flags, by rows. */
    private final Kernel jacobian;

    private final Kernel psiSlopes;
    private final double[] entries;
    private final double[] byUnknown;
    private final Lu lu = new Lu();

    private Unknowns(Plane plane) {
        SwitchedSystem system = plane.system();
        Equations equations = plane.equations();
        first = equations.firstUnknown;
        count = system.unknowns().size();
        columns = equations.firstFlag;
        solver = new UnknownSolver(equations.inputs, system.unknowns(), system.equations());
        jacobian = Kernel.compile(
                equations.inputs,
                Lists.join(
                        gradients(system.equations(), system.unknowns()),
                        gradients(system.equations(), equations.inputs.subList(0, columns))));
        psiSlopes = Kernel.compile(equations.inputs, gradients(system.psis(), system.unknowns()));
        entries = new double[count * (count + columns)];
        byUnknown = new double[count * system.psis().size()];
    }

    /** Null for a plane that has none. */
    static @Nullable Unknowns of(Plane plane) {
        return plane.system().unknowns().isEmpty() ? null : new Unknowns(plane);
    }

    private static List<Expr> gradients(List<Expr> outputs, List<Expr> symbols) {
        return outputs.stream()
                .flatMap(output -> Derivatives.gradient(output, symbols).stream())
                .toList();
    }

    /** Solves for them from their values among the inputs. Where there is no solution they become NaN. */
    void solve(double[] inputs) {
        if (!solver.solve(inputs)) {
            Arrays.fill(inputs, first, first + count, Double.NaN);
        }
    }

    /** By input and unknown, dw/d(input) = −(∂g/∂w)⁻¹ ∂g/∂(input), at a solution. */
    double[][] slopes(double[] inputs) {
        jacobian.evaluate(inputs, entries);
        System.arraycopy(entries, 0, lu.reset(count), 0, count * count);
        boolean regular = lu.factor();
        double[][] slopes = new double[columns][count];
        for (int column = 0; column < columns; column++) {
            for (int i = 0; i < count; i++) {
                slopes[column][i] = regular ? -entries[count * count + i * columns + column] : Double.NaN;
            }
            if (regular) {
                lu.solve(slopes[column]);
            }
        }
        return slopes;
    }

    /** The part ∂ψ/∂w · ẇ of ψ̇, given the rates of the states and of t. */
    double rise(int function, double[] inputs, double[] rates) {
        double[][] slopes = slopes(inputs);
        psiSlopes.evaluate(inputs, byUnknown);
        double sum = 0;
        for (int column = 0; column < rates.length; column++) {
            for (int i = 0; i < count; i++) {
                sum += byUnknown[function * count + i] * slopes[column][i] * rates[column];
            }
        }
        return sum;
    }
}
