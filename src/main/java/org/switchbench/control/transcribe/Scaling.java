package org.switchbench.control.transcribe;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.switchbench.control.problem.Constraint;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Sizes;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.mpcc.Dynamics;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Probe;
import org.switchbench.mpcc.Scales;

/** The sizes of a problem's states, controls and cost, as seen around one path. It serves one thread. */
@API(status = INTERNAL)
public final class Scaling {

    /** A cost near zero is still measured against this share of its variation. */
    private static final double SMALLEST_COST = 1e-3;

    /** Sizes within this factor of each other serve equally well. */
    private static final double ALIKE = 64;

    private final ControlProblem problem;
    private final Costs costs;
    private final Path around;
    private final Scales scales;
    private final double cost;

    /** Around a guess. */
    public Scaling(ControlProblem problem, Path guess, Scales scales) {
        this(problem, new Costs(problem), guess, scales, false);
    }

    /** With {@code solved}, the path is near an optimum, so that its cost says how finely costs must be told apart. */
    private Scaling(ControlProblem problem, Costs costs, Path around, Scales scales, boolean solved) {
        this.problem = problem;
        this.costs = costs;
        this.around = around;
        this.scales = scales;
        boolean free = problem.settings().horizon().free();
        double variation = costs.variation(around, scales, free) + (free ? Math.abs(costs.accumulated(around)) : 0);
        double value = Math.abs(costs.total(around));
        double least = SMALLEST_COST * variation;
        double size = value > least ? Math.min(variation, value) : solved ? least : variation;
        cost = size > 0 && Double.isFinite(size) ? size : 1;
    }

    /** The sizes that a solution shows. */
    public Scaling measured(Path solution) {
        List<double[]> states = new ArrayList<>();
        for (Element element : solution.elements()) {
            Collections.addAll(states, element.first(), element.stages()[0], element.last());
        }
        Scales found = new Scales(
                Sizes.extents(states, scales.states()), Sizes.extents(List.of(solution.controls()), scales.controls()));
        return new Scaling(problem, costs, solution, found, true);
    }

    public boolean isLike(Scaling other) {
        return alike(new double[] {cost}, new double[] {other.cost}) && alike(scales.states(), other.scales.states());
    }

    private static boolean alike(double[] first, double[] second) {
        boolean alike = true;
        for (int i = 0; i < first.length; i++) {
            alike &= first[i] <= ALIKE * second[i] && second[i] <= ALIKE * first[i];
        }
        return alike;
    }

    ControlProblem problem() {
        return problem;
    }

    Scales scales() {
        return scales;
    }

    public Costs costs() {
        return costs;
    }

    public double cost() {
        return cost;
    }

    public Dynamics dynamics() {
        SwitchedSystem system = problem.system();
        return new Dynamics(
                system,
                problem.settings().discretization(),
                system.parameterValues(),
                new Dynamics.Start(problem.initialState(), Set.of()),
                scales,
                around);
    }

    Probe probe(List<Expr> outputs) {
        return new Probe(problem.system(), problem.system().parameterValues(), outputs);
    }

    /** How much each expression varies; 1 for one that does not. */
    double[] sizes(List<Expr> expressions) {
        if (expressions.isEmpty()) {
            return new double[0];
        }
        double[] sizes = probe(expressions)
                .variation(around, scales, problem.settings().horizon().free());
        Arrays.setAll(sizes, k -> sizes[k] > 0 ? sizes[k] : 1);
        return sizes;
    }

    double[] constraintSizes(List<Constraint> constraints) {
        return sizes(Constraint.gaps(constraints));
    }
}
