package org.switchbench.control.verify;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Candidate;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Lane;
import org.switchbench.control.problem.Sizes;
import org.switchbench.control.shooting.Descent;
import org.switchbench.control.shooting.Shooter;
import org.switchbench.control.shooting.Shot;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.result.Feedback;
import org.switchbench.result.Monitor;
import org.switchbench.result.Playback;
import org.switchbench.result.Status;

/**
 * Makes {@code solved} mean that the controls work when they are played from the start. An answer that does not play as
 * it is gets polished on the simulator; one that is too unstable for that gets feedback. An instance serves one thread.
 */
@API(status = INTERNAL)
public final class PlaybackCheck {
    /** The tolerance of a playback, and of the last steps of a descent. */
    public static final double ACCURATE = 1e-8;

    /** An answer that the simulator makes has other steps than its playback, so that it cannot rest on their errors. */
    private static final double MORE_ACCURATE = 1e-9;

    /** A playback that keeps the constraints to this share of the tolerance needs no polish. */
    private static final double CLOSE = 0.02;

    /** A polish meets the constraints to this share of their sizes, if a few steps can. */
    private static final double EXACT = 1e-7;

    private static final int RESTORING_STEPS = 8;

    /** Beyond this growth of deviations, even rounding spoils a playback without feedback. */
    private static final double HOPELESS_GROWTH = 1e9;

    private static final double PRECISION = 1e-7;

    /** The most that a polish may take: a few seconds. */
    private static final long POLISH_WORK = 100_000_000;

    private final ControlProblem problem;
    private final Lane lane;
    private final Monitor untimed;
    private final double tolerance;
    private double growth = 1;

    /** The lane stops a polish. The playback itself ends only with {@code untimed}. */
    public PlaybackCheck(ControlProblem problem, Lane lane, Monitor untimed) {
        this.problem = problem;
        this.lane = lane;
        this.untimed = untimed;
        tolerance = problem.settings().replayTolerance();
    }

    /** The factor by which deviations grow along the last answer that did not play as it was; else 1. */
    public double growth() {
        return growth;
    }

    /** An answer whose replay agrees, or one that is to stand in its place. It stays solved only if it plays. */
    public Answer play(Answer answer) {
        Candidate candidate = answer.candidate();
        Shooter shooter = new Shooter(problem, candidate.scales(), untimed);
        Sizes sizes = shooter.sizes(candidate);
        Shot open = shooter.shoot(candidate.plan(), ACCURATE);
        Deviation deviation = Deviation.of(candidate, sizes, open, false);
        boolean plays = deviation.worst() <= tolerance;
        if (plays
                && (deviation.breach() <= CLOSE * tolerance
                        || !problem.settings().discretization().fesd())) {
            return played(answer, deviation, null);
        }
        Answer polished =
                problem.settings().refine() && lane.stopped() == null ? polished(answer, open, deviation, sizes) : null;
        if (polished != null
                && polished.objective() - answer.objective()
                        <= tolerance * Math.max(Math.abs(answer.objective()), sizes.negligibleCost())) {
            return polished;
        }
        FeedbackSearch.Found found = plays ? null : FeedbackSearch.best(problem, shooter, candidate, sizes, false);
        Answer own = plays
                ? played(answer, deviation, null)
                : found != null && found.deviation().worst() <= tolerance
                        ? played(answer, found.deviation(), found.law())
                        : new Answer(
                                Status.UNVERIFIED,
                                "Converged on its grid, but when its controls are played from the start, "
                                        + deviation.complaint() + ", and feedback does not mend that.",
                                answer.notes(),
                                candidate,
                                answer.solution()
                                        .checked(
                                                answer.solution().replayError(),
                                                new Playback(deviation.error(), deviation.objective(), false),
                                                null,
                                                null),
                                deviation.worst() / tolerance,
                                Answer.Obstacle.NONE);
        return polished == null ? own : own.orBetter(polished);
    }

