package org.switchbench.ui.state;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.ObservableList;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.export.store.Work;
import org.switchbench.export.store.Work.KeptRun;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Run.Tag;
import org.switchbench.fit.FitEdits;
import org.switchbench.model.Analysis;
import org.switchbench.model.Question;
import org.switchbench.orbit.Branch;
import org.switchbench.orbit.OrbitRun;
import org.switchbench.orbit.OrbitSearch;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/**
 * What has been computed from the document, and which analysis is shown. The simulation, or an orbit or a playback that is
 * shown, follows each edit by itself.
 * Any other run is computed on request; after an edit it stays, marked as stale, and when it is replaced it goes to the shelf.
 */
public final class Solves {
    private final Document document;
    private final Simulations simulations;
    private final Optimisations optimisations;
    private final Jobs jobs;
    private final Solvers solvers;
    private final Driving driving;

    private Analysis shown = Analysis.SIMULATION;

    /** The analysis that was last asked for, whose reports are kept. */
    private Analysis requested = Analysis.OPTIMUM;

    private final ReadOnlyObjectWrapper<@Nullable Run> run = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable Run> optimum = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<List<Run>> lastRuns = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyBooleanWrapper showingOptimum = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper refusal = new ReadOnlyStringWrapper("");
    private final BooleanProperty warmStart = new SimpleBooleanProperty(true);
    private final BooleanProperty sensitivities = new SimpleBooleanProperty();
    private final Shelf shelf = new Shelf(run);

    private final Latest latest = new Latest(shelf);

    private List<?> simulated = List.of();
    /** What the last orbit was asked for; null if the next should be asked for anew. */
    private @Nullable Question orbited;

    private boolean awaitingWork;
    private boolean nextHasWork;

    Solves(Document document, Threads threads, Jobs jobs, Solvers solvers) {
        this.document = document;
        this.jobs = jobs;
        simulations = new Simulations(threads, jobs, solvers, this::simulated, this::estimated);
        optimisations = new Optimisations(threads, jobs);
        this.solvers = solvers;
        driving = new Driving(jobs, latest, this::drive);
        document.openedProperty().addListener((observable, old, now) -> reset());
        document.projectProperty().addListener((observable, old, now) -> edited());
        document.brokenProperty().addListener((observable, old, now) -> publish());
        document.draggingProperty().addListener((observable, old, now) -> simulations.setDragging(now));
        sensitivities.addListener((observable, old, now) -> simulate());
    }

    /** Shows the simulation. If it is shown already, runs it again. */
    public void simulate() {
        if (shown == Analysis.SIMULATION) {
            simulated = List.of();
        }
        refusal.set("");
        show(Analysis.SIMULATION);
    }

    /** Goes back to the last optimum without solving. */
    public void showOptimum() {
        show(
                latest.has(Analysis.OPTIMUM) || (optimising() && requested == Analysis.OPTIMUM)
                        ? Analysis.OPTIMUM
                        : Analysis.SIMULATION);
    }

    private void drive(boolean wanted) {
        refusal.set("");
        if (wanted && !optimising()) {
            show(Analysis.PLAYBACK);
        } else {
            simulations.abandon();
            simulated = List.of();
            showOptimum();
        }
    }

    private void followWithPlayback(Project project) {
        Function<Monitor, Outcome> playback = driving.next(project);
        if (playback != null) {
            simulated = List.of();
            orbited = null;
            simulations.request(Run.Kind.PLAYBACK, playback);
        }
    }

    private void show(Analysis analysis) {
        shown = analysis;
        refresh();
    }

    /** Shows the periodic orbit that is nearest to a time of the simulation, or to its end. */
    @API(status = INTERNAL)
    public void findOrbit(double time) {
        document.whenRead(project -> {
            Run last = latest.of(Analysis.SIMULATION);
            Result seen = last != null && last.answers(project) && last.result().status() == Status.SOLVED
                    ? last.result()
                    : null;
            showOrbit(
                    project,
                    monitor -> seen == null
                            ? OrbitSearch.find(project.system(), time, monitor)
                            : OrbitSearch.find(project.system(), seen, time, monitor));
        });
    }

    /** Shows an orbit of a branch. The document must be the branch's, at that orbit's value. */
    @API(status = INTERNAL)
    public void showOrbit(Branch.Point point) {
        document.whenRead(
                project -> showOrbit(project, monitor -> OrbitRun.of(project.system(), point, false, monitor)));
    }

    private void showOrbit(Project project, Function<Monitor, Result> solver) {
        refusal.set("");
        shown = Analysis.ORBIT;
        requestOrbit(project, solver);
        publish();
    }

    /** It takes the place of any simulation under way. */
    private void requestOrbit(Project project, Function<Monitor, Result> solver) {
        simulated = List.of();
        orbited = Question.of(project.model(), Analysis.ORBIT);
        simulations.request(project, Run.Kind.ORBIT, solver);
    }

    private void followWithOrbit(Project project) {
        Run last = latest.of(Analysis.ORBIT);
        Question question = Question.of(project.model(), Analysis.ORBIT);
        if (last != null && !question.equals(orbited) && (orbited != null || !last.answers(project))) {
            requestOrbit(
                    project, monitor -> OrbitSearch.following(project.system(), last.system(), last.result(), monitor));
        }
    }

