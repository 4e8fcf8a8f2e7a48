package org.switchbench.control.contact;

import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Lane;
import org.switchbench.control.transcribe.Failure;
import org.switchbench.control.transcribe.PathCandidate;
import org.switchbench.control.transcribe.Scaling;
import org.switchbench.control.transcribe.Transcription;
import org.switchbench.control.verify.Results;
import org.switchbench.model.OptimalControl;
import org.switchbench.mpcc.Grid;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.program.Program;
import org.switchbench.nlp.InteriorPoint;
import org.switchbench.nlp.Iteration;
import org.switchbench.nlp.Nlp;
import org.switchbench.nlp.NlpOptions;
import org.switchbench.nlp.NlpSolution;
import org.switchbench.nlp.NlpStatus;
import org.switchbench.result.Progress;

/** Finds which contacts close when, by a homotopy from forces that act at a distance to forces that do not. */
final class StepSearch {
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
    record Found(PathCandidate steps, NlpStatus status, double merit, String obstacle) {}

    /** The homotopy gives up at this weight, or at so many times the scaled cost, where it is stuck. */
    private static final double LAST_WEIGHT = 1e4;

    private static final double STUCK = 30;

    /** The price of a unit of product or violation when searches are ranked. */
    private static final double PRICE = 100;

    /** The solver's usual first μ. Each program is solved to ten times its own, as barrier problems usually are. */
    private static final double COLD_BARRIER = 0.1;

    /** Products below this leave no doubt about the modes. */
    private static final double CLEAR = 5e-3;

    /** A program on the way need not be solved; the next one goes on from wherever it stops. */
    private static final int ITERATIONS = 150;

    private final Setting setting;
    private final Route route;
    private final Scaling scaling;
    private final Transcription transcription;
    private final StepForm form;
    private final Grid grid;
    private final Nlp nlp;

    StepSearch(Setting setting, Route route) {
        this.setting = setting;
        this.route = route;
        scaling = setting.scaling();
        transcription = new Transcription(scaling, false);
        form = new StepForm(setting);
        Path guess = setting.stated.map(
                span -> span.relaid(Setting.ONE_STAGE, span.phases(), setting.perInterval(route.steps())));
        grid = new Grid(scaling.dynamics(), guess, form, transcription);
        transcription.pose(grid, 1 / setting.units.cost);
        form.close(grid);
        grid.program().set(StepPieces.PENALTY, 0);
        grid.program().set(Regions.DAMPING, 0);
        nlp = grid.program().nlp();
    }

    Found run(Lane lane, Results results) {
        Program data = grid.program();
        InteriorPoint solver = new InteriorPoint(nlp);
        Iteration.Listener listener =
                lane.listener(this::figures, iteration -> results.iterate(candidate(iteration.x())));
        @Nullable NlpSolution last = null;
        for (double weight = route.weight(); ; weight *= route.growth()) {
            double mu = Math.min(COLD_BARRIER, route.barrier() / weight);
            if (setting.options.homotopy() == OptimalControl.Homotopy.SCHOLTES) {
                form.boundProducts(1 / (weight * weight));
            } else {
                data.set(StepPieces.PENALTY, weight);
            }
            data.set(Regions.DAMPING, mu);
            NlpOptions options = NlpOptions.DEFAULT
                    .withTolerance(10 * mu)
                    .withFinalBarrier(mu)
                    .withMaxIterations(ITERATIONS)
                    .withBarrier(NlpOptions.Barrier.MONOTONE, last == null ? COLD_BARRIER : mu);
            last = last == null ? solver.solve(data.start(), options, listener) : solver.solve(last, options, listener);
            double products = form.complementarity(last.g());
            boolean hopeless = Failure.hopeless(last.status());
            boolean stuck = weight >= LAST_WEIGHT || weight > STUCK * Math.max(1, Math.abs(last.objective()));
            if (hopeless
                    || stuck
                    || lane.stopped() != null
                    || (products < CLEAR && last.status().converged())) {
                PathCandidate steps = candidate(last.x());
                double merit =
                        steps.solution().objective() / setting.units.cost + PRICE * (products + last.violation());
                return new Found(
                        steps,
                        last.status(),
                        hopeless ? Double.POSITIVE_INFINITY : merit,
                        transcription.hardest(grid, last));
            }
        }
    }

    private PathCandidate candidate(double[] point) {
        return new PathCandidate(scaling, grid.path(point));
    }

    private Progress figures(Iteration iteration) {
        double[] rows = new double[nlp.constraintCount()];
        nlp.constraints(iteration.x(), rows);
        return new Progress(
                "Searching for the contacts",
                Double.NaN,
                0,
                iteration.objective() * setting.units.cost,
                iteration.primalInfeasibility(),
                form.complementarity(rows));
    }
}
