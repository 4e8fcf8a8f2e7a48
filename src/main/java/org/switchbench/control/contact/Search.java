package org.switchbench.control.contact;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Lane;
import org.switchbench.model.OptimalControl;
import org.switchbench.mpcc.program.Program;
import org.switchbench.nlp.InteriorPoint;
import org.switchbench.nlp.Iteration;
import org.switchbench.nlp.Nlp;
import org.switchbench.nlp.NlpOptions;
import org.switchbench.nlp.NlpSolution;
import org.switchbench.nlp.NlpStatus;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;

/** Finds which contacts close when, by a homotopy from forces that act at a distance to forces that do not. */
final class Search {
    /**
     * One way through the homotopy. Each ends in another local minimum.
     *
     * @param steps in a control interval of usual length
     * @param weight the first weight of the products, or one over their first bound
     * @param growth of the weight from one program to the next
     * @param barrier μ at the weight one; it falls as the weight grows, and softens the contacts meanwhile
     */
    record Route(int steps, double weight, double growth, double barrier) {}

    /**
     * @param merit the scaled cost, with a price on what is left of the products
     * @param obstacle what the solver could not meet, or nothing
     */
    record Found(Candidate steps, NlpStatus status, double merit, String obstacle) {}

    private final double LAST_WEIGHT = Tune.d("rhomax", 1e4);

    /** Products below this leave no doubt about the modes. */
    private final double CLEAR = Tune.d("comp", 5e-3);

    /** A program on the way need not be solved; the next one goes on from wherever it stops. */
    private final int ITERATIONS = (int) Tune.d("cap", 150);

    private final Setting setting;
    private final Route route;
    private final SearchProgram program;
    private final Nlp nlp;

    Search(Setting setting, Route route) {
        this.setting = setting;
        this.route = route;
        program = new SearchProgram(
                setting,
                setting.perInterval(route.steps()),
                setting.options.discretization().reformulation());
        nlp = program.skeleton.program.nlp();
    }

    Found run(Lane lane, Function<Candidate, Result> show) {
        Program data = program.skeleton.program;
        InteriorPoint solver = new InteriorPoint(nlp);
        Iteration.Listener listener = lane.listener(this::figures, iteration -> show.apply(candidate(iteration.x())));
        @Nullable NlpSolution last = null;
        for (double weight = route.weight(); ; weight *= route.growth()) {
            double mu = Math.min(0.1, route.barrier() / weight);
            if (setting.options.homotopy() == OptimalControl.Homotopy.SCHOLTES) {
                program.boundProducts(1 / (weight * weight));
            } else {
                data.set(SearchBlocks.PENALTY, weight);
            }
            data.set(Regions.DAMPING, mu * Tune.d("damp", 1));
            NlpOptions options = NlpOptions.DEFAULT
                    .withTolerance(Tune.d("tol", 10) * mu)
                    .withFinalBarrier(mu)
                    .withMaxIterations(ITERATIONS)
                    .withBarrier(NlpOptions.Barrier.MONOTONE, last == null ? Math.max(mu, Tune.d("mu0", 0.1)) : mu);
            last = last == null ? solver.solve(data.start(), options, listener) : solver.solve(last, options, listener);
            double products = program.complementarity(last.g());
            if (Tune.d("slog", 0) > 0)
                Tune.log(
                        "rho %.2g %s it %d obj %.2f J %.2f comp %.2g viol %.1g%n   %s",
                        weight,
                        last.status(),
                        last.iterations(),
                        last.objective(),
                        candidate(last.x()).objective(),
                        products,
                        last.violation(),
                        Sequence.show(candidate(last.x()).motion().pieces()).replaceAll("[ |0-9]", ""));
            boolean hopeless = last.status() == NlpStatus.INFEASIBLE
                    || last.status() == NlpStatus.NOT_FINITE
                    || last.status() == NlpStatus.DIVERGING;
            if (hopeless
                    || lane.stopped() != null
                    || weight >= LAST_WEIGHT
                    || (weight > 30 * Math.max(1, Math.abs(last.objective())))
                    || (products < CLEAR && last.status().converged())) {
                Candidate steps = candidate(last.x());
                double merit =
                        steps.objective() / setting.scales.cost + Tune.d("price", 100) * (products + last.violation());
                Tune.log(
                        "search %s %s it %d J %.2f merit %.2f",
                        route, last.status(), lane.iterations(), steps.objective(), merit);
                return new Found(
                        steps,
                        last.status(),
                        hopeless ? Double.POSITIVE_INFINITY : merit,
                        program.skeleton.hardest(last));
            }
        }
    }

    private Candidate candidate(double[] point) {
        return Candidate.ofSteps(setting, new StepModes(setting).labelled(program.motion(point)));
    }

    private Progress figures(Iteration iteration) {
        double[] rows = new double[nlp.constraintCount()];
        nlp.constraints(iteration.x(), rows);
        return new Progress(
                "Searching for the contacts",
                Double.NaN,
                0,
                iteration.objective() * setting.scales.cost,
                iteration.primalInfeasibility(),
                program.complementarity(rows));
    }
}
