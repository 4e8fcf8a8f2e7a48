package org.switchbench.ui.frame;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.control.verify.Player;
import org.switchbench.figure.Ticks;
import org.switchbench.fit.Fitter;
import org.switchbench.model.Analysis;
import org.switchbench.project.Diagnostic;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.ui.controls.Wording;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.Driving;
import org.switchbench.ui.state.PaneId;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Solves;
import org.switchbench.ui.state.Workbench;
import org.switchbench.ui.studies.StudiesDialog;

/** The state of things in one line, for the status bar, with what the user can do about it. */
record Summary(Tone tone, String text, List<Remedy> remedies) {
    enum Tone {
        QUIET,
        GOOD,
        DOUBTFUL,
        BAD
    }

    record Remedy(String name, Runnable action) {}

    static Summary of(Workbench workbench) {
        Document document = workbench.document();
        Solves solves = workbench.solves();
        Remedy details = new Remedy("Details", () -> workbench.show(PaneId.SOLVER));
        if (document.broken() && !document.diagnostics().isEmpty()) {
            return ofMistake(workbench, document.diagnostics().get(0));
        }
        if (!solves.refusalProperty().get().isEmpty()) {
            return new Summary(Tone.BAD, solves.refusalProperty().get(), List.of(details));
        }
        Run run = solves.run();
        if (run == null || solves.optimising()) {
            return new Summary(
                    Tone.QUIET,
                    run == null
                            ? ""
                            : solves.requested() == Analysis.FIT
                                    ? "The pictures show the fit so far."
                                    : run.kind() == Run.Kind.ITERATE && Player.plays(run.result())
                                            ? "The pictures show the best answer so far. Cancel keeps it."
                                            : "The pictures show the optimiser's current iterate.",
                    List.of());
        }
        if (solves.stale() && solves.showingOptimumProperty().get()) {
            List<Remedy> remedies = new ArrayList<>(
                    List.of(new Remedy("Optimise again", solves::optimize), new Remedy("Simulate", solves::simulate)));
            if (solves.driving().possibleProperty().get()) {
                remedies.add(
                        1,
                        new Remedy(
                                "Drive with it",
                                () -> solves.driving().onProperty().set(true)));
            }
            return new Summary(Tone.DOUBTFUL, "Stale: the model has changed since this optimum.", remedies);
        }
        if (solves.stale() && solves.shown() == Analysis.FIT) {
            return new Summary(
                    Tone.DOUBTFUL,
                    "Stale: the model has changed since this fit.",
                    List.of(new Remedy("Fit again", solves::fit), new Remedy("Simulate", solves::simulate)));
        }
        if (run.analysis() == Analysis.PLAYBACK) {
            return ofPlayback(solves.driving(), run.result(), details);
        }
        if (run.analysis() == Analysis.ORBIT) {
            return ofOrbit(workbench, run, details);
        }
        Result result = run.result();
        if (result.status() != Status.SOLVED) {
            boolean failed = result.status() == Status.FAILED || result.status() == Status.INFEASIBLE;
            String status = Wording.status(result.status());
            String text = (run.kind() == Run.Kind.SAVED ? "Saved result · " : "")
                    + (result.message().startsWith(status) ? "" : status + ": ");
            return new Summary(failed ? Tone.BAD : Tone.DOUBTFUL, text + result.message(), List.of(details));
        }
        List<Remedy> remedies = new ArrayList<>();
        if (!document.diagnostics().isEmpty()) {
            Diagnostic doubt = document.diagnostics().get(0);
            remedies.add(new Remedy(
                    Wording.count(document.diagnostics().size(), "warning", "warnings"), () -> workbench.mend(doubt)));
        }
        if (!result.notes().isEmpty()) {
            remedies.add(new Remedy(Wording.count(result.notes().size(), "note", "notes"), details.action()));
        }
        if (result.fit() != null) {
            remedies.addAll(0, List.of(new Remedy("Apply", solves::applyUnknowns), details));
            return new Summary(
                    Fitter.doubtful(result) ? Tone.DOUBTFUL : Tone.GOOD,
                    (run.kind() == Run.Kind.SAVED ? "Saved result · " : "") + result.message(),
                    remedies);
        }
        if (!result.unknowns().isEmpty()) {
            remedies.add(0, new Remedy("Apply", solves::applyUnknowns));
        }
        double trusted = result.trustedUntil();
        return Double.isFinite(trusted)
                ? new Summary(
                        Tone.DOUBTFUL,
                        solved(run) + " · not to be trusted from t = " + Ticks.format(trusted, 4),
                        remedies)
                : new Summary(Tone.GOOD, solved(run), remedies);
    }

    private static Summary ofOrbit(Workbench workbench, Run run, Remedy details) {
        Result result = run.result();
        List<Remedy> remedies = new ArrayList<>(
                List.of(new Remedy(result.cycle() == null ? "Details" : "Multipliers", details.action())));
        if (result.cycle() != null && !run.project().model().parameters().isEmpty()) {
            remedies.add(new Remedy(
                    "Branch…", () -> StudiesDialog.forBranch(workbench).show()));
        }
        remedies.add(new Remedy("Simulate", workbench.solves()::simulate));
        return new Summary(result.status() == Status.SOLVED ? Tone.GOOD : Tone.DOUBTFUL, result.message(), remedies);
    }

    private static Summary ofPlayback(Driving driving, Result result, Remedy details) {
        List<Remedy> remedies = new ArrayList<>();
        if (driving.pushes() > 0) {
            remedies.add(
                    new Remedy("Remove " + Wording.count(driving.pushes(), "push", "pushes"), driving::removePushes));
        }
        remedies.add(
                result.notes().isEmpty()
                        ? details
                        : new Remedy(Wording.count(result.notes().size(), "note", "notes"), details.action()));
        ControlSolution control = result.control();
        if (result.status() != Status.SOLVED || control == null) {
            return new Summary(Tone.BAD, "The playback stopped: " + result.message(), remedies);
        }
        return new Summary(
                result.notes().isEmpty() ? Tone.QUIET : Tone.DOUBTFUL,
                result.message().replaceFirst("\\.$", "") + " · cost " + Ticks.format(control.objective(), 6),
                remedies);
    }

    /** Only a mistake without a field is placed by its line. */
    private static Summary ofMistake(Workbench workbench, Diagnostic mistake) {
        return new Summary(
                Tone.BAD,
                (mistake.key().segments().isEmpty() ? "Line " + mistake.line() : "Mistake") + ": " + mistake.message(),
                List.of(new Remedy("Show", () -> workbench.mend(mistake))));
    }

    private static String solved(Run run) {
        Result result = run.result();
        ControlSolution control = result.control();
        String time = Wording.duration(result.seconds());
        String head = run.kind() == Run.Kind.SAVED
                ? "Saved result, not computed now"
                : (control == null ? "Solved in " : "Optimised and verified in ") + time;
        String cost = control == null ? "" : " · cost " + Ticks.format(control.objective(), 6);
        boolean detected = control != null
                || run.project().model().simulation().discretization().fesd();
        return head + cost + " · " + Wording.count(result.switches().size(), "switch", "switches")
                + (detected ? "" : " · plain time-stepping");
    }
}
