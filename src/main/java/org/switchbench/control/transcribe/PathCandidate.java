package org.switchbench.control.transcribe;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Candidate;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Gap;
import org.switchbench.control.problem.Inspector;
import org.switchbench.control.problem.Sizes;
import org.switchbench.control.verify.Answer;
import org.switchbench.control.verify.Verification;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Scales;
import org.switchbench.mpcc.Span;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Monitor;
import org.switchbench.result.Tracer;
import org.switchbench.result.Trajectory;

/** A path of the FESD grid as a candidate. It serves one thread at a time. */
@API(status = INTERNAL)
public final class PathCandidate implements Candidate {
    private final Path path;
    private final Path shown;
    private final ControlProblem problem;
    private final Scaling scaling;
    private final ControlSolution solution;
    private @Nullable Tracer tracer;

    public PathCandidate(Scaling scaling, Path path) {
        this(scaling, path, path);
    }

    /** Its trajectory is that of {@code shown}, which is the path without the solver's noise. */
    public PathCandidate(Scaling scaling, Path path, Path shown) {
        this.scaling = scaling;
        this.path = path;
        this.shown = shown;
        problem = scaling.problem();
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
                LargestProduct.of(problem, path),
                Double.NaN);
    }

    public Path path() {
        return path;
    }

    public Verification verification(Monitor monitor) {
        return new Verification(problem, this, scaling.costs().running(path), monitor);
    }

    private Tracer tracer() {
        tracer = tracer == null ? Tracer.of(problem.system(), shown) : tracer;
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
        return scaling.scales();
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
    public @Nullable Answer infeasibility(double allowed) {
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
