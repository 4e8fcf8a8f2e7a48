package org.switchbench.control.relaxation;

import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Candidate;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Gap;
import org.switchbench.control.problem.Inspector;
import org.switchbench.control.problem.Sizes;
import org.switchbench.control.verify.Answer;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Probe;
import org.switchbench.mpcc.Scales;
import org.switchbench.mpcc.Span;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Tracer;
import org.switchbench.result.Trajectory;

/** A path of the FESD grid as a candidate. It serves one thread at a time. */
final class PathCandidate implements Candidate {
    final Path path;
    private final ControlProblem problem;
    private final Scales scales;
    private final ControlSolution solution;
    private @Nullable Tracer tracer;

    PathCandidate(ControlProblem problem, Scaling scaling, Path path) {
        this.problem = problem;
        this.path = path;
        scales = scaling.scales();
        int intervals = path.controls().length;
        double[] times = new double[intervals + 1];
        double[][] nodes = new double[intervals + 1][];
        nodes[0] = path.spans().get(0).elements().get(0).first();
        for (Span span : path.spans()) {
            times[span.interval() + 1] = span.end();
            nodes[span.interval() + 1] = span.lastElement().last();
        }
        solution = new ControlSolution(
                problem.controlNames(),
                times,
                nodes,
                path.controls(),
                scaling.costs().total(path),
                largestProduct(),
                Double.NaN);
    }

    /** In the model's units: the largest α λⁿ or (1 − α) λᵖ, with FESD over any two points of an element. */
    private double largestProduct() {
        SwitchedSystem system = problem.system();
        Probe psis = new Probe(system, system.parameterValues(), system.psis());
        boolean fesd = problem.settings().discretization().fesd();
        double largest = 0;
        for (Span span : path.spans()) {
            for (Element element : span.elements()) {
                double[][] alphas = element.alphas();
                for (int i = 0; i < alphas.length; i++) {
                    double[] psi = psis.atStage(path, span, element, i);
                    for (int m = fesd ? 0 : i; m < (fesd ? alphas.length : i + 1); m++) {
                        for (int j = 0; j < psi.length; j++) {
                            largest = Math.max(largest, psi[j] * (psi[j] < 0 ? -alphas[m][j] : 1 - alphas[m][j]));
                        }
                    }
                }
            }
        }
        return largest;
    }

    private Tracer tracer() {
        tracer = tracer == null ? Tracer.of(problem.system(), path) : tracer;
        return tracer;
    }

    @Override
    public Trajectory trajectory() {
        return tracer().trajectory();
    }

    @Override
    public ControlSolution solution() {
        return solution;
    }

    @Override
    public Scales scales() {
        return scales;
    }

    @Override
    public double residual() {
        return problem.residual(
                trajectory(),
                solution,
                boundary -> tracer().endsSpan(boundary)
                        || !problem.settings().discretization().equilibration());
    }

    /** An infeasible answer if it breaks a constraint, by more than the grid explains along the way; else null. */
    @Nullable
    Answer infeasibility(double allowed) {
        Inspector inspector = new Inspector(problem);
        Sizes sizes = Sizes.of(problem, inspector, this);
        Gap worst = sizes.worst(inspector.gaps(solution.times()));
        return worst == null
                        || sizes.share(worst)
                                <= (worst.place() == Gap.Place.INSTANT
                                        ? allowed
                                        : problem.settings().replayTolerance())
                ? null
                : Answer.infeasible(this, worst, sizes.share(worst));
    }
}
