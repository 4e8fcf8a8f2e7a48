package org.switchbench.control.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well19937c;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Lane;
import org.switchbench.control.problem.Plan;
import org.switchbench.control.problem.Sizes;
import org.switchbench.control.shooting.Descent;
import org.switchbench.control.shooting.Shooter;
import org.switchbench.control.shooting.Shot;
import org.switchbench.control.shooting.Variables;
import org.switchbench.control.verify.Answer;
import org.switchbench.expr.Lists;
import org.switchbench.mpcc.Scales;
import org.switchbench.result.Monitor;

/** The starts of the search on the simulator. Each is seeded by its number, and ends with a rough descent. */
final class Starts {
    private static final double TOLERANCE = 1e-5;
    private static final double PRECISION = 1e-5;

    /** A rough optimum that breaks a constraint by less than this share of its size can be made to keep it. */
    private static final double NEARLY_FEASIBLE = 1e-3;

    /** Fresh starts take these in turn: the first deviation, and the penalty of a breach in costs. Rounds take the generations in turn. */
    private static final double[] DEVIATIONS = {0.3, 0.7, 0.12, 0.45};

    private static final double[] PRICES = {10, 3, 30};
    private static final int[] GENERATIONS = {5, 30, 12, 60};
    private static final int PILOTS = 8;

    /** A sample may take this many elements, and so many times those of the guess. */
    private static final int ELEMENTS = 5000;

    private static final int LONGER = 30;

    /** Where one start has ended, and the work that it took. */
    record End(Shot shot, Sizes sizes, boolean diverged, long work) {
        double breach() {
            return shot.finished() ? sizes.worstShare(shot.gaps()) : Double.POSITIVE_INFINITY;
        }

        /** With a guess of what keeping the constraints will add; infinite unless it is about feasible. */
        double cost() {
            double breach = breach();
            return breach <= NEARLY_FEASIBLE
                    ? shot.cost() + PRICES[0] * breach * Math.abs(shot.cost())
                    : Double.POSITIVE_INFINITY;
        }
    }

    static final Comparator<End> BEST_FIRST =
            Comparator.comparingDouble(End::cost).thenComparingDouble(End::breach);

    private final ControlProblem problem;
    private final Plan guess;
    private final Scales scales;
    private final Variables variables;
    private final Sizes sizes;
    private final double costSize;
    private final int elementLimit;

    final Shot guessed;

    /** What one simulation of the guess takes. */
    final long shotWork;

    /** Takes its sizes from a few random motions, and from the best answer so far if there is one. */
    Starts(ControlProblem problem, @Nullable Answer known, Monitor monitor) {
        this.problem = problem;
        Plan stated = Plan.of(problem, null);
        boolean solved = known != null && known.solved();
        guess = known != null && solved
                ? new Plan(known.candidate().plan().horizon(), stated.controls(), stated.unknowns())
                : stated;
        double[] controlSizes = problem.controlSizes(
                known != null && solved
                        ? Stream.of(stated.controls(), known.solution().controls())
                                .flatMap(Arrays::stream)
                                .toArray(double[][]::new)
                        : stated.controls());
        variables = new Variables(problem, controlSizes, guess);
        double[] ones = new double[problem.system().states().size()];
        Arrays.fill(ones, 1);
        Shooter shooter = new Shooter(problem, new Scales(ones, controlSizes), monitor);
        Evolution noise = new Evolution(shooter, variables, guess, Shot::cost);
        guessed = shooter.shoot(guess, TOLERANCE);
        elementLimit = ELEMENTS + LONGER * guessed.trajectory().elements() + LONGER * guess.controls().length;
        shotWork = shooter.limitedTo(elementLimit).work();
        RandomGenerator random = new Well19937c(0);
        List<Shot> pilots = Lists.tabulate(
                PILOTS, i -> shooter.shoot(noise.random(random, DEVIATIONS[0] * i / (PILOTS - 1)), Evolution.ROUGH));
        double[] states = new double[ones.length];
        Arrays.setAll(
                states,
                i -> median(
                        pilots,
                        pilot -> Sizes.extent(
                                Lists.tabulate(pilot.trajectory().elements() + 1, pilot.trajectory()::state), i)));
        scales = new Scales(
                known == null
                        ? states
                        : Sizes.extents(List.of(known.solution().nodes()), new Scales(states, controlSizes).states()),
                controlSizes);
        Shooter scaled = shooter(monitor);
        List<Sizes> all = Lists.map(Lists.filter(pilots, Shot::finished), pilot -> scaled.sizes(pilot.with(scales)));
        double[] demands = new double[problem.demands().size()];
        Arrays.setAll(demands, d -> all.isEmpty() ? 1 : median(all, one -> one.demands()[d]));
        sizes = new Sizes(
                scales.states(), controlSizes, demands, all.isEmpty() ? 1 : median(all, Sizes::negligibleCost));
        double typical = known != null && solved
                ? Math.abs(known.objective())
                : median(pilots, pilot -> pilot.finished() ? Math.abs(pilot.cost()) : 0);
        costSize = Math.max(typical, sizes.negligibleCost());
    }

    /** Of the values that are positive; 0 if none is. */
    private static <T> double median(List<T> all, ToDoubleFunction<T> value) {
        double[] sorted =
                all.stream().mapToDouble(value).filter(one -> one > 0).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    int variables() {
        return variables.count;
    }

    private Shooter shooter(Monitor monitor) {
        return new Shooter(problem, scales, monitor).limitedTo(elementLimit);
    }

    End from(Plan plan, long work, Lane lane) {
        return descend(shooter(lane.silent()), plan, work, lane);
    }

    /** Samples around the file's guess with half of the work. */
    End fresh(int number, int round, long work, Lane lane) {
        Shooter shooter = shooter(lane.silent());
        Shot best = new Evolution(shooter, variables, guess, merit(PRICES[number % PRICES.length]))
                .run(
                        new Well19937c(number + 1),
                        DEVIATIONS[number % DEVIATIONS.length],
                        GENERATIONS[round % GENERATIONS.length],
                        work / 2,
                        lane.silent());
        return descend(shooter, best == null ? guess : best.plan(), work, lane);
    }

    End beside(Shot optimum, int number, long work, Lane lane) {
        Shooter shooter = shooter(lane.silent());
        return descend(
                shooter,
                Neighbours.best(shooter, variables, optimum, merit(1), new Well19937c(-1 - number))
                        .plan(),
                work,
                lane);
    }

    private ToDoubleFunction<Shot> merit(double price) {
        return shot -> {
            double[] breaches = new double[sizes.demands().length];
            shot.gaps().forEach(gap -> breaches[gap.index()] = Math.max(breaches[gap.index()], sizes.share(gap)));
            return shot.cost() / costSize + price * Arrays.stream(breaches).sum();
        };
    }

    private End descend(Shooter shooter, Plan plan, long work, Lane lane) {
        Shot start = shooter.shoot(plan, TOLERANCE);
        if (!start.finished()) {
            return new End(start, sizes, false, shooter.work());
        }
        Descent descent = new Descent(shooter, start, sizes, TOLERANCE)
                .minimise(PRECISION, work, lane::count)
                .restore(NEARLY_FEASIBLE / 10, 4);
        return Collections.min(
                Lists.map(descent.history(), shot -> new End(shot, sizes, descent.diverged(), shooter.work())),
                BEST_FIRST);
    }
}
