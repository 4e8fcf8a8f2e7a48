package org.switchbench.control.contact;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Lane;
import org.switchbench.control.problem.Plan;
import org.switchbench.control.verify.Answer;
import org.switchbench.control.verify.Results;
import org.switchbench.control.verify.Verification;
import org.switchbench.fesd.Tableau;
import org.switchbench.model.Discretization;

/**
 * Takes a guess of the modes to a verified answer. The sequence is improved on a coarse grid while that pays, and then
 * solved on the user's grid, refined where the replay disagrees.
 */
final class SequenceAttempt {
    private static final Tableau COARSE = Tableau.of(Discretization.Scheme.RADAU_IIA, 2);
    private static final int COARSE_ELEMENTS = 2;

    private static final int COARSE_ROUNDS = 8;
    private static final int FINE_ROUNDS = 6;

    /** While the work is cheap, pivoting goes on for so many rounds, and for a gain as small as a rough solve shows. */
    private static final int MOST_ROUNDS = 40;

    private static final double LEAST_GAIN = 1e-4;

    /** Pivoting goes on while a round lowers the cost by this share. */
    private static final double GAIN = 0.02;

    /** It also ends within this share of the promised cost. */
    private static final double NEAR = 0.1;

    /** A mode that is broken by less than this, in scaled units, is left to the replay to judge. */
    private static final double BROKEN = 2e-3;

    /** The cost of a unit of slack starts at twice the usual scaled cost, and grows tenfold when it does not bite. */
    private static final double FIRST_WEIGHT = 100;

    private static final double LAST_WEIGHT = 1e4;

    /** Refinement aims at this share of the tolerance, and multiplies an interval's elements by at most this. */
    private static final double AIM = 0.4;

    private static final int MOST_GROWTH = 3;
    private static final int MOST_ELEMENTS = 24;

    /** Below this tolerance, order five needs fewer unknowns than order three. */
    private static final double TIGHT = 2e-3;

    /** More stages are taken to cut the error on the same elements by this. */
    private static final double HIGHER_ORDER = 10;

    /**
     * A finer grid is meant to correct a motion, not to find new errors to profit from, so each round is held closer to
     * the last. A program with fewer unknowns than {@link #SMALL} first gets one free round.
     */
    private static final double FIRST_ANCHOR = 0.1;

    private static final double ANCHOR_GROWTH = 4;
    private static final int SMALL = 2500;

    /** In iterations times unknowns: a few tenths of a second. */
    private static final long IDLE_WORK = 120_000;

    /** Scaled costs that are this close differ by what the barrier leaves. */
    private static final double TIE = 1e-3;

    private final Setting setting;
    private final Lane lane;
    private final Results results;
    private double weight;
    private double anchor;
    private long work;
    private double lastBreach = Double.POSITIVE_INFINITY;

    SequenceAttempt(Setting setting, Lane lane, Results results) {
        this.setting = setting;
        this.lane = lane;
        this.results = results;
    }

    /** Compiles what the first round needs, unless the lane is stopped. */
    void prepare() {
        new ImpulseForm(setting, setting.scaling().dynamics(), COARSE).prepare(lane);
    }

    /** The promise is a cost that the guess suggests is within reach. */
    Answer run(Plan plan, List<Leg> guess, double promise) {
        weight = Math.max(FIRST_WEIGHT, 2 * Math.abs(promise) / setting.units.cost);
        Round round = improve(plan, guess, promise);
        return lane.stopped() != null || round.hopeless() || (round.breach() > BROKEN && weight >= LAST_WEIGHT)
                ? round.failure()
                : refine(round);
    }

    /** Mends the sequence until it is sound, and pivots further while the promise is far off and that gains. */
    private Round improve(Plan plan, List<Leg> guess, double promise) {
        int[] counts = new int[plan.controls().length];
        Arrays.fill(counts, setting.perInterval(COARSE_ELEMENTS));
        Round round = solve(plan, guess, COARSE, counts, false, null);
        @Nullable Round best = null;
        for (int i = 1; lane.stopped() == null && !round.hopeless(); i++) {
            double cost = round.cost();
            double gain = best == null ? Double.POSITIVE_INFINITY : best.cost() - cost;
            boolean sound = round.converged() && round.breach() <= BROKEN;
            best = sound && gain > 0 ? round : best;
            boolean content = cheap()
                    ? gain < LEAST_GAIN * Math.abs(cost)
                    : gain < GAIN * Math.abs(cost) || cost - promise < NEAR * Math.abs(cost);
            boolean beyondMending = !sound && round.converged() && weight >= LAST_WEIGHT;
            if (beyondMending || (i >= COARSE_ROUNDS && !cheap()) || i == MOST_ROUNDS || (sound && content)) {
                break;
            }
            round = solve(round.candidate.plan(), mended(round, null, true), COARSE, counts, false, round);
        }
        return best == null ? round : best;
    }

