package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.switchbench.control.problem.Figures;
import org.switchbench.control.problem.Replay;
import org.switchbench.expr.Notation;
import org.switchbench.model.OptimalControl;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;

/** Checks a candidate: its nodes and cost against the replay, and its gaps between the stage points. */
final class Verdict {
    private static final int SAMPLES_PER_ELEMENT = 8;

    /** In the replay of one interval, if it is to replace the pieces there. */
    private static final int MOST_IMPACTS = 4;

    /** A cost below this, in scaled units, is zero and has no relative error. */
    private static final double NO_COST = 0.05;

    /** For each control interval, its worst error over the tolerance. */
    final double[] excess;

    private final Setting setting;
    private final Candidate candidate;
    private final Replay replay;
    private final double[] times;
    private final double tolerance;
    private double doubt;
    private String complaint;

    Verdict(Candidate candidate, Monitor monitor) {
        this.candidate = candidate;
        setting = candidate.setting();
        times = candidate.motion().times();
        tolerance = setting.options.replayTolerance();
        replay = Replay.of(setting.problem, candidate.solution(Double.NaN), monitor);
        excess = new double[candidate.motion().intervals()];
        Arrays.setAll(excess, k -> replay.error(k) / tolerance);
        doubt = Math.min(Double.MAX_VALUE, replay.error() / tolerance);
        complaint = replay.describe();
        checkGaps();
        if (doubt <= 1 && setting.options.quadrature() == OptimalControl.Quadrature.RUNGE_KUTTA) {
            checkCost();
        }
    }

    private void checkGaps() {
        Trajectory trajectory = new Tracing(candidate, setting.equations.system).trajectory();
        double[] state = new double[setting.equations.states];
        int k = 0;
        for (int e = 0; e < trajectory.elements(); e++) {
            while (k + 1 < excess.length && trajectory.time(e) >= times[k + 1]) {
                k++;
            }
            for (int i = 1; i <= SAMPLES_PER_ELEMENT; i++) {
                double fraction = (double) i / SAMPLES_PER_ELEMENT;
                trajectory.interpolate(e, fraction, state);
                double[] psi = setting.switches.at(
                        state, trajectory.time(e) + fraction * (trajectory.time(e + 1) - trajectory.time(e)));
                for (int c = 0; c < setting.equations.contacts; c++) {
                    double depth = -psi[3 * c] / (tolerance * setting.scales.length);
                    excess[k] = Math.max(excess[k], depth);
                    if (depth > doubt) {
                        doubt = depth;
                        complaint = "in " + Figures.interval(k, times) + " the gap of "
                                + setting.equations.contact(c).name() + " falls to " + Figures.number(psi[3 * c]);
                    }
                }
            }
        }
    }

    /** Each replay runs a little past its interval, and its cost is cut back in proportion. */
    private void checkCost() {
        double replayed = 0;
        for (int k = 0; k < excess.length; k++) {
            replayed += replay.cost(k)
                    * (times[k + 1] - times[k])
                    / (replay.run(k).trajectory().endTime() - times[k]);
        }
        double error = Math.abs(replayed - candidate.runningCost())
                / Math.max(Math.abs(candidate.objective()), NO_COST * setting.scales.cost);
        // The cut is itself only good to about a thousandth.
        double share = error / Math.max(tolerance, 2e-3);
        if (share > 1) {
            doubt = share;
            complaint = "the replay's cost differs by " + Figures.percent(error);
            Arrays.fill(excess, share);
        }
    }

    Outcome outcome() {
        String message = doubt <= 1
                ? "Solved with cost " + Notation.number(candidate.objective(), 6) + "; the replay agrees to "
                        + Figures.percent(replay.error()) + "."
                : "Converged on its grid, but " + complaint + ".";
        return new Outcome(doubt <= 1 ? Status.SOLVED : Status.UNVERIFIED, message, candidate, replay.error(), doubt);
    }

    /** The pieces, with those of the chosen intervals replaced by what their replay went through. */
    List<Piece> spliced(List<Piece> pieces, IntPredicate chosen) {
        List<Piece> spliced = new ArrayList<>();
        for (int k = 0; k < excess.length; k++) {
            int interval = k;
            Result run = replay.run(k);
            spliced.addAll(
                    chosen.test(k) && Following.usable(run, MOST_IMPACTS)
                            ? new Following(setting, run.trajectory(), 1).pieces(k, times[k], times[k + 1])
                            : pieces.stream()
                                    .filter(piece -> piece.interval() == interval)
                                    .toList());
        }
        return spliced;
    }
}
