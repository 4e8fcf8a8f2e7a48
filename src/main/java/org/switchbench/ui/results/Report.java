package org.switchbench.ui.results;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.figure.Ticks;
import org.switchbench.model.Analysis;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.ErrorEstimate;
import org.switchbench.result.FitQuality;
import org.switchbench.result.Playback;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;
import org.switchbench.result.Rounding;
import org.switchbench.result.Sensitivity;
import org.switchbench.result.Status;
import org.switchbench.result.Survey;
import org.switchbench.ui.controls.Wording;
import org.switchbench.ui.state.Run;

/** What the Solver pane says about a run: its figures, and what to try if it did not succeed. */
final class Report {
    record Entry(String name, String value, String help) {}

    private Report() {}

    static List<Entry> figures(Progress now) {
        List<Entry> entries = new ArrayList<>();
        entries.add(new Entry("Iteration", Integer.toString(now.iteration()), "Iterations of the optimiser so far"));
        add(entries, "Cost", now.objective(), 7, "The cost of the current iterate");
        add(entries, "Infeasibility", now.infeasibility(), 2, "The largest violation of a constraint");
        add(entries, "Complementarity", now.complementarity(), 2, "The largest product that should be zero");
        return entries;
    }

    static List<Entry> figures(Run run) {
        Result result = run.result();
        ControlSolution control = result.control();
        List<Entry> entries = new ArrayList<>();
        if (control != null) {
            add(entries, "Cost", control.objective(), 7, "Your cost alone, without the solver's penalties");
            add(
                    entries,
                    "Replay error",
                    control.replayError(),
                    2,
                    "How far an accurate simulation under these controls strays, as a share of each state's range");
            checks(entries, control);
        }
        if (control != null && run.analysis() != Analysis.PLAYBACK) {
            add(entries, "Complementarity", control.complementarity(), 2, "The largest product that should be zero");
            add(entries, "Intervals", control.controls().length, 9, "Control intervals, after any refinement");
        }
        FitQuality fit = result.fit();
        if (fit != null) {
            add(entries, "Sum of squares", fit.objective(), 7, "Of the residuals, each times its weight");
            add(entries, "Points", fit.points(), 9, "Measurements of all quantities together");
        }
        add(entries, "End time", result.trajectory().endTime(), 7, "Where the trajectory ends");
        add(entries, "Switches", result.switches().size(), 9, "Changes of a switching function or a contact");
        add(
                entries,
                "Finite elements",
                result.trajectory().elements(),
                9,
                "Pieces of the trajectory, each a polynomial");
        ErrorEstimate estimate = result.estimate();
        if (estimate != null) {
            add(
                    entries,
                    "Error estimate",
                    estimate.finalError(),
                    2,
                    "Of the final state, as a share of its largest size, from a more accurate run");
            add(
                    entries,
                    "Trusted until",
                    estimate.trustedUntil(),
                    4,
                    "From this time on the error is far above the tolerance, and the plots are hatched");
        }
        add(entries, "FESD residual", result.fesdResidual(), 2, "The largest residual of the FESD equations");
        add(
                entries,
                "Iterations",
                result.iterations(),
                9,
                fit == null
                        ? "Newton or interior-point iterations in all"
                        : "Steps of the search, from all its starts");
        if (result.seconds() > 0) {
            entries.add(new Entry("Solve time", Wording.duration(result.seconds()), "Without reading and compiling"));
        }
        return entries;
    }

    private static void checks(List<Entry> entries, ControlSolution control) {
        Playback playback = control.playback();
        if (playback != null) {
            add(
                    entries,
                    "Playback error",
                    playback.error(),
                    2,
                    "How far one simulation from the start to the end strays, as a share of each state's range");
            add(entries, "Played cost", playback.objective(), 7, "The cost of that simulation");
            entries.add(new Entry(
                    "Played",
                    playback.feedback() ? "with feedback" : "without feedback",
                    "Feedback is used only where the motion is too unstable to play without it"));
        }
        Survey survey = control.survey();
        if (survey != null && survey.starts() > 0) {
            add(entries, "Starts tried", survey.starts(), 9, "Local searches, each from another guess");
            add(entries, "Reached this cost", survey.reached(), 9, "Few of many is a reason to raise the effort");
        }
    }

    /** One entry for each final state and input, or none if sensitivities were not asked for. */
    static List<Entry> sensitivities(Run run, int most) {
        Sensitivity sensitivity = run.result().sensitivity();
        List<Entry> entries = new ArrayList<>();
        double[][] values = Rounding.sensitivities(run.project().model(), run.result());
        for (int i = 0; sensitivity != null && i < values.length; i++) {
            for (int j = 0; j < sensitivity.inputs().size() && entries.size() < most; j++) {
                String input =
                        sensitivity.inputs().get(j) + (j < sensitivity.states().size() ? "(0)" : "");
                String name = "∂" + sensitivity.states().get(i) + "(T) / ∂" + input;
                add(entries, name, values[i][j], 7, "How the final state follows this input");
            }
        }
        return entries;
    }

    private static void add(List<Entry> entries, String name, double value, int digits, String help) {
        if (Double.isFinite(value)) {
            entries.add(new Entry(name, Ticks.format(value, digits), help));
        }
    }

    static List<String> advice(Run run) {
        if (run.analysis() == Analysis.ORBIT && run.result().status() != Status.SOLVED) {
            return List.of(
                    "Start nearer to the cycle, or lengthen the horizon so that the motion has settled.",
                    "For an unstable cycle, put the cursor where the motion passes close to it, and choose Find cycle at the cursor.");
        }
        if (run.analysis() == Analysis.FIT && run.result().status() != Status.SOLVED) {
            return List.of(
                    "Move the sliders until the curve roughly follows the points, and fit again.",
                    "Give each unknown a min and a max, or fit fewer unknowns at a time.");
        }
        boolean optimal = run.analysis() != Analysis.PLAYBACK
                && (run.result().control() != null || run.kind() == Run.Kind.OPTIMUM);
        return switch (run.result().status()) {
            case SOLVED -> List.of();
            case UNVERIFIED ->
                optimal
                        ? List.of(
                                "Raise the number of intervals, elements or stages, and optimise again.",
                                "Do not rely on these controls yet: the true system does not follow them closely enough.")
                        : List.of(
                                "Do not rely on the plots from the time that is named above.",
                                "Look there for a division by zero, a root or a jump in the formulas.");
            case INFEASIBLE ->
                List.of(
                        "Loosen the constraint that is named above, or widen the bounds of the controls.",
                        "Lengthen the horizon, or leave the end time free.",
                        "Raise the effort, or give a guess that meets the constraints.");
            case TIME_LIMIT ->
                List.of("Optimise again to go on from this iterate.", "Raise the time limit, or use fewer intervals.");
            case CANCELLED -> List.of(optimal ? "Optimise again to go on from here." : "Simulate to run it again.");
            case FAILED ->
                optimal
                        ? List.of(
                                "Simulate first, to see that the model runs under the controls' given values.",
                                "Give a guess for the states, and bounds that keep them where the equations hold.",
                                "Try another number of intervals, or more elements in each.")
                        : List.of(
                                "Look at where the plots end: they show the trajectory up to the failure.",
                                "Check for a division by zero, the root or logarithm of a negative number, or a state that grows without bound.",
                                "Shorten the horizon. On a fixed grid, take more steps or set them to “auto”.");
        };
    }
}