    private Answer refine(Round coarse) {
        Discretization given = setting.options.discretization();
        boolean free = setting.options.refine();
        int least = setting.options.replayTolerance() < TIGHT ? 3 : 2;
        Tableau tableau = Tableau.of(given.scheme(), free ? Math.max(least, given.stages()) : given.stages());
        int[] counts = new int[coarse.task.counts().length];
        Arrays.fill(counts, given.elements());
        boolean small = coarse.solution.x().length < SMALL;
        Round round = coarse;
        Verification verdict = free ? coarse.verified(lane.silent()) : null;
        @Nullable Answer best = null;
        for (int i = 0; i < FINE_ROUNDS && lane.stopped() == null; i++) {
            if (verdict != null && free) {
                counts = finer(counts, round, verdict.excess(), tableau);
            }
            anchor = i == 0 && small ? 0 : Math.max(FIRST_ANCHOR, ANCHOR_GROWTH * anchor);
            round = solve(
                    round.candidate.plan(),
                    mended(round, verdict, round.breach() > BROKEN),
                    tableau,
                    counts,
                    true,
                    round);
            if (round.hopeless()) {
                break;
            }
            verdict = round.converged() ? round.verified(lane.silent()) : null;
            if (verdict != null && lane.stopped() == null) {
                Answer outcome =
                        verdict.answer().solved() || round.breach() <= BROKEN ? verdict.answer() : round.failure();
                if (outcome.solved() || (!free && outcome.converged())) {
                    return small && outcome.solved() ? withoutSlivers(round, outcome, COARSE_ROUNDS) : outcome;
                }
                best = best == null ? outcome : best.orBetter(outcome);
            }
        }
        return best == null ? round.failure() : best;
    }

    /**
     * A phase that costs nothing shrinks only like √μ, and would show as two switches; one that presses on a boundary
     * holds the cost up. Solves again without such, for as long as that gains.
     */
    private Answer withoutSlivers(Round round, Answer outcome, int tries) {
        if (tries == 0 || round.legs.stream().noneMatch(leg -> Pivots.vanished(setting, leg))) {
            return outcome;
        }
        Round clean = solve(
                round.candidate.plan(),
                mended(round, null, true),
                round.task.guess().tableau(),
                round.task.counts(),
                true,
                round);
        Answer other = clean.converged() ? clean.verified(lane.silent()).answer() : outcome;
        double gain = (outcome.objective() - other.objective()) / setting.units.cost;
        return !other.solved() || gain < -TIE ? outcome : gain > TIE ? withoutSlivers(clean, other, tries - 1) : other;
    }

    /** The error of an interval falls with its elements to the power of the order. */
    private int[] finer(int[] least, Round round, double[] excess, Tableau next) {
        int[] counts = new int[least.length];
        Arrays.setAll(counts, k -> {
            double growth = Math.min(
                    MOST_GROWTH,
                    Math.pow(
                            excess[k] / AIM / (next == round.task.guess().tableau() ? 1 : HIGHER_ORDER),
                            1.0 / next.order()));
            return Math.max(least[k], Math.min(MOST_ELEMENTS, (int)
                    Math.ceil(growth * round.task.counts()[k])));
        });
        return counts;
    }

    private Round solve(
            Plan plan, List<Leg> legs, Tableau tableau, int[] counts, boolean exact, @Nullable Round previous) {
        Round round = new Round(
                setting,
                new Round.Task(
                        Layout.of(setting, plan, legs, tableau, counts), counts, weight, exact ? anchor : 0, exact),
                previous,
                lane,
                results);
        work += (round.solution.iterations() + 5L) * round.solution.x().length;
        return round;
    }

    /** Whether the work so far is too little for anyone to wait on. It is counted, not timed, so that results repeat. */
    private boolean cheap() {
        return work < IDLE_WORK;
    }

    /**
     * The next guess. Where a mode is broken the replay knows better; if that does not help, the slack was too cheap.
     *
     * @param known the round's verdict, if it has one yet
     */
    private List<Leg> mended(Round round, @Nullable Verification known, boolean pivot) {
        // Releases gain little and add legs, so they are for when rounds are cheap and more will follow.
        double[] pressures = cheap() && !round.task.exact()
                ? round.program.conditions.pressures(round.solution.multipliers(), round.breaches.length)
                : new double[round.breaches.length];
        List<Leg> legs = pivot ? Pivots.apply(setting, round.legs, pressures) : round.legs;
        if (round.breach() > BROKEN && round.converged()) {
            boolean[] broken = new boolean[setting.options.intervals()];
            for (int p = 0; p < round.breaches.length; p++) {
                broken[round.legs.get(p).interval()] |= round.breaches[p] > BROKEN;
            }
            if (round.breach() > lastBreach / 2) {
                weight = Math.max(weight, Math.min(LAST_WEIGHT, 10 * weight));
            }
            lastBreach = round.breach();
            legs = Following.spliced(
                    setting,
                    round.candidate.plan(),
                    legs,
                    (known == null ? round.verified(lane.silent()) : known).replay(),
                    broken);
        }
        return Sequence.tidy(setting, legs);
    }
}