    /** Shows a result that was read from a file. It is stale unless it answers the document. */
    public void showSaved(Project project, Result result) {
        latest.markGiven(result);
        bringForward(new Run(project, result, Run.Kind.SAVED, ""));
    }

    /** Makes a kept run the latest of its analysis, and shows it. */
    @API(status = INTERNAL)
    public void bringForward(Run kept) {
        if (kept.analysis() == Analysis.PLAYBACK) {
            drive(true);
            return;
        }
        simulations.abandon();
        orbited = null;
        simulated = kept.analysis() == Analysis.SIMULATION ? simulationQuestion(kept.project()) : List.of();
        if (kept.analysis() != Analysis.SIMULATION && !latest.holds(kept)) {
            optimisations.abandon();
            latest.retire(kept.analysis());
        }
        latest.put(kept);
        show(kept.analysis());
    }

    /** Forgets a run, whether it is pinned or the latest of its analysis. The simulation in front stays. */
    @API(status = INTERNAL)
    public void discard(Run unwanted) {
        shelf.unpin(unwanted);
        if (latest.holds(unwanted)) {
            optimisations.abandon();
            latest.remove(unwanted.analysis());
            show(shown == unwanted.analysis() ? Analysis.SIMULATION : shown);
        }
    }

    /** Optimises the document as it stands, if it states an optimal control problem. */
    public void optimize() {
        optimize(false);
    }

    /** The same for a sample or a lesson, whose answer can be had again by opening it. */
    @API(status = INTERNAL)
    public void demonstrate() {
        optimize(true);
    }

    private void optimize(boolean demonstration) {
        document.whenRead(project -> {
            if (project.model().optimalControl() == null) {
                return;
            }
            Run last = latest.of(Analysis.OPTIMUM);
            Result from = warmStart.get() && last != null && last.canStart(project) ? last.result() : null;
            request(
                    Analysis.OPTIMUM,
                    demonstration,
                    onRun -> optimisations.start(
                            "Optimising",
                            project,
                            Run.Kind.OPTIMUM,
                            monitor -> solvers.optimize(project.system(), from, monitor),
                            onRun));
        });
    }

    /** Fits the document as it stands, if it has a fit. */
    @API(status = INTERNAL)
    public void fit() {
        document.whenRead(project -> {
            if (project.model().fit() != null) {
                request(
                        Analysis.FIT,
                        false,
                        onRun -> optimisations.start(
                                "Fitting",
                                project,
                                Run.Kind.FIT,
                                monitor -> solvers.fit(project.system(), monitor),
                                onRun));
            }
        });
    }

    /** Shelves the last run of an analysis, and starts the next. An iterate of one under way is not worth keeping. */
    private void request(Analysis analysis, boolean demonstration, Consumer<Consumer<Outcome>> start) {
        if (optimising() && requested != analysis) {
            cancel();
        }
        Optional<Run> retired = optimising() ? Optional.empty() : latest.retire(analysis);
        refusal.set("");
        shown = analysis;
        requested = analysis;
        showingOptimum.set(analysis == Analysis.OPTIMUM);
        driving.publish(false, driving.canDrive(document.project()));
        start.accept(outcome -> optimised(outcome, demonstration, retired));
    }

    /** Writes the unknowns of the shown run into the document as one edit. A fit then gives way to the simulation. */
    @API(status = INTERNAL)
    public void applyUnknowns() {
        Run front = run();
        if (front != null && !front.result().unknowns().isEmpty()) {
            document.edit(
                    "apply the values found",
                    text -> FitEdits.apply(text, front.project().model(), front.result()));
            document.whenRead(project -> show(front.analysis() == Analysis.FIT ? Analysis.SIMULATION : shown));
        }
    }

    private void optimised(Outcome outcome, boolean demonstration, Optional<Run> retired) {
        Run next = outcome.run();
        refusal.set(outcome.refusal());
        if (next != null) {
            latest.put(next);
            if (demonstration) {
                latest.markGiven(next.result());
            }
            retired.ifPresent(old -> shelf.dropIfRepeated(old, next));
        }
        show(latest.has(shown) ? shown : Analysis.SIMULATION);
    }

    /** Stops all work under way. What has been computed so far stays. */
    public void cancel() {
        jobs.cancelAll();
    }

    /** Keeps the shown run, to be drawn behind later ones. */
    public void pin() {
        Run front = run();
        if (front != null) {
            shelf.pin(front, tag -> new Tag(tag.name(), tag.hue(), false));
        }
    }

    /** For the document that opens next, simulates nothing until {@link #resume} brings what was saved with it. */
    @API(status = INTERNAL)
    public void awaitWork() {
        nextHasWork = true;
    }