    static Answer played(Answer answer, Deviation deviation, @Nullable Feedback law) {
        String message = "Solved with cost " + Notation.number(answer.objective(), 6) + "; played from the start "
                + (law == null ? "without" : "with") + " feedback, its error is "
                + Notation.number(deviation.error(), 2) + ".";
        double replayError = Double.isNaN(answer.solution().replayError())
                ? deviation.error()
                : answer.solution().replayError();
        return new Answer(
                Status.SOLVED,
                message,
                answer.notes(),
                answer.candidate(),
                answer.solution()
                        .checked(
                                replayError,
                                new Playback(deviation.error(), deviation.objective(), law != null),
                                law,
                                null),
                answer.doubt(),
                Answer.Obstacle.NONE);
    }

    /** The controls that feedback at the nodes applies are themselves a plan, which the simulator follows without it. */
    private @Nullable Answer polished(Answer answer, Shot open, Deviation deviation, Sizes sizes) {
        Candidate candidate = answer.candidate();
        Shooter shooter = new Shooter(problem, candidate.scales(), lane.silent());
        Shot start = open;
        Regulator regulator =
                deviation.error() > tolerance ? Regulator.of(problem, shooter, candidate, 1, false) : null;
        if (regulator != null) {
            growth = regulator.growth();
            if (!(growth < HOPELESS_GROWTH)) {
                return null;
            }
            Shot steered = shooter.shoot(candidate.plan(), FeedbackSearch.lawOf(problem, regulator.law(1)), ACCURATE);
            if (Deviation.of(candidate, sizes, steered, true).worst() < deviation.worst()) {
                start = new Shot(
                        problem,
                        candidate.plan().with(steered.applied().controls()),
                        steered.run(),
                        steered.cost(),
                        steered.gaps(),
                        steered.scales());
            }
        }
        if (!start.finished()) {
            return null;
        }
        Descent descent = new Descent(shooter, start, sizes, ACCURATE).restore(EXACT, RESTORING_STEPS);
        if (descent.breach() > Descent.FEASIBLE
                || descent.last().cost() > answer.objective() + tolerance * Math.abs(answer.objective()) / 2) {
            descent.minimise(PRECISION, shooter.work() + POLISH_WORK, lane::count)
                    .restore(EXACT, RESTORING_STEPS);
        }
        Answer found = latestThatPlays(descent);
        return found == null
                ? null
                : found.withNotes(
                        List.of(
                                "The grid's controls did not play closely enough, so they were polished on the simulator, whose trajectory this is."));
    }

    /** A rough optimum of the simulator, made accurate. With no work it is only made to play. Null if nothing near it plays and keeps the constraints. */
    public @Nullable Answer finish(Shot rough, long work) {
        Shooter shooter = new Shooter(problem, rough.scales(), lane.silent());
        Shot start = new Shooter(problem, rough.scales(), untimed).shoot(rough.plan(), ACCURATE);
        if (!start.finished()) {
            return null;
        }
        Descent descent = new Descent(shooter, start, shooter.sizes(start), ACCURATE)
                .minimise(PRECISION, work, lane::count)
                .restore(EXACT, RESTORING_STEPS);
        Answer found = descent.diverged() ? null : latestThatPlays(descent);
        return found == null || work == 0 || descent.settled() || lane.stopped() != null
                ? found
                : found.withNotes(List.of(
                        "The descent ran out of work before it had settled, so a higher effort may lower the cost."));
    }

    /** An optimum often lies at the edge of a graze, which another run may miss. Earlier iterates keep a margin from it. */
    private @Nullable Answer latestThatPlays(Descent descent) {
        List<Shot> history = descent.history();
        Shooter shooter = new Shooter(problem, descent.last().scales(), untimed);
        Sizes sizes = shooter.sizes(descent.last());
        List<Shot> feasible = Lists.filter(history, shot -> sizes.worstShare(shot.gaps()) <= CLOSE * tolerance / 2);
        for (int back = 1;
                back <= feasible.size();
                back = back < feasible.size() ? Math.min(2 * back, feasible.size()) : back + 1) {
            Shot shot = feasible.get(feasible.size() - back);
            Shot checked = shooter.checked(shot.plan(), MORE_ACCURATE);
            if (checked.finished() && sizes.worstShare(checked.gaps()) <= CLOSE * tolerance) {
                Deviation deviation = Deviation.of(checked, sizes, shot, false);
                if (deviation.worst() <= tolerance / 10) {
                    return played(
                            Answer.unfinished(Status.SOLVED, "", checked)
                                    .withNotes(checked.run().notes()),
                            deviation,
                            null);
                }
            }
        }
        return null;
    }
}
