package org.switchbench.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Lists;
import org.switchbench.fit.Descent.Aim;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/**
 * Looks for the lowest minimum. It descends from the guess; unless that leaves only noise, it follows the data over a
 * growing horizon, on which a wrong frequency has no time to slip a cycle; and then does so from other, seeded starts.
 */
final class Search {
    /** Each quantity is thinned to this many points until the last descent. */
    private static final int SEARCH_POINTS = 1000;

    /** The first horizon is at least this share of the data's, and holds this many points for each unknown. */
    private static final double FIRST_SHARE = 1.0 / 128;

    private static final int FIRST_POINTS = 2;

    /** Further starts: at least and at most so many, and no more once so many have led to the best. */
    private static final int LEAST_STARTS = 15;

    private static final int MOST_STARTS = 100;
    private static final int CONFIRMATIONS = 3;
    private static final int PROBES = 12;

    /** No further start is made after this many finite elements in all. A limit on time would not be repeatable. */
    private static final long ELEMENTS = 1_500_000;

    /** What locating a switch and evaluating measurements cost, roughly, in elements. */
    private static final long ELEMENTS_A_SWITCH = 10;

    private static final int POINTS_AN_ELEMENT = 10;

    /** A trial may take this many times the elements of the guess or of the best fit; one that fails is a bad step. */
    private static final int TRIAL_GROWTH = 30;

    private static final int FIRST_ELEMENTS = 200_000;
    private static final int LEAST_ELEMENTS = 5_000;

    private final FitProblem problem;
    private final Monitor monitor;
    private final Monitor quiet;
    private final Data thinned;
    private final Descent descent;
    private final Starts others;
    private int elementLimit = FIRST_ELEMENTS;
    private long elements;
    private String phase = "Fitting";
    private @Nullable Trial lowest;

    private final List<End> ends = new ArrayList<>();

    int iterations;
    int starts = 1;

    private record End(double[] values, double sum) {}

    Search(FitProblem problem, Monitor monitor) {
        this.problem = problem;
        this.monitor = monitor;
        quiet = new Monitor() {
            @Override
            public boolean cancelled() {
                return monitor.cancelled();
            }
        };
        thinned = problem.data.until(problem.data.end(), SEARCH_POINTS);
        descent = new Descent(problem, this::trial, this::stepped);
        others = new Starts(problem, LEAST_STARTS);
    }

    /** The best fit to all the data, which has failed if every run has. Null if cancelled before the first run ended. */
    @Nullable
    Trial run() {
        try {
            Trial first = trial(problem.guess, thinned);
            allowFor(first);
            Trial best = descent.from(first, Aim.CLOSE);
            if (!convincing(best)) {
                best = restarted(lower(best, grown(problem.guess, 2, problem.data)));
            }
            phase = "Refining";
            allowFor(best);
            return descent.from(thinned.size < problem.data.size ? trial(best.values, problem.data) : best, Aim.FINAL);
        } catch (CancellationException cancelled) {
            return lowest;
        }
    }

    /** The values at which other starts have ended as low as the best did. */
    List<double[]> rivals() {
        Trial best = lowest;
        return best == null ? List.of() : Lists.map(Lists.filter(ends, end -> same(best, end.sum)), End::values);
    }

    private void allowFor(Trial usual) {
        long taken = usual.run.result().trajectory().elements();
        elementLimit = usual.failed() ? FIRST_ELEMENTS : (int) Math.max(LEAST_ELEMENTS, TRIAL_GROWTH * taken);
    }

    private Trial restarted(Trial soFar) {
        Trial best = soFar;

        for (int again = 0; !convincing(best) && starts <= MOST_STARTS && elements < ELEMENTS; starts++) {
            if (starts > LEAST_STARTS && again >= CONFIRMATIONS && explains(best) && feelsAll(best)) {
                break;
            }
            phase = "Start " + (starts + 1);
            Trial next = switch (starts % 5) {
                case 0 -> grown(others.near(best.values), others.growth(), problem.data.softened());
                case 1 -> grown(others.near(problem.guess), others.growth(), problem.data.softened());
                // Noisy early points can mislead a growing horizon.
                case 3 -> descent.from(trial(others.anywhere(), thinned), Aim.CLOSE);
                default -> grown(others.anywhere(), others.growth(), problem.data);
            };
            ends.add(new End(next.values, next.sum));
            if (same(best, next.sum)) {
                // A start beside the best confirms nothing.
                again += starts % 5 == 0 ? 0 : 1;
            } else if (next.sum < best.sum) {
                again = 0;
            }
            best = lower(best, next);
        }
        return best;
    }

