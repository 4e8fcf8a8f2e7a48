package org.switchbench.control.contact;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Figures;
import org.switchbench.control.problem.Lane;
import org.switchbench.fesd.Tableau;
import org.switchbench.model.Discretization;
import org.switchbench.nlp.NlpStatus;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/**
 * Takes a guess of the modes to a verified answer. The sequence is improved on a coarse grid while that pays, and then
 * solved on the user's grid, refined where the replay disagrees.
 */
final class Attempt {
    private static final Tableau COARSE = Tableau.of(Discretization.Scheme.RADAU_IIA, 2);
    private static final int COARSE_ELEMENTS = 2;

    private final int COARSE_ROUNDS = (int) Tune.d("rounds", 8);
    private final int FINE_ROUNDS = (int) Tune.d("fine", 6);

    /** Pivoting goes on while a round lowers the cost by this share. */
    private final double GAIN = Tune.d("gain", 0.02);

    /** It also ends within this share of the promised cost. */
    private final double NEAR = Tune.d("near", 0.1);

    /** A mode that is broken by less than this, in scaled units, is left to the replay to judge. */
    private final double BROKEN = Tune.d("broken", 2e-3);

    private final double FIRST_WEIGHT = Tune.d("weight", 100);
    private static final double LAST_WEIGHT = 1e4;

    /** Refinement aims at this share of the tolerance, and multiplies an interval's elements by at most this. */
    private final double AIM = Tune.d("aim", 0.4);

    private static final int MOST_GROWTH = 3;
    private static final int MOST_ELEMENTS = 24;

    /** Below this tolerance, order five needs fewer unknowns than order three. */
    private static final double TIGHT = 2e-3;

    /** In iterations times unknowns: a few tenths of a second. */
    private static final long IDLE_WORK = 120_000;

    private final Setting setting;
    private final Lane lane;
    private final Function<Candidate, Result> show;
    private double weight;
    private double anchor;
    private long work;
    private double lastBreach = Double.POSITIVE_INFINITY;

    Attempt(Setting setting, Lane lane, Function<Candidate, Result> show) {
        this.setting = setting;
        this.lane = lane;
        this.show = show;
    }

    /** The promise is a cost that the guess suggests is within reach. */
    Outcome run(Motion guess, double promise) {
        weight = Math.max(FIRST_WEIGHT, 2 * Math.abs(promise) / setting.scales.cost);
        Round round = improve(guess, promise);
        return lane.stopped() != null || hopeless(round) || (round.breach() > BROKEN && weight >= LAST_WEIGHT)
                ? failure(round)
                : refine(round);
    }

    /** Mends the sequence until it is sound, and pivots further while the promise is far off and that gains. */
    private Round improve(Motion guess, double promise) {
        int[] counts = new int[guess.intervals()];
        Arrays.fill(counts, setting.perInterval(COARSE_ELEMENTS));
        Round round = solve(guess, COARSE, counts, false, null);
        @Nullable Round best = null;
        for (int i = 1; lane.stopped() == null && !hopeless(round); i++) {
            double cost = round.candidate.objective();
            double gain = best == null ? Double.POSITIVE_INFINITY : best.candidate.objective() - cost;
            boolean sound = round.solution.status().converged() && round.breach() <= BROKEN;
            best = sound && gain > 0 ? round : best;
            boolean content = cheap()
                    ? gain < 1e-4 * Math.abs(cost)
                    : gain < GAIN * Math.abs(cost) || cost - promise < NEAR * Math.abs(cost);
            if ((i >= COARSE_ROUNDS && !cheap()) || i == 40 || (sound && content)) {
                break;
            }
            round = solve(mended(round, null, true), COARSE, counts, false, round);
        }
        return best == null ? round : best;
    }

