package org.switchbench.control.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Candidate;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Gap;
import org.switchbench.control.problem.Plan;
import org.switchbench.control.problem.Race;
import org.switchbench.control.problem.Watch;
import org.switchbench.control.shooting.Shooter;
import org.switchbench.control.shooting.Shot;
import org.switchbench.control.verify.Answer;
import org.switchbench.control.verify.PlaybackCheck;
import org.switchbench.control.verify.Results;
import org.switchbench.expr.Lists;
import org.switchbench.model.KeyPath;
import org.switchbench.model.ModelException;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/**
 * The search on the simulator. It always tries the plans that it was given, and the grid's feasible iterates. A wide one then goes on in rounds of fresh
 * starts and of neighbours of the best so far, until several starts agree or its work is spent.
 */
final class SampledSearch {
    /** The work for an effort of 1, and the share of that which one start may take. */
    private static final long WORK = 1_200_000_000;

    private static final int LEAST_STARTS = 15;

    /** However long a simulation takes, a start may take the work of so many. */
    private static final int LEAST_SHOTS = 200;

    /** For an effort of 1, the search ends once so many starts have reached the best cost. */
    private static final int AGREEING = 3;

    /** Or once the grid's answer has stood for so many rounds. */
    private static final int PATIENCE = 4;

    /** A round that lowers the cost by less than this share has stalled. */
    private static final double STALL = 0.03;

    private static final int IDLE_ROUNDS = 4;
    private static final int MOST_ROUNDS = 12;

    /** Dense steps take too long beyond this many variables. */
    private static final int MOST_VARIABLES = 600;

    private static final int LISTED = 3;

    private final ControlProblem problem;
    private final Watch watch;
    private final Results results;
    private final Finder.@Nullable OnGrid grid;
    private final Shortlist shortlist;
    private final boolean onGivenGrid;
    private final List<Starts.End> ends = new ArrayList<>();
    private long spent;

    /** With {@code onGivenGrid}, what it finds is only a start for the grid's finder. */
    SampledSearch(
            ControlProblem problem,
            Watch watch,
            Results results,
            Finder.@Nullable OnGrid grid,
            Shortlist shortlist,
            boolean onGivenGrid) {
        this.problem = problem;
        this.watch = watch;
        this.results = results;
        this.grid = grid;
        this.shortlist = shortlist;
        this.onGivenGrid = onGivenGrid;
    }

    void run(@Nullable Result warmStart, boolean wide) {
        List<Plan> given = new ArrayList<>(List.of(Plan.of(problem, null)));
        if (warmStart != null && warmStart.control() != null) {
            given.add(0, Plan.of(problem, warmStart));
        }
        if (grid != null && !wide) {
            given.removeIf(plan -> !beatsTheBest(plan));
        }
        int independent = given.size();
        if (grid != null && !shortlist.best().needsFeedback()) {
            for (Candidate iterate : watch.iterates(this::isLower)) {
                Plan plan = Plan.stretched(problem, iterate.plan().horizon(), iterate.solution());
                if (beatsTheBest(plan)) {
                    given.add(plan);
                }
            }
        }
        if (given.isEmpty()) {
            return;
        }
        double fromGrid = shortlist.cost();
        Starts starts = new Starts(
                problem,
                shortlist.isEmpty() ? null : shortlist.best(),
                watch.lane().silent());
        boolean small = starts.variables() <= MOST_VARIABLES;
        if (grid == null && !small) {
            throw new ModelException(
                    KeyPath.of("optimal_control", "intervals"),
                    "this problem is solved on the simulator, which takes at most " + MOST_VARIABLES
                            + " values of controls and unknowns; use fewer intervals");
        }
        if (wide && !shortlist.isEmpty()) {
            given.add(shortlist.best().candidate().plan());
        }
        long each = small
                ? (long) (Math.sqrt(Math.max(1, problem.settings().effort()))
                        * Math.max(WORK / LEAST_STARTS, LEAST_SHOTS * starts.shotWork))
                : 0;
        announce(starts.guessed);
        take(
                Race.run(watch, Lists.map(given, plan -> lane -> starts.from(plan, each, lane)), end -> false),
                independent);
        Rounds rounds = new Rounds(starts, watch, each, Race.CORES);
        double effort =
                wide && small && starts.variables() > 0 ? problem.settings().effort() : 0;
        boolean stalled = false;
        for (int round = 0;
                round < MOST_ROUNDS * effort
                        && spent < effort * WORK
                        && watch.stopped() == null
                        && !leader().diverged();
                round++) {
            double before = lowest();
            Shot best = leader().shot();
            take(rounds.run(round, ends, stalled), Rounds.fresh(round, best));
            stalled = !(before - lowest() > STALL * Math.abs(lowest()));
            // Starts that agree on doing nothing say little, and so does one round with a better end than before.
            boolean told = round + 1 >= (leader().shot().meetsEverySurface() ? 1 : IDLE_ROUNDS)
                    && Answer.sameCost(before, lowest());
            boolean unbeaten = round + 1 >= effort * PATIENCE && Answer.sameCost(fromGrid, lowest());
            if (told && (unbeaten || shortlist.reached(lowest()) >= effort * (round == 0 ? AGREEING + 2 : AGREEING))) {
                break;
            }
        }
        conclude(each);
    }

