package org.switchbench.control.transcribe;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.OptimalControl;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Probe;
import org.switchbench.mpcc.Scales;
import org.switchbench.mpcc.Span;

/** The user's cost along a path, with no penalty and no slack. It serves one thread. */
@API(status = INTERNAL)
public final class Costs {
    private final Probe running;
    private final Probe terminal;
    private final boolean atNodes;
    private final boolean runs;

    Costs(ControlProblem problem) {
        SwitchedSystem system = problem.system();
        running = new Probe(system, system.parameterValues(), List.of(problem.runningCost()));
        terminal = new Probe(system, system.parameterValues(), List.of(problem.terminalCost()));
        runs = !problem.runningCost().isZero();
        atNodes = problem.settings().quadrature() == OptimalControl.Quadrature.NODES;
    }

    public double total(Path path) {
        return accumulated(path) + terminal.atEnd(path)[0];
    }

    /** How much the cost changes when the states, the controls and perhaps the end time move by their sizes. */
    double variation(Path path, Scales scales, boolean freeHorizon) {
        return (runs ? path.horizon() * running.variation(path, scales, false)[0] : 0)
                + terminal.variationAtEnd(path, scales, freeHorizon)[0];
    }

    /** The running cost of the whole path. */
    double accumulated(Path path) {
        return runs ? Arrays.stream(running(path)).sum() : 0;
    }

    /** The running cost of each control interval. */
    double[] running(Path path) {
        double[] costs = new double[path.controls().length];
        if (!runs) {
            return costs;
        }
        for (Span span : path.spans()) {
            int k = span.interval();
            if (atNodes) {
                Element last = span.lastElement();
                double[] alphas = last.alphas()[last.alphas().length - 1];
                costs[k] = path.horizon()
                        / costs.length
                        * running.at(last.last(), path.controls()[k], alphas, last.end())[0];
                continue;
            }
            for (Element element : span.elements()) {
                for (int i = 0; i < element.stages().length; i++) {
                    costs[k] += element.length() * element.tableau().b(i) * running.atStage(path, span, element, i)[0];
                }
            }
        }
        return costs;
    }
}
