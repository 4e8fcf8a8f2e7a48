package org.switchbench.control;

import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Watch;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.Discretization;
import org.switchbench.model.SimulationSettings;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Probe;
import org.switchbench.mpcc.Span;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Result;
import org.switchbench.result.Tracer;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Switches;

/** Turns paths into results. */
final class Results {
    private Results() {}

    static ControlSolution solution(ControlProblem problem, Path path, double objective, double replayError) {
        int intervals = path.controls().length;
        double[] times = new double[intervals + 1];
        double[][] nodes = new double[intervals + 1][];
        nodes[0] = path.spans().get(0).elements().get(0).first();
        for (Span span : path.spans()) {
            times[span.interval() + 1] = span.end();
            nodes[span.interval() + 1] = span.lastElement().last();
        }
        return new ControlSolution(
                problem.controlNames(),
                times,
                nodes,
                path.controls(),
                objective,
                largestProduct(problem, path),
                replayError);
    }

    /** In the model's units: the largest α λⁿ or (1 − α) λᵖ, with FESD over any two points of an element. */
    private static double largestProduct(ControlProblem problem, Path path) {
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

    /** The result names the switching functions of {@code shown}, without those that only costs and constraints bring. */
    static Result of(SwitchedSystem shown, ControlProblem problem, Answer answer, Watch watch) {
        Trajectory trajectory = Tracer.of(shown, answer.path()).trajectory();
        ControlSolution solution = solution(problem, answer.path(), answer.objective(), answer.replayError());

        return new Result(
                answer.status(),
                answer.message(),
                answer.notes(),
                trajectory,
                Switches.of(
                        shown, trajectory, !problem.settings().discretization().fesd()),
                watch.seconds(),
                watch.iterations(),
                residual(problem, answer.path(), solution),
                null,
                solution);
    }

    private static double residual(ControlProblem problem, Path path, ControlSolution solution) {
        Discretization given = problem.settings().discretization();
        Tracer tracer = Tracer.of(problem.system(), path);
        Trajectory trajectory = tracer.trajectory();
        Request request = Request.of(problem.system())
                .withSettings(SimulationSettings.DEFAULT
                        .withHorizon(path.horizon())
                        .withDiscretization(
                                given.withMethod(given.scheme(), path.tableau().stages())))
                .withControls(path.controls()[0]);
        return problem.simulator()
                .residual(
                        request,
                        trajectory,
                        element -> path.controls()[solution.intervalAt(trajectory.time(element))],
                        boundary -> tracer.endsSpan(boundary) || !given.equilibration());
    }
}