    private boolean same(Trial best, double sum) {
        return Math.abs(sum - best.sum) <= 0.1 * best.variance() + problem.noiseFloor(thinned) && !best.failed();
    }

    /** Of two that are as good, the earlier counts, which came from nearer the guess. */
    private Trial lower(Trial best, Trial next) {
        return next.sum < best.sum && !same(best, next.sum) ? next : best;
    }

    private Trial grown(double[] start, double growth, Data all) {
        double[] values = start;
        Trial last = null;
        int points = 0;
        for (double share = FIRST_SHARE; share < growth; share *= growth) {
            Data early = all.until(share * all.end(), SEARCH_POINTS);
            if (early.size > FIRST_POINTS * values.length
                    && early.end() > 0
                    && (early.size > points || points >= SEARCH_POINTS)) {
                points = early.size;
                last = descent.from(trial(values, early), share < 1 ? Aim.ROUGH : Aim.CLOSE);
                values = last.values;
            }
        }
        Trial plain = trial(values, thinned);
        // A point that is just on the wrong side of a jump gets over it only by a step that no derivative suggests.
        for (int probe = 0; probe < PROBES && last != null && all != problem.data && hasOutliers(plain); probe++) {
            plain = last.failed() ? plain : lower(plain, trial(others.within(last), thinned));
        }
        return descent.from(plain, Aim.CLOSE);
    }

    /** Whether one point has a quarter of the sum of squares, and is far larger than the usual one. */
    private static boolean hasOutliers(Trial fit) {
        double largest = Arrays.stream(fit.residuals)
                .map(residual -> residual * residual)
                .max()
                .orElse(0);
        return !fit.failed() && largest > fit.sum / 4 && largest > 25 * fit.variance();
    }

    /** Whether nothing better is to be expected: the residuals are nil, or they are small and look like noise. */
    private boolean convincing(Trial fit) {
        return !fit.failed()
                && (fit.sum <= problem.noiseFloor(thinned)
                        || (explains(fit)
                                && thinned.size >= Assessment.POINTS_FOR_A_PATTERN
                                && thinned.serialCorrelation(fit.residuals) < 2.5 / Math.sqrt(thinned.size)
                                && Descent.remaining(problem, fit) <= Assessment.NEAR));
    }

    /** An unknown may have no effect only because the run never reaches the switch that it belongs to. */
    private static boolean feelsAll(Trial fit) {
        return IntStream.range(0, fit.values.length).allMatch(fit.linear()::hasEffect);
    }

    private boolean explains(Trial fit) {
        return fit.sum <= thinned.variation() / 2;
    }

    private Trial trial(double[] values, Data data) {
        Trial trial = Trial.of(problem, values, data, elementLimit, quiet);
        if (monitor.cancelled()) {
            throw new CancellationException();
        }
        Result run = trial.run.result();
        elements +=
                run.trajectory().elements() + ELEMENTS_A_SWITCH * run.switches().size() + data.size / POINTS_AN_ELEMENT;
        if (data == thinned && !trial.failed() && (lowest == null || trial.sum < lowest.sum)) {
            lowest = trial;
        }
        return trial;
    }

    private void stepped(Trial now) {
        iterations++;
        boolean whole = now.data == thinned || now.data == problem.data;
        monitor.report(
                new Progress(phase, Double.NaN, iterations, whole ? now.sum : Double.NaN, Double.NaN, Double.NaN));
        // What other starts try on the way is of no interest unless it is better.
        Trial shown = starts > 1 && lowest != null && now.data != problem.data ? lowest : now;
        monitor.iterate(() -> shown.result()
                .withFit(Assessment.withoutErrors(shown), iterations)
                .withStatus(Status.UNVERIFIED, "The fit is under way."));
    }
}