    private Outcome refine(Round coarse) {
        Discretization given = setting.options.discretization();
        boolean free = setting.options.refine();
        int least = setting.options.replayTolerance() < TIGHT ? 3 : 2;
        Tableau tableau = Tableau.of(given.scheme(), free ? Math.max(least, given.stages()) : given.stages());
        int[] counts = new int[coarse.task.counts().length];
        Arrays.fill(counts, given.elements());
        Round round = coarse;
        Verdict verdict = free ? new Verdict(coarse.candidate, lane.silent()) : null;
        @Nullable Outcome best = null;
        for (int i = 0; i < FINE_ROUNDS && lane.stopped() == null; i++) {
            if (verdict != null && free) {
                counts = finer(counts, round, verdict.excess, tableau);
            }
            anchor = cheap() && i == 0 ? 0 : Math.max(Tune.d("anchor", 0.1), 4 * anchor);
            round = solve(mended(round, verdict, round.breach() > BROKEN), tableau, counts, true, round);
            verdict = null;
            if (hopeless(round)) {
                break;
            }
            if (round.solution.status().converged() && lane.stopped() == null) {
                verdict = new Verdict(round.candidate, lane.silent());
                double[] excess = verdict.excess;
                Tune.log(
                        "verdict %s  %s",
                        verdict.outcome().message(),
                        java.util.stream.IntStream.range(0, excess.length)
                                .filter(k -> excess[k] > 0.7)
                                .mapToObj(k -> k + ":" + (float) excess[k] + "/" + 0)
                                .toList());
                Outcome outcome =
                        verdict.outcome().solved() || round.breach() <= BROKEN ? verdict.outcome() : failure(round);
                best = best == null ? outcome : best.orBetter(outcome);
                if (outcome.solved() || (!free && outcome.converged())) {
                    break;
                }
            }
        }
        return best == null ? failure(round) : best;
    }

    /** The error of an interval falls with its elements to the power of the order. */
    private int[] finer(int[] least, Round round, double[] excess, Tableau next) {
        int[] counts = new int[least.length];
        Arrays.setAll(counts, k -> {
            double growth = Math.min(
                    MOST_GROWTH,
                    Math.pow(excess[k] / AIM / (next == round.task.tableau() ? 1 : 10), 1.0 / next.order()));
            return Math.max(least[k], Math.min(MOST_ELEMENTS, (int)
                    Math.ceil(growth * round.task.counts()[k])));
        });
        return counts;
    }

    private Round solve(Motion guess, Tableau tableau, int[] counts, boolean exact, @Nullable Round previous) {
        Round round = new Round(
                setting,
                new Round.Task(guess, tableau, counts, weight, exact ? anchor : 0, exact),
                previous,
                lane,
                show);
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
    private Motion mended(Round round, @Nullable Verdict known, boolean pivot) {
        Motion motion = round.candidate.motion();
        boolean converged = round.solution.status().converged();
        List<Piece> pieces = pivot
                ? Pivots.apply(
                        setting,
                        motion.pieces(),
                        round.program.conditions.pressures(
                                cheap()
                                        ? round.solution.multipliers()
                                        : new double[round.solution.multipliers().length],
                                round.breaches.length))
                : motion.pieces();
        if (round.breach() > BROKEN && converged) {
            boolean[] broken = new boolean[motion.intervals()];
            for (int p = 0; p < round.breaches.length; p++) {
                broken[motion.pieces().get(p).interval()] |= round.breaches[p] > BROKEN;
            }
            if (round.breach() > lastBreach / 2) {
                weight = Math.max(weight, Math.min(LAST_WEIGHT, 10 * weight));
            }
            lastBreach = round.breach();
            if (Tune.d("splice", 1) > 0)
                pieces = (known == null ? new Verdict(round.candidate, lane.silent()) : known)
                        .spliced(pieces, k -> broken[k]);
        }
        return motion.with(Sequence.tidy(setting, pieces));
    }

    private static boolean hopeless(Round round) {
        NlpStatus status = round.solution.status();
        return status == NlpStatus.INFEASIBLE || status == NlpStatus.NOT_FINITE || status == NlpStatus.DIVERGING;
    }

    private Outcome failure(Round round) {
        String hardest = round.program.skeleton.hardest(round.solution);
        NlpStatus status = round.solution.status();
        if (status.converged() && round.breach() > BROKEN) {
            int worst = 0;
            while (round.breaches[worst] < round.breach()) {
                worst++;
            }
            Motion motion = round.candidate.motion();
            String place = Figures.interval(motion.pieces().get(worst).interval(), motion.times());
            return hardest.isEmpty()
                    ? Outcome.unfinished(
                            Status.FAILED,
                            "No motion was found that keeps the laws of contact and the bounds; the best breaks them in "
                                    + place + ".",
                            round.candidate)
                    : Outcome.unfinished(
                            Status.INFEASIBLE,
                            "No motion was found that meets " + hardest
                                    + " without breaking the laws of contact, most in " + place + ".",
                            round.candidate);
        }
        return Outcome.failure(status, hardest, round.candidate);
    }
}
