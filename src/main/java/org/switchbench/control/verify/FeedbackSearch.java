package org.switchbench.control.verify;

import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Candidate;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Inspector;
import org.switchbench.control.problem.Plan;
import org.switchbench.control.problem.Replay;
import org.switchbench.control.problem.Sizes;
import org.switchbench.control.shooting.Shooter;
import org.switchbench.control.shooting.Shot;
import org.switchbench.dcs.MechanicalSystem;
import org.switchbench.result.Feedback;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.simulate.ControlLaw;
import org.switchbench.simulate.Request;

/** Tries a few designs of feedback on a candidate, and keeps the one that plays and best takes a push. */
final class FeedbackSearch {
    /** Samples in each interval, and weights of the controls. A robot falls with one, and takes pushes best with few; a sticking cart needs 25. */
    private static final int[] SAMPLES = {5, 25, 60};

    /** More or fewer are taken where the intervals would give a number outside these in all. */
    private static final int FEWEST_SAMPLES = 300;

    private static final int MOST_SAMPLES = 5000;

    private static final double[] WEIGHTS = {0.3, 0.01};

    /** After a third of the time, each velocity is pushed by about this share of its range. */
    private static final double PUSH = 0.05;

    private static final int PUSHES = 8;

    /** A design with no larger miss is good enough. */
    private static final double RECOVERED = 5e-3;

    private static final double PUSHED_TOLERANCE = 1e-5;

    /** The miss is the mean distance from the end after a push, where a fall counts as 1. */
    record Found(Feedback law, Deviation deviation, double miss) {}

    private FeedbackSearch() {}

    /** Null if no law can be made. Without {@code sturdy}, the first that plays will do. */
    static @Nullable Found best(
            ControlProblem problem, Shooter shooter, Candidate candidate, Sizes sizes, boolean sturdy) {
        double tolerance = problem.settings().replayTolerance();
        Found best = null;
        int intervals = problem.settings().intervals();
        for (int samples : IntStream.of(SAMPLES)
                .map(usual ->
                        Math.max(1, Math.min(Math.max(usual, FEWEST_SAMPLES / intervals), MOST_SAMPLES / intervals)))
                .distinct()
                .toArray()) {
            Regulator regulator = Regulator.of(problem, shooter, candidate, samples, true);
            for (int w = 0; regulator != null && w < WEIGHTS.length; w++) {
                Feedback law = regulator.law(WEIGHTS[w]);
                Shot played = shooter.shoot(candidate.plan(), lawOf(problem, law), PlaybackCheck.ACCURATE);
                Deviation deviation = Deviation.of(candidate, sizes, played, true);
                double miss = deviation.worst() > tolerance
                        ? Double.POSITIVE_INFINITY
                        : sturdy ? miss(problem, shooter, candidate, law, played) : 0;
                if (best == null
                        || miss < best.miss
                        || (miss == best.miss && deviation.worst() < best.deviation.worst())) {
                    best = new Found(law, deviation, miss);
                }
                if (miss <= RECOVERED) {
                    return best;
                }
            }
        }
        return best;
    }

    static ControlLaw lawOf(ControlProblem problem, Feedback law) {
        return ControlLaw.of(law.times(), (sample, state) -> problem.bounded(law.at(sample, state)));
    }

    private static double miss(ControlProblem problem, Shooter shooter, Candidate candidate, Feedback law, Shot calm) {
        double[][] nodes = candidate.solution().nodes();
        double[] ranges = Replay.ranges(nodes, Verification.resolution(candidate));
        MechanicalSystem mechanics = problem.system().mechanics();
        Plan plan = candidate.plan();
        double time = law.times()[law.times().length / 3];
        int arrival = Inspector.arrival(calm.trajectory(), time);
        Request request = problem.request(plan, lawOf(problem, law), PUSHED_TOLERANCE);
        Random random = new Random(1);
        double sum = 0;
        for (int push = 0; push < PUSHES; push++) {
            double[] state = calm.trajectory().state(time == 0 ? 0 : arrival + 1);
            for (int i = 0; i < state.length; i++) {
                state[i] += mechanics == null || mechanics.velocities().contains(i)
                        ? PUSH * ranges[i] * random.nextGaussian()
                        : 0;
            }
            Result run = shooter.run(request.withSettings(request.settings().withHorizon(plan.horizon() - time))
                            .startingAt(time, state, calm.trajectory().mode(arrival)))
                    .result();
            sum += run.status() == Status.SOLVED
                    ? Math.min(1, Deviation.distance(run.trajectory().finalState(), nodes[nodes.length - 1], ranges))
                    : 1;
        }
        return sum / PUSHES;
    }
}
