package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Lane;
import org.switchbench.fesd.Tableau;
import org.switchbench.mpcc.program.Program;
import org.switchbench.nlp.InteriorPoint;
import org.switchbench.nlp.Iteration;
import org.switchbench.nlp.Nlp;
import org.switchbench.nlp.NlpOptions;
import org.switchbench.nlp.NlpSolution;
import org.switchbench.nlp.NlpStatus;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;

/** One solve of a sequence of modes, which starts from the multipliers of the last wherever the pieces are the same. */
final class Round {
    /**
     * @param counts the elements of each interval
     * @param weight the cost of a unit of slack
     * @param anchor the cost of leaving the guess by one unit
     * @param exact whether to solve to the end, or only far enough to see which pieces vanish
     */
    @SuppressWarnings("ArrayRecordComponent") // Never changed and never compared.
    record Task(Motion guess, Tableau tableau, int[] counts, double weight, double anchor, boolean exact) {}

    private final double ROUGH_BARRIER = Tune.d("rough", 1e-4);
    private final double EXACT_TOLERANCE = Tune.d("exact", 1e-7);

    final Task task;
    final SequenceProgram program;
    final NlpSolution solution;
    final Candidate candidate;

    /** For each piece, the scaled amount by which its mode is broken. */
    final double[] breaches;

    Round(Setting setting, Task task, @Nullable Round previous, Lane lane, Function<Candidate, Result> show) {
        this.task = task;
        SequenceProgram built = new SequenceProgram(setting, task.guess(), task.tableau(), task.counts());
        program = built;
        Program data = built.skeleton.program;
        data.set(ElementBlocks.WEIGHT, task.weight());
        if (task.anchor() > 0) {
            built.anchor(task.anchor());
        }
        Nlp nlp = data.nlp();
        int variables = nlp.variableCount();
        int rows = nlp.constraintCount();
        NlpSolution start = new NlpSolution(
                NlpStatus.SOLVED,
                data.start(),
                0,
                new double[rows],
                new double[rows],
                new double[variables],
                new double[variables],
                0,
                -1,
                0,
                0,
                0,
                0);
        nlp.constraints(start.x(), start.g());
        if (previous != null) {
            inherit(task, built, previous, start);
        }
        built.conditions.relax(start, task.weight());

        int pieces = task.guess().pieces().size();
        Function<double[], Candidate> read =
                point -> Candidate.ofElements(setting, built.motion(point), task.tableau());
        Iteration.Listener listener = lane.listener(
                iteration -> new Progress(
                        task.exact() ? "Refining" : "Placing the switches",
                        Double.NaN,
                        0,
                        iteration.objective() * setting.scales.cost,
                        iteration.primalInfeasibility(),
                        Math.max(iteration.barrier(), largest(built.conditions.breaches(iteration.x(), pieces)))),
                iteration -> show.apply(read.apply(iteration.x())));
        NlpOptions options = (task.exact()
                        ? NlpOptions.DEFAULT.withTolerance(EXACT_TOLERANCE)
                        : NlpOptions.DEFAULT
                                .withTolerance(Tune.d("roughtol", 1e-3))
                                .withFinalBarrier(ROUGH_BARRIER))
                .withBarrier(
                        Tune.d("adapt", 0) > 0 ? NlpOptions.Barrier.ADAPTIVE : NlpOptions.Barrier.MONOTONE,
                        previous == null
                                ? Tune.d("mu2", 1e-2)
                                : task.exact() ? Tune.d("mu4", 1e-4) : Tune.d("mu3", 1e-3))
                .withMaxIterations((int) (task.exact() ? Tune.d("cap3", 200) : Tune.d("cap2", 100)));
        solution = new InteriorPoint(nlp).solve(start, options, it -> {
            if (Tune.d("its", 0) > 0)
                Tune.log(
                        "  %d f %.3f p %.1e d %.1e mu %.1e reg %.1e a %.1e %s",
                        it.number(),
                        it.objective(),
                        it.primalInfeasibility(),
                        it.dualInfeasibility(),
                        it.barrier(),
                        it.regularization(),
                        it.stepLength(),
                        it.restoring() ? "R" : "");
            return listener.proceed(it);
        });
        candidate = read.apply(solution.x());
        breaches = built.conditions.breaches(solution.x(), pieces);
        if (Tune.d("seq", 0) > 0) Tune.log("%s", Sequence.show(task.guess().pieces()));
        Tune.log(
                "round n %d %s it %d fac %d obj %.3f J %.3f viol %.1g breach %.1g%s",
                variables,
                solution.status(),
                solution.iterations(),
                solution.factorizations(),
                solution.objective(),
                candidate.objective(),
                solution.violation(),
                breach(),
                Tune.d("seq", 0) > 0
                        ? built.conditions.show(solution.x(), task.guess().pieces())
                        : "");
    }

    double breach() {
        return largest(breaches);
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).max().orElse(0);
    }

    private static void inherit(Task task, SequenceProgram built, Round previous, NlpSolution start) {
        NlpSolution old = previous.solution;
        Map<List<Object>, int[]> known = new HashMap<>();
        for (int p = -1; p < previous.task.guess().pieces().size(); p++) {
            known.putIfAbsent(signature(previous.task, previous.program, p), first(previous.program, p));
        }
        for (int p = -1; p < task.guess().pieces().size(); p++) {
            int[] from = known.remove(signature(task, built, p));
            int[] to = first(built, p);
            int[] end = first(built, p + 1);
            if (from != null) {
                System.arraycopy(old.lowerMultipliers(), from[0], start.lowerMultipliers(), to[0], end[0] - to[0]);
                System.arraycopy(old.upperMultipliers(), from[0], start.upperMultipliers(), to[0], end[0] - to[0]);
                System.arraycopy(old.multipliers(), from[1], start.multipliers(), to[1], end[1] - to[1]);
            }
        }
    }

    /** The first variable and row of a piece; the piece −1 is the skeleton. */
    private static int[] first(SequenceProgram program, int piece) {
        return piece < 0 ? new int[2] : program.extents.get(piece);
    }

    private static List<Object> signature(Task task, SequenceProgram program, int p) {
        int[] from = first(program, p);
        int[] to = first(program, p + 1);
        List<Object> signature = new ArrayList<>(List.of(to[0] - from[0], to[1] - from[1]));
        if (p >= 0) {
            Piece piece = task.guess().pieces().get(p);
            signature.addAll(List.of(piece.interval(), piece.mode(), piece.impact()));
        }
        return signature;
    }
}
