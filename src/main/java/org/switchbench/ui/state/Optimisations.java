package org.switchbench.ui.state;

import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.verify.Player;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/** Optimises or fits in the background, one problem at a time. */
final class Optimisations {
    final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    final ObservableList<Progress> convergence = FXCollections.observableArrayList();

    private final Threads threads;
    private final Jobs jobs;

    private @Nullable Job current;
    private @Nullable Run iterate;

    Optimisations(Threads threads, Jobs jobs) {
        this.threads = threads;
        this.jobs = jobs;
    }

    /** {@code onRun} hears of each iterate, and then of the answer, or of the last iterate if there is none. */
    void start(
            String title, Project project, Run.Kind kind, Function<Monitor, Result> solver, Consumer<Outcome> onRun) {
        abandon();
        Job job = jobs.begin(title, () -> {
            // Cancel does not wait for the solver.
            if (current != null) {
                end(stopped(""), onRun);
            }
        });
        current = job;
        running.set(true);
        Optimisation monitor = new Optimisation(project, threads, job, convergence::addAll, next -> {
            // An answer that has been played gives way only to another.
            if (iterate == null || Player.plays(next.result()) || !Player.plays(iterate.result())) {
                iterate = next;
                onRun.accept(new Outcome(next, ""));
            }
        });
        threads.background().execute(() -> {
            Outcome outcome = Outcome.of(project, kind, () -> solver.apply(monitor));
            threads.ui().execute(() -> {
                monitor.deliverProgress();
                jobs.end(job);
                if (job == current) {
                    current = null;
                    Run answer = outcome.run();
                    boolean answered = answer != null
                            && (!job.cancelled() || answer.result().trajectory().elements() > 0);
                    end(answered ? outcome : stopped(outcome.refusal()), onRun);
                }
            });
        });
    }

    private Outcome stopped(String refusal) {
        Run last = iterate;
        iterate = null;
        if (last != null && Player.plays(last.result())) {
            Result best = last.result().withStatus(Status.CANCELLED, "Cancelled; this is the best answer so far.");
            return new Outcome(new Run(last.project(), best, Run.Kind.OPTIMUM, ""), refusal);
        }
        return new Outcome(
                last == null
                        ? null
                        : new Run(
                                last.project(),
                                last.result().withStatus(Status.CANCELLED, "Stopped early. This is the last iterate."),
                                Run.Kind.ITERATE,
                                ""),
                refusal);
    }

    private void end(Outcome outcome, Consumer<Outcome> onRun) {
        onRun.accept(outcome);
        running.set(false);
    }

    /** Stops what runs, and forgets it and its reports. */
    void abandon() {
        Job job = current;
        current = null;
        iterate = null;
        if (job != null) {
            job.cancel();
        }
        running.set(false);
        convergence.clear();
    }
}
