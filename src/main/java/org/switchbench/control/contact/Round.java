package org.switchbench.control.contact;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Figures;
import org.switchbench.control.problem.Lane;
import org.switchbench.control.transcribe.Failure;
import org.switchbench.control.transcribe.PathCandidate;
import org.switchbench.control.transcribe.Scaling;
import org.switchbench.control.transcribe.SwitchProbe;
import org.switchbench.control.verify.Answer;
import org.switchbench.control.verify.Results;
import org.switchbench.control.verify.Verification;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Span;
import org.switchbench.mpcc.program.Program;
import org.switchbench.nlp.InteriorPoint;
import org.switchbench.nlp.Iteration;
import org.switchbench.nlp.Nlp;
import org.switchbench.nlp.NlpOptions;
import org.switchbench.nlp.NlpSolution;
import org.switchbench.nlp.NlpStatus;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Status;

/** One solve of a sequence of modes, which starts from the multipliers of the last wherever the legs are the same. */
final class Round {
    /**
     * @param counts the elements of each interval
     * @param weight the cost of a unit of slack
     * @param anchor the cost of leaving the guess by one unit
     * @param exact whether to solve to the end, or only far enough to see which legs vanish
     */
    record Task(Path guess, int[] counts, double weight, double anchor, boolean exact) {}

    /** A rough solve stops on the central path, where a vanishing leg already shows, and need not converge. */
    private static final NlpOptions ROUGH =
            NlpOptions.DEFAULT.withTolerance(1e-3).withFinalBarrier(1e-4).withMaxIterations(100);

    private static final NlpOptions EXACT =
            NlpOptions.DEFAULT.withTolerance(1e-7).withMaxIterations(200);

    /** The first μ falls with how well the start is known: from a search, after pivots, and on a finer grid. */
    private static final double FIRST_BARRIER = 1e-2;

    private static final double PIVOT_BARRIER = 1e-3;
    private static final double REFINING_BARRIER = 1e-4;

    private static final int GAP_SAMPLES = 8;

    final Task task;
    final SequenceProgram program;
    final NlpSolution solution;
    final PathCandidate candidate;
    final List<Leg> legs;

    /** For each leg, the scaled amount by which its mode is broken. */
    final double[] breaches;

    private final Setting setting;

    Round(Setting setting, Task task, @Nullable Round previous, Lane lane, Results results) {
        this.setting = setting;
        this.task = task;
        Scaling scaling = setting.scaling();
        SequenceProgram built = new SequenceProgram(setting, scaling, task.guess());
        program = built;
        Program data = built.grid.program();
        data.set(ModePieces.WEIGHT, task.weight());
        if (task.anchor() > 0) {
            built.anchor(task.anchor());
        }
        Nlp nlp = data.nlp();
        NlpSolution start = withoutMultipliers(nlp, data.start());
        if (previous != null) {
            built.inherit(previous.program, previous.solution, start);
        }
        built.conditions.relax(start, task.weight());
        Function<double[], PathCandidate> read = point -> {
            Path path = built.grid.path(point);
            return new PathCandidate(scaling, path, Denoised.of(setting, path));
        };
        Iteration.Listener listener = lane.keeping(
                iteration -> new Progress(
                        task.exact() ? "Refining" : "Placing the switches",
                        Double.NaN,
                        0,
                        iteration.objective() * setting.units.cost,
                        iteration.primalInfeasibility(),
                        Math.max(
                                iteration.barrier(),
                                largest(built.conditions.breaches(iteration.x(), built.legs.size())))),
                read::apply,
                results::iterate);
        double barrier = previous == null ? FIRST_BARRIER : task.exact() ? REFINING_BARRIER : PIVOT_BARRIER;
        NlpOptions options = (task.exact() ? EXACT : ROUGH).withBarrier(NlpOptions.Barrier.MONOTONE, barrier);
        solution = lane.stopped() == null ? new InteriorPoint(nlp).solve(start, options, listener) : start;
        candidate = read.apply(solution.x());
        legs = Leg.of(candidate.path());
        breaches = built.conditions.breaches(solution.x(), legs.size());
    }

    double cost() {
        return candidate.solution().objective();
    }

    /** The one verification, and that no gap is negative between the stage points. */
    Verification verified(Monitor monitor) {
        Verification verification = candidate.verification(monitor);
        for (Span span : candidate.path().spans()) {
            for (Element element : span.elements()) {
                for (int i = 1; i <= GAP_SAMPLES; i++) {
                    double fraction = (double) i / GAP_SAMPLES;
                    SwitchProbe.Values values = setting.switches(
                            element.state(fraction),
                            element.alphas(fraction),
                            element.start() + fraction * element.length());
                    for (int c = 0; c < setting.equations.contacts; c++) {
                        double gap = values.gap(c);
                        String name = setting.equations.contact(c).name();
                        verification.check(
                                span.interval(),
                                -gap / (setting.options.replayTolerance() * setting.units.length),
                                "in ",
                                () -> "the gap of " + name + " falls to " + Figures.number(gap));
                    }
                }
            }
        }
        return verification;
    }

    boolean converged() {
        return solution.status().converged();
    }

    boolean hopeless() {
        return Failure.hopeless(solution.status());
    }

    /** Why this round is no answer. */
    Answer failure() {
        String hardest = program.hardest(solution);
        if (!converged()) {
            return setting.failure(solution.status(), hardest, candidate);
        }
        int worst = Arrays.stream(breaches).boxed().toList().indexOf(breach());
        String place = Figures.interval(
                legs.get(Math.max(0, worst)).interval(), candidate.solution().times());
        return hardest.isEmpty()
                ? Answer.unfinished(
                        Status.FAILED,
                        "No motion was found that keeps the laws of contact and the bounds; the best breaks them in "
                                + place + ".",
                        candidate)
                : Answer.unfinished(
                        Status.INFEASIBLE,
                        "No motion was found that meets " + hardest + " without breaking the laws of contact, most in "
                                + place + ".",
                        candidate);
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
}