    /** Takes up saved work, beside whatever has been computed meanwhile. */
    @API(status = INTERNAL)
    public void resume(Work work) {
        awaitingWork = false;
        Function<KeptRun, Run> saved = kept -> new Run(kept.project(), Run.Kind.SAVED, kept.run());
        shelf.runs.addAll(Lists.map(work.pinned(), saved));
        shelf.studies().addAll(work.studies());
        work.latest().stream()
                .map(saved)
                .filter(last -> !latest.has(last.analysis()))
                .forEach(latest::put);
        if (!optimising()) {
            optimisations.convergence.setAll(work.convergence());
            requested = work.convergence().stream().allMatch(report -> Double.isNaN(report.infeasibility()))
                            && latest.has(Analysis.FIT)
                            && work.shown() != Analysis.OPTIMUM
                    ? Analysis.FIT
                    : Analysis.OPTIMUM;
            shown = latest.has(work.shown()) ? work.shown() : shown;
        }
        refresh();
    }

    /** All that is worth saving. With {@code ownOnly}, without a run that came with a sample or a file. */
    @API(status = INTERNAL)
    public Work work(boolean ownOnly) {
        Function<Run, KeptRun> kept = one -> new KeptRun(one.project(), one.drawable());
        List<KeptRun> last = optimising() ? List.of() : Lists.map(latest.requested(ownOnly), kept);
        return new Work(
                shelf.runs.stream().filter(Run::pinned).map(kept).toList(),
                last,
                List.copyOf(shelf.studies()),
                shown == Analysis.PLAYBACK ? Analysis.OPTIMUM : shown,
                List.copyOf(convergence()));
    }

    private void reset() {
        optimisations.abandon();
        simulations.abandon();
        awaitingWork = nextHasWork;
        nextHasWork = false;
        latest.clear();
        orbited = null;
        simulated = List.of();
        shown = Analysis.SIMULATION;
        refusal.set("");
        publish();
        shelf.clear();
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
            if ((shown == Analysis.OPTIMUM && project.model().optimalControl() == null)
                    || (shown == Analysis.PLAYBACK && !driving.canDrive(project))
                    || (shown == Analysis.FIT && project.model().fit() == null)) {
                shown = Analysis.SIMULATION;
            }
            shelf.fixStyledNames(project.model().view().style());
            latest.follow(project);
            if (shown == Analysis.SIMULATION && !awaitingWork) {
                followWithSimulation(project);
            } else if (shown == Analysis.ORBIT && !awaitingWork) {
                followWithOrbit(project);
            } else if (shown == Analysis.PLAYBACK) {
                followWithPlayback(project);
            }
        }
        publish();
    }

    /** A project that has just been opened needs no simulation if it has that one pinned. */
    private void followWithSimulation(Project project) {
        List<?> question = simulationQuestion(project);
        if (question.equals(simulated)) {
            return;
        }
        simulated = question;
        orbited = null;
        Optional<Run> pinned =
                latest.has(Analysis.SIMULATION) || sensitivities.get() ? Optional.empty() : shelf.simulationOf(project);
        pinned.ifPresentOrElse(
                kept -> latest.put(kept.following(project)), () -> simulations.request(project, sensitivities.get()));
    }

    private List<?> simulationQuestion(Project project) {
        return List.of(Question.of(project.model(), Analysis.SIMULATION), sensitivities.get());
    }

    private void simulated(Outcome outcome) {
        refusal.set(outcome.refusal());
        if (outcome.run() != null) {
            latest.put(outcome.run());
        }
        refresh();
    }

    private void estimated(Run estimated) {
        latest.put(estimated);
        shelf.complete(estimated);
        refresh();
    }

    private void publish() {
        Project project = document.project();
        driving.publish(shown == Analysis.PLAYBACK, driving.canDrive(project));
        Run front = latest.of(
                latest.has(shown) ? shown : shown == Analysis.PLAYBACK ? Analysis.OPTIMUM : Analysis.SIMULATION);
        optimum.set(latest.of(Analysis.OPTIMUM));
        if (!lastRuns.get().equals(latest.requested(false))) {
            lastRuns.set(latest.requested(false));
        }
        showingOptimum.set(shown == Analysis.OPTIMUM);
        stale.set(front != null
                && (document.broken()
                        || (project != null && front.project() != project && !driving.pushed(front, project))));
        run.set(front);
    }

    @API(status = INTERNAL)
    public Shelf shelf() {
        return shelf;
    }

    @API(status = INTERNAL)
    public Driving driving() {
        return driving;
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

    /** The last run of each analysis that is computed on request, shown or not. */
    @API(status = INTERNAL)
    public ReadOnlyObjectProperty<List<Run>> lastRunsProperty() {
        return lastRuns.getReadOnlyProperty();
    }

    /** The analysis whose run is shown, or is about to be. */
    @API(status = INTERNAL)
    public Analysis shown() {
        return shown;
    }

    /** The analysis that is under way, or else that the {@link #convergence} belongs to. */
    @API(status = INTERNAL)
    public Analysis requested() {
        return requested;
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
        return optimisations.running.getReadOnlyProperty();
    }

    public boolean optimising() {
        return optimisations.running.get();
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
        return optimisations.convergence;
    }

    /** Pinned runs and a lesson's comparisons. */
    public ObservableList<Run> overlays() {
        return shelf.runs;
    }
}