    /** Whether a plan keeps the constraints at a lower cost than the best answer, as far as a rough simulation shows. */
    private boolean beatsTheBest(Plan plan) {
        Candidate best = shortlist.best().candidate();
        Shooter shooter = new Shooter(problem, best.scales(), watch.lane().silent());
        Shot shot = shooter.shoot(plan, Evolution.ROUGH);
        return isLower(shot.cost()) && new Starts.End(shot, shooter.sizes(shot), false, 0).cost() < shortlist.cost();
    }

    private boolean isLower(double cost) {
        return cost < shortlist.cost() && !Answer.sameCost(cost, shortlist.cost());
    }

    private double lowest() {
        return Math.min(shortlist.cost(), leader().cost());
    }

    private Starts.End leader() {
        return Collections.min(ends, Starts.BEST_FIRST);
    }

    /**
     * Takes in the ends of some starts, of which the first few are independent of the leader; a later one that returns to it
     * is not counted. A new leader is played at once, so that it can be shown and survives a stop. */
    private void take(List<Starts.End> found, int independent) {
        for (int i = 0; i < found.size(); i++) {
            spent += found.get(i).work();
            if (i < independent
                    || !Answer.sameCost(found.get(i).cost(), ends.isEmpty() ? shortlist.cost() : leader().cost())) {
                shortlist.count(found.get(i).cost());
            }
        }
        ends.addAll(found);
        Starts.End leader = leader();
        if (!onGivenGrid
                && found.contains(leader)
                && leader.cost() < shortlist.cost()
                && !shortlist.has(leader.cost())
                && !leader.diverged()) {
            finish(leader, 0);
        }
        announce(leader.shot());
    }

    /** Shows the best answer so far, or else a motion that is none yet. */
    private void announce(Shot standIn) {
        Answer best = shortlist.isEmpty() ? Answer.iterate(standIn) : shortlist.best();
        watch.announce(
                "Searching widely",
                Math.min(1, spent / (Math.max(1, problem.settings().effort()) * WORK)),
                best.objective(),
                () -> results.of(best, null));
    }

    private void finish(Starts.End end, long work) {
        Answer answer = new PlaybackCheck(problem, watch.lane(), watch.untimed()).finish(end.shot(), work);
        if (answer != null) {
            shortlist.offer(answer);
        }
    }

    /** The best distinct motions are made accurate, and the best of all is handed to the exact solver too. */
    private void conclude(long each) {
        ends.sort(Starts.BEST_FIRST);
        Starts.End leader = ends.get(0);
        if (leader.diverged() || Double.isInfinite(leader.cost())) {
            shortlist.offer(failure(leader));
            return;
        }
        boolean gains = leader.cost() < shortlist.cost()
                || (Answer.sameCost(leader.cost(), shortlist.cost())
                        && shortlist.best().candidate() instanceof Shot);
        if (gains && !onGivenGrid) {
            finish(leader, each);
        }
        if (gains && grid != null && watch.stopped() == null) {
            Answer exact = grid.near(leader.shot(), watch.lane());
            if (exact.solved() && exact.objective() < shortlist.cost()) {
                shortlist.offer(new PlaybackCheck(problem, watch.lane(), watch.untimed()).play(exact));
            }
        }
        for (int i = 0, listed = 0;
                i < ends.size() && listed < LISTED && watch.stopped() == null && !onGivenGrid;
                i++) {
            if (Double.isFinite(ends.get(i).cost())
                    && !shortlist.has(ends.get(i).cost())) {
                finish(ends.get(i), 0);
                listed++;
            }
        }
        if (shortlist.isEmpty()) {
            shortlist.offer(Answer.unfinished(
                    Status.UNVERIFIED,
                    "The best motion that was found is too sensitive to play twice alike; shorten the horizon.",
                    leader.shot()));
        }
    }

    private static Answer failure(Starts.End end) {
        if (end.diverged()) {
            return Answer.bottomless(end.shot());
        }
        Gap worst = end.sizes().worst(end.shot().gaps());
        if (worst != null) {
            return Answer.infeasible(end.shot(), worst, end.breach());
        }
        String cause = end.shot().run().status() == Status.SOLVED
                ? "the cost is not finite."
                : "no motion could be simulated to the end. " + end.shot().run().message();
        return Answer.unfinished(Status.FAILED, "No optimum was found: " + cause, end.shot());
    }
}
