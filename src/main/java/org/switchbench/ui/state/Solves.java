package org.switchbench.ui.state;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.switchbench.project.Project;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/**
 * What has been computed from the document, and which of it is shown. The simulation reruns by itself after each edit.
 * An optimum is computed on request; after an edit it stays, marked as stale, until the user asks for something else.
 */
public final class Solves {
    private final Document document;
    private final Threads threads;
    private final Jobs jobs;
    private final Solvers solvers;
    private final Simulations simulations;
    private final ReadOnlyObjectWrapper<@Nullable Run> run = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable Run> optimum = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyBooleanWrapper showingOptimum = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper optimising = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper refusal = new ReadOnlyStringWrapper("");
    private final BooleanProperty warmStart = new SimpleBooleanProperty(true);
    private final BooleanProperty sensitivities = new SimpleBooleanProperty();
    private final ObservableList<Progress> convergence = FXCollections.observableArrayList();
    private final ObservableList<Run> overlays = FXCollections.observableArrayList();
    private @Nullable Run simulation;
    private @Nullable Job optimisation;
    private List<?> simulated = List.of();

    Solves(Document document, Threads threads, Jobs jobs, Solvers solvers) {
        this.document = document;
        this.threads = threads;
        this.jobs = jobs;
        this.solvers = solvers;
        simulations = new Simulations(threads, jobs, solvers, this::simulated, this::estimated);
        document.openedProperty().addListener((observable, old, now) -> reset());
        document.projectProperty().addListener((observable, old, now) -> edited());
        document.brokenProperty().addListener((observable, old, now) -> publish());
        document.draggingProperty().addListener((observable, old, now) -> simulations.setDragging(now));
        sensitivities.addListener((observable, old, now) -> simulate());
    }

    /** Shows the simulation. If it is shown already, runs it again. */
    public void simulate() {
        if (!showingOptimum.get()) {
            simulated = List.of();
        }
        showingOptimum.set(false);
        refusal.set("");
        refresh();
    }

    /** Goes back to the last optimum without solving. */
    public void showOptimum() {
        showingOptimum.set(optimum.get() != null || optimising());
        refresh();
    }

    /** Shows a result that was read from a file. It is stale unless it answers the document. */
    public void showSaved(Project project, Result result) {
        simulations.abandon();
        Run saved = new Run(project, result, Run.Kind.SAVED, "");
        if (result.control() == null) {
            simulation = saved;
            simulated = simulationQuestion(project);
        } else {
            optimum.set(saved);
            simulated = List.of();
        }
        showingOptimum.set(result.control() != null);
        refresh();
    }

    /** Optimises the document as it stands, if it states an optimal control problem. */
    public void optimize() {
        document.whenRead(project -> {
            if (project.model().optimalControl() != null) {
                startOptimising(project);
            }
        });
    }

    private void startOptimising(Project project) {
        stopOptimising();
        Run last = optimum.get();
        Result start = warmStart.get() && last != null && last.canStart(project) ? last.result() : null;
        Job job = jobs.begin("Optimising", this::optimisationCancelled);
        optimisation = job;
        convergence.clear();
        refusal.set("");
        optimising.set(true);
        showingOptimum.set(true);
        Optimisation monitor = new Optimisation(project, threads, job, convergence::addAll, this::takeOptimum);
        threads.background().execute(() -> {
            Outcome outcome =
                    Outcome.of(project, Run.Kind.OPTIMUM, () -> solvers.optimize(project.system(), start, monitor));
            threads.ui().execute(() -> {
                monitor.deliverProgress();
                optimised(job, outcome);
            });
        });
    }

    private void optimised(Job job, Outcome outcome) {
        jobs.end(job);
        if (job != optimisation) {
            return;
        }
        optimisation = null;
        refusal.set(outcome.refusal());
        Run answer = outcome.run();
        if (answer != null && (!job.cancelled() || answer.result().trajectory().elements() > 0)) {
            takeOptimum(answer);
        } else {
            keepIterate();
        }
        optimising.set(false);
    }

    private void optimisationCancelled() {
        keepIterate();
        optimising.set(false);
    }

