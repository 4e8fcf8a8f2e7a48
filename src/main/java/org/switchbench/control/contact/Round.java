package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Figures;
import org.switchbench.control.problem.Lane;
import org.switchbench.control.verify.Answer;
import org.switchbench.control.verify.Results;
import org.switchbench.fesd.Tableau;
import org.switchbench.mpcc.program.Program;
import org.switchbench.nlp.InteriorPoint;
import org.switchbench.nlp.Iteration;
import org.switchbench.nlp.Nlp;
import org.switchbench.nlp.NlpOptions;
import org.switchbench.nlp.NlpSolution;
import org.switchbench.nlp.NlpStatus;
import org.switchbench.result.Progress;
import org.switchbench.result.Status;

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

    /** A rough solve stops on the central path, where a vanishing piece already shows, and need not converge. */
    private static final NlpOptions ROUGH =
            NlpOptions.DEFAULT.withTolerance(1e-3).withFinalBarrier(1e-4).withMaxIterations(100);

    private static final NlpOptions EXACT =
            NlpOptions.DEFAULT.withTolerance(1e-7).withMaxIterations(200);

    /** The first μ falls with how well the start is known: from a search, after pivots, and on a finer grid. */
    private static final double FIRST_BARRIER = 1e-2;

    private static final double PIVOT_BARRIER = 1e-3;
    private static final double REFINING_BARRIER = 1e-4;

    final Task task;
    final SequenceProgram program;
    final NlpSolution solution;
    final SampledMotion candidate;

    /** For each piece, the scaled amount by which its mode is broken. */
    final double[] breaches;

    Round(Setting setting, Task task, @Nullable Round previous, Lane lane, Results results) {
        this.task = task;
        SequenceProgram built = new SequenceProgram(setting, task.guess(), task.tableau(), task.counts());
        program = built;
        Program data = built.skeleton.program;
        data.set(ElementBlocks.WEIGHT, task.weight());
        if (task.anchor() > 0) {
            built.anchor(task.anchor());
        }
        Nlp nlp = data.nlp();
        NlpSolution start = withoutMultipliers(nlp, data.start());
        if (previous != null) {
            inherit(task, built, previous, start);
        }
        built.conditions.relax(start, task.weight());

        int pieces = task.guess().pieces().size();
        Function<double[], SampledMotion> read =
                point -> SampledMotion.ofElements(setting, built.motion(point), task.tableau());
        Iteration.Listener listener = lane.listener(
                iteration -> new Progress(
                        task.exact() ? "Refining" : "Placing the switches",
                        Double.NaN,
                        0,
                        iteration.objective() * setting.scales.cost,
                        iteration.primalInfeasibility(),
                        Math.max(iteration.barrier(), largest(built.conditions.breaches(iteration.x(), pieces)))),
                iteration -> results.iterate(read.apply(iteration.x())));
        double barrier = previous == null ? FIRST_BARRIER : task.exact() ? REFINING_BARRIER : PIVOT_BARRIER;
        NlpOptions options = (task.exact() ? EXACT : ROUGH).withBarrier(NlpOptions.Barrier.MONOTONE, barrier);
        solution = lane.stopped() == null ? new InteriorPoint(nlp).solve(start, options, listener) : start;
        candidate = read.apply(solution.x());
        breaches = built.conditions.breaches(solution.x(), pieces);
    }

    boolean converged() {
        return solution.status().converged();
    }

    boolean hopeless() {
        return Failures.hopeless(solution.status());
    }

    /** Why this round is no answer. */
    Answer failure() {
        String hardest = program.skeleton.hardest(solution);
        if (!converged()) {
            return Failures.failure(solution.status(), hardest, candidate);
        }
        int worst = Arrays.stream(breaches).boxed().toList().indexOf(breach());
        Motion motion = candidate.motion();
        String place = Figures.interval(motion.pieces().get(Math.max(0, worst)).interval(), motion.times());
        return hardest.isEmpty()
                ? Answer.unfinished(
                        Status.FAILED,
                        "No motion was found that keeps the laws of contact and the bounds; the best breaks them in "
                                + place + ".",
                        candidate,
                        false)
                : Answer.unfinished(
                        Status.INFEASIBLE,
                        "No motion was found that meets " + hardest + " without breaking the laws of contact, most in "
                                + place + ".",
                        candidate,
                        false);
    }

    double breach() {
        return largest(breaches);
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).max().orElse(0);
    }

    /** A start, which is also all there is if the solve is cancelled before it begins. */
    private static NlpSolution withoutMultipliers(Nlp nlp, double[] point) {
        double[] rows = new double[nlp.constraintCount()];
        nlp.constraints(point, rows);
        return new NlpSolution(
                NlpStatus.CANCELLED,
                point,
                0,
                rows,
                new double[rows.length],
                new double[point.length],
                new double[point.length],
                0,
                -1,
                0,
                0,
                0,
                0);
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