    private void keepIterate() {
        Run last = optimum.get();
        if (last != null && last.kind() == Run.Kind.ITERATE) {
            Result kept = last.result().withStatus(Status.CANCELLED, "Stopped early. This is the last iterate.");
            optimum.set(new Run(last.project(), kept, Run.Kind.ITERATE, ""));
        }
        showingOptimum.set(showingOptimum.get() && last != null);
        refresh();
    }

    private void takeOptimum(Run next) {
        optimum.set(next);
        refresh();
    }

    private void stopOptimising() {
        Job job = optimisation;
        optimisation = null;
        if (job != null) {
            job.cancel();
        }
    }

    /** Stops all work under way. What has been computed so far stays. */
    public void cancel() {
        jobs.cancelAll();
    }

    /** Keeps the shown run as an overlay, named after the parameters in which it differs from the runs pinned before. */
    public void pin() {
        Run shown = run();
        if (shown != null) {
            overlays.add(new Run(shown.project(), shown.result(), shown.kind(), PinNames.next(shown, overlays)));
        }
    }

    private void reset() {
        stopOptimising();
        simulations.abandon();
        simulation = null;
        simulated = List.of();
        optimum.set(null);
        showingOptimum.set(false);
        refusal.set("");
        convergence.clear();
        overlays.clear();
        publish();
    }

    /** A refusal was of the project before, so the new one gets its own chance. */
    private void edited() {
        if (!refusal.get().isEmpty()) {
            refusal.set("");
            simulated = List.of();
        }
        refresh();
    }

    private void refresh() {
        Project project = document.project();
        if (project != null) {
            Run last = optimum.get();
            if (project.model().optimalControl() == null) {
                showingOptimum.set(false);
            }
            optimum.set(last == null ? null : last.following(project));
            simulation = simulation == null ? null : simulation.following(project);
            List<?> question = simulationQuestion(project);
            if (!showingOptimum.get() && !question.equals(simulated)) {
                simulated = question;
                simulations.request(project, sensitivities.get());
            }
        }
        publish();
    }

    private List<?> simulationQuestion(Project project) {
        return List.of(Run.question(project.model(), false), sensitivities.get());
    }

    private void simulated(Outcome outcome) {
        refusal.set(outcome.refusal());
        if (outcome.run() != null) {
            simulation = outcome.run();
        }
        refresh();
    }

    private void estimated(Run estimated) {
        simulation = estimated;
        refresh();
    }

    private void publish() {
        Run shown = showingOptimum.get() && optimum.get() != null ? optimum.get() : simulation;
        Project project = document.project();
        stale.set(shown != null && (document.broken() || (project != null && shown.project() != project)));
        run.set(shown);
    }

    /** The run that the panes show. */
    public ReadOnlyObjectProperty<@Nullable Run> runProperty() {
        return run.getReadOnlyProperty();
    }

    public @Nullable Run run() {
        return run.get();
    }

    /** The last optimum or iterate, shown or not. */
    public ReadOnlyObjectProperty<@Nullable Run> optimumProperty() {
        return optimum.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty showingOptimumProperty() {
        return showingOptimum.getReadOnlyProperty();
    }

    /** Whether the shown run no longer matches the text. */
    public ReadOnlyBooleanProperty staleProperty() {
        return stale.getReadOnlyProperty();
    }

    public boolean stale() {
        return stale.get();
    }

    public ReadOnlyBooleanProperty optimisingProperty() {
        return optimising.getReadOnlyProperty();
    }

    public boolean optimising() {
        return optimising.get();
    }

    /** Why the last solve gave no result at all; empty if it gave one. */
    public ReadOnlyStringProperty refusalProperty() {
        return refusal.getReadOnlyProperty();
    }

    /** Whether an optimisation starts from the last answer. */
    public BooleanProperty warmStartProperty() {
        return warmStart;
    }

    public BooleanProperty sensitivitiesProperty() {
        return sensitivities;
    }

    /** Every report of the last optimisation. */
    public ObservableList<Progress> convergence() {
        return convergence;
    }

    /** Pinned runs and a lesson's comparisons. */
    public ObservableList<Run> overlays() {
        return overlays;
    }
}
